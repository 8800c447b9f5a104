import { counted } from "../../../src/wording";
import { roleField, type ChoiceField, type Field, type NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { valuesOf } from "../notation";
import { keptRows } from "../rows";
import { endingQuestions, endingRole, marksOnlyFailures } from "./endings";
import { AGE, CAUSE, ENTRY, FOUND_FAILED, STATUS } from "./roles";
import { survivorQuestions } from "./survivors";

/** The greatest age, if more units share it than share any other, as when a test is stopped. */
function sharedLastAge(study: Study): { age: number; rows: number } | undefined {
  return study.once("shared last age", () => {
    const [column] = study.data(AGE);
    const [first, second] = column.distinct ?? [];
    const atLast = keptRows(study, 0).filter((row) => column.values[row] === column.most);
    const standsOut = second && atLast.length === first.rows && first.rows > Math.max(2, 1.5 * second.rows);
    return standsOut && !column.hasMarks
      ? { age: valuesOf(study, column)(atLast[0]), rows: first.rows }
      : undefined;
  });
}

export const stopAge = (study: Study): NumberField => ({
  kind: "number",
  id: "stopAge",
  label: "Age when the test stopped",
  hint: "A unit listed at this age or later was still working then.",
  is: "positive",
  initial: sharedLastAge(study)?.age,
});

export const STOP_FAILURES: NumberField = {
  kind: "number",
  id: "stopFailures",
  label: "Failures when the test stopped",
  is: "positive count",
};

export const ON_TEST: NumberField = {
  kind: "number",
  id: "onTest",
  label: "Units on test",
  hint: "Leave it empty if every unit is listed.",
  is: "positive count",
  optional: true,
};

export const INSPECTION_PERIOD: NumberField = {
  kind: "number",
  id: "inspectionPeriod",
  label: "Age between inspections",
  hint: "Each failure happened within this span before its listed age.",
  is: "positive",
};

/** For a choice that makes the report do sums with the ages. */
function needsPlainAges(study: Study): string | undefined {
  const { hasMarks, isTyped } = study.data(AGE)[0];
  if (hasMarks) return "Some ages are marked with + or <, which already says how those lives ended.";
  return isTyped && study.draft.isReleased
    ? "Some ages are text. Read the data afresh to use them."
    : undefined;
}

/** `rowByRow` is for analyses that match each row with a label or a stress, and so cannot add rows. */
export function outcomeField(study: Study, rowByRow: boolean): ChoiceField {
  const stop = endingRole(study) ? undefined : sharedLastAge(study);
  const field: ChoiceField = {
    kind: "choice",
    id: "outcome",
    label: "Did every unit fail?",
    spread: true,
    initial: endingRole(study) ? "status" : stop ? "time" : "all",
    ask:
      stop &&
      `No column says which units failed, but ${counted(stop.rows, "row")} share the greatest age, ${stop.age}. Were those still running when a test stopped?`,
    choices: [
      { value: "all", label: "Every row is a failure" },
      { value: "status", label: "No: some are still running, or were removed early" },
      { value: "time", label: "No: the test stopped at a set age" },
      ...(rowByRow
        ? []
        : [{ value: "failures", label: "No: the test stopped after a set number of failures" }]),
    ],
  };
  return rowByRow && study.answer(field) === "time" ? { ...field, objection: needsPlainAges(study) } : field;
}

export function inspectionField(study: Study): ChoiceField {
  const field: ChoiceField = {
    kind: "choice",
    id: "inspection",
    label: "Were failures noticed when they happened?",
    spread: true,
    initial: study.has(FOUND_FAILED) ? "between" : "exact",
    choices: [
      { value: "exact", label: "Yes, or near enough" },
      { value: "regular", label: "No: at regular inspections" },
      { value: "between", label: "No: between two ages that I have listed" },
      { value: "once", label: "No: each unit was inspected only once" },
    ],
  };
  return study.answer(field) === "regular" ? { ...field, objection: needsPlainAges(study) } : field;
}

export function lateEntryField(study: Study): ChoiceField {
  return {
    kind: "choice",
    id: "lateEntry",
    label: "Were units already in use when records began?",
    spread: true,
    initial: study.has(ENTRY) ? "yes" : "no",
    choices: [
      { value: "no", label: "No: all were followed from new" },
      {
        value: "yes",
        label: "Yes",
        hint: "Units that failed before then are missing, which is allowed for.",
      },
    ],
  };
}

function statusQuestions(study: Study): Field[] {
  const column = roleField({ ...STATUS, label: "Column that tells which", hint: undefined });
  return [...(endingRole(study) === CAUSE ? [] : [column]), ...endingQuestions(study)];
}

/** Whether the rows, as answered, show no unit that is still running. */
function listsOnlyFailures(study: Study): boolean {
  const outcome = study.answer(outcomeField(study, false));
  if (study.answer(inspectionField(study)) === "between" || study.data(AGE)[0].hasMarks) return false;
  return outcome === "status"
    ? endingRole(study) !== undefined && marksOnlyFailures(study)
    : outcome === "all";
}

function inspectionQuestions(study: Study): Field[] {
  const field = inspectionField(study);
  const answer = study.answer(field);
  if (answer === "regular") return [field, INSPECTION_PERIOD];
  return answer === "between" ? [field, roleField(FOUND_FAILED)] : [field];
}

/** The censoring step for a list of ages. */
export function censoringQuestions(study: Study, rowByRow: boolean): Field[] {
  const outcome = outcomeField(study, rowByRow);
  const answer = study.answer(outcome);
  const units = rowByRow ? [] : [ON_TEST];
  if (answer === "time") return [outcome, stopAge(study), ...units];
  if (answer === "failures") return [outcome, STOP_FAILURES, ...units];
  const status = answer === "status" ? statusQuestions(study) : [];
  const survivors =
    listsOnlyFailures(study) && (!rowByRow || study.has(CAUSE)) ? survivorQuestions(study) : [];
  const lateEntry = lateEntryField(study);
  const entry = study.answer(lateEntry) === "yes" ? [lateEntry, roleField(ENTRY)] : [lateEntry];
  if (!rowByRow) return [outcome, ...status, ...survivors, ...inspectionQuestions(study), ...entry];
  const hint =
    "Units that are still running matter as much as failures. If there are any, add rows for them.";
  return [
    answer === "all" ? { ...outcome, hint } : outcome,
    ...status,
    ...survivors,
    ...(study.has(ENTRY) ? entry : []),
  ];
}
