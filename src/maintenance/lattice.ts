import type { Model } from "../model";

/** Lifts a computed age over a step that it misses only by rounding. */
export const JUST_AFTER = 1 + 1e-10;

/** The mean reliability between two ages that lie close together: Simpson's rule, or exact on a step curve. */
export function meanReliability(model: Model, from: number, to: number): number {
  if (model.steps) return model.area(from, to) / (to - from);
  return (model.reliability(from) + 4 * model.reliability((from + to) / 2) + model.reliability(to)) / 6;
}

/** The greatest length, if one is `least` or more, of which all `ages` are multiples: Euclid's algorithm. */
export function commonStep(ages: ArrayLike<number>, least: number): number | undefined {
  let step = 0;
  for (let i = 0; i < ages.length; i++) {
    let [larger, smaller] = [ages[i], step];
    while (smaller > least * 1e-6)
      [larger, smaller] = [smaller, Math.abs(larger - smaller * Math.round(larger / smaller))];
    if (larger > 0 && larger < least) return undefined;
    if (larger > 0) step = ages[i] / Math.round(ages[i] / larger);
  }
  return step || undefined;
}

/** How many of the falling `survivals` are more than rounding. */
export function lengthInUse(survivals: Float64Array): number {
  return survivals.findLastIndex((survival) => survival > 1e-17 * survivals[0]) + 1;
}
