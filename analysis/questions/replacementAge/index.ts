import type { Study } from "../../answers/study";
import { call, lookUp, op, orElse, scalar, when, working, type Expr } from "../../formula/expr";
import { counted, percent, rounded, say } from "../../formula/words";
import { LIVES } from "../../reading/arrangements";
import { BLUE, type Chart, type Figure, type Report } from "../../report/report";
import type { Analysis } from "../analysis";
import { BASIS, COST_METHOD, isDiscounted, isFitted, replacementOptions } from "./fields";
import { overdue } from "./overdue";
import { comparison, costChart, policiesOf, type Policies } from "./policies";
import { agesUpTo, curve, observedSurvival, STEP_POINTS, survivalChart } from "../shared/charts";
import { decisionCautions } from "../shared/decisionCautions";
import { fitMethod, fitTest, isRejected, plainModel } from "../shared/fit";
import {
  ageInWords,
  CONFIDENCE,
  countFigures,
  inUnit,
  oldestAge,
  skippedCaution,
  unitAfter,
} from "../shared/lives";
import { probabilityPlot } from "../shared/probabilityPlot";
import { pattern } from "../shared/shape";

/** The columns of `COST.RISK` that hold its bounds. */
const [LOWER, UPPER] = [3, 4];

function observedChart(study: Study): Chart {
  const steps = agesUpTo("Ages", oldestAge(study), STEP_POINTS);
  const survival = observedSurvival("Survival", study.lives, steps);
  return survivalChart(study, "Survival (Kaplan-Meier)", [curve("Survival", steps, survival, BLUE)]);
}

function advice(study: Study, { byAge, inBlocks, blocksWin, isExact }: Policies, due: Expr): Expr {
  const [age, saving] = [lookUp(byAge.best, "age"), lookUp(byAge.best, "saving")];
  const [lower, upper] = [LOWER, UPPER].map((column) => lookUp(byAge.risk, "age", column));
  const replacing = when(
    call("ISNUMBER", saving),
    say`Replacing at ${ageInWords(study, age)} saves ${percent(saving)}.`,
    say`Replace at ${ageInWords(study, age)}.`,
  );
  const range = say` The best age lies between ${rounded(lower)} and ${rounded(upper)}${unitAfter(study)}.`;
  const late = say` Due now: ${counted(due, "running unit")}.`;
  const advised = scalar(
    "Advice by age",
    say`${replacing}${when(isExact, when(call("ISNUMBER", upper), range))}${when(op(due, ">", 0), late)}`,
  );
  const unadvised = when(
    op(lookUp(byAge.risk, "verdict"), "=", "not shown"),
    "These data do not show that replacing early pays: run to failure for now.",
    "Replacing early does not pay: run to failure.",
  );

  const blocks = scalar(
    "Advice on blocks",
    orElse(
      say`Changing all units together every ${rounded(lookUp(inBlocks.best, "age"))}${unitAfter(study)} costs least, and saves ${percent(lookUp(inBlocks.best, "saving"))}.`,
    ),
  );
  return when(
    blocksWin,
    say`${blocks}${when(byAge.pays, say` Or one by one: ${advised}`)}`,
    when(byAge.pays, advised, unadvised),
  );
}

function figuresOf(study: Study, { byAge: { best, risk }, isExact }: Policies): Figure[] {
  const bound = (label: string, column: number) => when(isExact, lookUp(risk, label, column));
  const leastSaving = bound("saving", LOWER);
  return [
    { label: inUnit(study, "Best replacement age"), value: lookUp(best, "age"), format: "number" },
    { label: inUnit(study, "Best age, lower bound"), value: bound("age", LOWER), format: "number" },
    { label: inUnit(study, "Best age, upper bound"), value: bound("age", UPPER), format: "number" },
    { label: "Saving", value: lookUp(best, "saving"), format: "percent" },
    // From a few failures the bound can be a loss of millions of percent.
    {
      label: "Saving, lower bound",
      value: when(op(leastSaving, "<", -1), "a heavy loss", leastSaving),
      format: "percent",
    },
    { label: "Cost rate at that age", value: lookUp(best, "cost rate"), format: "number" },
    { label: "Cost rate, run to failure", value: lookUp(best, "run-to-failure rate"), format: "number" },
    { label: "Still working at that age", value: lookUp(best, "reliability"), format: "percent" },
  ];
}

function report(study: Study): Report {
  const fitted = isFitted(study);
  const model = fitted ? plainModel(study) : working("Kaplan-Meier", call("KM.SURV", study.lives), 8, "data");
  const policies = policiesOf(study, model);
  const { best, risk, pays } = policies.byAge;
  const note = when(policies.isExact, lookUp(risk, "note"), lookUp(best, "note"));
  const due = overdue(study, lookUp(best, "age"), pays);
  const b10 = orElse(
    say`10% fail by ${ageInWords(study, scalar("B10", call("LIFE.QUANTILE", model, 0.1)))}. `,
  );
  const discounted = isDiscounted(study)
    ? " Costs are discounted, and each rate is the even one of the same present value."
    : "";

  return {
    headline: say`${fitted ? pattern(study) : ""}${b10}${scalar("Advice", advice(study, policies, due.units))}`,
    cautions: [
      when(policies.blocksWin, lookUp(policies.inBlocks.risk, "note"), note),
      ...(fitted ? decisionCautions(study, model) : [skippedCaution(study)]),
    ],
    method: say`${fitted ? fitMethod(model) : "The Kaplan-Meier curve."} The best age has the lowest long-run cost per unit of age, by the ${study.input(COST_METHOD)} method.${discounted} The saving is against running every unit to failure. Replacing early is advised only if the saving's lower bound, at ${percent(study.input(CONFIDENCE))} confidence, is above 0.`,
    figures: [
      ...figuresOf(study, policies),
      { label: "Running units past the advised age", value: due.units, format: "whole" },
      ...countFigures(study),
    ],
    charts: [costChart(study, policies), fitted ? probabilityPlot(study, model) : observedChart(study)],
    tables: [comparison(study, policies), due.table],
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
  about: "Whether replacing early pays, when, and what it saves",
  arrangements: LIVES,
  options: replacementOptions,
  report,
};
