import type { WorksheetFunction } from "../definition";

export const REPAIR_FUNCTIONS: WorksheetFunction[] = [];
