import { isLabel } from "../../functions/cells/column";
import { normalise } from "../../functions/cells/grid";
import { columnLetters } from "../address";
import type { Cell, Plain } from "../cell";
import { isFigure } from "./table";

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

/** Only so many of a table's last rows are looked at for totals. */
export const MOST_TOTALS = 8;

const TOTAL_LABEL =
  /^((grand|sub) ?)?(totals?|sum|average|avg|mean|median|min(imum)?|max(imum)?|count|std\.? ?dev\w*|soma|media|summe|mittelwert|moyenne)( ?[:=(].*)?$/;

/** A label such as "Total:", or a formula that sums up its own column. */
function marksATotal(content: Plain, column: number): boolean {
  if (typeof content !== "string") return false;
  const cell = `\\$?${columnLetters(column)}\\$?\\d+`;
  const overOwnColumn = new RegExp(`^=.*[(,]${cell}:${cell}\\)`);
  return overOwnColumn.test(content) || TOTAL_LABEL.test(normalise(content));
}

/** How many of a table's last rows, given as formulas, sum it up. Taken as data, each would pass for a life. */
export function countTotals(rows: readonly (readonly Plain[])[], firstColumn: number): number {
  const isTotal = (row: readonly Plain[]) => row.some((content, c) => marksATotal(content, firstColumn + c));
  const totals =
    rows.length - 1 - rows.findLastIndex((row) => !isTotal(row) && row.some((cell) => cell !== ""));
  // What stands in every row, such as the load "max", is data.
  return totals === rows.length && rows.length > 1 ? 0 : totals;
}
