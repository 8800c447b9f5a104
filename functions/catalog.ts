import type { WorksheetFunction } from "./definition";
import { DATA_FUNCTIONS } from "./worksheet/data";
import { PCA_FUNCTIONS } from "./worksheet/pca";
import { PLANNING_FUNCTIONS } from "./worksheet/planning";

export interface Section {
  readonly title: string;
  readonly functions: readonly WorksheetFunction[];
}

/** Every worksheet function, in the order of the reference. */
export const SECTIONS: readonly Section[] = [
  { title: "Life data", functions: DATA_FUNCTIONS },
  { title: "Component lives", functions: PCA_FUNCTIONS },
  { title: "Test plans", functions: PLANNING_FUNCTIONS },
];

export const FUNCTIONS: readonly WorksheetFunction[] = SECTIONS.flatMap((section) => section.functions);
