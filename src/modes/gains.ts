import type { Model } from "../model";
import { integrate } from "../numeric/integrate";
import type { Work } from "../work";
import { firstOf } from "./firstOf";

/** The cumulative hazards of the whole unit at which the integrals are split, so that no time scale is missed. */
const LEVELS = Array.from({ length: 17 }, (_, i) => 32 / 8 ** (16 - i));
/** Strides of log age that double until they pass any age there is. */
const STRIDES = Array.from({ length: 14 }, (_, i) => 2 ** (i - 2));
const OLDEST = 1e300;
/** The share of a mean life that may lie past the last split. */
const NEGLIGIBLE = 1e-10;

/** Gives, for each mode, the cumulative hazard of all the others. Sums from both ends avoid a subtraction. */
function othersHazards(modes: readonly Model[]): (age: number) => Float64Array {
  const known = new Map<number, Float64Array>();
  return (age) => {
    let others = known.get(age);
    if (others) return others;
    const own = modes.map((mode) => mode.cumulativeHazard(age));
    known.set(age, (others = new Float64Array(own.length)));
    for (let i = 1; i < own.length; i++) others[i] = others[i - 1] + own[i - 1];
    for (let i = own.length - 2, after = 0; i >= 0; i--) others[i] += after += own[i + 1];
    return others;
  };
}

/**
 * For each mode, the relative rise in the unit's mean life without it; NaN where that life is infinite.
 *
 * All the means are integrated over the same pieces, so the modes' hazards at an age are found once for all.
 * The few modes whose removal lets life run on past the last piece get an integral of their own.
 */
export function* gainsWithout(modes: readonly Model[]): Work<number[]> {
  const whole = firstOf(modes);
  const withAll = whole.area(0, Infinity);
  if (modes.length === 1 || withAll === Infinity) return modes.map(() => NaN);
  const cuts = LEVELS.map((level) => whole.quantile(-Math.expm1(-level))).filter((age) => age > 0);
  const beyond = [0, ...STRIDES].map((stride) => Math.min(OLDEST, (cuts.at(-1) ?? 0) * Math.exp(stride)));
  const othersAt = othersHazards(modes);

  function meanWithout(mode: number): number {
    const reliability = (age: number) => Math.exp(-othersAt(age)[mode]);
    const tailAtMost = beyond.reduce((total, age, i) => total + reliability(age) * (beyond[i + 1] ?? age), 0);
    if (cuts.length === 0 || !(tailAtMost < NEGLIGIBLE * withAll)) {
      return firstOf(modes.toSpliced(mode, 1)).area(0, Infinity);
    }
    const inLogAge = (x: number) => Math.exp(x) * reliability(Math.exp(x));
    return cuts
      .slice(1)
      .reduce(
        (total, to, i) => total + integrate(inLogAge, Math.log(cuts[i]), Math.log(to)),
        integrate(reliability, 0, cuts[0]),
      );
  }

  const gains = [];
  for (let mode = 0; mode < modes.length; mode++) {
    const without = meanWithout(mode);
    gains.push(without < Infinity ? Math.max(0, without / withAll - 1) : NaN);
    yield;
  }
  return gains;
}
