import type { WorksheetFunction } from "./definition";
import { DATA_FUNCTIONS } from "./worksheet/data";

export interface Section {
  readonly title: string;
  readonly functions: readonly WorksheetFunction[];
}

/** Every worksheet function, in the order of the reference. */
export const SECTIONS: readonly Section[] = [{ title: "Life data", functions: DATA_FUNCTIONS }];

export const FUNCTIONS: readonly WorksheetFunction[] = SECTIONS.flatMap((section) => section.functions);
