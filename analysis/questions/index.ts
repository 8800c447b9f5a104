import type { Analysis } from "./analysis";
import { acceleratedTest } from "./acceleratedTest";
import { componentLives } from "./componentLives";
import { failureModes } from "./failureModes";
import { groups } from "./groups";
import { kaplanMeier } from "./kaplanMeier";
import { lifeDistribution } from "./lifeDistribution";
import { lotAcceptance } from "./lotAcceptance";
import { replacementAge } from "./replacementAge";
import { testPlan } from "./testPlan";
import { warrantyForecast } from "./warrantyForecast";

/** The wizard's questions, in the order shown. */
export const ANALYSES: readonly Analysis[] = [
  lifeDistribution,
  kaplanMeier,
  lotAcceptance,
  failureModes,
  replacementAge,
  warrantyForecast,
  componentLives,
  groups,
  acceleratedTest,
  testPlan,
];

export const analysisWithId = (id: string) => ANALYSES.find((analysis) => analysis.id === id);
