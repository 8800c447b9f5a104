import type { Injector } from "@univerjs/core";
import type { FunctionVariantType } from "@univerjs/preset-sheets-core";
import { rangeOf } from "../grid/cells";
import * as Univer from "../univer";
import { withAnchorArrays } from "./formulaText";
import { valueObjectOf } from "./valueObjects";
import type { Place, SheetArea } from "./values";

const NOT_A_SPILL = {
  error: "#REF!",
  message: "A reference that ends in # must point to a formula whose result has room to spill.",
};

/**
 * Makes `E2#` work. Univer keeps it in a formula's text, and moves it with its cell, but cannot parse it. So
 * the parser is given `ANCHORARRAY(E2)` in its place, in formulas and in the names that they use.
 */
export function supplySpillReferences(injector: Injector, spillAt: (anchor: Place) => SheetArea | undefined) {
  const wholeSpill = (anchor: FunctionVariantType): FunctionVariantType => {
    if (anchor instanceof Univer.ErrorValueObject) return anchor;
    if (!(anchor instanceof Univer.BaseReferenceObject)) return valueObjectOf([[NOT_A_SPILL]]);
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const area = spillAt({ sheet: anchor.getSheetId(), row, column });
    if (!area) return valueObjectOf([[NOT_A_SPILL]]);
    const reference = new Univer.RangeReferenceObject(rangeOf(area), area.sheet, anchor.getUnitId());
    reference.setUnitStylesData(anchor.getUnitStylesData());
    return reference;
  };
  const executor = new Univer.BaseFunction("ANCHORARRAY");
  Object.assign(executor, { minParams: 1, maxParams: 1, needsReferenceObject: true, calculate: wholeSpill });
  injector.get(Univer.IFunctionService).registerExecutors(executor);

  const lexer = injector.get(Univer.Lexer);
  const treeBuilder = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) => treeBuilder(withAnchorArrays(formula), ...rest);

  const names = injector.get(Univer.IDefinedNamesService);
  const getValueByName: typeof names.getValueByName = (...args) => {
    const named = names.getValueByName(...args);
    return named && { ...named, formulaOrRefString: withAnchorArrays(named.formulaOrRefString) };
  };
  const getAllDefinedNamesIsEmpty = () => names.getAllDefinedNamesIsEmpty();
  Object.assign(lexer, { _definedNamesService: { getValueByName, getAllDefinedNamesIsEmpty } });
}
