import type { Injector } from "@univerjs/core";
import type { FunctionVariantType } from "@univerjs/preset-sheets-core";
import { rangeOf } from "../grid/cells";
import * as Univer from "../univer";
import { withSingles } from "./formulaText";
import { cellsOf, valueObjectOf } from "./valueObjects";

const NO_CELL = {
  error: "#VALUE!",
  message: "The @ takes the range's cell in this formula's own row or column, and the range has none there.",
};

/** The one of `first` to `last` that is meant from `own`; undefined if there is none. */
function meant(first: number, last: number, own: number): number | undefined {
  if (first === last) return first;
  return own >= first && own <= last ? own : undefined;
}

/**
 * Makes `@` work as in Excel. Univer's own fails on a block, on a range of one cell and after a minus sign, so the
 * parser is given `SINGLE(A1:A9)` in its place.
 */
export function supplyIntersection(injector: Injector): void {
  const runtime = injector.get(Univer.IFormulaRuntimeService);
  const single = (given: FunctionVariantType): FunctionVariantType => {
    if (!(given instanceof Univer.BaseReferenceObject))
      return given instanceof Univer.ArrayValueObject ? valueObjectOf([[cellsOf(given)[0][0] ?? 0]]) : given;
    const { startRow, endRow, startColumn, endColumn } = given.getRangePosition();
    const row = meant(startRow, endRow, runtime.currentRow);
    const column = meant(startColumn, endColumn, runtime.currentColumn);
    if (row === undefined || column === undefined) return valueObjectOf([[NO_CELL]]);
    const cell = rangeOf({ row, column, rows: 1, columns: 1 });
    const reference = new Univer.RangeReferenceObject(cell, given.getSheetId(), given.getUnitId());
    reference.setUnitStylesData(given.getUnitStylesData());
    return reference;
  };
  const executor = new Univer.BaseFunction("SINGLE");
  Object.assign(executor, { minParams: 1, maxParams: 1, needsReferenceObject: true, calculate: single });
  injector.get(Univer.IFunctionService).registerExecutors(executor);

  const lexer = injector.get(Univer.Lexer);
  const treeBuilder = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) => treeBuilder(withSingles(formula), ...rest);
}
