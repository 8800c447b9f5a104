// Sales by month in one table, and claims in another, each with its date of sale and its own date or age.
import { serialOfMonth } from "../../../../functions/cells/months";
import { timeOf } from "../../../../functions/cells/vocabulary/dates";
import { namesRunningTotal } from "../../../../functions/cells/vocabulary/warrantyWords";
import { counted as countOf } from "../../../../src/wording";
import { roleField, type Field } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { call, columnOf, op, when, whereFilled, type Expr } from "../../../formula/expr";
import { rounded, say, whole } from "../../../formula/words";
import type { Arrangement } from "../../arrangement";
import { isDates } from "../../columnKinds";
import { valuesOf } from "../../notation";
import { failures, survivors, unitsFrom } from "../../tallies";
import { asLives } from "../observations";
import { laterDatesCaution, onTheDay, recordsEnd } from "../recordsEnd";
import { DAYS_A_MONTH } from "./fields";
import {
  agesByCalendar,
  asOfField,
  claimUnit,
  countTooOld,
  firstSale,
  isByAge,
  roundingField,
  SALES_TIMING,
  salesLimit,
  usageField,
} from "./salesQuestions";
import {
  CLAIM_AGE,
  CLAIM_COUNT,
  CLAIM_DATE,
  CLAIM_SOLD,
  CLAIMS_ROLES,
  explainClaims,
  explainSales,
  SALE_MONTH,
  SALE_YEAR,
  SALES_ROLES,
  UNITS_SOLD,
} from "./salesRoles";

function questions(study: Study): Field[] {
  if (!isByAge(study) && !study.has(CLAIM_DATE)) {
    return [{ ...roleField(CLAIM_DATE), objection: "Choose the date of each claim, or its age at failure." }];
  }
  if (!study.draft.isReleased && namesRunningTotal(study.data(UNITS_SOLD)[0].heading))
    return [
      {
        ...roleField(UNITS_SOLD),
        objection: "This is a running total. Choose a column of each month's own sales.",
      },
    ];
  const [claimed] = study.data(CLAIM_DATE);
  if (!study.has(CLAIM_SOLD) && !(isByAge(study) && agesByCalendar(study) && claimed && isDates(claimed))) {
    const objection =
      "Choose when each claim's unit was sold, or both the claim's date and its age in days or months.";
    return [{ ...roleField(CLAIM_SOLD), objection }];
  }
  const ofAges = isByAge(study) ? [usageField(study), roundingField(study) ?? []].flat() : [];
  return [asOfField(study), ...ofAges, salesLimit(study), SALES_TIMING];
}

const claimedRole = (study: Study) => (isByAge(study) ? CLAIM_AGE : CLAIM_DATE);

/** The roles whose later dates move the end of the records. */
const datedRoles = (study: Study) =>
  [SALE_MONTH, study.has(CLAIM_SOLD) ? claimedRole(study) : CLAIM_DATE].filter((role) =>
    isDates(study.data(role)[0]),
  );

function endOfRecords(study: Study): Expr {
  const dated = datedRoles(study);
  return dated.length > 0 ? recordsEnd(study, asOfField(study), dated) : study.input(asOfField(study));
}

/** How much a unit ages in a month. */
export const monthlyUse = (study: Study): Expr => (isByAge(study) ? study.input(usageField(study)) : 1);

function saleMonths(study: Study): Expr {
  const months = study.column(SALE_MONTH);
  return study.has(SALE_YEAR) ? whereFilled(months, say`${months} ${study.column(SALE_YEAR)}`) : months;
}

/** Where it is not listed, the claim's date less its age. It only says which month has a survivor less, so it may be rough. */
function claimSaleDates(study: Study): Expr {
  if (study.has(CLAIM_SOLD)) return study.column(CLAIM_SOLD);
  const [claimed, age] = [study.column(CLAIM_DATE), study.column(CLAIM_AGE)];
  const sold = op(claimed, "-", op(op(age, "/", monthlyUse(study)), "*", DAYS_A_MONTH));
  const first = serialOfMonth(firstSale(study)) - study.dateShift;
  const isJustBefore = op(op(sold, "<", first), "*", op(sold, ">", first - 2 * DAYS_A_MONTH));
  return whereFilled(claimed, when(isJustBefore, first, sold));
}

