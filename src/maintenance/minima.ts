import { findMinimum, findRoot } from "../numeric/roots";
import type { Work } from "../work";
import { NO_CYCLE, rateOf, type CostRate, type Cycle } from "./costRate";

export interface Dip {
  readonly age: number;
  readonly rate: number;
}

/** Near enough to a step to print as its age, and far enough to survive Excel's 15 digits. */
const JUST_BEFORE = 1 - 1e-12;

/** The local minima of a smooth cost rate, youngest first, between `ages` that resolve the model. */
export function* smoothDips(rate: CostRate, ages: readonly number[]): Work<Dip[]> {
  const pointAt = (age: number, earlier?: Cycle) => {
    const cycle = rate.cycle(age, earlier);
    return { ...cycle, slope: rate.slope(cycle) };
  };
  const dips: Dip[] = [];
  const addBottom = (from: Cycle, to: number) => {
    const age = findRoot((t) => pointAt(t, from).slope, from.age, to);
    if (age > 0) dips.push({ age, rate: rateOf(rate.cycle(age, from)) });
  };
  let before = pointAt(ages[0]);
  let point = before;
  for (let i = 1; i < ages.length; i++) {
    const next = pointAt(ages[i], point);
    if (point.slope < 0 && next.slope >= 0) addBottom(point, next.age);
    // A slope that peaks just short of 0 on the grid may still pass it between two ages.
    const isPeak = point.slope < 0 && point.slope > before.slope && point.slope >= next.slope;
    if (isPeak && 2 * point.slope > Math.min(before.slope, next.slope)) {
      const from = before;
      addBottom(
        from,
        findMinimum((t) => -pointAt(t, from).slope, from.age, next.age, from.age * 1e-9),
      );
    }
    [before, point] = [point, next];
    yield i / ages.length;
  }
  return dips;
}

/** On a step curve the rate falls between steps and jumps at each, so it is least just before one. `most` are tried. */
export function* stepDips(rate: CostRate, steps: ArrayLike<number>, most: number): Work<Dip[]> {
  const dips: Dip[] = [];
  let cycle = NO_CYCLE;
  const stride = Math.max(1, Math.ceil(steps.length / most));
  for (let i = 0; i < steps.length; i += stride) {
    const age = steps[i] * JUST_BEFORE;
    if (age <= cycle.age) continue;
    cycle = rate.cycle(age, cycle);
    dips.push({ age, rate: rateOf(cycle) });
    if (i % 64 === 0) yield i / steps.length;
  }
  return dips;
}

/** The ratio of one age to the next, and the most such strides, in a walk to a dip. */
const [STRIDE, MOST_STRIDES] = [1.15, 80];

/** The dip that lies downhill from `start`; undefined if the rate falls on and on. */
export function nearestDip(rate: CostRate, start: number): Dip | undefined {
  let from = rate.cycle(start);
  for (let i = 0; i < MOST_STRIDES && rate.slope(from) >= 0; i++) from = rate.cycle(from.age / STRIDE);
  for (let i = 0; i < MOST_STRIDES; i++) {
    const next = rate.cycle(from.age * STRIDE, from);
    if (rate.slope(next) >= 0) {
      const age = findRoot((t) => rate.slope(rate.cycle(t, from)), from.age, next.age, from.age * 1e-7);
      return age > 0 ? { age, rate: rateOf(rate.cycle(age, from)) } : undefined;
    }
    from = next;
  }
  return undefined;
}
