import { DISTRIBUTION_NAMES, distributionNamed } from "../../../src/distributions";
import { FEW_FAILURES } from "../../../src/fit/report";
import { SIGNIFICANCE } from "../../../src/goodness/hypothesis";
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
} from "../../formula/expr";
import { capitalised, named, percent, pValue, say } from "../../formula/words";
import type { Figure, Table } from "../../report/report";
import type { ChoiceField, Field } from "../../answers/field";
import type { Study } from "../../answers/study";
import { failures, unitsWith } from "../../reading/tallies";
import { CONFIDENCE, skippedCaution } from "./lives";
import { absurdShapeCaution } from "./shape";

const DISTRIBUTION_LABELS: Record<string, string | undefined> = {
  weibull: "Weibull",
  lognormal: "Lognormal",
  exponential: "Exponential (constant rate)",
  normal: "Normal",
  gamma: "Gamma",
  loglogistic: "Log-logistic",
  gumbel: "Gumbel (smallest extreme value)",
  weibull3: "Weibull with a failure-free age",
  "weibull+exponential": "Weibull plus random failures",
  "defective weibull": "Weibull where only some can fail",
  "weibull mixture": "Mixture of two Weibulls",
};

const choicesOf = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

export const DISTRIBUTION: ChoiceField = {
  kind: "choice",
  id: "distribution",
  label: "Distribution",
  initial: "weibull",
  choices: DISTRIBUTION_NAMES.map((value) => ({ value, label: DISTRIBUTION_LABELS[value] ?? value })),
};

/** Offers only the first `count` distributions, which are the plainest. */
export const plainDistribution = (count: number): ChoiceField => ({
  ...DISTRIBUTION,
  choices: DISTRIBUTION.choices.slice(0, count),
});

const METHOD: ChoiceField = {
  kind: "choice",
  id: "method",
  label: "Fitting method",
  initial: "mle",
  advanced: true,
  choices: choicesOf({
    mle: "Maximum likelihood",
    rrx: "Rank regression on X",
    rry: "Rank regression on Y",
    moments: "Moments",
    cv: "CV field formula",
  }),
};

const BOUNDS: ChoiceField = {
  kind: "choice",
  id: "bounds",
  label: "Confidence bounds",
  hint: `Automatic uses simulation under ${FEW_FAILURES} failures, where the usual bounds are too narrow.`,
  initial: "automatic",
  advanced: true,
  choices: choicesOf({
    automatic: "Automatic",
    fisher: "Fisher matrix",
    likelihood: "Likelihood ratio",
    simulation: "Simulation",
    "beta-binomial": "Beta-binomial",
  }),
};

export const FIT_FIELDS: Field[] = [DISTRIBUTION, METHOD, BOUNDS, CONFIDENCE];

/** An empty cell leaves the choice to `LIFE.FIT`, which knows each method's own bounds. */
function boundsToUse(study: Study): Expr {
  const [asked, method] = [study.input(BOUNDS), study.input(METHOD)];
  // A simulation cannot repeat inspections whose schedule it does not know.
  const forFew = when(op(unitsWith(study.lives, "L", "I"), ">", 0), "likelihood", "simulation");
  const automatic = when(
    op(method, "=", "mle"),
    when(op(failures(study), "<", FEW_FAILURES), forFew, "fisher"),
    "",
  );
  return scalar("Bounds", when(op(asked, "=", "automatic"), automatic, asked));
}

export function fittedModel(study: Study) {
  const [distribution, method] = [study.input(DISTRIBUTION), study.input(METHOD)];
  const settings = [method, study.input(CONFIDENCE), boundsToUse(study)];
  return working("Model", call("LIFE.FIT", distribution, study.lives, null, null, ...settings), 5);
}

/** A maximum likelihood fit with Fisher's bounds. */
export const plainModel = (study: Study) =>
  working("Model", call("LIFE.FIT", study.input(DISTRIBUTION), study.lives), 5);

/** The rows of a model table that have estimates. The longest, a mixture's, has nine. */
export function estimatesTable(model: Expr): Table {
  const value = corner(model, call("MATCH", "median", columnOf(model, 1), 0), 5);
  return {
    title: "Estimates",
    value,
    formats: ["text", "number", "number", "number", "number"],
    rows: 9,
    mixed: true,
  };
}

/** A row for each parameter of today's distribution. They follow if the reader picks another. */
export function parameterFigures(study: Study, model: Expr): Figure[] {
  const { parameters = [] } = distributionNamed(String(study.answer(DISTRIBUTION))) ?? {};
  return parameters.map((_, index) => ({
    label: orElse(capitalised(cellOf(model, index + 2, 1)), "Parameter"),
    value: cellOf(model, index + 2, 2),
    format: "number",
  }));
}

export function fitMethod(model: Expr): Expr {
  const how = lookUp(model, "method");
  const spelt = when(op(how, "=", "mle"), "maximum likelihood", say`the ${how} method`);
  return say`The ${named(cellOf(model, 1, 1))} distribution, fitted by ${spelt}.`;
}

export const boundsMethod = (model: Expr) =>
  orElse(
    say` Bounds: ${capitalised(lookUp(model, "bounds"))}, ${percent(lookUp(model, "confidence"))} confidence.`,
  );

/** The p-value of the Kolmogorov-Smirnov test of `model`, or `""` for data that it cannot test. */
export function fitTest(study: Study, model: Expr) {
  return study.once("fit test", () =>
    scalar(
      "Fit test p-value",
      orElse(lookUp(working("Fit test", call("KS.TEST", model, study.lives), 2), "p-value")),
    ),
  );
}

export const isRejected = (p: Expr) => when(call("ISNUMBER", p), op(p, "<", SIGNIFICANCE), false);

export function fitCautions(study: Study, model: Expr, note: Expr = lookUp(model, "note")): Expr[] {
  const p = fitTest(study, model);
  const poor = say`The ${named(cellOf(model, 1, 1))} distribution fits these data poorly (${pValue(p)}), so treat the figures as rough.`;
  return [absurdShapeCaution(study), when(isRejected(p), poor), note, skippedCaution(study)];
}
