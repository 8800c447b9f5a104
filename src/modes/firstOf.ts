import { modelFromHazard } from "../distributions/hazardModel";
import type { Model } from "../model";

/** The life of a unit that fails at the first of several independent modes: their hazards add. */
export function firstOf(modes: readonly Model[]): Model {
  if (modes.length === 1) return modes[0];
  return modelFromHazard({
    cumulativeHazard: (age) => modes.reduce((total, mode) => total + mode.cumulativeHazard(age), 0),
    hazard: (age) => modes.reduce((total, mode) => total + mode.hazard(age), 0),
  });
}
