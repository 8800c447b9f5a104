import { repairLives } from "./repairLives";

export const REPAIR_FUNCTIONS = [repairLives];
