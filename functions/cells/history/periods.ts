import { isSameAge } from "../../../src/data/ties";
import { InputError } from "../../../src/errors";
import { sortedOrder } from "../../../src/numeric/sort";
import type { Periods } from "../../../src/repairs/fitCounts";
import { readAges } from "../ages";
import { cellsOf, readNumbers, refuse } from "../column";
import type { Grid } from "../grid";
import { NOT_NEGATIVE, readOptionalNumber } from "../options";
import { namesCumulative } from "../vocabulary/headings";
import { AS_NUMBER, besideEvents, firstRow, looksDated } from "./events";

const isYear = (end: number) => Number.isInteger(end) && end >= 1950 && end <= 2070;

const UNORDERED =
  "The periods were put in order of their ends. If ends holds their lengths, give its running total instead.";

/** Reads the ends of consecutive periods, in any order, and the failures in each. An empty count is 0. */
export function readPeriods(endRange: Grid, failureRange: Grid, from: unknown): Periods {
  const endColumn = cellsOf("ends", endRange);
  const countColumn = besideEvents(endColumn, "failures", failureRange);
  const start = firstRow(endColumn);
  const at = readAges(endColumn, { start, wayOut: AS_NUMBER }).map((end) => end || 0);
  const counts = readNumbers(countColumn, { start }).map((count) => count || 0);
  if (start > 0 && namesCumulative(String(countColumn.rows[start - 1][0])))
    refuse(
      countColumn,
      start - 1,
      "heads a running total. Give each period's own failures: its total less the one before.",
    );
  const origin = readOptionalNumber("from", from, NOT_NEGATIVE);
  if (origin === undefined && looksDated({ at, atColumn: endColumn, start })) {
    throw new InputError(
      "ends looks like dates. Give from, the date on which the first period began, or 0 if they are ages.",
    );
  }
  if (origin === undefined && at.some(isYear) && at.every((end) => !end || isYear(end))) {
    throw new InputError(
      "ends looks like calendar years. Give from as the year before the first of them, or 0 if they are ages.",
    );
  }
  const rows: number[] = [];
  for (const row of sortedOrder(at)) {
    const [end, count, before] = [at[row], counts[row], rows.at(-1)];
    if (!Number.isInteger(count) || count < 0)
      refuse(countColumn, row, `is ${count}, but a count is a whole number, 0 or more.`);
    if (count === 0 && (end === 0 || end === origin)) continue;
    if (end <= (origin ?? 0))
      refuse(
        endColumn,
        row,
        `is ${end || "empty"}, but a period must end after ${origin ?? 0}. Enter its end.`,
      );
    if (before !== undefined && isSameAge(at[before], end))
      refuse(
        endColumn,
        row,
        `is ${end} again. Give each period once, with the total age at its end, not its length.`,
      );
    rows.push(row);
  }
  if (rows.length < 2)
    throw new InputError("ends holds fewer than two periods. Give the age at the end of each.");
  const falls = rows.filter((row, i) => row < rows[i - 1]).length;
  return {
    notes: falls > 0 && falls < rows.length - 1 ? [UNORDERED] : [],
    ends: Float64Array.from(rows, (row) => at[row] - (origin ?? 0)),
    counts: Float64Array.from(rows, (row) => counts[row]),
  };
}
