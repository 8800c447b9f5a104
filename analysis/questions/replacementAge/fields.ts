import type { ChoiceField, Field, NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { call, op, scalar, type Expr } from "../../formula/expr";
import { FAILURE_COST, PLANNED_COST } from "./costs";
import { DISTRIBUTION } from "../shared/fit";
import { CONFIDENCE, inUnit, unitAfter, unitField } from "../shared/lives";

export const BASIS: ChoiceField = {
  kind: "choice",
  id: "lifeBasis",
  label: "Describe the life by",
  initial: "fit",
  advanced: true,
  choices: [
    { value: "fit", label: "A fitted distribution" },
    { value: "kaplan-meier", label: "The Kaplan-Meier curve" },
  ],
};

export const COST_METHOD: ChoiceField = {
  kind: "choice",
  id: "costMethod",
  label: "Cost method",
  initial: "renewal",
  advanced: true,
  choices: [
    { value: "renewal", label: "Renewal: a failed unit is replaced" },
    { value: "minimal repair", label: "Minimal repair: a failed unit is patched" },
    { value: "simple", label: "Simple: cost divided by the age" },
    { value: "approximate", label: "Approximate Weibull formula" },
  ],
};

const BLOCK_COST: NumberField = {
  kind: "number",
  id: "blockCost",
  label: "Cost for each unit when all are changed together",
  hint: "Only if that is less than the cost of a planned replacement.",
  is: "positive",
  optional: true,
  advanced: true,
};

const DISCOUNT: NumberField = {
  kind: "number",
  id: "discount",
  label: "Discount rate a year",
  hint: "Makes later costs count for less. Leave it empty for none.",
  is: "percent",
  optional: true,
  advanced: true,
};

const IN_A_YEAR: Record<string, number | undefined> = {
  hours: 8766,
  days: 365.25,
  weeks: 52.18,
  months: 12,
  years: 1,
};

const yearField = (study: Study): NumberField => ({
  kind: "number",
  id: "agePerYear",
  label: inUnit(study, "Age gained in a year"),
  hint: "Less than a calendar year, if age counts only the time in use.",
  is: "positive",
  initial: IN_A_YEAR[unitAfter(study).trim()],
  advanced: true,
});

export const isFitted = (study: Study) => study.answer(BASIS) === "fit";
export const isDiscounted = (study: Study) => study.answer(DISCOUNT) !== "";

/** The continuous rate per unit of age, or an omitted argument. */
export function discountOf(study: Study): Expr {
  if (!isDiscounted(study)) return null;
  const yearly = call("LN", op(1, "+", study.input(DISCOUNT)));
  return scalar("Discount per unit of age", op(yearly, "/", study.input(yearField(study))));
}

export const blockCostOf = (study: Study) =>
  study.input(study.answer(BLOCK_COST) === "" ? PLANNED_COST : BLOCK_COST);

export function replacementOptions(study: Study): Field[] {
  const isShortcut = ["simple", "approximate"].includes(String(study.answer(COST_METHOD)));
  const objection =
    isShortcut && isDiscounted(study) ? "This cost method cannot discount. Choose renewal." : undefined;
  return [
    PLANNED_COST,
    FAILURE_COST,
    unitField(study),
    BLOCK_COST,
    { ...DISCOUNT, objection },
    ...(isDiscounted(study) ? [yearField(study)] : []),
    CONFIDENCE,
    BASIS,
    ...(isFitted(study) ? [{ ...DISTRIBUTION, advanced: true }] : []),
    COST_METHOD,
  ];
}
