// Sales by month in one table, and claims in another, each with its date of sale and its own date or age.
import { counted as countOf } from "../../../../src/wording";
import { roleField, type Field } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { call, columnOf, op, when, type Expr } from "../../../formula/expr";
import { rounded, say, whole } from "../../../formula/words";
import type { Arrangement } from "../../arrangement";
import { isDates } from "../../columnKinds";
import { failures, survivors, unitsFrom } from "../../tallies";
import { asLives } from "../observations";
import { laterDatesCaution, onTheDay, recordsEnd } from "../recordsEnd";
import {
  agesByCalendar,
  asOfField,
  claimUnit,
  countTooOld,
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
  SALES_ROLES,
  UNITS_SOLD,
} from "./salesRoles";

function questions(study: Study): Field[] {
  if (!isByAge(study) && !study.has(CLAIM_DATE)) {
    return [{ ...roleField(CLAIM_DATE), objection: "Choose the date of each claim, or its age at failure." }];
  }
  const ofAges = isByAge(study) ? [usageField(study), roundingField(study) ?? []].flat() : [];
  return [asOfField(study), ...ofAges, salesLimit(study), SALES_TIMING];
}

const claimedRole = (study: Study) => (isByAge(study) ? CLAIM_AGE : CLAIM_DATE);

/** The roles whose later dates move the end of the records. */
const datedRoles = (study: Study) =>
  [SALE_MONTH, claimedRole(study)].filter((role) => isDates(study.data(role)[0]));

function endOfRecords(study: Study): Expr {
  const dated = datedRoles(study);
  return dated.length > 0 ? recordsEnd(study, asOfField(study), dated) : study.input(asOfField(study));
}

/** How much a unit ages in a month. */
export const monthlyUse = (study: Study): Expr => (isByAge(study) ? study.input(usageField(study)) : 1);

function lives(study: Study): Expr {
  const ranges = [SALE_MONTH, UNITS_SOLD, CLAIM_SOLD, claimedRole(study)].map((role) => study.column(role));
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
  const [name, sold] = [CLAIM_AGE, CLAIM_SOLD].map((role) => study.data(role)[0].name);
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
  lives,
  unit: claimUnit,
  sayBack,
  cautions,
};
