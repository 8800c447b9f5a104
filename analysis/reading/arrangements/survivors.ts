import type { Field, NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";

export const RUNNING: NumberField = {
  kind: "number",
  id: "running",
  label: "Unlisted units still running",
  hint:
    "Only failures are listed. Are other units still running? Failures alone are the shortest lives, so " +
    "leaving the survivors out makes the product look far worse than it is. Enter 0 if there are none.",
  is: "count",
  optional: true,
};

export const RUNNING_AGE: NumberField = {
  kind: "number",
  id: "runningAge",
  label: "Age of the units still running",
  hint: "If their ages differ much, list them in your table instead, with a count for each age.",
  is: "positive",
};

/** Asks about units that are still running and have no row. */
export function survivorQuestions(study: Study, count = RUNNING, age = RUNNING_AGE): Field[] {
  return Number(study.answer(count)) > 0 ? [count, age] : [count];
}

/** For a table of failures alone, until the user has said how many others there are. */
export function onlyFailuresCaution(study: Study): string {
  const isUnanswered = study.questions.includes(RUNNING) && study.answer(RUNNING) === "";
  return isUnanswered
    ? "Every row was read as a failure. If other units are still running, add them, or the life will look too short."
    : "";
}
