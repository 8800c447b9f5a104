import {
  call,
  cellOf,
  columnOf,
  corner,
  lookUp,
  op,
  orElse,
  scalar,
  when,
  working,
  type Expr,
} from "../formula/expr";
import { percent, rounded, say } from "../formula/words";
import { ages } from "../layouts/ages";
import { dates } from "../layouts/dates";
import { BLUE, ORANGE, type Chart, type Report } from "../report/report";
import type { Analysis } from "../study/analysis";
import type { NumberField } from "../study/field";
import type { Study } from "../study/study";
import {
  ageAxis,
  agesUpTo,
  curve,
  plottable,
  probabilityPlot,
  STEP_POINTS,
  survivalChart,
} from "./parts/charts";
import {
  boundsMethod,
  DISTRIBUTION,
  estimatesTable,
  FIT_FIELDS,
  fitCautions,
  fitMethod,
  fittedModel,
  fitTest,
  isRejected,
  pattern,
} from "./parts/fit";
import { CONFIDENCE, countFigures, inUnit, oldestAge, unitAfter, unitField } from "./parts/lives";

const FRACTION: NumberField = {
  kind: "number",
  id: "fraction",
  label: "Share failed, for the B-life",
  hint: "The B10 life is the age by which 10% have failed.",
  is: "percent",
  initial: 0.1,
  advanced: true,
};

/** At this gap in AICc the better model has some 30 times the weight of the other. */
const CLEARLY_BETTER = 7;

function curves(study: Study, model: Expr): Chart[] {
  const span = agesUpTo("Ages", op(oldestAge(study), "*", 1.1));
  const steps = agesUpTo("Ages for Kaplan-Meier", oldestAge(study), STEP_POINTS);
  const observed = working("Kaplan-Meier", plottable(call("KM.SURV", study.lives, null, null, steps.node)));
  const reliability = working("Reliability", call("LIFE.SURV", model, span.node));
  const hazard = working("Failure rate", call("LIFE.HAZARD", model, span.node));
  const survival = [
    curve("Observed (Kaplan-Meier)", steps, observed, ORANGE),
    curve("Model", span, reliability, BLUE),
  ];
  return [
    survivalChart(study, "Reliability", survival, true),
    {
      kind: "scatter",
      title: "Failure rate (hazard)",
      x: ageAxis(study),
      y: { title: "Failures per unit of age", min: 0 },
      series: [curve("Failure rate", span, hazard, BLUE)],
    },
  ];
}

function report(study: Study): Report {
  const model = fittedModel(study);
  const [fraction, confidence] = [study.input(FRACTION), study.input(CONFIDENCE)];
  const estimate = call("LIFE.QUANTILE", model, fraction);
  const bounds = working(
    "B-life with bounds",
    call("LIFE.QUANTILE", model, fraction, confidence, study.lives),
    3,
  );
  const ranking = working("Ranking", call("LIFE.COMPARE", study.lives), 11);
  const p = fitTest(study, model);

  const bestP = call("MAX", columnOf(ranking, 7));
  const noneFits = scalar(
    "No distribution fits",
    orElse(when(isRejected(p), op(bestP, "<", 0.05), false), false),
  );
  const best = cellOf(ranking, 2, 1);
  const gap = op(lookUp(model, "AICc"), "-", cellOf(ranking, 2, 3));
  const isOther = op(best, "<>", cellOf(model, 1, 1));
  const otherIsBetter = scalar(
    "Another fits better",
    orElse(when(isOther, op(gap, ">", CLEARLY_BETTER), false), false),
  );
  const verdict = when(noneFits, " No distribution fits these data well: Kaplan-Meier is safer.");

  return {
    headline: say`${pattern(study, model)}${percent(fraction)} fail by ${rounded(estimate)}${unitAfter(study)}.${verdict}`,
    cautions: [
      when(otherIsBetter, say`The ${best} distribution fits clearly better.`),
      ...fitCautions(study, model),
    ],
    method: say`${fitMethod(model)}${boundsMethod(model)} The fit test is Kolmogorov-Smirnov with a bootstrap p-value; under 0.05 is a poor fit. Distributions are ranked by AICc.`,
    figures: [
      { label: inUnit(study, "B-life"), value: estimate, format: "number" },
      { label: "B-life, lower bound", value: orElse(cellOf(bounds, 1, 2)), format: "number" },
      { label: "B-life, upper bound", value: orElse(cellOf(bounds, 1, 3)), format: "number" },
      { label: inUnit(study, "Mean life"), value: lookUp(model, "mean"), format: "number" },
      ...countFigures(study),
      { label: "Fit test p-value", value: p, format: "fraction" },
    ],
    charts: [probabilityPlot(study, model, confidence), ...curves(study, model)],
    tables: [
      {
        title: "Distributions, best first",
        value: corner(ranking, 8, 10),
        formats: [
          "text",
          "number",
          "number",
          "number",
          "percent",
          "fraction",
          "fraction",
          "fraction",
          "number",
          "number",
        ],
        rows: 8,
      },
      estimatesTable(model),
    ],
    offers: [
      { when: noneFits, label: "Use Kaplan-Meier instead", analysis: "kaplan-meier" },
      { when: otherIsBetter, label: say`Use the ${best} distribution`, answers: { [DISTRIBUTION.id]: best } },
    ],
  };
}

export const lifeDistribution: Analysis = {
  id: "life-distribution",
  question: "How long does it last?",
  name: "Life distribution",
  about: "Weibull and other fits, B10 life, failure rate",
  layouts: [ages, dates],
  options: (study) => [...FIT_FIELDS, FRACTION, unitField(study)],
  report,
};
