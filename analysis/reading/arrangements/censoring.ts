import type { Role } from "../role";
import { firstDataRow } from "../table";
import { roleField, type ChoiceField, type Field, type NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { statusMarks } from "./marks";
import { AGE, ENTRY, FOUND_FAILED, STATUS } from "./roles";

export const STOP_AGE: NumberField = {
  kind: "number",
  id: "stopAge",
  label: "Age when the test stopped",
  hint: "A unit listed at this age or later was still working then.",
  is: "positive",
};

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

export const RUNNING: NumberField = {
  kind: "number",
  id: "running",
  label: "Unlisted units still running",
  hint:
    "Only failures are listed. Are other units still running? Failures alone are the shortest lives, so " +
    "leaving the survivors out makes the product look far worse than it is.",
  is: "count",
  initial: 0,
};

export const RUNNING_AGE: NumberField = {
  kind: "number",
  id: "runningAge",
  label: "Age of the units still running",
  hint: "If their ages differ much, list them in your table instead, with a count for each age.",
  is: "positive",
};

export const INSPECTION_PERIOD: NumberField = {
  kind: "number",
  id: "inspectionPeriod",
  label: "Age between inspections",
  hint: "Each failure happened within this span before its listed age.",
  is: "positive",
};

/** For a choice that makes the report do sums with the ages, which would go wrong on text. */
function needsRealNumbers(study: Study, role: Role): string | undefined {
  const table = study.tableOf(role);
  const text =
    table &&
    study
      .data(role)[0]
      ?.cells.find((cell, row) => typeof cell === "string" && cell !== "" && row >= firstDataRow(table));
  return text
    ? `This needs ages that are stored as numbers, but “${text}” is text. Convert the column.`
    : undefined;
}

/** `rowByRow` is for analyses that match each row with a label or a stress, and so cannot add rows. */
export function outcomeField(study: Study, rowByRow: boolean): ChoiceField {
  const field: ChoiceField = {
    kind: "choice",
    id: "outcome",
    label: "Did every unit fail?",
    spread: true,
    initial: study.has(STATUS) ? "status" : "all",
    choices: [
      { value: "all", label: "Every row is a failure" },
      { value: "status", label: "No: some are still running, or were removed early" },
      { value: "time", label: "No: the test stopped at a set age" },
      ...(rowByRow
        ? []
        : [{ value: "failures", label: "No: the test stopped after a set number of failures" }]),
    ],
  };
  return rowByRow && study.answer(field) === "time"
    ? { ...field, objection: needsRealNumbers(study, AGE) }
    : field;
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
  return study.answer(field) === "regular" ? { ...field, objection: needsRealNumbers(study, AGE) } : field;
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
  return study.has(STATUS) ? [column, statusMarks(study, STATUS)] : [column];
}

/** Whether the rows, as answered, show no unit that is still running. */
function listsOnlyFailures(study: Study): boolean {
  const outcome = study.answer(outcomeField(study, false));
  if (study.answer(inspectionField(study)) === "between") return false;
  if (outcome !== "status") return outcome === "all";
  const marks = statusMarks(study, STATUS);
  return study.has(STATUS) && !study.fault(marks) && study.marks(marks).every(([, isFailure]) => isFailure);
}

export function survivorQuestions(study: Study): Field[] {
  return Number(study.answer(RUNNING)) > 0 ? [RUNNING, RUNNING_AGE] : [RUNNING];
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
  if (answer === "time") return [outcome, STOP_AGE, ...units];
  if (answer === "failures") return [outcome, STOP_FAILURES, ...units];
  const status = answer === "status" ? statusQuestions(study) : [];
  if (rowByRow) {
    const hint =
      "Units that are still running matter as much as failures. If there are any, add rows for them.";
    return [answer === "all" ? { ...outcome, hint } : outcome, ...status];
  }
  const lateEntry = lateEntryField(study);
  return [
    outcome,
    ...status,
    ...(listsOnlyFailures(study) ? survivorQuestions(study) : []),
    ...inspectionQuestions(study),
    lateEntry,
    ...(study.answer(lateEntry) === "yes" ? [roleField(ENTRY)] : []),
  ];
}
