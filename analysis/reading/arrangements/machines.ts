import { sure, type Role } from "../role";
import { tellsWhichFailed } from "../statusClues";
import { call, sideBySide, whereFilled, type Expr } from "../../formula/expr";
import type { Arrangement } from "../arrangement";
import { roleField, type ChoiceField, type Field } from "../../answers/field";
import type { Study } from "../../answers/study";
import { asLetters, statusMarks } from "./marks";
import { asLives } from "./observations";
import { STATUS, unitIn } from "./roles";

export const PARTS: Role = {
  id: "parts",
  label: "Lives of the parts",
  hint: "A row for each machine, and a column for each part.",
  holds: "age",
  several: 2,
};

const MARKS: Role = {
  ...STATUS,
  id: "marks",
  label: "Columns that tell which",
  hint: "One for each part, in the same order as the lives.",
  clues: [sure(tellsWhichFailed)],
  several: 1,
  later: true,
};

const allFailed = (study: Study): ChoiceField => ({
  kind: "choice",
  id: "partsOutcome",
  label: "Did every part fail?",
  spread: true,
  initial: study.has(MARKS) ? "status" : "all",
  choices: [
    { value: "all", label: "Yes: every life ended in a failure" },
    { value: "status", label: "No: some were still working, or were changed early" },
  ],
});

const hasMarks = (study: Study) => study.answer(allFailed(study)) === "status";

function questions(study: Study): Field[] {
  if (!hasMarks(study)) return [allFailed(study)];
  const [parts, marks] = [PARTS, MARKS].map((role) => study.data(role).length);
  const objection = parts === marks ? undefined : `Choose ${parts} columns, one for each part.`;
  return [
    allFailed(study),
    { ...roleField(MARKS), objection },
    ...(objection ? [] : [statusMarks(study, MARKS)]),
  ];
}

/** The lives under their parts' names. */
export const partLives = (study: Study) => sideBySide(study.columns(PARTS, "keep heading"));

/** F or S for each life, or an omitted argument. */
export function partStatus(study: Study): Expr {
  if (!hasMarks(study)) return null;
  return whereFilled(
    sideBySide(study.columns(PARTS)),
    asLetters(study, MARKS, sideBySide(study.columns(MARKS))),
  );
}

export const machines: Arrangement = {
  id: "machines",
  label: "A column for each part",
  tables: [{ label: "Your data", roles: [PARTS, MARKS] }],
  questions,
  lives: (study) => asLives(call("LIFE.DATA", sideBySide(study.columns(PARTS)), partStatus(study))),
  unit: (study) => unitIn(study.data(PARTS)[0]?.heading),
};
