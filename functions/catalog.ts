import type { WorksheetFunction } from "./definition";

export interface Section {
  readonly title: string;
  readonly functions: readonly WorksheetFunction[];
}

/** Every worksheet function, in the order of the reference. */
export const SECTIONS: readonly Section[] = [];

export const FUNCTIONS: readonly WorksheetFunction[] = SECTIONS.flatMap((section) => section.functions);
