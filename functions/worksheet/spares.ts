import type { WorksheetFunction } from "../definition";

export const SPARES_FUNCTIONS: WorksheetFunction[] = [];