function lives(study: Study): Expr {
  const ranges = [
    saleMonths(study),
    study.column(UNITS_SOLD),
    claimSaleDates(study),
    study.column(claimedRole(study)),
  ];
  const rounding = roundingField(study);
  const claimsAre = isByAge(study) ? (rounding ? study.answer(rounding) : "ages") : "dates";
  const warranty = [
    endOfRecords(study),
    monthlyUse(study),
    study.optionalInput(salesLimit(study)),
    study.input(SALES_TIMING),
  ];
  const more = [claimsAre, study.dateShift ? 1904 : null, study.column(CLAIM_COUNT)];
  return asLives(call("WARRANTY.DATA", ...ranges, ...warranty, ...more));
}

function check(study: Study, place: number) {
  const [[sold], [claimed]] = [study.data(CLAIM_SOLD), study.data(CLAIM_DATE)];
  if (place === 0 || isByAge(study) || !claimed || !sold || !isDates(sold) || !isDates(claimed))
    return () => undefined;
  const [soldAt, claimedAt] = [valuesOf(study, sold), valuesOf(study, claimed)];
  // A claim that gives only its month stands on the first of it.
  const isEarlier = (row: number) =>
    claimedAt(row) < Math.floor(soldAt(row)) - (dayOf(claimedAt(row)) === 1 ? dayOf(soldAt(row)) - 1 : 0);
  const dayOf = (serial: number) => new Date(timeOf(serial + study.dateShift)).getUTCDate();
  return (row: number) =>
    isEarlier(row) ? { column: claimed, message: "is before the date of sale." } : undefined;
}

function sayBack(study: Study, source: string): Expr {
  const [sold, claimed, count] = [CLAIM_SOLD, claimedRole(study), CLAIM_COUNT].map(
    (role) => study.data(role)[0]?.name,
  );
  const age = isByAge(study)
    ? say`“${claimed}”, and a unit gains ${rounded(monthlyUse(study))} a month`
    : `“${claimed}” less “${sold}”, in months`;
  return say`${unitsFrom(study, source)} Age is ${age}. ${whole(failures(study))} had a claim${count ? `, by “${count}”` : ""}; the other ${whole(survivors(study))} of “${study.data(UNITS_SOLD)[0].name}” had none${onTheDay(study, endOfRecords(study))}.`;
}

/** A heavy user may run this many times the average. */
const HEAVY_USE = 4;

function aboutAges(study: Study): Expr[] {
  const tooOld = countTooOld(study);
  const [name, sold] = [CLAIM_AGE, CLAIM_SOLD].map((role) => study.data(role)[0]?.name);
  if (tooOld > 0) {
    return [
      `When read, “${name}” made ${countOf(tooOld, "claim")} older than the time since “${sold}”. Check that this is the date of sale, and when the records end.`,
    ];
  }
  const oldest = call("MAX", when(op(columnOf(study.lives, 2), "=", "S"), columnOf(study.lives, 1), 0));
  const reach = op(
    op(oldest, "+", op(2, "*", monthlyUse(study))),
    "*",
    agesByCalendar(study) ? 1 : HEAVY_USE,
  );
  const warning = `Some claims are far older than any unit under warranty. Check the unit of “${name}”, the use in a month and the warranty's limit.`;
  return [when(op(call("MAX", study.column(CLAIM_AGE)), ">", reach), warning)];
}

function cautions(study: Study): Expr[] {
  const dated = study.draft.isReleased ? [] : datedRoles(study);
  return [
    ...(dated.length > 0 ? [laterDatesCaution(study, asOfField(study), dated)] : []),
    ...(isByAge(study) ? aboutAges(study) : []),
  ];
}

export const salesAndClaims: Arrangement = {
  id: "sales and claims",
  label: "Monthly sales, and a list of claims",
  tables: [
    { label: "Sales", roles: SALES_ROLES },
    { label: "Claims", roles: CLAIMS_ROLES, feeds: /^claim/ },
  ],
  explain: (table, place) => (place === 0 ? explainSales(table) : explainClaims(table)),
  questions,
  check,
  lives,
  unit: claimUnit,
  sayBack,
  cautions,
};
