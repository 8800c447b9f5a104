import type { Study } from "../../answers/study";
import { call, dataColumn, isEmpty, op, when, whereFilled, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import { assign, columnFor, noSurerThan, type Assigned } from "../assign";
import { isDates, precedes } from "../columnKinds";
import type { Role } from "../role";
import type { DataTable } from "../table";
import { unitsFrom } from "../tallies";
import {
  censoringQuestions,
  INSPECTION_PERIOD,
  inspectionField,
  lateEntryField,
  ON_TEST,
  outcomeField,
  STOP_FAILURES,
  stopAge,
} from "./censoring";
import { endingCells, endingLetters, endingRole, endingsInWords, endsInFailure, isRemoved } from "./endings";
import {
  asLives,
  lifeTable,
  observationsOf,
  observedLives,
  type Observations,
  type RowArrangement,
} from "./observations";
import { belongsToALog } from "./orders/explain";
import { AGE, COUNT, ENTRY, FOUND_FAILED, NAME, STATUS } from "./roles";
import { onlyFailuresCaution } from "./survivors";

/** `value` where the age is a number. An age typed as text later becomes an error, not a wrong sum. */
const forNumbers = (times: Expr, value: Expr) =>
  when(call("ISNUMBER", times), value, whereFilled(times, call("NA")));

const outcomeOf = (study: Study) => study.answer(outcomeField(study, false));

function letters(study: Study): Expr {
  const letter = outcomeOf(study) === "status" ? endingLetters(study) : "F";
  return study.once("letters", () =>
    dataColumn("Failed or suspended", whereFilled(study.column(AGE), letter)),
  );
}

function asListed(study: Study): Observations {
  const seen = { times: study.column(AGE), status: null, counts: study.column(COUNT) };
  if (outcomeOf(study) !== "status") return seen;
  return { ...seen, status: letters(study), recorded: endingCells(study) };
}

function inspected(study: Study): Observations {
  const seen = asListed(study);
  const { times } = seen;
  switch (study.answer(inspectionField(study))) {
    case "regular": {
      const [status, period] = [letters(study), study.input(INSPECTION_PERIOD)];
      const failed = op(status, "=", "F");
      const previous = when(op(times, ">", period), op(times, "-", period), 0);
      const from = dataColumn("Last seen working", forNumbers(times, when(failed, previous, times)));
      return { ...seen, times: from, status, ends: when(failed, times) };
    }
    case "between": {
      const ends = study.column(FOUND_FAILED);
      return { ...seen, ends, status: seen.status ?? when(isEmpty(ends), whereFilled(times, "S"), "F") };
    }
    case "once": {
      const status = letters(study);
      return { ...seen, status: when(op(status, "=", "F"), "L", status) };
    }
    default:
      return seen;
  }
}

function stoppedRowByRow(study: Study): Observations {
  const [seen, limit] = [asListed(study), study.input(stopAge(study))];
  const survived = op(seen.times, ">=", limit);
  return {
    ...seen,
    times: dataColumn("Age on test", forNumbers(seen.times, when(survived, limit, seen.times))),
    status: dataColumn("Failed or suspended", whereFilled(seen.times, when(survived, "S", "F"))),
  };
}

function withEntries(study: Study, seen: Observations): Observations {
  const isAsked = study.questions.some(({ id }) => id === ENTRY.id);
  return isAsked && study.answer(lateEntryField(study)) === "yes"
    ? { ...seen, entries: study.column(ENTRY) }
    : seen;
}

function lives(study: Study): Expr {
  const outcome = outcomeOf(study);
  if (outcome !== "time" && outcome !== "failures") return observedLives(study);
  const limit = study.input(outcome === "time" ? stopAge(study) : STOP_FAILURES);
  return asLives(
    call("LIFE.CENSOR", lifeTable(asListed(study)), outcome, limit, study.optionalInput(ON_TEST)),
  );
}

/** Ages that only some units have, beside dates that all have, would leave out those still running. */
function explain(table: DataTable, roles: readonly Role[]): Assigned {
  const found = assign(table, roles);
  const age = columnFor(found, AGE, table);
  if (!age) return found;
  const dates = table.columns.filter(isDates);
  const areDated = dates.some(
    (start) => start.gaps < age.gaps && dates.some((end) => precedes(start, end, table)),
  );
  return areDated || belongsToALog(age, table) ? noSurerThan(found, "possible") : found;
}

function sayBack(study: Study, source: string): Expr {
  const [age, ...others] = [AGE, COUNT, ENTRY].map((role) => study.data(role)[0]);
  const role = outcomeOf(study) === "status" ? endingRole(study) : undefined;
  const told = [
    `Age is “${age.name}”${age.duration && !study.draft.isReleased ? `, in ${age.duration.unit}` : ""}`,
    role && `“${study.data(role)[0].name}” tells which failed`,
    others[0] && `“${others[0].name}” counts the units`,
    observationsOf(study).entries && `records began at “${others[1].name}”`,
  ];
  return say`${unitsFrom(study, source)} ${told.filter(Boolean).join("; ")}. ${endingsInWords(study)}`;
}

/** A row for each unit, or group of like units, with its age and any further columns in `extra`. */
export function agesWith(...extra: Role[]): RowArrangement {
  // Only a table with nothing beside its lives can gain rows for the units that a test left over.
  const isPlain = extra.length === 0;
  const roles = [ENTRY, AGE, ...extra, STATUS, COUNT, NAME, ...(isPlain ? [FOUND_FAILED] : [])];
  const observe = (study: Study) =>
    outcomeOf(study) === "time"
      ? stoppedRowByRow(study)
      : withEntries(study, (isPlain ? inspected : asListed)(study));
  return {
    id: "ages",
    label: "An age for each unit",
    tables: [{ label: "Your data", roles }],
    explain: (table) => explain(table, roles),
    questions: (study) => censoringQuestions(study, !isPlain),
    observe,
    lives: isPlain ? lives : observedLives,
    failsAt: (study) => {
      const { cells, hasMarks } = study.data(AGE)[0];
      const isMarked = (row: number) => hasMarks && /^\s*>|\+/.test(String(cells[row]));
      const fails = outcomeOf(study) === "status" ? endsInFailure(study) : () => true;
      return (row) => fails(row) && !isMarked(row);
    },
    isRunning: (study) =>
      outcomeOf(study) === "status" && op(op(letters(study), "=", "S"), "*", when(isRemoved(study), 0, 1)),
    unit: (study) =>
      study.data(AGE)[0]?.duration && study.draft.isReleased ? "" : (study.data(AGE)[0]?.unit ?? ""),
    sayBack,
    cautions: (study) => [onlyFailuresCaution(study)],
  };
}
