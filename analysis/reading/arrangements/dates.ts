import type { Role } from "../role";
import { call, dataColumn, isEmpty, op, when, whereFilled, type Expr } from "../../formula/expr";
import type { ChoiceField, Field, NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { survivorQuestions } from "./censoring";
import { asLetters, statusMarks } from "./marks";
import {
  asLives,
  lifeTable,
  observationsOf,
  withSurvivors,
  type Observations,
  type RowArrangement,
} from "./observations";
import { COUNT, ENDED, STARTED, STATUS } from "./roles";

const DAYS_IN: Record<string, number> = { hours: 1 / 24, days: 1, weeks: 7, months: 30.4375, years: 365.25 };

const AGE_UNIT: ChoiceField = {
  kind: "choice",
  id: "ageUnit",
  label: "Count ages in",
  initial: "days",
  choices: Object.keys(DAYS_IN).map((value) => ({ value, label: value })),
};

/** The latest date in the columns of `roles`. */
function latestDate(study: Study, ...roles: Role[]): number | undefined {
  return study.once(`latest ${roles.map(({ id }) => id).join()}`, () => {
    let latest = 0;
    for (const { cells } of roles.flatMap((role) => study.data(role))) {
      for (const cell of cells) if (typeof cell === "number" && cell > latest) latest = cell;
    }
    return Math.ceil(latest) || undefined;
  });
}

const asOf = (study: Study): NumberField => ({
  kind: "number",
  id: "asOf",
  label: "Records run until",
  hint: "A unit with no end date was still running on this day.",
  is: "date",
  shift: study.dateShift,
  initial: latestDate(study, STARTED, ENDED),
});

export const dateQuestions = (study: Study): Field[] => [AGE_UNIT, asOf(study)];

export const unitOfDates = (study: Study) => String(study.answer(AGE_UNIT));

export function agesFromDates(study: Study): Expr {
  const [started, ended] = [study.column(STARTED), study.column(ENDED)];
  const last = when(isEmpty(ended), study.input(asOf(study)), ended);
  const age = op(op(last, "-", started), "/", DAYS_IN[unitOfDates(study)]);
  // Excel would read a date typed as text by the viewer's locale, so that is made an error.
  const areDates = op(call("ISNUMBER", started), "*", call("ISNUMBER", last));
  return dataColumn(`Age in ${unitOfDates(study)}`, whereFilled(started, when(areDates, age, call("NA"))));
}

function observe(study: Study): Observations {
  const times = agesFromDates(study);
  const ending = study.has(STATUS) ? asLetters(study, STATUS, study.column(STATUS)) : "F";
  const status = whereFilled(times, when(isEmpty(study.column(ENDED)), "S", ending));
  return { times, status: dataColumn("Failed or suspended", status), counts: study.column(COUNT) };
}

function questions(study: Study, asksForSurvivors: boolean): Field[] {
  const marks = study.has(STATUS) ? [statusMarks(study, STATUS)] : [];
  const allFailed =
    !study.data(ENDED)[0].cells.includes("") &&
    marks.every((field) => study.marks(field).every(([, failed]) => failed));
  return [
    ...dateQuestions(study),
    ...marks,
    ...(asksForSurvivors && allFailed ? survivorQuestions(study) : []),
  ];
}

/** A row for each unit with the dates of its service, and further columns in `roles`. */
export function datesWith(...roles: Role[]): RowArrangement {
  return {
    id: "dates",
    label: "A start date and an end date",
    tables: [{ label: "Your data", roles: [STARTED, ENDED, ...roles, STATUS, COUNT] }],
    questions: (study) => questions(study, roles.length === 0),
    observe,
    lives: (study) => asLives(lifeTable(withSurvivors(study, observationsOf(study)))),
    unit: unitOfDates,
  };
}

export const dates = datesWith();
