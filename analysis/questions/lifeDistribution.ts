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
import { named, percent, say } from "../formula/words";
import { LIVES } from "../reading/arrangements";
import { hasNoFailure } from "../reading/arrangements/observations";
import { BLUE, ORANGE, type Chart, type Report } from "../report/report";
import type { Analysis } from "./analysis";
import type { NumberField } from "../answers/field";
import type { Study } from "../answers/study";
import { ageAxis, agesUpTo, curve, observedSurvival, STEP_POINTS, survivalChart } from "./shared/charts";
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
  parameterFigures,
} from "./shared/fit";
import {
  CONFIDENCE,
  countFigures,
  inUnit,
  oldestAge,
  ageInWords,
  unitField,
  unitInBrackets,
} from "./shared/lives";
import {
  KNOWN_SHAPE,
  knownShapeCautions,
  knownShapeMethod,
  knownShapeModel,
  lifeShown,
  noFailureInWords,
  otherShapesTable,
  shownReliabilityChart,
} from "./shared/noFailure";
import { probabilityPlot } from "./shared/probabilityPlot";
import { pattern, shapeBoundFigures } from "./shared/shape";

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
  const observed = observedSurvival("Kaplan-Meier", study.lives, steps);
  const reliability = working("Reliability", call("LIFE.SURV", model, span.node));
  const rate = (title: string, axis: string, name: string): Chart => ({
    kind: "scatter",
    title,
    x: ageAxis(study),
    y: { title: axis, min: 0 },
    series: [curve(title, span, working(title, call(name, model, span.node)), BLUE)],
  });
  const survival = [
    curve("Observed (Kaplan-Meier)", steps, observed, ORANGE),
    curve("Model", span, reliability, BLUE),
  ];
  return [
    survivalChart(study, "Reliability", survival, true),
    rate("Failure rate (hazard)", "Failures per survivor and unit of age", "LIFE.HAZARD"),
    rate("When units fail (density)", "Share failing per unit of age", "LIFE.PDF"),
  ];
}

/** The best-ranked distribution that the fit test accepts, and whether to propose it over `model`. */
function alternatives(model: Expr, ranking: Expr, p: Expr) {
  const pValues = columnOf(ranking, 7);
  const accepted = call("MATCH", 1, when(call("ISNUMBER", pValues), when(isRejected(pValues), 0, 1), 0), 0);
  const row = scalar("Best accepted row", orElse(accepted));
  const hasAccepted = call("ISNUMBER", row);
  const [other, aicc] = [1, 3].map((column) => cellOf(ranking, when(hasAccepted, row, 2), column));
  const isClearlyBetter = op(op(lookUp(model, "AICc"), "-", aicc), ">", CLEARLY_BETTER);
  const isBetter = when(isRejected(p), hasAccepted, isClearlyBetter);
  return {
    other,
    noneFits: scalar("No distribution fits", when(hasAccepted, false, isRejected(p))),
    otherIsBetter: scalar(
      "Another fits better",
      orElse(when(op(other, "=", cellOf(model, 1, 1)), false, isBetter), false),
    ),
  };
}

/** A B-life this many times the oldest age says more of the model than of the product. */
const FAR_PAST = 10;

function lifeInWords(study: Study, model: Expr, life: Expr): Expr {
  const [share, oldest] = [percent(study.input(FRACTION)), oldestAge(study)];
  const reached = scalar("Failed by the oldest age", call("LIFE.CDF", model, oldest));
  return when(
    op(life, ">", op(FAR_PAST, "*", oldest)),
    say`${percent(reached)} fail by ${ageInWords(study, oldest)}. The records are too short to say when ${share} will have.`,
    say`${share} fail by ${ageInWords(study, life)}.`,
  );
}

const bLifeName = (study: Study) => say`B${call("ROUND", op(100, "*", study.input(FRACTION)), 6)}`;

function reportOfNoFailure(study: Study): Report {
  const [shape, fraction, confidence] = [KNOWN_SHAPE, FRACTION, CONFIDENCE].map((field) =>
    study.input(field),
  );
  const shown = scalar("Life shown", lifeShown(study, knownShapeModel(study), fraction));
  return {
    headline: say`${noFailureInWords(study)} If the shape is ${shape}, then with ${percent(confidence)} confidence at most ${percent(fraction)} fail by ${ageInWords(study, shown)}.`,
    cautions: knownShapeCautions(study),
    method: knownShapeMethod(study),
    figures: [
      { label: say`${bLifeName(study)} life shown${unitInBrackets(study)}`, value: shown, format: "number" },
      { label: inUnit(study, "Oldest age"), value: oldestAge(study), format: "number" },
      ...countFigures(study),
    ],
    charts: [shownReliabilityChart(study)],
    tables: [otherShapesTable(study, fraction)],
  };
}

function reportOfFit(study: Study): Report {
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

  const { noneFits, otherIsBetter, other } = alternatives(model, ranking, p);

  return {
    // The ranking is slow, so only the cautions and the offers may depend on it.
    headline: say`${pattern(study, model)}${lifeInWords(study, model, estimate)}`,
    cautions: [
      when(noneFits, "No distribution fits these data well, so Kaplan-Meier is safer."),
      ...fitCautions(study, model),
      when(otherIsBetter, say`The ${named(other)} distribution fits better.`),
    ],
    method: say`${fitMethod(model)}${boundsMethod(model)} The fit test is Kolmogorov-Smirnov with a bootstrap p-value; under 0.05 is a poor fit. Distributions are ranked by AICc.`,
    figures: [
      {
        label: say`${bLifeName(study)} life${unitInBrackets(study)}`,
        value: estimate,
        format: "number",
      },
      { label: "Lower bound", value: orElse(cellOf(bounds, 1, 2)), format: "number" },
      { label: "Upper bound", value: orElse(cellOf(bounds, 1, 3)), format: "number" },
      { label: inUnit(study, "Mean life"), value: lookUp(model, "mean"), format: "number" },
      ...parameterFigures(study, model),
      ...shapeBoundFigures(study, model),
      ...countFigures(study),
      { label: "Fit test p-value", value: p, format: "p-value" },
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
          "p-value",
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
      {
        when: otherIsBetter,
        label: say`Use the ${named(other)} distribution`,
        answers: { [DISTRIBUTION.id]: other },
      },
    ],
  };
}

export const lifeDistribution: Analysis = {
  id: "life-distribution",
  question: "How long does it last?",
  name: "Life distribution",
  about: "Weibull and other fits, B10 life, failure rate",
  arrangements: LIVES,
  options: (study) => [
    ...(hasNoFailure(study) ? [KNOWN_SHAPE, CONFIDENCE] : FIT_FIELDS),
    FRACTION,
    unitField(study),
  ],
  report: (study) => (hasNoFailure(study) ? reportOfNoFailure : reportOfFit)(study),
};
