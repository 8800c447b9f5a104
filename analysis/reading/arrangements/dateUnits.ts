import type { ChoiceField } from "../../answers/field";
import type { Study } from "../../answers/study";

export const DAYS_IN: Record<string, number> = {
  hours: 1 / 24,
  days: 1,
  weeks: 7,
  months: 30.4375,
  years: 365.25,
};

export const AGE_UNIT: ChoiceField = {
  kind: "choice",
  id: "ageUnit",
  label: "Count ages in",
  initial: "days",
  choices: Object.keys(DAYS_IN).map((value) => ({ value, label: value })),
};

export const unitOfDates = (study: Study) => String(study.answer(AGE_UNIT));

/** The days in one unit of age. */
export const daysInUnit = (study: Study) => DAYS_IN[unitOfDates(study)];
