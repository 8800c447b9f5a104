import { acceleratedTest } from "./acceleratedTest";
import type { Analysis } from "./analysis";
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
export const TOPICS: readonly { readonly title: string; readonly analyses: readonly Analysis[] }[] = [
  { title: "Life", analyses: [lifeDistribution, kaplanMeier, componentLives] },
  { title: "Causes and differences", analyses: [failureModes, groups] },
  { title: "Maintenance and warranty", analyses: [replacementAge, warrantyForecast] },
  { title: "Tests", analyses: [lotAcceptance, acceleratedTest, testPlan] },
];

export const ANALYSES: readonly Analysis[] = TOPICS.flatMap(({ analyses }) => analyses);

export const analysisWithId = (id: string) => ANALYSES.find((analysis) => analysis.id === id);
