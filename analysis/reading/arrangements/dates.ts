// A register: a row for each unit, with the dates on which its service began and ended.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import {
  namesFinish,
  namesInstalling,
  namesLatest,
  namesOrder,
  namesOtherDate,
  namesRemoving,
} from "../../../functions/cells/vocabulary/recordWords";
import { counted } from "../../../src/wording";
import type { ChoiceField, Field } from "../../answers/field";
import type { Study } from "../../answers/study";
import { isoDate } from "../../dates";
import { call, dataColumn, isEmpty, op, when, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import { assign, columnFor, heldAs, type Assigned } from "../assign";
import { couldBeLives, differences, isDates, isGapAt, isNamedAsAge, precedes } from "../columnKinds";
import { likely, possible, sure, type Role } from "../role";
import { keptRows } from "../rows";
import type { DataColumn, DataTable } from "../table";
import { unitsFrom } from "../tallies";
import { AGE_UNIT, daysInUnit, unitOfDates } from "./dateUnits";
import { endingQuestions, endingRole, endingsInWords, marksOnlyFailures } from "./endings";
import { observedLives, type RowArrangement } from "./observations";
import { laterDatesCaution, onTheDay, recordsEnd, recordsEndField } from "./recordsEnd";
import { CAUSE, COUNT, NAME } from "./roles";
import {
  ENDING,
  observeSpans,
  spanCheck,
  spanFailsAt,
  spanIsRunning,
  unexplainedEndsCaution,
  type Span,
} from "./spans";
import { onlyFailuresCaution, survivorQuestions } from "./survivors";

const isEvent = (column: DataColumn) => isDates(column) && !namesOtherDate(column.heading);
const isLatest = (column: DataColumn) =>
  isEvent(column) && namesLatest(column.heading) && !headingSays(column.heading, "failures");
const isEnd = (column: DataColumn) => isEvent(column) && namesRemoving(column.heading) && !isLatest(column);
export const isStart = (column: DataColumn) =>
  isEvent(column) && namesInstalling(column.heading) && !isEnd(column) && !isLatest(column);

/** "Out of order since" is headed like a start, but is the later of only two dates, and many rows lack it. */
const isEndAfterAll = (column: DataColumn, table: DataTable) =>
  10 * column.gaps > column.filled &&
  table.columns.filter(isEvent).length === 2 &&
  table.columns.some((other) => isStart(other) && precedes(other, column, table));

const startsLife = (column: DataColumn, table: DataTable) => isStart(column) && !isEndAfterAll(column, table);

const STARTED: Role = {
  id: "started",
  label: "Start date",
  hint: "When the unit went into service.",
  holds: "date",
  clues: [
    // Of the days when it was bought and when it was fitted, the later starts its life.
    sure(
      (column, table) =>
        startsLife(column, table) &&
        !table.columns.some((other) => startsLife(other, table) && precedes(column, other, table)),
    ),
    likely(
      (column, table) =>
        isEvent(column) && table.columns.some((other) => isEvent(other) && precedes(column, other, table)),
    ),
    possible((column) => isDates(column) && !isEnd(column)),
  ],
};

const ENDED: Role = {
  id: "ended",
  label: "End date",
  hint: "When it failed or was removed. Empty if it is still running.",
  holds: "date",
  mayBeEmpty: true,
  clues: [
    sure((column) => isEnd(column) && headingSays(column.heading, "failures")),
    sure(isEnd),
    likely((column) => isEvent(column) && !isStart(column) && !isLatest(column)),
    likely(isLatest),
    possible(isEndAfterAll),
    likely((column) => column.kind === "empty" && namesRemoving(column.heading)),
    possible(isDates),
  ],
};

const LAST_SEEN: Role = {
  id: "lastSeen",
  label: "Date last known to work",
  hint: "Only if another column dates the units that have no end date.",
  holds: "date",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure(
      (column, table) =>
        isEnd(column) &&
        table.columns.some(
          (other) => other !== column && isEnd(other) && headingSays(other.heading, "failures"),
        ),
    ),
    sure((column, table) => isLatest(column) && table.columns.filter(isDates).length > 2),
  ],
};

const DATES = [STARTED, ENDED, LAST_SEEN];

/** A job takes days, where the records span years. */
export function isJobLength(start: DataColumn, end: DataColumn, table: DataTable): boolean {
  const spans = differences(start, end, table);
  const isBrief = spans[Math.floor(0.75 * spans.length)] < (start.most - start.least) / 50;
  const isOfJobs = namesFinish(end.heading) || table.columns.some(({ heading }) => namesOrder(heading));
  return isBrief && (isOfJobs || !(isStart(start) && isEnd(end)));
}

