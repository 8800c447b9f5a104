import { FAILED } from "../../src/data/lifeData";
import type { Row } from "../../src/data/rows";
import { settleWhole } from "../../src/data/ties";
import { InputError } from "../../src/errors";
import { failedWithin, returnedIn, type Warranty } from "../../src/warranty/fleet";
import { counted } from "../../src/wording";
import { readAges, type UnitInUse } from "./ages";
import { isLabel, readNumbers, refuse } from "./column";
import { datedList, type DatedList } from "./datedList";
import { isBlank, quote, type Grid } from "./grid";
import { daysIn, isDate, monthName, readDates, serialOfMonth } from "./months";

/** What `claimAges` holds. The rounded ones are whole numbers, such as months in service. */
export const CLAIM_FORMS = ["ages", "dates", "rounded", "rounded up", "rounded down"] as const;
export type ClaimForm = (typeof CLAIM_FORMS)[number];

/** How far a whole age lies above the start of the span that it stands for. */
const ROUNDED_FROM = { rounded: 0.5, "rounded up": 1, "rounded down": 0 };

/** A list of claims: `soldAt` is each one's date of sale in months, and NaN in a row that is no claim. */
export interface Claims extends DatedList {
  readonly soldAt: Float64Array;
  /** The claims in each row, if not one. */
  readonly counts?: Float64Array;
  /** What takes the workbook's serial numbers to the 1900 system. */
  readonly shift: number;
}

const rowsOf = ({ soldAt, counts }: Claims) =>
  Array.from(soldAt.keys()).filter((i) => !Number.isNaN(soldAt[i]) && counts?.[i] !== 0);

/** How many claims each row of `list` stands for. */
export function readClaimCounts({ dates, start }: DatedList, grid: Grid, soldAt: Float64Array): Float64Array {
  const { values } = datedList([dates.argument, dates.source], ["claimCounts", grid]);
  return readNumbers(values, { start, wayOut: "Enter the number of claims." }).map((number, i) => {
    const count = settleWhole(number);
    if (Number.isNaN(soldAt[i]) || (Number.isInteger(count) && count >= 0)) return count;
    return refuse(values, i, `must be a whole number of claims, not ${quote(values.rows[i][0])}.`);
  });
}

function requireSaleDates({ dates, soldAt }: Claims, values: Float64Array): void {
  const undated = values.findIndex((value, i) => Boolean(value) && Number.isNaN(soldAt[i]));
  if (undated >= 0) refuse(dates, undated, "is empty, but claimAges is not. Enter the date of sale.");
}

/** Numbers are dates if nearly all, taken so, lie between their own sale and a year after the records end. */
function refuseDates(claims: Claims, asOf: number): void {
  const { values, soldAt, shift } = claims;
  const rows = rowsOf(claims);
  const latest = serialOfMonth(asOf + 13);
  const dated = rows.filter((i) => {
    const [cell] = values.rows[i];
    if (typeof cell !== "number") return isLabel(cell) && isDate(cell);
    return cell + shift >= serialOfMonth(soldAt[i]) && cell + shift < latest;
  });
  const first = dated.length > 0.8 * rows.length ? dated[0] : dated.find((i) => isLabel(values.rows[i][0]));
  if (first === undefined) return;
  const wayOut = 'Set claimsAre to "dates" for the dates of the claims, or to "ages" if these are ages.';
  refuse(values, first, `is ${quote(values.rows[first][0])}, which looks like a date. ${wayOut}`);
}

/** A claim this many times older than the oldest unit is in another unit, such as days or km. */
const FAR_TOO_OLD = 10;

/** Claims by age. `span` is the months since the first sale, if ages should be in months. */
export function claimsByAge(
  claims: Claims,
  form: Exclude<ClaimForm, "dates"> | undefined,
  asOf: number,
  span?: number,
): Row[] {
  const { values, start } = claims;
  if (!form) refuseDates(claims, asOf);
  const inUse: UnitInUse = {};
  const ages = readAges(values, { start, wayOut: "Enter the age at failure." }, inUse);
  if (span !== undefined && inUse.unit && inUse.unit !== "months") {
    throw new InputError(
      `claimAges is in ${inUse.unit}. Give usagePerMonth: the ${inUse.unit} of an average unit in a month.`,
    );
  }
  requireSaleDates(claims, ages);
  return rowsOf(claims).map((i): Row => {
    const [age, count] = [ages[i] || 0, claims.counts?.[i] ?? 1];
    if (span !== undefined && age > FAR_TOO_OLD * span) {
      const conflict = `is ${age}, but the sales go back only ${counted(span, "month")}`;
      refuse(values, i, `${conflict}. If ages are not in months, give usagePerMonth.`);
    }
    const from = form && form !== "ages" ? age - ROUNDED_FROM[form] : undefined;
    if (from !== undefined && age >= 0 && from > -1 && !isBlank(values.rows[i][0]))
      return failedWithin(from, from + 1, count);
    if (age > 0) return { time: age, status: FAILED, count };
    const wayOut =
      'Enter the age at failure, or for whole numbers that start at 0, set claimsAre to "rounded".';
    return refuse(values, i, `is ${age || "empty or 0"}, but a claim needs an age above 0. ${wayOut}`);
  });
}

/** True if the dates stand for whole months: all are a month's first day, or all its last. */
export function areMonths(dates: readonly number[]): boolean {
  const isLastDay = (date: number) => (date % 1) + 1.5 / daysIn(date) > 1;
  return dates.every(Number.isInteger) || dates.every(isLastDay);
}

/** Claims by date. Dates that give only the month are read as the cells of a Nevada chart are. */
export function claimsByDate(claims: Claims, { asOf, partObserved, usagePerMonth, timing }: Warranty): Row[] {
  const { values, start, soldAt, shift } = claims;
  const claimedAt = readDates(values, start, shift);
  requireSaleDates(claims, claimedAt);
  const rows = rowsOf(claims);
  const byMonth = [soldAt, claimedAt].some((dates) => areMonths(rows.map((i) => dates[i])));
  return rows.map((i): Row => {
    const [sold, claimed] = [soldAt[i], claimedAt[i]].map((date) => (byMonth ? Math.floor(date) : date));
    if (Number.isNaN(claimed))
      refuse(values, i, "is empty. Enter the date of the claim, or leave out a unit that had none.");
    if (claimed < sold)
      refuse(values, i, `is in ${monthName(claimed)}, before its unit was sold. Correct one of the dates.`);
    if (claimed > asOf + partObserved - 1e-6) {
      refuse(
        values,
        i,
        `is in ${monthName(claimed)}, after asOf. Move asOf to the end of the records, or leave out later claims.`,
      );
    }
    const count = claims.counts?.[i] ?? 1;
    if (byMonth) return returnedIn(claimed - sold + 1, timing, count, usagePerMonth);
    // The day of sale lasts half a day, on average.
    if (claimed === sold) return failedWithin(0, usagePerMonth / daysIn(sold) / 2, count);
    return { time: (claimed - sold) * usagePerMonth, status: FAILED, count };
  });
}
