// A register by meter: a row for each unit, with the hours or distance at which it was fitted and taken out.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import {
  namesOwnAge,
  namesInstalling,
  namesLatest,
  namesMeter,
  namesRemoving,
} from "../../../functions/cells/vocabulary/recordWords";
import { counted } from "../../../src/wording";
import type { ChoiceField, Field, NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { call, isEmpty, when, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import { assign, columnFor, heldAs, type Assigned } from "../assign";
import { couldBeLives, isGapAt, isNumbers, precedes } from "../columnKinds";
import { sure, type Role } from "../role";
import { keptRows } from "../rows";
import type { DataColumn, DataTable } from "../table";
import { unitsFrom } from "../tallies";
import { endingQuestions, endingsInWords } from "./endings";
import { looksLikeIntervals } from "./intervals";
import { observedLives, type RowArrangement } from "./observations";
import { spanOfValues } from "./recordsEnd";
import { COUNT, NAME } from "./roles";
import { ENDING, observeSpans, spanCheck, spanFailsAt, spanIsRunning, unexplainedEndsCaution } from "./spans";

const isReading = (column: DataColumn, table: DataTable) =>
  couldBeLives(column, table) || (isNumbers(column) && namesMeter(column.heading));

/** "Time in service" is a life, and "Hours on" a reading only beside "Hours off". */
const isStart = (column: DataColumn, table: DataTable) =>
  isReading(column, table) &&
  namesInstalling(column.heading) &&
  !namesRemoving(column.heading) &&
  table.columns.some((other) => isLater(other, table) && precedes(column, other, table));

const isEnd = (column: DataColumn, table: DataTable) =>
  isReading(column, table) && namesRemoving(column.heading) && !namesLatest(column.heading);

/** One column may have the last reading of every unit, with a status to say which still run. */
const isLater = (column: DataColumn, table: DataTable) =>
  isEnd(column, table) ||
  (isReading(column, table) && (namesLatest(column.heading) || headingSays(column.heading, "end")));

const FITTED: Role = {
  id: "started",
  label: "Reading at the start",
  hint: "The meter when the unit was fitted.",
  holds: "moment",
  clues: [sure(isStart)],
};

const TAKEN_OUT: Role = {
  id: "ended",
  label: "Reading at the end",
  hint: "The meter when it failed or was removed. Empty if it is still running.",
  holds: "moment",
  mayBeEmpty: true,
  clues: [sure(isEnd), sure(isLater)],
};

const CURRENT: Role = {
  id: "lastSeen",
  label: "Reading today",
  hint: "Only if a column has it, for the units that are still running.",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
  clues: [sure((column, table) => isReading(column, table) && namesLatest(column.heading))],
};

const READINGS = [FITTED, TAKEN_OUT, CURRENT];

function explain(table: DataTable, roles: readonly Role[]): Assigned {
  const found = assign(table, roles);
  const [start, end] = [FITTED, TAKEN_OUT].map((role) => columnFor(found, role, table));
  const isLateEntry = start && headingSays(start.heading, "entry");
  return start && end && (isLateEntry || looksLikeIntervals(start, end, table))
    ? heldAs(found, "possible")
    : found;
}

/** "Start" and "End" may also be the unit's own ages when the watch on it began and ended. */
function meaningField(study: Study): ChoiceField {
  const [start, end] = READINGS.map((role) => study.data(role)[0]);
  const isPlain =
    headingSays(start.heading, "start") && ![start, end].some(({ heading }) => namesMeter(heading));
  return {
    kind: "choice",
    id: "startIs",
    label: "Was each unit new at its start?",
    ask: isPlain
      ? `Was each unit new at “${start.name}”, so that its life is “${end.name}” less that, or are both its own ages?`
      : undefined,
    initial: isPlain && namesOwnAge(start.heading) ? "entry" : "new",
    choices: [
      { value: "new", label: "Yes: the readings are those of the machine it was fitted to" },
      { value: "entry", label: "No: it had that age when records began" },
    ],
    spread: true,
  };
}

function currentField(study: Study): NumberField {
  const ends = [TAKEN_OUT, CURRENT].flatMap((role) => study.data(role));
  const open = keptRows(study, 0).filter((row) => ends.every((end) => isGapAt(end, row))).length;
  const { most } = spanOfValues(study, READINGS);
  return {
    kind: "number",
    id: "currentReading",
    label: "Reading when the records end",
    hint: "For the units with no end. If they are on different machines, add a column with each one's reading.",
    ask:
      open > 0
        ? `What does the meter read today, for the ${counted(open, "row")} with no “${ends[0].name}”? The table's highest reading is ${most}.`
        : undefined,
    advanced: open === 0,
    is: "positive",
    initial: most,
  };
}

function observe(study: Study) {
  const [starts, ends, current] = READINGS.map((role) => study.column(role));
  const today = call("MAX", study.input(currentField(study)), starts, ends);
  const latest = current ? when(isEmpty(current), today, current) : today;
  const entries = study.answer(meaningField(study)) === "entry" ? starts : undefined;
  return observeSpans(study, { starts, ends, latest, age: (length) => length, title: "Age" }, entries);
}

function sayBack(study: Study, source: string): Expr {
  const [start, end, current] = READINGS.map((role) => study.data(role)[0]?.name);
  const last = `“${end}”${current ? `, or else “${current}”,` : ""}`;
  const age =
    study.answer(meaningField(study)) === "entry"
      ? `Age is ${last} and records began at “${start}”.`
      : `Age is ${last} less “${start}”.`;
  return say`${unitsFrom(study, source)} ${age} ${endingsInWords(study, { isByEnd: true })}`;
}

export function meterRegisterWith(...extra: Role[]): RowArrangement {
  const roles = [...READINGS, ...extra, ENDING, COUNT, NAME];
  return {
    id: "readings",
    label: "A meter reading at the start and at the end",
    tables: [{ label: "Your data", roles }],
    explain: (table) => explain(table, roles),
    questions: (study): Field[] => [meaningField(study), currentField(study), ...endingQuestions(study)],
    check: (study) =>
      spanCheck(
        study,
        FITTED,
        TAKEN_OUT,
        "is less than the reading at the start. Did the meter run backwards?",
      ),
    observe,
    lives: observedLives,
    failsAt: (study) => spanFailsAt(study, TAKEN_OUT),
    isRunning: (study) => spanIsRunning(study),
    unit: (study) => READINGS.flatMap((role) => study.data(role)).find(({ unit }) => unit)?.unit ?? "",
    sayBack,
    cautions: (study) => [unexplainedEndsCaution(study, TAKEN_OUT)],
  };
}
