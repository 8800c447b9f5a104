import type { WorksheetFunction } from "../definition";

export const FACTOR_FUNCTIONS: WorksheetFunction[] = [];
