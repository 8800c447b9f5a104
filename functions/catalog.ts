import type { WorksheetFunction } from "./definition";
import { CHART_FUNCTIONS } from "./worksheet/charts";
import { ACCELERATED_FUNCTIONS } from "./worksheet/accelerated";
import { lifeAccept } from "./worksheet/acceptance";
import { lifeCounts } from "./worksheet/counts";
import { DATA_FUNCTIONS } from "./worksheet/data";
import { FACTOR_FUNCTIONS } from "./worksheet/factors";
import { FIT_FUNCTIONS } from "./worksheet/fits";
import { GOODNESS_FUNCTIONS } from "./worksheet/goodness";
import { GROUP_FUNCTIONS } from "./worksheet/groups";
import { MODES_FUNCTIONS } from "./worksheet/modes";
import { PCA_FUNCTIONS } from "./worksheet/pca";
import { pcaCompare } from "./worksheet/pcaCompare";
import { PLANNING_FUNCTIONS } from "./worksheet/planning";
import { PREDICTION_FUNCTIONS } from "./worksheet/predictions";
import { REPAIR_FUNCTIONS } from "./worksheet/repairs";
import { REPLACEMENT_FUNCTIONS } from "./worksheet/replacement";
import { SPARES_FUNCTIONS } from "./worksheet/spares";
import { SURVIVAL_FUNCTIONS } from "./worksheet/survival";
import { SURVIVAL_SUMMARY_FUNCTIONS } from "./worksheet/survivalSummaries";
import { SYSTEM_FUNCTIONS } from "./worksheet/system";
import { TYPED_TEXT_FUNCTIONS } from "./worksheet/typedText";
import { WARRANTY_FUNCTIONS } from "./worksheet/warranty";
import { lifeWhy } from "./worksheet/why";

export interface Section {
  readonly title: string;
  readonly functions: readonly WorksheetFunction[];
}

/** Every worksheet function, in the order of the reference. */
export const SECTIONS: readonly Section[] = [
  { title: "Life data", functions: [...DATA_FUNCTIONS, ...TYPED_TEXT_FUNCTIONS] },
  { title: "Models", functions: FIT_FUNCTIONS },
  { title: "Predictions", functions: [...PREDICTION_FUNCTIONS, lifeAccept] },
  { title: "Without a distribution", functions: [...SURVIVAL_FUNCTIONS, ...SURVIVAL_SUMMARY_FUNCTIONS] },
  { title: "Goodness of fit", functions: GOODNESS_FUNCTIONS },
  { title: "Failure modes", functions: MODES_FUNCTIONS },
  { title: "Groups", functions: GROUP_FUNCTIONS },
  { title: "What drives life", functions: FACTOR_FUNCTIONS },
  { title: "Repaired assets", functions: REPAIR_FUNCTIONS },
  { title: "Replacement", functions: [...REPLACEMENT_FUNCTIONS, ...SPARES_FUNCTIONS] },
  { title: "Warranty", functions: WARRANTY_FUNCTIONS },
  { title: "Component lives", functions: [...PCA_FUNCTIONS, pcaCompare] },
  { title: "Accelerated tests", functions: ACCELERATED_FUNCTIONS },
  { title: "Systems", functions: SYSTEM_FUNCTIONS },
  { title: "Test plans", functions: PLANNING_FUNCTIONS },
  { title: "Charts and reports", functions: [...CHART_FUNCTIONS, lifeCounts, lifeWhy(() => FUNCTIONS)] },
];

export const FUNCTIONS: readonly WorksheetFunction[] = SECTIONS.flatMap((section) => section.functions);
