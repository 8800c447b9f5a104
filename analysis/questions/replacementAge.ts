import { call, cells, lookUp, op, orElse, scalar, when, working, type Expr } from "../formula/expr";
import { percent, say } from "../formula/words";
import { LIVES } from "../reading/arrangements";
import { BLUE, GREEN, ORANGE, slice, type Chart, type Report } from "../report/report";
import type { Analysis } from "./analysis";
import type { ChoiceField, NumberField } from "../answers/field";
import type { Study } from "../answers/study";
import {
  ageAxis,
  agesUpTo,
  curve,
  plottable,
  probabilityPlot,
  STEP_POINTS,
  survivalChart,
} from "./shared/charts";
import { DISTRIBUTION, fitCautions, fitMethod, fitTest, isRejected, pattern, plainModel } from "./shared/fit";
import { countFigures, inUnit, oldestAge, skippedCaution, ageInWords, unitField } from "./shared/lives";

const PLANNED: NumberField = {
  kind: "number",
  id: "plannedCost",
  label: "Cost of a planned replacement",
  is: "positive",
};

const FAILURE: NumberField = {
  kind: "number",
  id: "failureCost",
  label: "Cost of a failure",
  hint: "The replacement, with downtime and damage. Only the ratio of the two costs affects the age.",
  is: "positive",
};

const BASIS: ChoiceField = {
  kind: "choice",
  id: "lifeBasis",
  label: "Describe the life by",
  initial: "fit",
  advanced: true,
  choices: [
    { value: "fit", label: "A fitted distribution" },
    { value: "kaplan-meier", label: "The Kaplan-Meier curve" },
  ],
};

const COST_METHOD: ChoiceField = {
  kind: "choice",
  id: "costMethod",
  label: "Cost method",
  initial: "renewal",
  advanced: true,
  choices: [
    { value: "renewal", label: "Renewal: a failed unit is replaced" },
    { value: "minimal repair", label: "Minimal repair: a failed unit is patched" },
    { value: "simple", label: "Simple: cost divided by the age" },
    { value: "approximate", label: "Approximate Weibull formula" },
  ],
};

const isFitted = (study: Study) => study.answer(BASIS) === "fit";

function costChart(study: Study, costs: Expr[], best: Expr): Chart {
  const [age, rate, toFailure] = ["age", "cost rate", "run-to-failure rate"].map((label) =>
    lookUp(best, label),
  );
  const last = isFitted(study)
    ? call("MAX", oldestAge(study), orElse(op(age, "*", 1.5), 0))
    : oldestAge(study);
  const span = agesUpTo("Replacement ages", last, 100);
  const rates = working("Cost rates", call("COST.CURVE", ...costs, span.node, study.input(COST_METHOD)));
  // Near age 0 the rate is enormous, and would flatten the part that matters.
  const shown = working(
    "Cost rates shown",
    plottable(when(op(rates, "<", op(call("MAX", rate, toFailure), "*", 2)), rates, call("NA"))),
  );
  const level = working("Run to failure", plottable(op(op(span.node, "*", 0), "+", toFailure)));
  const point = cells("Best age", [
    [orElse(op(age, "+", 0), 0), when(call("ISNUMBER", age), rate, call("NA"))],
  ]);
  return {
    kind: "scatter",
    title: "Cost against replacement age",
    x: ageAxis(study),
    y: { title: "Cost per unit of age", min: 0 },
    legend: true,
    series: [
      curve("Replace at this age", span, shown, BLUE),
      { ...curve("Run to failure", span, level, GREEN), look: "dashes" },
      { name: "Best", x: slice(point, 0, 1), y: slice(point, 1, 1), look: "points", color: ORANGE },
    ],
  };
}

function observedChart(study: Study, model: Expr): Chart {
  const steps = agesUpTo("Ages", oldestAge(study), STEP_POINTS);
  const survival = working("Survival", plottable(call("LIFE.SURV", model, steps.node)));
  return survivalChart(study, "Survival (Kaplan-Meier)", [curve("Survival", steps, survival, BLUE)]);
}

function report(study: Study): Report {
  const fitted = isFitted(study);
  const costs = [study.input(PLANNED), study.input(FAILURE)];
  const model = fitted ? plainModel(study) : working("Kaplan-Meier", call("KM.SURV", study.lives), 8, "data");
  const best = working("Optimum", call("COST.OPT", model, ...costs, study.input(COST_METHOD)), 2);
  const [age, saving] = [lookUp(best, "age"), lookUp(best, "saving")];
  const b10 = orElse(
    say`10% fail by ${ageInWords(study, scalar("B10", call("LIFE.QUANTILE", model, 0.1)))}. `,
  );
  const replacing = when(
    call("ISNUMBER", saving),
    say`Replacing at ${ageInWords(study, age)} saves ${percent(saving)}.`,
    say`Replace at ${ageInWords(study, age)}.`,
  );
  const advice = when(
    op(age, "=", "run to failure"),
    "Replacing early does not pay: run to failure.",
    replacing,
  );

  return {
    headline: say`${fitted ? pattern(study) : ""}${b10}${advice}`,
    cautions: [lookUp(best, "note"), ...(fitted ? fitCautions(study, model) : [skippedCaution(study)])],
    method: say`${fitted ? fitMethod(model) : "The Kaplan-Meier curve."} The best age has the lowest long-run cost per unit of age, by the ${study.input(COST_METHOD)} method. The saving is against running every unit to failure.`,
    figures: [
      { label: inUnit(study, "Best replacement age"), value: age, format: "number" },
      { label: "Saving", value: saving, format: "percent" },
      { label: "Cost rate at that age", value: lookUp(best, "cost rate"), format: "number" },
      { label: "Cost rate, run to failure", value: lookUp(best, "run-to-failure rate"), format: "number" },
      { label: "Still working at that age", value: lookUp(best, "reliability"), format: "percent" },
      ...countFigures(study),
    ],
    charts: [
      costChart(study, [model, ...costs], best),
      fitted ? probabilityPlot(study, model) : observedChart(study, model),
    ],
    tables: [],
    offers: fitted
      ? [
          {
            when: isRejected(fitTest(study, model)),
            label: "Use Kaplan-Meier instead",
            answers: { [BASIS.id]: "kaplan-meier" },
          },
        ]
      : [],
  };
}

export const replacementAge: Analysis = {
  id: "replacement-age",
  question: "When should I replace it?",
  name: "Replacement age",
  about: "The age with the lowest cost, and what it saves",
  arrangements: LIVES,
  options: (study) => [
    PLANNED,
    FAILURE,
    unitField(study),
    BASIS,
    ...(isFitted(study) ? [{ ...DISTRIBUTION, advanced: true }] : []),
    COST_METHOD,
  ],
  report,
};
