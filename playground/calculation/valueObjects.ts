import type { Nullable } from "@univerjs/core";
import type { BaseValueObject, ErrorType, FunctionVariantType } from "@univerjs/preset-sheets-core";
import * as Univer from "../univer";
import { mapCells, type Table, type Value } from "./values";

function fromScalar(object: Nullable<BaseValueObject>): Value | null {
  if (!object || object.isNull()) return null;
  if (object instanceof Univer.ErrorValueObject) {
    const message = object.getErrorContent();
    return { error: object.getErrorType(), ...(message && { message }) };
  }
  const value = object.getValue();
  if (object.isBoolean()) return Boolean(value);
  return typeof value === "number" && !Number.isFinite(value) ? { error: "#NUM!" } : value;
}

/** The cells of what Univer's interpreter gives, with `null` for an empty one. */
export function cellsOf(variant: FunctionVariantType): (Value | null)[][] {
  const object = variant instanceof Univer.BaseReferenceObject ? variant.toArrayValueObject(false) : variant;
  if (!(object instanceof Univer.ArrayValueObject)) return [[fromScalar(object)]];
  const [rows, columns] = [object.getRowCount(), object.getColumnCount()];
  if (rows * columns === 0) return [[{ error: "#CALC!" }]];
  return mapCells({ row: 0, column: 0, rows, columns }, (row, column) => fromScalar(object.get(row, column)));
}

/** Built by type, since Univer's own factory would turn text such as "70%" into a number. */
function toScalar(value: Value): BaseValueObject {
  if (typeof value === "number") return Univer.NumberValueObject.create(value);
  if (typeof value === "string") return Univer.StringValueObject.create(value);
  if (typeof value === "boolean") return Univer.BooleanValueObject.create(value);
  return Univer.ErrorValueObject.create(value.error as ErrorType, value.message);
}

export function valueObjectOf(table: Table): BaseValueObject {
  if (table.length === 1 && table[0].length === 1) return toScalar(table[0][0]);
  return Univer.ArrayValueObject.create({
    calculateValueList: table.map((row) => row.map(toScalar)),
    rowCount: table.length,
    columnCount: table[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}
