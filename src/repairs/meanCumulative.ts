import { newFloats } from "../numeric/arrays";
import { countAtMost } from "../numeric/elementary";
import type { Repairs } from "./repairs";

/** The mean number or cost of repairs per asset, at each distinct age of a repair. */
export interface MeanCumulative {
  readonly age: Float64Array;
  readonly atRisk: Float64Array;
  readonly repairs: Float64Array;
  readonly mean: Float64Array;
  /** 0 while the assets have not differed. */
  readonly error: Float64Array;
}

/**
 * Nelson's estimate, with the variance of Lawless and Nadeau (1995): the sum over assets of the square of
 * Σ (own cost − mean cost) / at risk. Only the repaired assets are visited at an age, so the time is linear.
 */
export function meanCumulative({ age, asset, cost, ends }: Repairs): MeanCumulative {
  const [ages, atRisks, repairs, means, errors] = [0, 1, 2, 3, 4].map(() => newFloats(age.length));
  const leaving = Uint32Array.from(ends.keys()).sort((a, b) => ends[a] - ends[b]);
  // An asset's deviation is its own share less the share that is common to all at risk.
  const [own, spentNow] = [newFloats(ends.length), newFloats(ends.length)];
  let [common, deviationOfLeft, variance, mean, left, steps] = [0, 0, 0, 0, 0, 0];
  for (let from = 0, to = 0; from < age.length; from = to) {
    for (; ends[leaving[left]] < age[from]; left++) deviationOfLeft += own[leaving[left]] - common;
    const atRisk = ends.length - left;
    for (; to < age.length && age[to] === age[from]; to++) spentNow[asset[to]] += cost ? cost[to] : 1;
    let total = 0;
    let squares = 0;
    let products = 0;
    for (let i = from; i < to; i++) {
      const spent = spentNow[asset[i]];
      total += spent;
      squares += spent * spent;
      products += spent * (own[asset[i]] - common);
      own[asset[i]] += spent / atRisk;
      spentNow[asset[i]] = 0;
    }
    const step = total / atRisk;
    variance += (2 * (products + step * deviationOfLeft)) / atRisk + (squares - total * step) / atRisk ** 2;
    common += step / atRisk;
    mean += step;
    ages[steps] = age[from];
    atRisks[steps] = atRisk;
    repairs[steps] = to - from;
    means[steps] = mean;
    errors[steps++] = variance > 1e-13 * mean * common ? Math.sqrt(variance) : 0;
  }
  const used = (values: Float64Array) => values.subarray(0, steps);
  return {
    age: used(ages),
    atRisk: used(atRisks),
    repairs: used(repairs),
    mean: used(means),
    error: used(errors),
  };
}

/** One of the curve's running figures at any age. */
export function stepAt(curve: MeanCumulative, figure: "mean" | "error", age: number): number {
  return curve[figure][countAtMost(curve.age, age) - 1] ?? 0;
}
