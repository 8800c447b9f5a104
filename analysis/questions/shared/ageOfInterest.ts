import type { NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { isEmpty, op, when } from "../../formula/expr";
import { oldestAge } from "./lives";

export const AGE_OF_INTEREST: NumberField = {
  kind: "number",
  id: "at",
  label: "Age of interest",
  hint: "Such as the warranty period. Leave it empty for half the oldest age.",
  is: "positive",
  optional: true,
};

export function ageOfInterest(study: Study) {
  const asked = study.input(AGE_OF_INTEREST);
  return when(isEmpty(asked), op(oldestAge(study), "/", 2), asked);
}
