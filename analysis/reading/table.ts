import { isLabel } from "../../functions/cells/column";
import { eachIndex, tabulate } from "../breathe";
import { trimmed } from "../formula/natives";
import { columnLetters, SHEET_ROWS, type Area, type Box } from "../address";
import { isError, type Cell, type Plain } from "../cell";

export interface Tally {
  readonly value: Plain;
  rows: number;
}

export interface DataColumn {
  /** The text above the column, or `""`. */
  readonly heading: string;
  /** What the pane calls it: its heading, or its letter. */
  readonly name: string;
  /** With the heading, if the table has a header. */
  readonly cells: readonly Cell[];
  readonly isDate: boolean;
  /** How many cells hold a number, typed as text or not, and how many hold other text. */
  readonly numbers: number;
  readonly labels: number;
  /** Each value, whatever its case and spacing, the commonest first. Absent if there are very many. */
  readonly distinct?: readonly Tally[];
}

/** A block of the user's data, as it was when read. */
export interface DataTable {
  /** With the header row. */
  readonly area: Area;
  readonly hasHeader: boolean;
  readonly columns: readonly DataColumn[];
  /** Filled cells further down, which were not taken as part of the table. */
  readonly below?: Box;
  /** Days to add to its dates for serials of the 1900 system: 1,462 in a workbook that counts from 1904. */
  readonly dateShift: number;
}

export const MOST_DISTINCT = 300;

/** Equal for values that a formula's `TRIM(a)=TRIM(b)` finds equal. */
export const keyOf = (value: Plain) => trimmed(value).toLowerCase();

export const firstDataRow = (table: DataTable) => (table.hasHeader ? 1 : 0);
export const dataRows = (table: DataTable) => table.area.rows - firstDataRow(table);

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

export function isDateFormat(format: string): boolean {
  return /[dy]|mmm/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|\\.|standard/gi, ""));
}

export const isFigure = (cell: Cell) =>
  typeof cell === "number" || (typeof cell === "string" && /\d/.test(cell) && !isLabel(cell));

async function profile(cells: readonly Cell[], rows: readonly number[], signal?: AbortSignal) {
  let [numbers, labels] = [0, 0];
  let tallies: Map<string, Tally> | undefined = new Map();
  const take = (cell: Cell) => {
    if (isError(cell)) return;
    if (isFigure(cell)) numbers++;
    else if (cell !== "") labels++;
    if (!tallies) return;
    const key = keyOf(cell);
    const tally = tallies.get(key) ?? { value: typeof cell === "string" ? trimmed(cell) : cell, rows: 0 };
    tally.rows++;
    tallies.set(key, tally);
    if (tallies.size > MOST_DISTINCT) tallies = undefined;
  };
  await eachIndex(rows.length, (index) => take(cells[rows[index]]), signal);
  return { numbers, labels, distinct: tallies && [...tallies.values()].sort((a, b) => b.rows - a.rows) };
}

/** Describes each column of `rows`, which fill `outline.area`. */
export async function describeTable(
  outline: Omit<DataTable, "columns">,
  rows: readonly (readonly Cell[])[],
  isDate: (column: number) => boolean,
  signal?: AbortSignal,
): Promise<DataTable> {
  // A row that is empty throughout must not bring up the question of what an empty status means.
  const filled: number[] = [];
  const isData = (row: number) => (row > 0 || !outline.hasHeader) && rows[row].some((cell) => cell !== "");
  await eachIndex(rows.length, (row) => isData(row) && filled.push(row), signal);
  const columns: DataColumn[] = [];
  for (let index = 0; index < outline.area.columns; index++) {
    const cells = await tabulate(rows.length, (row) => rows[row][index], signal);
    const heading = outline.hasHeader && !isError(cells[0]) ? trimmed(cells[0]) : "";
    const name = heading || `Column ${columnLetters(outline.area.column + index)}`;
    const found = await profile(cells, filled, signal);
    columns.push({ heading, name, cells, isDate: isDate(index), ...found });
  }
  return { ...outline, columns };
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
