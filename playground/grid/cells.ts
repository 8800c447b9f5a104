import type { ICellData, IRange, Nullable } from "@univerjs/core";
import type { ErrorType } from "@univerjs/preset-sheets-core";
import type { Value } from "../calculation/values";
import type { Area } from "../../workbook/address";
import * as Univer from "../univer";

export const pixels = (points: number) => Math.round((points * 4) / 3);
export const points = (pixels: number) => (pixels * 3) / 4;

export function rangeOf({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function areaOfRange({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}

/** Univer keeps an error as plain text, and text that looks like one as forced text. */
const looksLikeError = (text: string) => Univer.ERROR_TYPE_SET.has(text as ErrorType);

export function cellData(value: Value): ICellData {
  const { NUMBER, BOOLEAN, STRING, FORCE_STRING } = Univer.CellValueType;
  if (typeof value === "number") return { v: value, t: NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: BOOLEAN };
  if (typeof value === "object") return { v: value.error, t: STRING };
  // Forced text gets an apostrophe in the editor, and so is still text after an edit.
  return { v: value, t: /^[=+']/.test(value) || looksLikeError(value) ? FORCE_STRING : STRING };
}

/** What a cell holds as a constant, or as a formula's last shown result. */
export function storedValue(cell: Nullable<ICellData>): Value | undefined {
  const { NUMBER, BOOLEAN, STRING, FORCE_STRING } = Univer.CellValueType;
  const richText = cell?.p?.body?.dataStream
    .replace(/\r?\n$/, "")
    .replace(/\r$/, "")
    .replace(/\r\n?/g, "\n");
  const value = richText || cell?.v;
  if (!cell || value === undefined || value === null || value === "") return undefined;
  if (cell.t === BOOLEAN) return value === true || value === 1 || value === "TRUE";
  if (cell.t === NUMBER && Number.isFinite(Number(value))) return Number(value);
  if (cell.t === FORCE_STRING) return String(value);
  if (typeof value === "string" && looksLikeError(value)) return { error: value };
  return cell.t === STRING ? String(value) : value;
}

export function holdsSomething(cell: Nullable<ICellData>): boolean {
  return Boolean(cell?.f || cell?.si) || storedValue(cell) !== undefined;
}
