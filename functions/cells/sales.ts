import { settleWhole } from "../../src/data/ties";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { Cohort } from "../../src/warranty/fleet";
import type { Work } from "../../src/work";
import type { Claims } from "./claims";
import { isLabel, readNumbers, refuse } from "./column";
import { datedList } from "./datedList";
import type { Grid } from "./grid";
import { monthName, readDates } from "./months";
import { headingSays } from "./vocabulary/headings";
import { isPlaceholder } from "./vocabulary/placeholders";

/** The units sold in each month. Rows of the same month, such as daily sales, add up, and totals are left out. */
export function* readSales(
  saleDates: Grid,
  unitsSold: Grid,
  asOf: number,
  shift: number,
): Work<Map<number, number>> {
  const { dates, values, start } = datedList(["saleDates", saleDates], ["unitsSold", unitsSold]);
  const isTotal = dates.rows.map(
    ([cell]) => isLabel(cell) && /^\D{3}/.test(cell) && headingSays(cell, "total"),
  );
  const months = readDates(
    { ...dates, rows: dates.rows.map((row, i) => (isTotal[i] ? [""] : row)) },
    start,
    shift,
  );
  yield;
  const sold = new Map<number, number>();
  let total = 0;
  readNumbers(values, { start, isNone: isPlaceholder, wayOut: "Enter the number sold." }).forEach(
    (number, i) => {
      const [units, month] = [settleWhole(number), Math.floor(months[i])];
      if (!units || isTotal[i]) return;
      if (Number.isNaN(month))
        refuse(dates, i, "is empty, but unitsSold is not. Enter the date of sale, or leave a total out.");
      if (!Number.isInteger(units) || units < 0)
        refuse(values, i, `must be a whole number, 0 or more, not ${units}.`);
      if (month > asOf) {
        const when = `is in ${monthName(month)}, after asOf (${monthName(asOf)})`;
        refuse(dates, i, `${when}. Leave out later sales, or move asOf if claims are recorded until then.`);
      }
      sold.set(month, (sold.get(month) ?? 0) + units);
      total += units;
    },
  );
  if (total === 0) throw new InputError("unitsSold holds no sales. Select the units sold in each month.");
  requireWithin(total, LIMITS.units, "units in unitsSold", "Check the numbers.");
  return sold;
}

/** Takes each claim out of the month in which its unit was sold. */
export function unclaimedOf(
  sold: ReadonlyMap<number, number>,
  { soldAt, counts, dates: column }: Claims,
): Cohort[] {
  const unclaimed = new Map(sold);
  soldAt.forEach((date, i) => {
    const count = counts?.[i] ?? 1;
    if (Number.isNaN(date) || count === 0) return;
    const month = Math.floor(date);
    const left = unclaimed.get(month);
    if (left === undefined) {
      refuse(
        column,
        i,
        `is in ${monthName(month)}, a month with no sales. Correct it, or add that month's sales.`,
      );
    }
    if (left < count) {
      const excess = `makes more claims than sales in ${monthName(month)} (${sold.get(month)} sold)`;
      refuse(column, i, `${excess}. List only each unit's first claim, or correct unitsSold.`);
    }
    unclaimed.set(month, left - count);
  });
  return Array.from(unclaimed, ([month, units]) => ({ month, unclaimed: units }));
}
