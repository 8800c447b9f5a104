import { statusOfWord } from "../../../functions/cells/vocabulary/statusWords";
import { SUSPENDED } from "../../../src/data/lifeData";
import type { Role } from "../role";
import { MOST_DISTINCT } from "../table";
import { dataColumn, isEmpty, when, whereFilled, type Expr } from "../../formula/expr";
import type { Plain } from "../../cell";
import { marksId, type Field, type MarksField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { unitOfAges } from "./ages";
import { survivorQuestions } from "./censoring";
import { agesFromDates, dateQuestions, unitOfDates } from "./dates";
import { showsAny } from "./marks";
import {
  asLives,
  lifeTable,
  observationsOf,
  withSurvivors,
  type Observations,
  type RowArrangement,
} from "./observations";
import { AGE, COUNT, ENDED, STARTED } from "./roles";

export const CAUSE: Role = {
  id: "cause",
  label: "Cause of failure",
  hint: "Empty for a unit that has not failed.",
  holds: "label",
  headings: /cause|mode|reason|defect|fault|causa|motivo|ursache/,
};

/** The worksheet functions take these for suspensions, whatever is ticked. */
const isNoCause = (value: Plain) => value === "" || value === 0 || statusOfWord(String(value)) === SUSPENDED;

const valuesOf = (study: Study) => study.data(CAUSE)[0].distinct ?? [];

function causeMarks(study: Study): MarksField {
  const values = valuesOf(study).filter(({ value }) => !isNoCause(value));
  return {
    kind: "marks",
    id: marksId(CAUSE),
    label: "Which of these are failures?",
    hint: "Untick any that mean the unit was still working, such as a planned change. An empty cause means that too.",
    values,
    initial: values.map(({ value }) => [value, true]),
    objection:
      values.length > 0 ? undefined : `The column must hold from 1 to ${MOST_DISTINCT} different causes.`,
  };
}

const unticked = (study: Study) =>
  study.marks(causeMarks(study)).flatMap(([value, failed]) => (failed ? [] : [value]));
const survivorValues = (study: Study) => [
  ...valuesOf(study)
    .map(({ value }) => value)
    .filter(isNoCause),
  ...unticked(study),
];

function questions(study: Study): Field[] {
  return [causeMarks(study), ...(survivorValues(study).length === 0 ? survivorQuestions(study) : [])];
}

/** The causes stand where the status does. */
function observe(study: Study, times: Expr, causes: Expr): Observations {
  const others = unticked(study);
  const status = others.length > 0 ? dataColumn("Cause", when(showsAny(causes, others), "", causes)) : causes;
  return withSurvivors(study, { times, status, counts: study.column(COUNT) }, "");
}

function lives(study: Study): Expr {
  const seen = observationsOf(study);
  const survived = showsAny(seen.status, [...new Set(["", ...survivorValues(study)])]);
  return asLives(lifeTable({ ...seen, status: whereFilled(seen.times, when(survived, "S", "F")) }));
}

export const agesWithCauses: RowArrangement = {
  id: "ages",
  label: "An age for each unit",
  tables: [{ label: "Your data", roles: [AGE, CAUSE, COUNT] }],
  questions,
  observe: (study) => observe(study, study.column(AGE), study.column(CAUSE)),
  lives,
  unit: unitOfAges,
};

export const datesWithCauses: RowArrangement = {
  id: "dates",
  label: "A start date and an end date",
  tables: [{ label: "Your data", roles: [STARTED, ENDED, CAUSE, COUNT] }],
  questions: (study) => [...dateQuestions(study), ...questions(study)],
  observe: (study) =>
    observe(study, agesFromDates(study), when(isEmpty(study.column(ENDED)), "", study.column(CAUSE))),
  lives,
  unit: unitOfDates,
};
