import { call, cellOf, lookUp, op, orElse, when, working } from "../formula/expr";
import { percent, say } from "../formula/words";
import { LIVES } from "../reading/arrangements";
import type { Report } from "../report/report";
import type { Analysis } from "./analysis";
import type { Study } from "../answers/study";
import { AGE_OF_INTEREST, ageOfInterest } from "./shared/ageOfInterest";
import { agesUpTo, band, observedSurvival, STEP_POINTS, survivalChart } from "./shared/charts";
import {
  CONFIDENCE,
  countFigures,
  inUnit,
  oldestAge,
  skippedCaution,
  ageInWords,
  unitField,
} from "./shared/lives";
import { absurdShapeCaution } from "./shared/shape";

function report(study: Study): Report {
  const { lives } = study;
  const [confidence, at] = [study.input(CONFIDENCE), ageOfInterest(study)];
  const survival = working("Survival at that age", call("KM.SURV", lives, null, null, at, confidence), 3);
  const summary = working("Mean and median", call("KM.MEAN", lives, null, null, null, confidence), 5);
  const median = orElse(lookUp(summary, "median"));
  const steps = agesUpTo("Ages", oldestAge(study), STEP_POINTS);
  const curve = observedSurvival("Survival with bounds", lives, steps, confidence);
  const share = cellOf(survival, 1, 1);
  const outlast = when(op(cellOf(curve, STEP_POINTS, 1), ">", 0.5), " More than half outlast the records.");
  const half = when(
    call("ISNUMBER", median),
    say` Half fail by ${ageInWords(study, median)}.`,
    orElse(outlast),
  );

  return {
    headline: say`${percent(share)} still work at ${ageInWords(study, at)}.${half}`,
    cautions: [absurdShapeCaution(study), skippedCaution(study)],
    method: say`The Kaplan-Meier estimate (Turnbull's for inspection data), which assumes no distribution and says nothing past the oldest age. Log-log Greenwood bounds, ${percent(confidence)} confidence.`,
    figures: [
      { label: inUnit(study, "Age"), value: at, format: "number" },
      { label: "Still working at that age", value: share, format: "percent" },
      { label: "Lower bound", value: orElse(cellOf(survival, 1, 2)), format: "percent" },
      { label: "Upper bound", value: orElse(cellOf(survival, 1, 3)), format: "percent" },
      { label: inUnit(study, "Median life"), value: median, format: "number" },
      { label: "Mean life, up to the oldest age", value: orElse(lookUp(summary, "mean")), format: "number" },
      ...countFigures(study),
    ],
    charts: [survivalChart(study, "Survival, with confidence bounds", band("Survival", steps, curve))],
    tables: [
      {
        title: "Survival table",
        value: call("KM.SURV", lives, null, null, null, confidence),
        formats: ["text", "whole", "whole", "whole", "percent", "fraction", "percent", "percent"],
      },
    ],
  };
}

export const kaplanMeier: Analysis = {
  id: "kaplan-meier",
  question: "What share survives to each age?",
  name: "Kaplan-Meier survival",
  about: "Kaplan-Meier, with no distribution assumed",
  arrangements: LIVES,
  options: (study) => [AGE_OF_INTEREST, unitField(study), CONFIDENCE],
  report,
};
