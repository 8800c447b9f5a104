import type { WorksheetFunction } from "../definition";

export const GROUP_FUNCTIONS: WorksheetFunction[] = [];
