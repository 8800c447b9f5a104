import { boxAddress, cellAddress, columnLetters, SHEET_ROWS, type Area, type Box } from "../address";
import { eachIndex, tabulate } from "../breathe";
import { isError, type Cell, type Plain } from "../cell";
import { trimmed } from "../formula/natives";
import { filledDown, labelsBlocks } from "./blocks";
import { findBreaks } from "./margins";
import { isGap, profile, type Profile } from "./profile";

export { keyOf, MOST_DISTINCT, type Tally } from "./profile";

export interface DataColumn extends Profile {
  /** Its place in its table, from 0. */
  readonly index: number;
  /** The text above the column, or `""`. */
  readonly heading: string;
  /** What the pane calls it: its heading, or its letter. */
  readonly name: string;
  /** With the heading, if the table has a header. */
  readonly cells: readonly Cell[];
  /** On the sheet each label stands once, over its rows. `cells` has it in all of them. */
  readonly isFilledDown: boolean;
}

/** Where a block of the user's data stands, and what was found around it. */
export interface Outline {
  /** With the header row. */
  readonly area: Area;
  readonly hasHeader: boolean;
  /** Headings that take more than the header row, joined. */
  readonly headings?: readonly string[];
  /** Filled cells further down, which were not taken as part of the table. */
  readonly below?: Box;
  /** Days to add to its dates for serials of the 1900 system: 1,462 in a workbook that counts from 1904. */
  readonly dateShift: number;
  /** The rows that are filtered out or hidden, counted within `area`. */
  readonly hidden?: readonly number[];
  /** The one column that the user selected. */
  readonly focus?: number;
}

/** A block of the user's data, as it was when read. */
export interface DataTable extends Outline {
  readonly columns: readonly DataColumn[];
  /** The rows that hold data, counted within `area`. */
  readonly rows: readonly number[];
  /** Subtotals and repeated headers among the data, by the labels that mark them in one column. */
  readonly breaks?: { readonly column: number; readonly labels: readonly Plain[] };
}

/** Cells this near under a table, past an empty row or two, may well be more of its data. */
export const NEAR_ROWS = 20;

export const firstDataRow = (table: Outline) => (table.hasHeader ? 1 : 0);
export const dataRows = (table: Outline) => table.area.rows - firstDataRow(table);

/** "Register!A1:E71". */
export const tableAddress = ({ area }: Outline) => `${area.sheet}!${boxAddress(area)}`;

/** The address on the sheet of a cell of `table`. */
export const addressIn = ({ area }: Outline, row: number, column: DataColumn) =>
  cellAddress(area.row + row, area.column + column.index);

/**
 * How many empty rows under the table a report watches for new data, when it reads `columns` columns. Few
 * enough to keep a small table well under the 10,000 cells that Excel on the web may pass to a function.
 */
export function spareRows(
  { area, below }: DataTable,
  columns: number,
): { rows: number; isHemmedIn: boolean } {
  const wanted = Math.ceil(Math.max(area.rows / 10, Math.min(1000, 3000 / columns)));
  const room = (below?.row ?? SHEET_ROWS) - area.row - area.rows;
  return { rows: Math.min(room, wanted), isHemmedIn: room <= wanted };
}

/** Describes each column of `cells`, which fill `outline.area` row by row. */
export async function describeTable(
  outline: Outline,
  cells: readonly (readonly Cell[])[],
  formatAt: (row: number, column: number) => string,
  signal?: AbortSignal,
): Promise<DataTable> {
  const { rows: broken, breaks } = await findBreaks(cells, outline.hasHeader, signal);
  // A row that is empty throughout, or only dashes, must not bring up the question of what an empty status means.
  const [rows, fillers]: number[][] = [[], []];
  const sort = (row: number) => (cells[row].every(isGap) ? fillers : rows).push(row);
  await eachIndex(
    cells.length,
    (row) => row >= firstDataRow(outline) && !broken.has(row) && sort(row),
    signal,
  );

  const columns: DataColumn[] = [];
  for (let index = 0; index < outline.area.columns; index++) {
    const own = await tabulate(cells.length, (row) => cells[row][index], signal);
    const top = outline.hasHeader && !isError(own[0]) ? trimmed(own[0]) : "";
    const heading = outline.headings?.[index] ?? top;
    const name = heading || `Column ${columnLetters(outline.area.column + index)}`;
    const setting = { ...outline, formatAt: (row: number) => formatAt(row, index) };
    const written = await profile(heading, own, rows, setting, signal);
    const filled = labelsBlocks(written, heading, index, own[rows[0]]) ? filledDown(own, rows) : own;
    const found = filled === own ? written : await profile(heading, filled, rows, setting, signal);
    const isTyped = found.isTyped || fillers.some((row) => own[row] !== "");
    columns.push({ ...found, isTyped, index, heading, name, cells: filled, isFilledDown: filled !== own });
  }
  return { ...outline, columns, rows, breaks };
}

/** Whether a later reading of a table found the same cells, and no new ones close under them. */
export async function isUnchanged(before: DataTable, now: DataTable, signal?: AbortSignal) {
  let isSame = before.below?.row === now.below?.row;
  const contentOf = (cell: Cell) => (isError(cell) ? cell.error : cell);
  for (const [index, { cells }] of before.columns.entries()) {
    const compare = (row: number) =>
      (isSame &&= contentOf(cells[row]) === contentOf(now.columns[index].cells[row]));
    await eachIndex(cells.length, compare, signal);
  }
  return isSame;
}
