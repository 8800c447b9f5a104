import {
  call,
  cellOf,
  cells,
  columnOf,
  countOf,
  op,
  scalar,
  sideBySide,
  when,
  working,
  type Expr,
} from "../formula/expr";
import { capitalised, percent, rounded, say } from "../formula/words";
import { LIVES } from "../reading/arrangements";
import { hasNoFailure } from "../reading/arrangements/observations";
import type { Figure, Report, Table } from "../report/report";
import type { Analysis } from "./analysis";
import type { NumberField, TextField } from "../answers/field";
import type { Study } from "../answers/study";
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
import {
  KNOWN_SHAPE,
  knownShapeCautions,
  knownShapeMethod,
  knownShapeModel,
  noFailureInWords,
  shownReliabilityChart,
} from "./shared/noFailure";
import { probabilityPlot } from "./shared/probabilityPlot";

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

/** A shape that was given cannot be shown to meet a minimum. */
const furtherFields = (study: Study) =>
  Object.entries(FURTHER).filter(([name]) => name !== "shape" || !hasNoFailure(study));

const bLifeLabel = (study: Study, after: string) =>
  say`${capitalised(study.input(B_LIFE))} life${after}${unitInBrackets(study)}`;

/** Holds `model` to the standard. */
function judge(study: Study, model: Expr) {
  const confidence = study.input(CONFIDENCE);
  const required: Expr[][] = [
    [study.input(B_LIFE), study.input(LEAST_B_LIFE)],
    ...furtherFields(study).flatMap(([name, field]) =>
      study.answer(field) === "" ? [] : [[name, study.input(field)]],
    ),
  ];
  const standard = cells("The standard", required);
  const verdicts = working(
    "Against the standard",
    call("LIFE.ACCEPT", model, columnOf(standard, 1), columnOf(standard, 2), confidence, study.lives),
    5,
  );
  const rated = (verdict: string) => op(countOf(op(columnOf(verdicts, 5), "=", verdict)), ">", 0);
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
    verdicts,
    sentence: say`${opening} With ${percent(confidence)} confidence, ${name} is at least ${rounded(lower)}${unit}, against ${minimum} required.`,
    figure: { label: "Verdict", value: verdict, format: "text" } satisfies Figure,
    table: {
      title: "Requirements",
      value: verdicts,
      formats: ["text", "text", "number", "number", "text"],
      rows: required.length + 1,
      mixed: true,
    } satisfies Table,
  };
}

function reportOfFit(study: Study): Report {
  const model = fittedModel(study);
  const { verdicts, sentence, figure, table } = judge(study, model);
  return {
    headline: sentence,
    cautions: fitCautions(study, model),
    method: say`${fitMethod(model)}${boundsMethod(model)} A requirement passes when its one-sided lower bound meets the minimum, and is not shown when only the estimate does.`,
    figures: [
      figure,
      { label: bLifeLabel(study, ""), value: cellOf(verdicts, 2, 3), format: "number" },
      { label: "One-sided lower bound", value: cellOf(verdicts, 2, 4), format: "number" },
      ...parameterFigures(study, model),
      ...countFigures(study),
    ],
    charts: [probabilityPlot(study, model, study.input(CONFIDENCE))],
    tables: [table, estimatesTable(model)],
  };
}

function reportOfNoFailure(study: Study): Report {
  const { verdicts, sentence, figure, table } = judge(study, knownShapeModel(study));
  // Without a failure there is no estimate worth the name, so its column is left out.
  const withoutEstimate = sideBySide([1, 2, 4, 5].map((column) => columnOf(verdicts, column)));
  return {
    headline: say`${sentence} ${noFailureInWords(study)}`,
    cautions: knownShapeCautions(study),
    method: say`${knownShapeMethod(study)} A requirement passes when that bound meets the minimum. More units or a longer test show more.`,
    figures: [
      figure,
      { label: bLifeLabel(study, " shown"), value: cellOf(verdicts, 2, 4), format: "number" },
      ...countFigures(study),
    ],
    charts: [shownReliabilityChart(study)],
    tables: [{ ...table, value: withoutEstimate, formats: ["text", "text", "number", "text"] }],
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
    ...(hasNoFailure(study) ? [KNOWN_SHAPE] : []),
    ...furtherFields(study).map(([, field]) => field),
    unitField(study),
    ...(hasNoFailure(study) ? [CONFIDENCE] : FIT_FIELDS).map((field) => ({ ...field, advanced: true })),
  ],
  report: (study) => (hasNoFailure(study) ? reportOfNoFailure : reportOfFit)(study),
};
