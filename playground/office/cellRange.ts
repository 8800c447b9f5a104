import { regionAround } from "../../analysis/address";
import { mapCells, type Value } from "../calculation/values";
import { columnIndex, MAX_COLUMNS, MAX_ROWS, parseArea, type Area } from "../../workbook/address";
import type { GridSheet } from "../grid/gridSheet";
import { check, OfficeError } from "./errors";
import type { Handle } from "./handle";
import { typedEntry } from "./typedEntry";

/** What an `Excel.Range` stands for. */
export interface CellRange extends Area {
  readonly sheet: GridSheet;
}

export const rangeHandles = new WeakMap<Excel.Range, Handle<CellRange>>();

/** For a range passed as an argument. Call it while the batch runs. */
export function cellsOf(given: unknown): CellRange {
  const handle = rangeHandles.get(given as Excel.Range);
  check(handle !== undefined, "The argument is not a Range.");
  return handle.target;
}

const MOST_CELLS = 5_000_000;

export function cellRange(sheet: GridSheet, { row, column, rows, columns }: Area): CellRange {
  const isOnSheet = row >= 0 && column >= 0 && row + rows <= MAX_ROWS && column + columns <= MAX_COLUMNS;
  const isWhole = [row, column, rows, columns].every(Number.isInteger) && rows > 0 && columns > 0;
  check(isOnSheet && isWhole, `No range has ${rows} by ${columns} cells from row ${row}, column ${column}.`);
  return { sheet, row, column, rows, columns };
}

/** Reads `B2:D9`, `A:C` or `2:5`. */
export function areaAt(address: string): Area | undefined {
  const [, first, last] = /^\$?([A-Z]{1,3}):\$?([A-Z]{1,3})$/i.exec(address) ?? [];
  if (first) {
    const [column, end] = [first, last].map(columnIndex);
    return { row: 0, column, rows: MAX_ROWS, columns: end - column + 1 };
  }
  const [, top, bottom] = (/^\$?(\d+):\$?(\d+)$/.exec(address) ?? []).map(Number);
  return top ? { row: top - 1, column: 0, rows: bottom - top + 1, columns: MAX_COLUMNS } : parseArea(address);
}

export function requireFewEnough({ rows, columns }: Area): void {
  if (rows * columns > MOST_CELLS)
    throw new OfficeError("RangeExceedsLimit", "The range has over 5 million cells.");
}

export function readCells<T>(
  range: CellRange,
  convert: (value: Value | undefined, row: number, column: number) => T,
): T[][] {
  requireFewEnough(range);
  const valueAt = range.sheet.values();
  return mapCells(range, (row, column) => convert(valueAt(row, column), row, column));
}

/** Finds a cell's item in an array that must have the range's shape. */
export function itemsOver(range: CellRange, array: unknown): (row: number, column: number) => unknown {
  const fits = (list: unknown, length: number) => Array.isArray(list) && list.length === length;
  const rows = array as unknown[][];
  const isShaped = fits(rows, range.rows) && Array.from(rows).every((row) => fits(row, range.columns));
  check(isShaped, `The array is not ${range.rows} by ${range.columns}, as the range is.`);
  return (row, column) => rows[row - range.row][column - range.column];
}

export function writeCells(range: CellRange, array: unknown): void {
  const { sheet } = range;
  const itemAt = itemsOver(range, array);
  const formats = new Map<string, string>();
  sheet.write(range, (row, column) => {
    const item = itemAt(row, column);
    const format =
      typeof item === "string" ? (sheet.styleAt(row, column).numberFormat ?? "General") : undefined;
    const { entry, numberFormat } = typedEntry(item, format === "@");
    if (numberFormat && format === "General") formats.set(`${row} ${column}`, numberFormat);
    return entry;
  });
  if (formats.size === 0) return;
  sheet.restyle(range, (style, row, column) => ({
    ...style,
    numberFormat: formats.get(`${row} ${column}`) ?? style.numberFormat,
  }));
}

/** The block around the range's first cell that empty rows and columns bound. */
export function surroundingRegion({ sheet, row, column }: CellRange): CellRange {
  const valueAt = sheet.values();
  return { sheet, ...regionAround(row, column, (r, c) => valueAt(r, c) !== undefined) };
}
