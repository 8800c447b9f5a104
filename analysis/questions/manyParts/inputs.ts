import { namesMoney, namesPart } from "../../../functions/cells/vocabulary/recordWords";
import type { ChoiceField, NumberField } from "../../answers/field";
import { GROUP } from "../../reading/arrangements/roles";
import { cluesOf } from "../../reading/assign";
import { isConstant, isNamedAsAge, isNumbers, namesRows, repeats } from "../../reading/columnKinds";
import { likely, sure, type Role } from "../../reading/role";
import type { DataColumn } from "../../reading/table";

const isCost = (column: DataColumn) => isNumbers(column) && (column.isMoney || namesMoney(column.heading));

export const PART: Role = {
  ...GROUP,
  label: "Part number or name",
  hint: "What is to be ranked.",
  mayBeEmpty: true,
  clues: [
    sure(
      (column) =>
        namesPart(column.heading) &&
        !isConstant(column) &&
        !isCost(column) &&
        !isNamedAsAge(column) &&
        (repeats(column) || (column.kind === "text" && !namesRows(column))),
    ),
    ...cluesOf(GROUP),
  ],
};

export const COST: Role = {
  id: "cost",
  label: "Cost of each failure",
  hint: "Only to rank by cost.",
  holds: "number",
  optional: true,
  mayBeEmpty: true,
  clues: [likely(isCost)],
};

export const RANK_BY: ChoiceField = {
  kind: "choice",
  id: "rankBy",
  label: "Rank by",
  initial: "cost",
  choices: [
    { value: "cost", label: "The cost of the failures" },
    { value: "failures", label: "The number of failures" },
  ],
};

export const COST_RATIO: NumberField = {
  kind: "number",
  id: "costRatio",
  label: "Cost of a failure, in planned changes",
  hint: "5 means that a failure, with its downtime and damage, costs five planned changes. It sets the best ages.",
  is: "positive",
  initial: 5,
};
