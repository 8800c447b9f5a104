import { headingSays } from "../../functions/cells/vocabulary/headings";
import { isError, type Cell } from "../cell";
import { trimmed } from "../formula/natives";
import { kindOf } from "./profile";

type Row = readonly Cell[];

/** The header is looked for in so many rows, and the look of the data is taken from as many again. */
const TOP_ROWS = 40;

export const isFilled = (cell: Cell) => cell !== "";
const filledIn = (row: Row) => row.filter(isFilled).length;
const textOf = (cell: Cell) => (isError(cell) ? "" : trimmed(cell));

/** What the rows of data look like: which columns hold figures, and which are always filled. */
export function bodyOf(rows: readonly Row[]) {
  const columns = [...rows[0].keys()];
  const filled = rows.filter((row) => row.some(isFilled));
  const share = (c: number, holds: (cell: Cell) => boolean) =>
    filled.filter((row) => holds(row[c])).length / filled.length;
  const isFigure = (cell: Cell) => kindOf(cell) === "figure";
  const isLabel = (cell: Cell) => kindOf(cell) === "label";
  const figures = columns.filter((c) => share(c, isFigure) > share(c, isLabel));
  const always = columns.filter((c) => share(c, isFilled) > 0.8);
  return {
    figures,
    /** How many columns of figures have a label in this row. */
    contrast: (row: Row) => figures.filter((c) => isLabel(row[c])).length,
    isLike: (row: Row) =>
      figures.some((c) => isFigure(row[c])) &&
      !figures.some((c) => isLabel(row[c])) &&
      always.every((c) => isFilled(row[c])),
  };
}

export interface Header {
  /** The last row of the header. */
  readonly row: number;
  /** Given where the headings take two rows. */
  readonly headings?: string[];
}

/** "Design A" over "Hours" and "Status" names both, where the lower headings alone would repeat. */
function underGroups(upper: Row, lower: Row): string[] | undefined {
  const names = lower.filter(isFilled).map(textOf);
  if (new Set(names).size === names.length || filledIn(upper) < 2) return undefined;
  let group = "";
  return lower.map((cell, c) => {
    group = textOf(upper[c]) || group;
    return isFilled(cell) ? `${group} ${textOf(cell)}`.trim() : textOf(upper[c]);
  });
}

/** The row that names the columns, under any titles; undefined if the data start at once. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  const top = rows.slice(0, 2 * TOP_ROWS);
  const body = bodyOf(top.slice(Math.min(TOP_ROWS, Math.ceil(top.length / 2), top.length - 1)));
  if (body.figures.length === 0) {
    const fullest = Math.max(...top.map(filledIn));
    return { row: top.findIndex((row) => filledIn(row) === fullest) };
  }
  const dataStart = top.findIndex((row, r) => body.isLike(row) && body.isLike(top[r + 1] ?? row));
  const leading = top.slice(0, dataStart < 0 ? TOP_ROWS : dataStart);
  // Among rows that name as many columns of figures, the fullest wins, and then the nearest to the data.
  const [row] = [...leading.keys()]
    .filter((r) => body.contrast(top[r]) > 0)
    .sort(
      (a, b) => body.contrast(top[b]) - body.contrast(top[a]) || filledIn(top[b]) - filledIn(top[a]) || b - a,
    );
  if (row === undefined) return isOddOneOut(top) ? { row: 0 } : undefined;
  if (row > 0 && body.isLike(top[row - 1]) && !top[row].some((cell) => headingSays(textOf(cell), "age")))
    return undefined;

  const isUnits = (r: number) =>
    top[r]?.some(isFilled) && top[r].every((cell) => /^$|^[([].*[)\]]$/.test(textOf(cell)));
  const next = top[row + 1];
  const hasSecondRow =
    next?.some(isFilled) && row + 1 < leading.length && next.every((cell) => kindOf(cell) !== "figure");
  const joined = (r: number) => top[r].map((cell, c) => `${textOf(top[r - 1][c])} ${textOf(cell)}`.trim());
  if (hasSecondRow && (isUnits(row + 1) || body.contrast(next) > 0))
    return { row: row + 1, headings: joined(row + 1) };
  if (row > 0 && isUnits(row)) return { row, headings: joined(row) };
  return { row, headings: row > 0 ? underGroups(top[row - 1], top[row]) : undefined };
}

/** A header of numbers or dates, as over a warranty chart, still has plain text over a column of other things. */
function isOddOneOut([first, ...others]: readonly Row[]): boolean {
  const hasDigit = (cell: Cell) => /\d/.test(textOf(cell));
  const labels = [...first.keys()].filter((c) => kindOf(first[c]) === "label" && !hasDigit(first[c]));
  if (others.length === 0 || labels.length === 0) return false;
  return labels.some((c) => others.every((row) => hasDigit(row[c]))) || risesApart(first, others);
}

/** Ages of inspections rise from left to right, and are unlike the readings under them. */
function risesApart(first: Row, others: readonly Row[]): boolean {
  const numbers = first.flatMap((cell, c) => (typeof cell === "number" ? [{ cell, c }] : []));
  const isApart = ({ cell, c }: (typeof numbers)[number]) => {
    const under = others.map((row) => row[c]).filter((value) => typeof value === "number");
    return under.length > 1 && (cell > 2 * Math.max(...under) || 2 * cell < Math.min(...under));
  };
  const rises = numbers.every(({ cell }, i) => i === 0 || cell > numbers[i - 1].cell);
  return numbers.length > 2 && rises && 2 * numbers.filter(isApart).length > numbers.length;
}
