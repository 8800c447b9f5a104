// The ages of the failures in one column, and those of the units that have not failed in another.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import { happeningIn } from "../../../functions/cells/vocabulary/happenings";
import { namesLatest } from "../../../functions/cells/vocabulary/recordWords";
import type { ChoiceField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { isEmpty, when, whereFilled, type Expr } from "../../formula/expr";
import { say, whole } from "../../formula/words";
import { assign, columnFor, heldAs, type Assigned } from "../assign";
import {
  couldBeLives,
  differences,
  examined,
  isFlags,
  isGapAt,
  isNamedAsAge,
  isNumbers,
  namesRows,
  precedes,
} from "../columnKinds";
import { holdsBands } from "../bandColumns";
import { sure, type Role } from "../role";
import type { DataColumn, DataTable } from "../table";
import { failures, survivors, unitsFrom } from "../tallies";
import { looksLikeIntervals } from "./intervals";
import { observationsOf, observedLives, type Observations, type RowArrangement } from "./observations";
import { NAME } from "./roles";
import { stacker } from "./stacked";

export const namesTheFailed = ({ heading }: DataColumn) =>
  (headingSays(heading, "failures") || happeningIn(heading) === "failure" || /^f$/i.test(heading)) &&
  !headingSays(heading, "suspensions");

export const namesTheUnfailed = ({ heading }: DataColumn) =>
  headingSays(heading, "suspensions") ||
  ["running", "planned", "ended"].includes(happeningIn(heading) ?? "") ||
  /^[sc]$/i.test(heading);

const holdsAges = (column: DataColumn) =>
  isNumbers(column) && !column.isMoney && !isFlags(column) && !headingSays(column.heading, "count");

const FAILED_AT: Role = {
  id: "failedAt",
  label: "Ages at failure",
  holds: "age",
  mayBeEmpty: true,
  clues: [sure((column) => (holdsAges(column) || column.kind === "empty") && namesTheFailed(column))],
};

const UNFAILED_AT: Role = {
  id: "unfailedAt",
  label: "Ages of the units that have not failed",
  holds: "age",
  mayBeEmpty: true,
  clues: [
    sure(
      (column) =>
        holdsAges(column) &&
        (namesTheUnfailed(column) || (namesLatest(column.heading) && isNamedAsAge(column))),
    ),
  ],
};

/** A third column of ages shows that the two are counts. Ages that pair up, row by row, are inspections. */
function explain(table: DataTable, roles: readonly Role[]): Assigned {
  const found = assign(table, roles);
  const lists = [FAILED_AT, UNFAILED_AT].map((role) => columnFor(found, role, table));
  const taken = Object.values(found.roles).flat();
  const hasAges = table.columns.some(
    (column) =>
      holdsBands(column) ||
      (couldBeLives(column, table) && isNamedAsAge(column) && !taken.includes(column.index)),
  );
  const [failed, unfailed] = lists;
  const areLimits =
    failed && unfailed && precedes(unfailed, failed, table) && looksLikeIntervals(unfailed, failed, table);
  const areCounts = hasAges && !lists.some((list) => list && isNamedAsAge(list));
  return areCounts || (areLimits && 2 * differences(unfailed, failed, table).length > table.rows.length)
    ? heldAs(found, "possible")
    : found;
}

/** Where a row has both ages, they may be one unit's: its failure, and the age of its machine today. */
function rowField(study: Study): ChoiceField | undefined {
  const [[failed], [unfailed], table] = [
    study.data(FAILED_AT),
    study.data(UNFAILED_AT),
    study.tableOf(FAILED_AT),
  ];
  const rows = table ? examined(table) : [];
  const both = rows.filter((row) => !isGapAt(failed, row) && !isGapAt(unfailed, row));
  if (both.length === 0) return undefined;
  const areInOrder = both.every((row) => failed.values[row] <= unfailed.values[row]);
  const isScattered = rows.some((row, i) => i > 0 && isGapAt(failed, rows[i - 1]) && !isGapAt(failed, row));
  const isDoubtful = areInOrder && (isScattered || table?.columns.some(namesRows));
  return {
    kind: "choice",
    id: "rowHolds",
    label: "A row with both ages holds",
    ask: isDoubtful
      ? `Some rows have both “${failed.name}” and “${unfailed.name}”. Is such a row one unit or two?`
      : undefined,
    advanced: !isDoubtful,
    initial: areInOrder && isScattered ? "one" : "two",
    choices: [
      { value: "two", label: "Two units: the columns are separate lists" },
      { value: "one", label: "One unit, which failed" },
    ],
    spread: true,
  };
}

const stackOf = (study: Study) => study.once("stack", () => stacker(study.column(FAILED_AT), 2));

function observe(study: Study): Observations {
  const [failed, unfailed, field] = [study.column(FAILED_AT), study.column(UNFAILED_AT), rowField(study)];
  const others = field && study.answer(field) === "one" ? when(isEmpty(failed), unfailed) : unfailed;
  const times = stackOf(study).columns("Age", [failed, others]);
  return { times, status: whereFilled(times, stackOf(study).values(["F", "S"])), counts: null };
}

function sayBack(study: Study, source: string): Expr {
  const [failed, unfailed] = [FAILED_AT, UNFAILED_AT].map((role) => study.data(role)[0].name);
  return say`${unitsFrom(study, source)} ${whole(failures(study))} failed at the ages in “${failed}”; ${whole(survivors(study))} had not failed at those in “${unfailed}”.`;
}

export function twoListsWith(...extra: Role[]): RowArrangement {
  const roles = [FAILED_AT, UNFAILED_AT, ...extra, NAME];
  return {
    id: "two lists",
    label: "Ages of failures beside ages of suspensions",
    tables: [{ label: "Your data", roles }],
    explain: (table) => explain(table, roles),
    questions: (study) => [rowField(study) ?? []].flat(),
    observe,
    align: (study, role) =>
      study
        .columns(role)
        .map((column) =>
          whereFilled(observationsOf(study).times, stackOf(study).repeated(role.label, column)),
        ),
    lives: observedLives,
    failsAt: (study) => (row) => !isGapAt(study.data(FAILED_AT)[0], row),
    unit: (study) =>
      [FAILED_AT, UNFAILED_AT].flatMap((role) => study.data(role)).find(({ unit }) => unit)?.unit ?? "",
    sayBack,
  };
}
