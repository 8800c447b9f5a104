import { NoAnswerError } from "../errors";
import type { Model } from "../model";
import { newFloats } from "../numeric/arrays";
import { countAtMost } from "../numeric/elementary";
import { rounded } from "../wording";

/** An age that a subtraction leaves short of a step, or past the end, is at it. Less than the gap by which COST.OPT stays before one. */
const NUDGE = 1 + 5e-13;

/** A curve that is 1 before the first of the ascending `time`s, and `survival[i]` from `time[i]` on. */
export function stepModel(time: Float64Array, survival: Float64Array): Model {
  const last = time.length - 1;
  const horizon = survival[last] > 0 ? time[last] : Infinity;
  const levelAfter = (steps: number) => (steps > 0 ? survival[steps - 1] : 1);
  const unknown = (what: string) =>
    new NoAnswerError(
      `The data end at ${rounded(time[last], 6)} with ${rounded(100 * survival[last], 3)}% surviving, so ${what}`,
    );
  const noSlope = (): never => {
    throw new NoAnswerError(
      "A step curve has no density or failure rate. Fit a distribution, or use LIFE.TABLE.",
    );
  };

  function reliability(age: number): number {
    if (age > horizon * NUDGE)
      throw unknown("the curve says nothing of later ages. Fit a distribution to extrapolate.");
    return levelAfter(countAtMost(time, age * NUDGE));
  }

  let areas: Float64Array | undefined;
  function areaTo(age: number): number {
    if (age > horizon * NUDGE) throw unknown("the mean life is unknown. KM.MEAN gives it up to that age.");
    if (!areas) {
      areas = newFloats(time.length);
      for (let i = 0; i <= last; i++)
        areas[i] = i > 0 ? areas[i - 1] + survival[i - 1] * (time[i] - time[i - 1]) : time[0];
    }
    const steps = countAtMost(time, age);
    if (steps === 0) return age;
    return areas[steps - 1] + survival[steps - 1] * (Math.min(age, time[last]) - time[steps - 1]);
  }

  let steps: Float64Array | undefined;
  return {
    horizon,
    get steps() {
      return (steps ??= time.filter((_, i) => survival[i] < levelAfter(i)));
    },
    reliability,
    unreliability: (age) => 1 - reliability(age),
    cumulativeHazard: (age) => 0 - Math.log(reliability(age)),
    density: noSlope,
    hazard: noSlope,
    quantile(fraction) {
      if (fraction === 0) return 0;
      // The slack keeps rounding in a long product from moving the answer by a step.
      const level = 1 - fraction * (1 - 1e-10);
      let [low, high] = [0, time.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (survival[middle] <= level) high = middle;
        else low = middle + 1;
      }
      if (low > last)
        throw unknown(
          `${rounded(100 * fraction)}% failed is not reached. Fit a distribution to extrapolate.`,
        );
      return time[low];
    },
    mean: () => areaTo(Infinity),
    area: (from, to) => areaTo(to) - areaTo(from),
  };
}
