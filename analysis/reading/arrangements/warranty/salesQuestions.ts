// What must be known of sales and claims, and how far their dates and ages tell.
import { areMonths } from "../../../../functions/cells/claims";
import { daysIn, serialOfMonth } from "../../../../functions/cells/months";
import { namesWarranty } from "../../../../functions/cells/vocabulary/warrantyWords";
import type { ChoiceField, NumberField } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { isoDate } from "../../../dates";
import { isConstant, isNumbers, keyAt } from "../../columnKinds";
import { valuesOf } from "../../notation";
import type { Role } from "../../role";
import { keptRows } from "../../rows";
import type { DataColumn } from "../../table";
import { A_MONTH, DAYS_A_MONTH, limitField, timingField, WARRANTY_LIMIT, type Aged } from "./fields";
import { greatest, inMonths, monthsOf } from "./months";
import {
  CLAIM_AGE,
  CLAIM_COUNT,
  CLAIM_DATE,
  CLAIM_SOLD,
  SALE_MONTH,
  SALE_YEAR,
  UNITS_SOLD,
} from "./salesRoles";

export const isByAge = (study: Study) => study.has(CLAIM_AGE);

/** For each row that is meant, its number, or its date in months. Empty if the column cannot be read. */
function figuresOf(study: Study, role: Role): number[] {
  return study.once(`figures ${role.id}`, () => {
    const [[column], rows] = [study.data(role), keptRows(study, study.placeOf(role))];
    if (!column) return [];
    const [year] = role === SALE_MONTH ? study.data(SALE_YEAR) : [];
    if (year)
      return Array.from(
        inMonths(
          rows.map((row) => `${keyAt(column, row)} ${keyAt(year, row)}`),
          0,
        ) ?? [],
      );
    const valueAt = valuesOf(study, column);
    return role.holds === "month"
      ? Array.from(monthsOf(column, rows, study.dateShift, valueAt) ?? [])
      : rows.map(valueAt);
  });
}

export const firstSale = (study: Study) => -greatest(figuresOf(study, SALE_MONTH).map((month) => -month));

/** Ages with no unit are in months, if none is much older than the sales. */
export function claimUnit(study: Study): string {
  const [column] = study.data(CLAIM_AGE);
  if (!column) return "months";
  const span = greatest(figuresOf(study, SALE_MONTH)) - firstSale(study) + 1;
  return column.unit ?? (column.most <= 2 * span ? "months" : "");
}

export const agesByCalendar = (study: Study) => A_MONTH[claimUnit(study)] !== undefined;

export function usageField(study: Study): NumberField {
  const [column] = study.data(CLAIM_AGE);
  const [unit, initial] = [claimUnit(study), A_MONTH[claimUnit(study)]];
  const ages = `“${column.name}” (up to ${Number(column.most.toPrecision(6))})`;
  const ask = initial
    ? `Is ${ages} in months? If not, how much does an average unit age in a month?`
    : `How ${unit ? `many ${unit}` : "much"} of ${ages} does an average unit run in a month?`;
  return {
    kind: "number",
    id: "usage",
    label: "Use in a month",
    hint: "How much an average unit ages in a month: 1 if the claims' ages are in months, or else its km, hours or cycles.",
    ask: initial && column.unit ? undefined : ask,
    is: "positive",
    initial,
  };
}

/** Each claim's age in months, where the calendar gives it. */
function monthsAtClaim(study: Study): number[] {
  const sold = figuresOf(study, CLAIM_SOLD);
  if (!isByAge(study)) return figuresOf(study, CLAIM_DATE).map((date, i) => date - sold[i]);
  return figuresOf(study, CLAIM_AGE).map((age) => age / (A_MONTH[claimUnit(study)] ?? NaN));
}

/** After this many claims were due, a silence means that the records have ended. */
const CLAIMS_DUE = 3;

/** The last day of the records, as a serial number of the 1900 system: the end of the latest month, as a rule. */
function lastDay(study: Study): number {
  const claimed = figuresOf(study, CLAIM_DATE).filter(Boolean);
  const [lastSale, latest] = [greatest(figuresOf(study, SALE_MONTH)), greatest(claimed)];
  const month = Math.floor(Math.max(lastSale, latest));
  const due = claimed.filter((date) => date > latest - 1).length * (month + 1 - latest);
  if (latest < month || areMonths(claimed) || due < CLAIMS_DUE + 1) return serialOfMonth(month + 1) - 1;
  // The first of a month would stand for all of it.
  return serialOfMonth(month) + Math.max(1, Math.round((latest - month) * daysIn(month)));
}

