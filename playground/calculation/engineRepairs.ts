// Where Univer's interpreter differs from Excel's in ways that Wearout's formulas meet. These reach into
// Univer's internals, which is why its version is pinned; the playground's browser tests hold each.
import type { Injector } from "@univerjs/core";
import type { BaseValueObject, FunctionVariantType } from "@univerjs/preset-sheets-core";
import { parseValue } from "numfmt";
import { MAX_COLUMNS, MAX_ROWS } from "../../workbook/address";
import { NUMERIC_FUNCTIONS } from "../../workbook/argumentKinds";
import * as Univer from "../univer";
import { parseArrayConstant } from "./formulaText";
import { valueObjectOf } from "./valueObjects";

/** Univer's sheets end at their last row, and it refuses references and results that go past it. */
function treatSheetsAsFullSize(injector: Injector): void {
  Univer.BaseReferenceObject.prototype.isExceedRange = function () {
    const { startRow, startColumn } = this.getRangePosition();
    return startRow < 0 || startColumn < 0;
  };
  const fullSize = { rowCount: MAX_ROWS, columnCount: MAX_COLUMNS };
  injector.get(Univer.IFormulaCurrentConfigService).getSheetRowColumnCount = () => fullSize;
}

/** Univer cuts the range in `IF(TRUE, A1:A9)` down to one cell, as Excel did before formulas spilled. */
function keepRangesWholeInIf(injector: Injector): void {
  Object.assign(injector.get(Univer.Interpreter), { _preserveLazyIfSelectedReferenceArray: () => true });
}

/** Univer sizes `CHOOSE({1,2}, A1:A9, B1:B9)` as if each range were one cell. */
function keepRangesWholeInChoose(injector: Injector): void {
  const choose = injector.get(Univer.IFunctionService).getExecutor("CHOOSE");
  if (!choose) throw new Error("Univer has not registered its functions yet.");
  const calculate = choose.calculate.bind(choose);
  const asArray = (variant: FunctionVariantType) =>
    variant instanceof Univer.BaseReferenceObject ? variant.toArrayValueObject() : variant;
  choose.calculate = (index: BaseValueObject, ...choices: BaseValueObject[]) => {
    const indexes = asArray(index);
    const isMany =
      indexes instanceof Univer.ArrayValueObject && indexes.getRowCount() * indexes.getColumnCount() > 1;
    return calculate(index, ...(isMany ? choices.map(asArray) : choices));
  };
}

/** Univer splits `{"8,5";"9"}` at the comma inside the quotes. */
function readArrayConstants(injector: Injector): void {
  const factory = injector.get(Univer.ValueNodeFactory);
  const create = factory.create.bind(factory);
  factory.create = (token: string) => {
    const [node, table] = [create(token), parseArrayConstant(token)];
    if (table) node.execute = () => node.setValue(valueObjectOf(table));
    return node;
  };
}

/** Univer answers a second comparison with a range from an index, in which "" equals 0. */
function compareCellByCell(injector: Injector): void {
  const cache = injector.get(Univer.AstTreeBuilder).cacheService.createCalculation();
  Object.getPrototypeOf(cache?.invertedIndex).canUseCache = () => ({ rowsInCache: [], rowsNotInCache: [] });
}

/** Univer cuts `SUM(A1:A9-B1:B9)` down to the formula's own row, as Excel did before formulas spilled. */
function keepDifferencesWhole(): void {
  Univer.ArrayValueObject.prototype.usesLegacyImplicitForAggregate = () => false;
}

/** Text that could be typed as a number, such as "12", "1,200" or "5%", as that number. */
function asNumber(object: BaseValueObject): BaseValueObject {
  if (object instanceof Univer.ArrayValueObject) return object.mapValue(asNumber);
  if (!object.isString()) return object;
  const number = parseValue(String(object.getValue()).trim())?.value;
  return typeof number === "number" ? valueObjectOf([[number]]) : valueObjectOf([[{ error: "#VALUE!" }]]);
}

/** Univer reads the text in `LN("12")` as a number, but not in `LN(A1)`. */
function readTextAsNumbers(injector: Injector): void {
  for (const name of NUMERIC_FUNCTIONS) {
    const executor = injector.get(Univer.IFunctionService).getExecutor(name);
    if (!executor) continue;
    const calculate = executor.calculate.bind(executor);
    executor.calculate = (...args: BaseValueObject[]) => calculate(...args.map(asNumber));
  }
}

export function repairEngine(injector: Injector): void {
  treatSheetsAsFullSize(injector);
  keepRangesWholeInIf(injector);
  keepRangesWholeInChoose(injector);
  readArrayConstants(injector);
  compareCellByCell(injector);
  keepDifferencesWhole();
  readTextAsNumbers(injector);
}
