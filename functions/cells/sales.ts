import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { Cohort } from "../../src/warranty/fleet";
import { counted } from "../../src/wording";
import type { Work } from "../../src/work";
import { cellsOf, isFigure, isLabel, readNumbers, refuse } from "./column";
import type { Grid } from "./grid";
import { isDate, monthName, readMonths } from "./months";

/** A list of dates and the numbers that go with them, below any title and header. */
function* readDated([dateName, dateGrid]: [string, Grid], [valueName, valueGrid]: [string, Grid]) {
  for (const [name, grid] of [[dateName, dateGrid] as const, [valueName, valueGrid] as const]) {
    requireWithin(grid.length, LIMITS.rows, `rows in ${name}`, "Select only the rows in use.");
    if (grid.length > 1 && grid[0].length > 1) throw new InputError(`${name} must be one column or one row.`);
  }
  const [dates, values] = [cellsOf(dateName, dateGrid), cellsOf(valueName, valueGrid)];
  if (dates.rows.length !== values.rows.length) {
    const sizes = `${valueName} has ${counted(values.rows.length, "cell")}, but ${dateName} has ${dates.rows.length}`;
    throw new InputError(`${sizes}. Select the same rows for both.`);
  }
  let start = 0;
  for (const [i, [date]] of dates.rows.entries()) {
    const [value] = values.rows[i];
    if (isDate(date) || isFigure(value)) break;
    if (isLabel(date) || isLabel(value)) start = i + 1;
  }
  const months = readMonths(dates, start);
  yield undefined;
  const numbers = readNumbers(values, { start }).map((number) => number || 0);
  const undated = numbers.findIndex((number, i) => number !== 0 && Number.isNaN(months[i]));
  if (undated >= 0) refuse(dates, undated, `is empty, but ${valueName} is not. Enter the date of sale.`);
  return { dates, values, months, numbers };
}

/** The units sold in each month. Rows of the same month, such as daily sales, add up. */
function* readSold(saleDates: Grid, unitsSold: Grid, asOf: number): Work<Map<number, number>> {
  const { dates, values, months, numbers } = yield* readDated(
    ["saleDates", saleDates],
    ["unitsSold", unitsSold],
  );
  const sold = new Map<number, number>();
  let total = 0;
  numbers.forEach((units, i) => {
    if (units === 0) return;
    if (!Number.isInteger(units) || units < 0)
      refuse(values, i, `must be a whole number, 0 or more, not ${units}.`);
    if (months[i] > asOf) {
      const when = `is in ${monthName(months[i])}, after asOf (${monthName(asOf)})`;
      refuse(dates, i, `${when}. Leave out later sales, or move asOf.`);
    }
    sold.set(months[i], (sold.get(months[i]) ?? 0) + units);
    total += units;
  });
  if (total === 0) throw new InputError("unitsSold holds no sales. Select the units sold in each month.");
  requireWithin(total, LIMITS.units, "units in unitsSold", "Check the numbers.");
  return sold;
}

/** A claim this many times older than the oldest unit is in another unit, such as days or km. */
const FAR_TOO_OLD = 10;

/** Reads sales and claims, and takes each claim out of the month in which its unit was sold. */
export function* readSales(
  ranges: Record<"saleDates" | "unitsSold" | "claimSaleDates" | "claimAges", Grid>,
  asOf: number,
  isInMonths: boolean,
): Work<{ cohorts: Cohort[]; claimAges: number[] }> {
  const sold = yield* readSold(ranges.saleDates, ranges.unitsSold, asOf);
  const claims = yield* readDated(["claimSaleDates", ranges.claimSaleDates], ["claimAges", ranges.claimAges]);
  const unclaimed = new Map(sold);
  const claimAges: number[] = [];
  claims.months.forEach((month, i) => {
    if (Number.isNaN(month)) return;
    const [age, left] = [claims.numbers[i], unclaimed.get(month)];
    if (age <= 0) {
      refuse(
        claims.values,
        i,
        `is ${age || "empty or 0"}, but a claim needs an age above 0. Enter the age at failure.`,
      );
    }
    if (left === undefined) {
      refuse(
        claims.dates,
        i,
        `is in ${monthName(month)}, a month with no sales. Correct it, or add that month's sales.`,
      );
    }
    if (left === 0) {
      const excess = `makes more claims than sales in ${monthName(month)} (${sold.get(month)} sold)`;
      refuse(claims.dates, i, `${excess}. List only each unit's first claim, or correct unitsSold.`);
    }
    unclaimed.set(month, left - 1);
    claimAges.push(age);
  });
  const span = asOf + 1 - Math.min(...sold.keys());
  const tooOld = isInMonths ? claims.numbers.findIndex((age) => age > FAR_TOO_OLD * span) : -1;
  if (tooOld >= 0) {
    const conflict = `is ${claims.numbers[tooOld]}, but the sales go back only ${counted(span, "month")}`;
    refuse(claims.values, tooOld, `${conflict}. If ages are not in months, give usagePerMonth.`);
  }
  yield;
  return { cohorts: Array.from(unclaimed, ([month, units]) => ({ month, unclaimed: units })), claimAges };
}
