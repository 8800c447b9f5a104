import { namesMoney, namesPart, namesSummary } from "../../../functions/cells/vocabulary/recordWords";
import { headingMatcher } from "../../../functions/cells/vocabulary/words";
import type { ChoiceField, NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { COUNT, GROUP } from "../../reading/arrangements/roles";
import { cluesOf } from "../../reading/assign";
import { isConstant, isNamedAsAge, isNumbers, namesRows, repeats } from "../../reading/columnKinds";
import { likely, sure, type Role } from "../../reading/role";
import { unusedColumns } from "../../reading/sayBack";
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
  clues: [likely((column) => isCost(column) && namesSummary(column.heading)), likely(isCost)],
};

const namesEach = headingMatcher("each, per, unit, unitar*, unitaire, stuck*, einzel*");

/** Asked where a row stands for several units. */
export function costOfField(study: Study): ChoiceField | undefined {
  const [[cost], [count]] = [study.data(COST), study.data(COUNT)];
  if (!cost || !count || count.most <= 1) return undefined;
  const isEach = namesEach(cost.heading);
  return {
    kind: "choice",
    id: "costOf",
    label: `“${cost.name}” is that of`,
    ask:
      isEach || namesSummary(cost.heading)
        ? undefined
        : `Is “${cost.name}” that of the whole row, or of each of its “${count.name}”?`,
    initial: isEach ? "each" : "row",
    choices: [
      { value: "row", label: "The whole row" },
      { value: "each", label: "Each unit" },
    ],
  };
}

/** Parts and labour may stand in columns of their own. */
export function otherCostsCaution(study: Study): string {
  const [[cost], other] = [study.data(COST), unusedColumns(study, 0).find(isCost)];
  return cost && other && !namesSummary(cost.heading) && !namesEach(other.heading)
    ? `The costs are those of “${cost.name}”, without “${other.name}”. To rank by both, add a column of their sum.`
    : "";
}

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
