import { acceleratedTest } from "./acceleratedTest";
import type { Analysis } from "./analysis";
import { checkInterval } from "./checkInterval";
import { componentLives } from "./componentLives";
import { failureModes } from "./failureModes";
import { groups } from "./groups";
import { kaplanMeier } from "./kaplanMeier";
import { lifeDistribution } from "./lifeDistribution";
import { lifeFactors } from "./lifeFactors";
import { lotAcceptance } from "./lotAcceptance";
import { manyParts } from "./manyParts";
import { mtbfTest } from "./mtbfTest";
import { repairTrend } from "./repairTrend";
import { replacementAge } from "./replacementAge";
import { spares } from "./spares";
import { testPlan } from "./testPlan";
import { warrantyForecast } from "./warrantyForecast";
import { wearOut } from "./wearOut";

/** The wizard's questions, in the order shown. */
export const TOPICS: readonly { readonly title: string; readonly analyses: readonly Analysis[] }[] = [
  { title: "Life", analyses: [lifeDistribution, kaplanMeier, wearOut, componentLives] },
  { title: "Causes and differences", analyses: [manyParts, failureModes, groups, lifeFactors] },
  { title: "Maintenance and warranty", analyses: [repairTrend, replacementAge, spares, warrantyForecast] },
  { title: "Tests", analyses: [lotAcceptance, acceleratedTest, testPlan, mtbfTest, checkInterval] },
];

export const ANALYSES: readonly Analysis[] = TOPICS.flatMap(({ analyses }) => analyses);

export const analysisWithId = (id: string) => ANALYSES.find((analysis) => analysis.id === id);
