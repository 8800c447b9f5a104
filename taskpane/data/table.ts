import { isLabel } from "../../functions/cells/column";
import { eachIndex, tabulate } from "../breathe";
import { trimmed } from "../formula/natives";
import { columnLetters, SHEET_ROWS, type Area, type Box } from "../sheet/address";
import { isError, type Cell, type Plain } from "../sheet/plan";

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

const isFigure = (cell: Cell) =>
  typeof cell === "number" || (typeof cell === "string" && /\d/.test(cell) && !isLabel(cell));

/** The row that names the columns, under any title rows; undefined if the data start at once. */
export function findHeader(rows: readonly (readonly Cell[])[]): number | undefined {
  const top = rows.slice(0, 40);
  const numeric = top[0].flatMap((_, c) => {
    const figures = top.filter((row) => isFigure(row[c])).length;
    return figures > 0 && isFigure(top.findLast((row) => row[c] !== "")?.[c] ?? "") ? [c] : [];
  });
  const firstOfData = top.findIndex(
    (row) => numeric.some((c) => isFigure(row[c])) && !numeric.some((c) => isLabel(row[c])),
  );
  if (firstOfData < 0) return rows.length > 1 && top[0].every(isLabel) ? 0 : undefined;
  const filled = (row: readonly Cell[]) => row.filter((cell) => cell !== "").length;
  const leading = top.slice(0, firstOfData);
  const fullest = Math.max(...leading.map(filled));
  // One column cannot show which of its leading texts is a title, so the nearest is the heading.
  if (top[0].length === 1) return fullest > 0 ? leading.findLastIndex((row) => filled(row) > 0) : undefined;
  const header = leading.findIndex((row) => filled(row) === fullest);
  if (header >= 0 && fullest > 0) return header;
  // A header of numbers or dates, as over a Nevada chart, still has text over a column of other things.
  const isOdd = (cell: Cell, c: number) =>
    isLabel(cell) && !/\d/.test(cell) && top.slice(1).every((row) => /\d/.test(String(row[c])));
  return top.length > 1 && top[0].some(isOdd) ? 0 : undefined;
}

async function profile(cells: readonly Cell[], start: number, signal?: AbortSignal) {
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
  await eachIndex(cells.length - start, (index) => take(cells[start + index]), signal);
  return { numbers, labels, distinct: tallies && [...tallies.values()].sort((a, b) => b.rows - a.rows) };
}

/** Describes each column of `rows`, which fill `outline.area`. */
export async function describeTable(
  outline: Omit<DataTable, "columns">,
  rows: readonly (readonly Cell[])[],
  isDate: (column: number) => boolean,
  signal?: AbortSignal,
): Promise<DataTable> {
  const columns: DataColumn[] = [];
  for (let index = 0; index < outline.area.columns; index++) {
    const cells = await tabulate(rows.length, (row) => rows[row][index], signal);
    const heading = outline.hasHeader && !isError(cells[0]) ? trimmed(cells[0]) : "";
    const name = heading || `Column ${columnLetters(outline.area.column + index)}`;
    const found = await profile(cells, outline.hasHeader ? 1 : 0, signal);
    columns.push({ heading, name, cells, isDate: isDate(index), ...found });
  }
  return { ...outline, columns };
}
