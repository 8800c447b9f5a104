import { headingSays } from "../../../functions/cells/vocabulary/headings";
import {
  namesGroup,
  namesNumberOf,
  namesPart,
  namesRepairs,
} from "../../../functions/cells/vocabulary/recordWords";
import { cluesOf } from "../assign";
import { holdsBands } from "../bandColumns";
import {
  countOfValues,
  couldBeLives,
  isConstant,
  isFlags,
  isNamedAsAge,
  isNumbers,
  looksLikeCounts,
  namesRows,
  repeats,
} from "../columnKinds";
import { likely, possible, sure, type Role } from "../role";
import { agreeOnFailures, namesWaysToFail, STATUS_CLUES } from "../statusClues";
import type { DataColumn, DataTable } from "../table";

const ANY_AGE: Role = {
  id: "time",
  label: "Age",
  hint: "How long each unit ran: hours, months, km or cycles.",
  holds: "age",
};

const isAge = (column: DataColumn, table: DataTable) =>
  isNamedAsAge(column) && couldBeLives(column, table) && !headingSays(column.heading, "entry");

export const AGE: Role = {
  ...ANY_AGE,
  clues: [
    sure((column, table) => isNumbers(column) && column.index === table.focus),
    sure((column, table) => isAge(column, table) && countOfValues(column) > 3),
    sure((column, table) => isAge(column, table) && !isConstant(column)),
    likely(isAge),
    ...cluesOf(ANY_AGE),
  ],
};

const isBesideAges = (column: DataColumn, table: DataTable) =>
  isNumbers(column) &&
  column.least >= 0 &&
  !isNamedAsAge(column) &&
  table.columns.some(
    (other) => other !== column && (isNumbers(other) || other.kind === "date") && !isFlags(other),
  );

const isHeadedCount = (column: DataColumn, table: DataTable) =>
  isBesideAges(column, table) &&
  (headingSays(column.heading, "count") ||
    (headingSays(column.heading, "failures") && looksLikeCounts(column)));

/** A row with a serial number of its own is one unit, and a count beside it counts something else. */
const hasSerials = (table: DataTable) => table.columns.some(namesRows);

const mayCount = (column: DataColumn, table: DataTable) =>
  isBesideAges(column, table) &&
  looksLikeCounts(column) &&
  couldBeLives(column, table) &&
  !hasSerials(table) &&
  !namesGroup(column.heading) &&
  column.most > 3;

/** A tally has few rows. */
const MOST_TALLIED = 20;

/** Units share an age only where ages are few, round or recurring; elsewhere most rows count one. */
const isTallied = (counts: DataColumn, table: DataTable) =>
  table.rows.length <= MOST_TALLIED ||
  counts.distinct?.[0].value === 1 ||
  table.columns.some(
    (ages) =>
      ages !== counts &&
      couldBeLives(ages, table) &&
      (1.5 * countOfValues(ages) <= ages.filled || ages.isRising || ages.values.every((age) => !(age % 5))),
  );

export const COUNT: Role = {
  id: "count",
  label: "Units in the row",
  hint: "Only if a row stands for several like units.",
  holds: "count",
  optional: true,
  clues: [
    sure(
      (column, table) =>
        isHeadedCount(column, table) &&
        !(headingSays(column.heading, "failures") && (isFlags(column) || hasSerials(table))),
    ),
    possible(
      (column, table) =>
        isBesideAges(column, table) &&
        namesNumberOf(column.heading) &&
        !namesRepairs(column.heading) &&
        !hasSerials(table),
    ),
    possible((column, table) => mayCount(column, table) && isTallied(column, table)),
    { ...possible(mayCount), onlyAsks: true },
    { ...possible((column, table) => isHeadedCount(column, table) && !isFlags(column)), onlyAsks: true },
  ],
};

export const STATUS: Role = {
  id: "status",
  label: "Failed or still running",
  hint: "Only if a column tells which units failed: a status, a cause or a reason for removal.",
  holds: "status",
  optional: true,
  clues: STATUS_CLUES,
  areAlike: agreeOnFailures,
};

export const FOUND_FAILED: Role = {
  id: "end",
  label: "Age when found failed",
  hint: "Empty for a unit that has not failed. The age column then holds the last age seen working.",
  holds: "age",
  optional: true,
  later: true,
};

export const ENTRY: Role = {
  id: "entry",
  label: "Age when records began",
  hint: "Empty or 0 for a unit followed from new.",
  holds: "age",
  headings: (heading) => headingSays(heading, "entry"),
  optional: true,
  later: true,
};

export const NAME: Role = {
  id: "name",
  label: "Serial number or name",
  hint: "Only for naming units in the report.",
  holds: "label",
  optional: true,
  clues: [
    sure(
      (column, table) =>
        namesRows(column) &&
        !holdsBands(column) &&
        table.columns.length > 1 &&
        column.index !== table.focus &&
        hasOtherFigures(column, table),
    ),
  ],
  areAlike: () => true,
  isOnlyShown: true,
};

const hasOtherFigures = (column: DataColumn, table: DataTable) =>
  table.columns.some((other) => other !== column && (couldBeLives(other, table) || other.kind === "date"));

const ANY_GROUP: Role = {
  id: "group",
  label: "Group",
  hint: "The supplier, lot, design or fleet.",
  holds: "label",
  headings: (heading) => namesGroup(heading) && !headingSays(heading, "cause"),
  inHeadings: true,
};

/** A part number will do where there is no other group. */
export const GROUP: Role = {
  ...ANY_GROUP,
  clues: [
    ...cluesOf(ANY_GROUP).slice(0, 1),
    sure((column) => namesPart(column.heading) && repeats(column) && !isConstant(column)),
    ...cluesOf(ANY_GROUP).slice(1),
  ],
};

const ANY_CAUSE: Role = {
  id: "cause",
  label: "Cause of failure",
  hint: "Empty for a unit that has not failed.",
  holds: "label",
  headings: (heading) => headingSays(heading, "cause"),
};

export const CAUSE: Role = {
  ...ANY_CAUSE,
  clues: [...cluesOf(ANY_CAUSE).slice(0, 1), sure(namesWaysToFail), ...cluesOf(ANY_CAUSE).slice(1)],
};
