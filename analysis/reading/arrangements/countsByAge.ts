// A row for each age, with how many failed then, and how many were suspended or were looked at.
import { namesAllUnits } from "../../../functions/cells/vocabulary/recordWords";
import type { ChoiceField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { isEmpty, op, when, whereFilled, type Expr } from "../../formula/expr";
import { say, whole } from "../../formula/words";
import { assign, heldAs, type Assigned } from "../assign";
import { examined, isFlags, isNumbers } from "../columnKinds";
import { sure, type Role } from "../role";
import type { DataColumn, DataTable } from "../table";
import { failures, survivors, unitsFrom } from "../tallies";
import { observationsOf, observedLives, type Observations, type RowArrangement } from "./observations";
import { AGE } from "./roles";
import { stacker } from "./stacked";
import { namesTheFailed, namesTheUnfailed } from "./twoLists";

const holdsCounts = (column: DataColumn) =>
  isNumbers(column) && column.isWhole && column.least >= 0 && !column.unit && !column.isMoney;

const FAILED_COUNT: Role = {
  id: "failedCount",
  label: "Units that failed",
  holds: "count",
  mayBeEmpty: true,
  clues: [sure((column) => holdsCounts(column) && namesTheFailed(column))],
};

const OTHER_COUNT: Role = {
  id: "otherCount",
  label: "Units suspended, or all units",
  holds: "count",
  mayBeEmpty: true,
  clues: [
    sure((column) => holdsCounts(column) && (namesTheUnfailed(column) || namesAllUnits(column.heading))),
  ],
};

/** Whether each row's count is the last one's less its failures at least, as those at risk are. */
function dwindles(all: DataColumn, failed: DataColumn, table: DataTable): boolean {
  const rows = examined(table);
  return rows
    .slice(1)
    .every((row, i) => all.values[row] <= all.values[rows[i]] - (failed.values[rows[i]] || 0));
}

function meaningField(study: Study): ChoiceField {
  const [[failed], [other], table] = [study.data(FAILED_COUNT), study.data(OTHER_COUNT), study.tableOf(AGE)];
  const isFalling = table !== undefined && table.rows.length > 2 && dwindles(other, failed, table);
  const isLeftOver =
    table &&
    table.rows.length > 2 &&
    examined(table)
      .slice(1)
      .every((row, i) => other.values[row] === other.values[table.rows[i]] - (failed.values[row] || 0));
  const initial = namesAllUnits(other.heading)
    ? isFalling
      ? "at risk"
      : "inspected"
    : isLeftOver
      ? "left"
      : "suspended";
  return {
    kind: "choice",
    id: "otherCountIs",
    label: `“${other.name}” counts`,
    ask:
      initial === "suspended"
        ? undefined
        : `What does “${other.name}” count: units suspended at that age, those at risk or left then, or those inspected once?`,
    initial,
    choices: [
      { value: "suspended", label: "Units that were last seen working at that age" },
      { value: "at risk", label: "All units still watched just before that age" },
      { value: "left", label: "All units still working just after that age" },
      { value: "inspected", label: "Units that were inspected once, at that age" },
    ],
    spread: true,
  };
}

const stackOf = (study: Study) => study.once("stack", () => stacker(study.column(AGE), 2));

function observe(study: Study): Observations {
  const [stack, meaning] = [stackOf(study), study.answer(meaningField(study))];
  const [failed, other] = [FAILED_COUNT, OTHER_COUNT].map((role) =>
    when(isEmpty(study.column(role)), 0, study.column(role)),
  );
  const unfailed = meaning === "suspended" || meaning === "left" ? other : op(other, "-", failed);
  // Those who do not reach the next row were suspended at this one.
  const next = stack.next(meaning === "left" ? op(other, "+", failed) : other);
  const suspended = meaning === "at risk" || meaning === "left" ? op(unfailed, "-", next) : unfailed;
  const times = stack.repeated("Age", study.column(AGE));
  return {
    times,
    status: whereFilled(times, stack.values([meaning === "inspected" ? "L" : "F", "S"])),
    counts: whereFilled(times, stack.columns("Count", [failed, suspended])),
  };
}

/** Two columns of 0 and 1 are a status, said twice. */
function explain(table: DataTable, roles: readonly Role[]): Assigned {
  const found = assign(table, roles);
  const counts = [FAILED_COUNT, OTHER_COUNT].flatMap(({ id }) => found.roles[id] ?? []);
  return counts.some((index) => isFlags(table.columns[index])) &&
    counts.every((index) => table.columns[index].most <= 1)
    ? heldAs(found, "possible")
    : found;
}

function sayBack(study: Study, source: string): Expr {
  const [age, failed, other] = [AGE, FAILED_COUNT, OTHER_COUNT].map((role) => study.data(role)[0].name);
  return say`${unitsFrom(study, source)} Age is “${age}”. ${whole(failures(study))} failed, by “${failed}”; ${whole(survivors(study))} did not, by “${other}”.`;
}

export function countsByAgeWith(...extra: Role[]): RowArrangement {
  const roles = [FAILED_COUNT, OTHER_COUNT, AGE, ...extra];
  return {
    id: "counts by age",
    label: "Counts of failures and of other units at each age",
    tables: [{ label: "Your data", roles }],
    explain: (table) => explain(table, roles),
    questions: (study) => [meaningField(study)],
    observe,
    align: (study, role) =>
      study
        .columns(role)
        .map((column) =>
          whereFilled(observationsOf(study).times, stackOf(study).repeated(role.label, column)),
        ),
    lives: observedLives,
    failsAt: (study) => (row) => study.data(FAILED_COUNT)[0].values[row] > 0,
    unit: (study) => study.data(AGE)[0]?.unit ?? "",
    sayBack,
  };
}
