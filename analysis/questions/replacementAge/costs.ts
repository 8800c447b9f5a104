import type { NumberField } from "../../answers/field";

export const PLANNED_COST: NumberField = {
  kind: "number",
  id: "plannedCost",
  label: "Cost of a planned replacement",
  is: "positive",
};

export const FAILURE_COST: NumberField = {
  kind: "number",
  id: "failureCost",
  label: "Cost of a failure",
  hint: "The replacement, with downtime and damage. Only the ratio of the two costs affects the age.",
  is: "positive",
};
