import { call, cellOf, cells, columnOf, op, scalar, when, type Expr } from "../formula/expr";
import { capitalised, percent, rounded, say } from "../formula/words";
import { LIVES } from "../reading/arrangements";
import type { Report } from "../report/report";
import type { Analysis } from "./analysis";
import type { NumberField, TextField } from "../answers/field";
import type { Study } from "../answers/study";
import { probabilityPlot } from "./shared/charts";
import {
  boundsMethod,
  estimatesTable,
  FIT_FIELDS,
  fitCautions,
  fitMethod,
  fittedModel,
  parameterFigures,
} from "./shared/fit";
import { CONFIDENCE, countFigures, unitAfter, unitField, unitInBrackets } from "./shared/lives";

const B_LIFE: TextField = {
  kind: "text",
  id: "bLife",
  label: "B-life that the standard names",
  hint: "B10 is the age by which 10% have failed.",
  initial: "B10",
  must: {
    match: /^B(?!0*\.?0*$)\d{1,2}(\.\d+)?$/i,
    otherwise: "Write B and a percentage, such as B3 or B0.1.",
  },
};

const LEAST_B_LIFE: NumberField = {
  kind: "number",
  id: "leastBLife",
  label: "Minimum B-life",
  is: "positive",
};

const least = (id: string, label: string): NumberField => ({
  kind: "number",
  id,
  label,
  is: "positive",
  optional: true,
});

const FURTHER = {
  scale: least("leastScale", "Minimum scale"),
  shape: least("leastShape", "Minimum shape"),
  mean: least("leastMean", "Minimum mean life"),
};

function report(study: Study): Report {
  const model = fittedModel(study);
  const confidence = study.input(CONFIDENCE);
  const required: Expr[][] = [
    [study.input(B_LIFE), study.input(LEAST_B_LIFE)],
    ...Object.entries(FURTHER).flatMap(([name, field]) =>
      study.answer(field) === "" ? [] : [[name, study.input(field)]],
    ),
  ];
  const standard = cells("The standard", required);
  const verdicts = call(
    "LIFE.ACCEPT",
    model,
    columnOf(standard, 1),
    columnOf(standard, 2),
    confidence,
    study.lives,
  );
  const rated = (verdict: string) =>
    op(call("SUM", when(op(columnOf(verdicts, 5), "=", verdict), 1, 0)), ">", 0);
  const verdict = scalar(
    "Verdict",
    when(rated("fail"), "fail", when(rated("not shown"), "not shown", "pass")),
  );
  const opening = when(
    op(verdict, "=", "pass"),
    "The lot passes.",
    when(
      op(verdict, "=", "fail"),
      "The lot fails.",
      "Not shown: the lot may be good enough, but the test cannot prove it.",
    ),
  );
  // The sentence tells of the first requirement that decides the verdict.
  const deciding = scalar("Deciding row", call("MATCH", verdict, columnOf(verdicts, 5), 0));
  const [name, minimum, lower] = [1, 2, 4].map((column) => cellOf(verdicts, deciding, column));
  const unit = when(op(name, "=", "shape"), "", unitAfter(study));

  return {
    headline: say`${opening} With ${percent(confidence)} confidence, ${name} is at least ${rounded(lower)}${unit}, against ${minimum} required.`,
    cautions: fitCautions(study, model),
    method: say`${fitMethod(model)}${boundsMethod(model)} A requirement passes when its one-sided lower bound meets the minimum, and is not shown when only the estimate does.`,
    figures: [
      { label: "Verdict", value: verdict, format: "text" },
      {
        label: say`${capitalised(study.input(B_LIFE))} life${unitInBrackets(study)}`,
        value: cellOf(verdicts, 2, 3),
        format: "number",
      },
      { label: "One-sided lower bound", value: cellOf(verdicts, 2, 4), format: "number" },
      ...parameterFigures(study, model),
      ...countFigures(study),
    ],
    charts: [probabilityPlot(study, model, confidence)],
    tables: [
      {
        title: "Requirements",
        value: verdicts,
        formats: ["text", "text", "number", "number", "text"],
        rows: required.length + 1,
        mixed: true,
      },
      estimatesTable(model),
    ],
  };
}

export const lotAcceptance: Analysis = {
  id: "lot-acceptance",
  question: "Does the lot pass?",
  name: "Lot acceptance",
  about: "A life test against a standard's minimums",
  arrangements: LIVES,
  options: (study) => [
    B_LIFE,
    LEAST_B_LIFE,
    ...Object.values(FURTHER),
    unitField(study),
    ...FIT_FIELDS.map((field) => ({ ...field, advanced: true })),
  ],
  report,
};
