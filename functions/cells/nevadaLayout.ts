import { sum } from "../../src/numeric/elementary";

/** A column is a period of the `calendar`, or an `age`: a period of each shipment's own service. */
export const LAYOUTS = ["calendar", "age"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** The returns of a Nevada chart: a row for each shipment, oldest first. */
export type Counts = readonly (readonly number[])[];

/** The first cell, as row and column, with a return before its shipment if the columns are the calendar's. */
export function earlyReturn(returns: Counts): [number, number] | undefined {
  const firsts = returns.map((row) => row.findIndex((count) => count > 0));
  const row = firsts.findIndex((first, i) => first >= 0 && first < i);
  return row < 0 ? undefined : [row, firsts[row]];
}

/** By age, the period of the latest return, counted from the first shipment's. */
const latestPeriod = (returns: Counts) =>
  returns.reduce(
    (latest, row, i) => (sum(row) > 0 ? Math.max(latest, i + 1 + row.findLastIndex(Boolean)) : latest),
    0,
  );

/** After a period with this many returns, one with none has not been observed. */
export const MANY_RETURNS = 5;

/** By age, how many periods have been observed. Such a chart may stop at an age that older shipments have passed. */
export function periodsByAge(returns: Counts): number {
  const [latest, width] = [latestPeriod(returns), returns[0].length];
  const inLatest = sum(returns.map((row, i) => row[latest - 1 - i] ?? 0));
  return Math.max(latest, width, inLatest < MANY_RETURNS ? returns.length : 0);
}

/** Whether the empty half is that of a chart by age with the newest shipment first, in too many returns for chance. */
export function isNewestFirst(returns: Counts): boolean {
  const periods = Math.max(returns.length, returns[0].length);
  const tooLate = sum(returns.map((row, i) => sum(row.slice(periods - i))));
  return tooLate >= 2 * MANY_RETURNS && latestPeriod(returns.toReversed()) <= periods;
}

/** The layout that the empty half shows; undefined if neither half is empty. `isBlankAt` is false for a 0. */
export function layoutOf(
  returns: Counts,
  isBlankAt: (row: number, column: number) => boolean,
): Layout | undefined {
  const periods = Math.max(returns.length, returns[0].length);
  const fitsAge = latestPeriod(returns) <= periods;
  if (earlyReturn(returns)) return fitsAge ? "age" : undefined;
  // Returns are so few that either would do. Zeros that were typed can still tell.
  const isBlankWhere = (isInHalf: (i: number, j: number) => boolean) =>
    returns.every((row, i) => row.every((_, j) => isInHalf(i, j) === isBlankAt(i, j)));
  return fitsAge &&
    returns.length > 1 &&
    isBlankWhere((i, j) => i + j >= periods) &&
    isBlankAt(returns.length - 1, returns[0].length - 1)
    ? "age"
    : "calendar";
}

/** True if the last of `lines` is the sum of the others, in too many places for chance. */
export function endsInTotals(lines: Counts): boolean {
  const [parts, totals] = [lines.slice(0, -1), lines[lines.length - 1]];
  return (
    parts.length > 1 &&
    totals.filter(Boolean).length > 1 &&
    totals.every((total, k) => total === sum(parts.map((line) => line[k])))
  );
}
