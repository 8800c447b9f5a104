import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { requireWithin } from "../../src/limits";
import type { Area, Box } from "../address";
import type { Cell, Plain } from "../cell";
import { findHeader } from "./header";
import { countFootRows, MOST_FOOT_ROWS } from "./margins";
import { describeTable, tableAddress, type DataTable } from "./table";

/** A workbook, in Excel or in a file, as far as reading a table needs it. */
export interface CellSource {
  cells(area: Area, watch: Watch): Promise<Cell[][]>;
  formulas(area: Area): Promise<Plain[][]>;
  /** The number format at a row and column of `area`, whose content is `cells`. */
  formats(area: Area, cells: readonly (readonly Cell[])[]): Promise<(row: number, column: number) => string>;
  filledBelow(area: Area): Promise<Box | undefined>;
  hiddenRows(area: Area, watch: Watch): Promise<number[]>;
  dateShift(): Promise<number>;
}

/** Excel reads no more in one range. */
const MOST_CELLS = 5_000_000;
const MOST_COLUMNS = 500;

export const NO_DATA = "No data are selected. Click a cell in your table, then try again.";

/** The part of `area` that is left without its titles, totals and footnotes. */
async function withoutMargins(source: CellSource, area: Area, cells: readonly (readonly Cell[])[]) {
  const header = findHeader(cells);
  const top = header?.row ?? cells.findIndex((row) => row.some((cell) => cell !== ""));
  const body = cells.slice(header ? top + 1 : top);
  const rows = Math.min(MOST_FOOT_ROWS, body.length - 1);
  const foot = { ...area, row: area.row + area.rows - rows, rows };
  const left = rows > 0 ? countFootRows(body, await source.formulas(foot), area.column) : 0;
  const inner = { ...area, row: area.row + top, rows: area.rows - top - left };
  return { area: inner, hasHeader: header !== undefined, headings: header?.headings };
}

/** Reads `given`. If `hasHeader` is left open it is worked out, and titles, totals and footnotes are left out. */
export async function loadTable(
  source: CellSource,
  given: Area,
  hasHeader: boolean | undefined,
  watch: Watch = {},
): Promise<DataTable> {
  requireWithin(given.columns, MOST_COLUMNS, "columns", "Select only the columns that you need.");
  requireWithin(given.rows * given.columns, MOST_CELLS, "cells", "Select only the columns that you need.");
  const read = await source.cells(given, watch);
  if (read.every((row) => row.every((cell) => cell === ""))) throw new InputError(NO_DATA);

  const found =
    hasHeader === undefined ? await withoutMargins(source, given, read) : { area: given, hasHeader };
  const { area } = found;
  const cells = read.slice(area.row - given.row, area.row - given.row + area.rows);
  const around = { below: await source.filledBelow(area), hidden: await source.hiddenRows(area, watch) };
  const formats = await source.formats(area, cells);
  const table = await describeTable({ ...found, ...around, dateShift: 0 }, cells, formats, watch.signal);
  if (table.rows.length === 0)
    throw new InputError(`${tableAddress(table)} has headings, but no rows of data.`);
  // Asking Excel for its date system may clear the undo history.
  const hasDates = table.columns.some(({ kind }) => kind === "date");
  const dateShift = hasDates ? await source.dateShift() : 0;
  return dateShift ? describeTable({ ...table, dateShift }, cells, formats, watch.signal) : table;
}