function explain(table: DataTable, roles: readonly Role[], extra: readonly Role[]): Assigned {
  const found = assign(table, roles);
  const [start, end] = [STARTED, ENDED].map((role) => columnFor(found, role, table));
  if (!start || !end) return found;
  const isInOrder = end.filled === 0 || (isStart(start) && isEnd(end)) || precedes(start, end, table);
  if (!isInOrder || isJobLength(start, end, table)) return heldAs(found, "possible");
  // Hours or distance that every unit has say more of its wear than the calendar does.
  const taken = Object.values(found.roles).flat();
  const hasAges = table.columns.some(
    (column) =>
      isNamedAsAge(column) &&
      couldBeLives(column, table) &&
      column.gaps <= start.gaps &&
      !taken.includes(column.index),
  );
  const ofExtra = assign(table, extra).sureness;
  return heldAs(found, hasAges && ofExtra === "sure" ? "likely" : ofExtra);
}

function openRows(study: Study): number {
  const ends = [ENDED, LAST_SEEN].flatMap((role) => study.data(role));
  return study.once(
    "open rows",
    () => keptRows(study, 0).filter((row) => ends.every((end) => isGapAt(end, row))).length,
  );
}

const asOf = (study: Study) =>
  recordsEndField(
    study,
    DATES,
    openRows(study) > 0
      ? `${counted(openRows(study), "row")} with no “${study.data(ENDED)[0].name}” will count as`
      : undefined,
  );

/** Some exports give the units that still run the day of the export as their end. */
function lastDayField(study: Study): ChoiceField | undefined {
  const end = study.data(ENDED)[0];
  const rows = end.values.filter((date) => date === end.most).length;
  if (endingRole(study) || end.gaps > 0 || rows < Math.max(3, end.filled / 10) || rows === end.filled)
    return undefined;
  return {
    kind: "choice",
    id: "lastDay",
    label: "Units that end on the last day",
    ask: `${counted(rows, "row")} end on the same last day, ${isoDate(end.most + study.dateShift)}. Were those units still running?`,
    initial: "running",
    released: {
      answer: "failed",
      misleads: "Units that end on the records' last day are taken as failures.",
    },
    choices: [
      { value: "running", label: "They were still running" },
      { value: "failed", label: "They failed" },
    ],
    spread: true,
  };
}

function isLastDayRunning(study: Study): boolean {
  const field = lastDayField(study);
  return field !== undefined && study.answer(field) === "running";
}

function span(study: Study): Span {
  const ended = study.column(ENDED);
  const ends = isLastDayRunning(study)
    ? dataColumn("End, if it has ended", when(op(ended, "=", call("MAX", ended)), "", ended))
    : ended;
  const until = recordsEnd(study, asOf(study), DATES);
  const seen = study.column(LAST_SEEN);
  return {
    starts: study.column(STARTED),
    ends,
    latest: seen ? when(isEmpty(seen), until, seen) : until,
    age: (length: Expr) => op(length, "/", daysInUnit(study)),
    title: `Age in ${unitOfDates(study)}`,
  };
}

function questions(study: Study, asksForSurvivors: boolean): Field[] {
  const lastDay = lastDayField(study);
  const allFailed = study.data(ENDED)[0].gaps === 0 && marksOnlyFailures(study) && !isLastDayRunning(study);
  return [
    asOf(study),
    ...endingQuestions(study),
    ...(lastDay ? [lastDay] : []),
    ...(asksForSurvivors && allFailed ? survivorQuestions(study) : []),
    AGE_UNIT,
  ];
}

function sayBack(study: Study, source: string): Expr {
  const [start, end, seen] = DATES.map((role) => study.data(role)[0]?.name);
  const until = seen || openRows(study) === 0 ? "" : onTheDay(study, recordsEnd(study, asOf(study), DATES));
  const age = `Age is “${end}”${seen ? `, or else “${seen}”,` : ""} less “${start}”.`;
  return say`${unitsFrom(study, source)} ${age} ${endingsInWords(study, { isByEnd: true, until })}`;
}

/** A row for each unit with the dates of its service, and any further columns in `extra`. */
export function datesWith(...extra: Role[]): RowArrangement {
  const roles = [...DATES, ...extra, ENDING, COUNT, NAME];
  return {
    id: "dates",
    label: "A start date and an end date",
    tables: [{ label: "Your data", roles }],
    explain: (table) => explain(table, roles, extra),
    questions: (study) =>
      questions(
        study,
        extra.every((role) => role === CAUSE),
      ),
    check: (study) => spanCheck(study, STARTED, ENDED, "is before the start date."),
    observe: (study) => observeSpans(study, span(study)),
    lives: observedLives,
    failsAt: (study) => spanFailsAt(study, ENDED),
    isRunning: (study) =>
      spanIsRunning(study, study.data(LAST_SEEN).some(isEnd) ? study.column(LAST_SEEN) : null),
    unit: unitOfDates,
    sayBack,
    cautions: (study) => [
      laterDatesCaution(study, asOf(study), DATES),
      onlyFailuresCaution(study),
      unexplainedEndsCaution(study, ENDED),
    ],
  };
}
