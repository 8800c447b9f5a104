import type { Role } from "../role";
import { call, dataColumn, isEmpty, op, when, whereFilled, type Expr } from "../../formula/expr";
import type { Study } from "../../answers/study";
import {
  censoringQuestions,
  INSPECTION_PERIOD,
  inspectionField,
  lateEntryField,
  ON_TEST,
  outcomeField,
  STOP_AGE,
  STOP_FAILURES,
} from "./censoring";
import { asLetters, isReadAsMarked } from "./marks";
import {
  asLives,
  lifeTable,
  observationsOf,
  withSurvivors,
  type Observations,
  type RowArrangement,
} from "./observations";
import { AGE, COUNT, ENTRY, FOUND_FAILED, STATUS, unitIn } from "./roles";

/** `value` where the age is a number. An age typed as text later becomes an error, not a wrong sum. */
const forNumbers = (times: Expr, value: Expr) =>
  when(call("ISNUMBER", times), value, whereFilled(times, call("NA")));

function letters(study: Study): Expr {
  const isMarked = study.answer(outcomeField(study, false)) === "status";
  const letter = isMarked ? asLetters(study, STATUS, study.column(STATUS)) : "F";
  return dataColumn("Failed or suspended", whereFilled(study.column(AGE), letter));
}

function listed(study: Study): Observations {
  const seen = { times: study.column(AGE), status: null, counts: study.column(COUNT) };
  if (study.answer(outcomeField(study, false)) !== "status") return seen;
  return { ...seen, status: isReadAsMarked(study, STATUS) ? study.column(STATUS) : letters(study) };
}

function inspected(study: Study): Observations {
  const seen = listed(study);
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
  const [seen, limit] = [listed(study), study.input(STOP_AGE)];
  const survived = op(seen.times, ">=", limit);
  return {
    ...seen,
    times: dataColumn("Age on test", forNumbers(seen.times, when(survived, limit, seen.times))),
    status: dataColumn("Failed or suspended", whereFilled(seen.times, when(survived, "S", "F"))),
  };
}

function lives(study: Study): Expr {
  const outcome = study.answer(outcomeField(study, false));
  if (outcome === "time" || outcome === "failures") {
    const limit = study.input(outcome === "time" ? STOP_AGE : STOP_FAILURES);
    return asLives(
      call("LIFE.CENSOR", lifeTable(listed(study)), outcome, limit, study.optionalInput(ON_TEST)),
    );
  }
  const entries = study.answer(lateEntryField(study)) === "yes" ? study.column(ENTRY) : undefined;
  return asLives(lifeTable(withSurvivors(study, { ...inspected(study), entries })));
}

export const unitOfAges = (study: Study) => unitIn(study.data(AGE)[0]?.heading);

/** A row for each unit, or group of like units, with its age. */
export const ages: RowArrangement = {
  id: "ages",
  label: "An age for each unit",
  tables: [{ label: "Your data", roles: [AGE, STATUS, COUNT, FOUND_FAILED, ENTRY] }],
  questions: (study) => censoringQuestions(study, false),
  observe: listed,
  lives,
  unit: unitOfAges,
};

/** The same, where further columns say something of each row, such as its supplier. */
export function agesWith(...roles: Role[]): RowArrangement {
  return {
    ...ages,
    tables: [{ label: "Your data", roles: [AGE, ...roles, STATUS, COUNT] }],
    questions: (study) => censoringQuestions(study, true),
    observe: (study) =>
      study.answer(outcomeField(study, true)) === "time" ? stoppedRowByRow(study) : listed(study),
    lives: (study) => asLives(lifeTable(observationsOf(study))),
  };
}
