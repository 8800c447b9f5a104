import { headingWords } from "../../functions/cells/vocabulary/headings";
import { isLongerThanSummary, namesSummary } from "../../functions/cells/vocabulary/recordWords";
import { columnLetters } from "../address";
import { eachIndex } from "../breathe";
import { isError, type Cell, type Plain } from "../cell";
import { bodyOf, isFilled } from "./header";
import { keyOf, kindOf } from "./profile";

type Row = readonly Cell[];

/** Only so many of a table's last rows are looked at for totals and footnotes. */
export const MOST_FOOT_ROWS = 12;

/** "Total" or "Mean:", which is a summary wherever it stands. "Total loss" may be a cause. */
const isSummaryWord = (cell: Cell) =>
  typeof cell === "string" &&
  cell.length < 40 &&
  namesSummary(cell) &&
  !isLongerThanSummary(cell) &&
  headingWords(cell.replace(/[:=(].*|grand|geral|general/gi, "")).length <= 1;

const mentionsSummary = (cell: Cell) => typeof cell === "string" && cell.length < 60 && namesSummary(cell);

function sumsUpOwnColumn(formula: Plain, column: number): boolean {
  const cell = `\\$?${columnLetters(column)}\\$?\\d+`;
  return typeof formula === "string" && new RegExp(`^=.*[(,]${cell}:${cell}\\)`).test(formula);
}

/** For each number of `row`, whether it is the sum of those above it. */
function sumsOfThoseAbove(rows: readonly Row[], row: number): boolean[] {
  return rows[row].flatMap((cell, c) => {
    if (typeof cell !== "number" || cell <= 0) return [];
    let [sum, terms] = [0, 0];
    for (let r = 0; r < row; r++) {
      const term = rows[r][c];
      if (typeof term === "number" && term !== 0) [sum, terms] = [sum + term, terms + 1];
    }
    return terms > 2 && Math.abs(sum - cell) <= 1e-4 * cell;
  });
}

/**
 * How many of the last of `rows` sum them up or remark on them. Taken as data, each total would pass for a
 * life. `formulas` are those of the last rows, and the table starts in the sheet's column `left`.
 */
export function countFootRows(rows: readonly Row[], formulas: readonly (readonly Plain[])[], left: number) {
  const first = rows.length - formulas.length;
  const body = bodyOf(rows.slice(Math.max(0, first - 40), Math.max(first, Math.ceil(rows.length / 2))));
  const isInData = (cell: Cell, c: number) => rows.slice(0, first).some((row) => row[c] === cell);
  const isFoot = (r: number) => {
    const row = rows[r];
    const [isStrange, sums] = [!body.isLike(row), sumsOfThoseAbove(rows, r)];
    const isRemark = body.figures.length > 0 && row.every((cell) => kindOf(cell) !== "figure");
    return (
      formulas[r - first].some((formula, c) => sumsUpOwnColumn(formula, left + c)) ||
      row.some((cell, c) => (isStrange ? mentionsSummary : isSummaryWord)(cell) && !isInData(cell, c)) ||
      (isRemark && row.filter(isFilled).length === 1 && (row.length > 1 || !rows[r - 1].some(isFilled))) ||
      (sums.includes(true) &&
        (row.some(mentionsSummary) ||
          body.contrast(row) > 0 ||
          ((isStrange || row.length === 1) && !sums.includes(false))))
    );
  };
  const isStrayAfterGap = (r: number) => !rows[r - 1].some(isFilled) && !rows.slice(r).some(body.isLike);
  let end = rows.length;
  for (let r = rows.length - 1; r >= Math.max(first, 1); r--) {
    const isNext = r === end - 1 && (!rows[r].some(isFilled) || isFoot(r));
    if (isNext || isStrayAfterGap(r)) end = r;
  }
  return rows.length - end;
}

/** A smaller count may be the sum of the others by chance. */
const LEAST_TOTAL = 100;

/** Whether the numbers of row `top` are all sums of those under them. */
function isTotalOnTop(rows: readonly Row[], top: number): boolean {
  const exceedsNext = (cell: Cell, c: number) =>
    typeof cell === "number" &&
    cell >= LEAST_TOTAL &&
    rows.slice(top + 1, top + 20).every((row) => !(Number(row[c]) > cell));
  if (!rows[top]?.some(exceedsNext)) return false;
  const upward = rows.slice(top).reverse();
  return !sumsOfThoseAbove(upward, upward.length - 1).includes(false);
}

/** More labels than this would not fit in a formula. */
const MOST_BREAK_LABELS = 60;

/** Subtotals and repeated headers among the data, as a printed export has them. */
export async function findBreaks(rows: readonly Row[], hasHeader: boolean, signal?: AbortSignal) {
  const [header] = rows;
  const body = bodyOf(rows.slice(Number(hasHeader), 80).concat(rows.slice(-1)));
  const mentions = new Map<Cell, boolean>();
  const isSummary = (cell: Cell) => {
    if (typeof cell !== "string" || !/tot|sum|som|gesamt/i.test(cell)) return false;
    if (!mentions.has(cell)) mentions.set(cell, mentionsSummary(cell));
    return mentions.get(cell);
  };
  const found = header.map(() => ({ rows: new Set<number>(), labels: new Map<string, Plain>() }));
  const mark = (r: number, c: number) => {
    found[c].rows.add(r);
    found[c].labels.set(keyOf(rows[r][c] as Plain), rows[r][c] as Plain);
  };
  const ofRecords = new Set<string>();
  const look = (row: Row, r: number) => {
    const isHeader = hasHeader && row.every((cell, c) => cell === header[c]);
    row.forEach((cell, c) => {
      const isMark = isHeader ? kindOf(cell) === "label" : isSummary(cell);
      if (!isMark || isError(cell)) return;
      if (!isHeader && body.isLike(row) && !isSummaryWord(cell)) {
        ofRecords.add(keyOf(cell));
        return;
      }
      mark(r, c);
    });
  };
  const top = Number(hasHeader);
  const label = isTotalOnTop(rows, top) ? rows[top].findIndex((cell) => kindOf(cell) === "label") : -1;
  if (label >= 0 && rows.every((row, r) => r === top || row[label] !== rows[top][label])) mark(top, label);
  await eachIndex(rows.length, (r) => r >= top && look(rows[r], r), signal);
  // "Total loss" in a whole record is a value, also in a row with a gap.
  found.forEach((marked, c) => {
    for (const r of marked.rows) if (ofRecords.has(keyOf(rows[r][c] as Plain))) marked.rows.delete(r);
    for (const key of ofRecords) marked.labels.delete(key);
  });
  const most = Math.max(...found.map((marked) => marked.rows.size));
  const column = found.findIndex((marked) => marked.rows.size === most);
  const labels = [...found[column].labels.values()];
  const isUsable = most > 0 && most < rows.length / 2 && labels.length <= MOST_BREAK_LABELS;
  return isUsable ? { rows: found[column].rows, breaks: { column, labels } } : { rows: new Set<number>() };
}
