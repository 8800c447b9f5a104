import { call, columnOf, op, scalar, when, type Expr } from "../../formula/expr";
import { counted, rounded, say } from "../../formula/words";
import { skippedRows } from "../../reading/arrangements/observations";
import { failures, survivors } from "../../reading/tallies";
import type { Figure } from "../../report/report";
import type { NumberField, TextField } from "../../answers/field";
import type { Study } from "../../answers/study";

export const CONFIDENCE: NumberField = {
  kind: "number",
  id: "confidence",
  label: "Confidence",
  is: "percent",
  initial: 0.95,
  advanced: true,
};

export function unitField(study: Study): TextField {
  const initial = study.draft.arrangement?.unit(study) ?? "";
  const must = { match: /^.{0,30}$/, otherwise: "Keep it to 30 characters." };
  return {
    kind: "text",
    id: "unit",
    label: "Unit of age",
    hint: "For the wording only, such as hours or km.",
    initial,
    must,
    advanced: initial !== "",
  };
}

/** The unit as it follows a number: " hours", or nothing. */
export function unitAfter(study: Study): string {
  const unit = String(study.answer(unitField(study))).trim();
  return unit && ` ${unit}`;
}

/** "17.7 months", or without a unit "age 17.7". */
export const ageInWords = (study: Study, age: Expr) =>
  unitAfter(study) ? say`${rounded(age)}${unitAfter(study)}` : say`age ${rounded(age)}`;

/** The unit as it follows a label: " (hours)", or nothing. */
export const unitInBrackets = (study: Study) => unitAfter(study) && ` (${unitAfter(study).trim()})`;

export const inUnit = (study: Study, label: string) => label + unitInBrackets(study);

export const oldestAge = (study: Study) =>
  study.once("oldest", () =>
    scalar("Oldest age", call("MAX", columnOf(study.lives, 1), columnOf(study.lives, 4))),
  );

export function countFigures(study: Study): Figure[] {
  return [
    { label: "Failures", value: failures(study), format: "whole" },
    { label: "Still running (suspensions)", value: survivors(study), format: "whole" },
  ];
}

export function skippedCaution(study: Study): Expr {
  const skipped = skippedRows(study);
  return when(op(skipped, ">", 0), say`Skipped ${counted(skipped, "row")} with no age or count.`);
}
