// Inspections: each row has the last age seen working and the first age found failed. Either may be open.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import { namesInspection } from "../../../functions/cells/vocabulary/recordWords";
import type { Study } from "../../answers/study";
import { dataColumn, isEmpty, op, when, type Expr } from "../../formula/expr";
import { say, whole } from "../../formula/words";
import type { Finding } from "../arrangement";
import { assign, cluesOf, columnFor, heldAs, type Assigned } from "../assign";
import {
  couldBeLives,
  examined,
  isGapAt,
  isIdentifier,
  isNamedAsAge,
  isNumbers,
  namesRows,
  precedes,
} from "../columnKinds";
import { valuesOf } from "../notation";
import { likely, possible, sure, type Role } from "../role";
import type { DataColumn, DataTable } from "../table";
import { failures, survivors, unitsFrom } from "../tallies";
import { endingLetters, endingQuestions, endingRole, endsInFailure } from "./endings";
import { observedLives, type Observations, type RowArrangement } from "./observations";
import { COUNT, ENTRY, NAME } from "./roles";
import { ENDING } from "./spans";

/** A start is open or 0, and the limits recur as starts and as ends, as a schedule of inspections makes them. */
export function looksLikeIntervals(start: DataColumn, end: DataColumn, table: DataTable): boolean {
  const rows = examined(table);
  if (rows.some((row) => isGapAt(start, row) && !isGapAt(end, row))) return true;
  const starts = new Set(rows.map((row) => start.values[row]));
  const shared = rows.filter((row) => !isGapAt(end, row) && starts.has(end.values[row])).length;
  const widths = new Set(rows.map((row) => end.values[row] - start.values[row]));
  const isCounted = table.columns.some(({ heading }) => headingSays(heading, "count"));
  const areExact = rows.filter((row) => start.values[row] === end.values[row]).length > 1;
  const isSaid = namesInspection(`${start.heading} ${end.heading}`);
  return (
    isSaid ||
    areExact ||
    2 * widths.size <= end.filled + 2 ||
    (2 * shared >= end.filled && (isCounted || 2 * starts.size <= rows.length))
  );
}

const isLimit = (column: DataColumn) =>
  isNumbers(column) && !column.isMoney && !headingSays(column.heading, "count");

const isPair = (start?: DataColumn, end?: DataColumn, table?: DataTable) =>
  Boolean(
    start &&
    end &&
    table &&
    isLimit(start) &&
    isLimit(end) &&
    !(isIdentifier(start) && start.heading) &&
    precedes(start, end, table) &&
    looksLikeIntervals(start, end, table),
  );

const LAST_WORKING: Role = {
  id: "started",
  label: "Last age seen working",
  hint: "Empty, or *, for a unit that had failed by its first inspection.",
  holds: "age",
  mayBeEmpty: true,
  clues: [
    sure((column) => isLimit(column) && headingSays(column.heading, "start")),
    likely((column, table) => isPair(column, table.columns[column.index + 1], table)),
  ],
};

const FOUND_FAILED: Role = {
  id: "ended",
  label: "Age when found failed",
  hint: "Empty, or *, for a unit that has not failed.",
  holds: "age",
  mayBeEmpty: true,
  clues: [
    sure((column) => isLimit(column) && headingSays(column.heading, "end")),
    likely((column, table) => isPair(table.columns[column.index - 1], column, table)),
  ],
};

/** A row for each span of a schedule needs a count, whatever that is called. */
const TALLY: Role = {
  ...COUNT,
  clues: [
    ...cluesOf(COUNT),
    possible(
      (column, table) =>
        couldBeLives(column, table) &&
        column.isWhole &&
        !isNamedAsAge(column) &&
        !table.columns.some(namesRows),
    ),
  ],
};

function explain(table: DataTable, roles: readonly Role[], extra: readonly Role[]): Assigned {
  const found = assign(table, roles);
  const [start, end] = [LAST_WORKING, FOUND_FAILED].map((role) => columnFor(found, role, table));
  if (!isPair(start, end, table)) return heldAs(found, "possible");
  const isNamed = start && end && (headingSays(start.heading, "start") || headingSays(end.heading, "end"));
  return isNamed ? heldAs(found, assign(table, extra).sureness) : found;
}

function observe(study: Study): Observations {
  const [starts, ends] = [study.column(LAST_WORKING), study.column(FOUND_FAILED)];
  const seen = { status: null, counts: study.column(COUNT), entries: study.column(ENTRY) };
  if (!endingRole(study)) return { ...seen, times: starts, ends };
  // A unit marked as unfailed has its age in either column.
  const survived = op(endingLetters(study), "=", "S");
  const isOpen = (column: Expr) => op(isEmpty(column), "+", op(column, "=", 0));
  return {
    ...seen,
    times: dataColumn("Last seen working", when(survived, when(isOpen(ends), starts, ends), starts)),
    ends: dataColumn(
      "Found failed",
      when(survived, "", when(op(isOpen(ends), "*", op(endingLetters(study), "=", "F")), starts, ends)),
    ),
  };
}

function check(study: Study): (row: number) => Finding | undefined {
  const [[start], [end]] = [study.data(LAST_WORKING), study.data(FOUND_FAILED)];
  const [startAt, endAt] = [valuesOf(study, start), valuesOf(study, end)];
  return (row) =>
    endAt(row) > 0 && endAt(row) < startAt(row)
      ? { column: end, message: `is less than “${start.name}”.` }
      : undefined;
}

function sayBack(study: Study, source: string): Expr {
  const [start, end, count] = [LAST_WORKING, FOUND_FAILED, COUNT].map((role) => study.data(role)[0]?.name);
  const counts = count ? ` “${count}” counts the units.` : "";
  return say`${unitsFrom(study, source)}${counts} ${whole(failures(study))} failed between “${start}” and “${end}”; ${whole(survivors(study))} had not failed when last seen.`;
}

export function intervalsWith(...extra: Role[]): RowArrangement {
  const roles = [
    { ...ENTRY, later: false, mayBeEmpty: true },
    LAST_WORKING,
    FOUND_FAILED,
    ...extra,
    ENDING,
    TALLY,
    NAME,
  ];
  return {
    id: "intervals",
    label: "Two ages between which it failed",
    tables: [{ label: "Your data", roles }],
    explain: (table) => explain(table, roles, extra),
    questions: endingQuestions,
    check,
    observe,
    lives: observedLives,
    failsAt: (study) => {
      const fails = endsInFailure(study);
      return (row) =>
        fails(row) && (endingRole(study) !== undefined || !isGapAt(study.data(FOUND_FAILED)[0], row));
    },
    unit: (study) =>
      [LAST_WORKING, FOUND_FAILED].flatMap((role) => study.data(role)).find(({ unit }) => unit)?.unit ?? "",
    sayBack,
  };
}