/** Claims by age may show that the records run on after the sales. A few that say so are more likely wrong. */
function lastMonthByAge(study: Study): number {
  const sold = figuresOf(study, CLAIM_SOLD);
  const slack = study.data(CLAIM_AGE)[0]?.isWhole && claimUnit(study) === "months" ? 1 : 0;
  const reached = monthsAtClaim(study)
    .map((age, i) => sold[i] + age - slack)
    .filter(Boolean)
    .sort((a, b) => b - a);
  return Math.floor(reached[Math.floor(reached.length / 100)]);
}

export function asOfField(study: Study): NumberField {
  return study.once("warranty records end", () => {
    const byAge = study.has(CLAIM_DATE) ? NaN : serialOfMonth(lastMonthByAge(study) + 1) - 1;
    const day = greatest([lastDay(study), byAge]);
    const suggestion = day > 0 ? ` The tables suggest ${isoDate(day)}.` : "";
    return {
      kind: "number",
      id: "asOf",
      label: "Records run until",
      hint: "Every unit sold and not claimed was still running on this day.",
      ask: `Until what date are claims recorded? Every other unit sold was still running then.${suggestion}`,
      is: "date",
      shift: study.dateShift,
      initial: day > 0 ? day - study.dateShift : undefined,
    };
  });
}

/** When the records end, in months. */
function monthsAtEnd(study: Study): number {
  const day = Number(study.answer(asOfField(study))) + study.dateShift;
  return 12 * 1970 + (day + 1 - serialOfMonth(12 * 1970)) / DAYS_A_MONTH;
}

/** The claims that are more than a month older than their units can be. */
export function countTooOld(study: Study): number {
  const [sold, end] = [figuresOf(study, CLAIM_SOLD), monthsAtEnd(study)];
  return monthsAtClaim(study).filter((age, i) => Math.floor(sold[i]) + age > end + 1).length;
}

/** Asks what a whole number of months stands for. A whole number of days or km needs a span only to allow for 0. */
export function roundingField(study: Study): ChoiceField | undefined {
  const [column] = study.data(CLAIM_AGE);
  const isCoarse = claimUnit(study) === "months";
  if (!column?.isWhole || (!isCoarse && column.least > 0)) return undefined;
  const [sold, end] = [figuresOf(study, CLAIM_SOLD), monthsAtEnd(study)];
  const countsFromOne =
    column.least > 0 && monthsAtClaim(study).some((age, i) => Math.floor(sold[i]) + age > end - 0.5);
  return {
    kind: "choice",
    id: "claimsAre",
    label: "Whole ages are",
    ask: isCoarse
      ? `“${column.name}” is in whole months. Are they rounded to the nearest, as the month of the claim less that of sale is, or up, or down?`
      : undefined,
    advanced: !isCoarse,
    initial: countsFromOne ? "rounded up" : "rounded",
    released: { answer: "ages" },
    choices: [
      { value: "rounded", label: "Rounded to the nearest" },
      { value: "rounded up", label: "Rounded up: the first month is 1" },
      { value: "rounded down", label: "Rounded down: completed months" },
      { value: "ages", label: "Exact" },
    ],
  };
}

export const SALES_TIMING = timingField(
  "middle",
  "Units count as sold at the end of their month, which makes the survivors too young and overstates the claims to come.",
);

export function salesLimit(study: Study): NumberField {
  if (claimUnit(study) !== "months") return WARRANTY_LIMIT;
  const [units, counts, end] = [
    figuresOf(study, UNITS_SOLD),
    figuresOf(study, CLAIM_COUNT),
    monthsAtEnd(study),
  ];
  // A month's days vary, so a claim on the last day of cover can seem a little older.
  const claims = monthsAtClaim(study).map((age, i): Aged => [age - 0.1, (counts[i] ?? 1) || 0]);
  const fleet = figuresOf(study, SALE_MONTH).map((month, i): Aged => [
    end - Math.floor(month) - 0.5 || 0,
    units[i] || 0,
  ]);
  const stated = statedLimit(study);
  if (!stated) return limitField(claims, fleet);
  const months = stated.least / (A_MONTH[stated.unit ?? ""] ?? 1);
  return {
    ...WARRANTY_LIMIT,
    initial: months,
    ask: `Does the warranty end at ${months} months, as “${stated.name}” says?`,
  };
}

/** A column that gives every row the same length of warranty. */
function statedLimit({ draft }: Study): DataColumn | undefined {
  return draft.tables
    .flatMap((table) => table?.columns ?? [])
    .find(
      (column) =>
        isNumbers(column) &&
        isConstant(column) &&
        column.least > 0 &&
        namesWarranty(column.heading) &&
        A_MONTH[column.unit ?? ""],
    );
}
