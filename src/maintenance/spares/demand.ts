import { sum } from "../../numeric/elementary";
import { logUpperGamma } from "../../numeric/gamma";
import { normalLogSurvival } from "../../numeric/normal";
import type { Work } from "../../work";

export interface Cumulants {
  readonly mean: number;
  readonly variance: number;
  readonly third: number;
}

/** How many spares will be asked for. */
export interface Demand {
  readonly mean: number;
  /** The chance that `stock` is enough. */
  atMost(stock: number): number;
}

/** The chances of 0, 1, 2… replacements in each of `units` like places. */
export interface Places {
  readonly chances: readonly number[];
  readonly units: number;
}

/** The chances of the counts from `least` on. */
interface Counts {
  readonly least: number;
  readonly chances: Float64Array;
}

/** Up to this variance, the places' chances are convolved. Past it three cumulants give chances to 1e-4. */
export const MOST_VARIANCE_CONVOLVED = 200;

export function cumulantsOf(places: readonly Places[]): Cumulants {
  const total = { mean: 0, variance: 0, third: 0 };
  for (const { chances, units } of places) {
    const moment = (about: number, power: number) =>
      sum(chances.map((p, count) => p * (count - about) ** power));
    const mean = moment(0, 1);
    total.mean += units * mean;
    total.variance += units * moment(mean, 2);
    total.third += units * moment(mean, 3);
  }
  return total;
}

/** The shifted gamma distribution with these cumulants, by Wilson and Hilferty's cube root, on whole numbers. */
export function demandWith({ mean, variance, third }: Cumulants): Demand {
  // Sheppard's correction: rounding to whole numbers adds this variance back.
  const deviation = Math.sqrt(Math.max(variance - 1 / 12, variance / 2, 1e-12));
  const skew = third / deviation ** 3;
  return {
    mean,
    atMost(stock) {
      const z = (stock + 0.5 - mean) / deviation;
      const isSkewed = Math.abs(skew) > 1e-6 && variance > 1;
      const normal = isSkewed ? (6 / skew) * (Math.cbrt(1 + (skew * z) / 2) - 1) + skew / 6 : z;
      return Math.exp(normalLogSurvival(-normal));
    },
  };
}

export function poissonDemand(mean: number): Demand {
  if (!(mean < 1e6)) return demandWith({ mean, variance: mean, third: mean });
  return { mean, atMost: (stock) => (mean > 0 ? Math.exp(logUpperGamma(stock + 1, mean)) : 1) };
}

/** The sum of two independent counts, without the chances under `negligible` at either end. */
function added(a: Counts, b: Counts, negligible: number): Counts {
  const all = new Float64Array(a.chances.length + b.chances.length - 1);
  for (let i = 0; i < a.chances.length; i++) {
    for (let j = 0; j < b.chances.length; j++) all[i + j] += a.chances[i] * b.chances[j];
  }
  let [first, last] = [0, all.length - 1];
  while (first < last && all[first] < negligible) first++;
  while (last > first && all[last] < negligible) last--;
  const chances = all.subarray(first, last + 1);
  // Squaring would compound the rounding in the total.
  const total = sum(chances);
  for (let i = 0; i < chances.length; i++) chances[i] /= total;
  return { least: a.least + b.least + first, chances };
}

export function* convolvedDemand(places: readonly Places[], mean: number): Work<Demand> {
  const negligible = 1e-12;
  let total: Counts = { least: 0, chances: Float64Array.of(1) };
  for (const [i, { chances, units }] of places.entries()) {
    let power: Counts = { least: 0, chances: Float64Array.from(chances) };
    for (let left = units; left > 0; left = Math.floor(left / 2)) {
      if (left % 2 === 1) total = added(total, power, negligible);
      if (left > 1) power = added(power, power, negligible / left);
    }
    if (i % 16 === 15) yield;
  }
  const { least, chances } = total;
  return { mean, atMost: (stock) => (stock < least ? 0 : sum(chances.subarray(0, stock - least + 1))) };
}
