import { countBefore } from "../data/ageSearch";
import { LEFT, type LifeData } from "../data/lifeData";
import { distinctPoints, type Points } from "../data/sample";

/** The exact binomial lower bound on a reliability that all of `units` have shown: two-sided, and 0 with no unit. */
export const unfailedBound = (units: number, confidence: number): number =>
  ((1 - confidence) / 2) ** (1 / units);

/** Gives the weight of the ages before an age. */
function weightBefore(points: Points): (age: number) => number {
  const { x, weight } = distinctPoints(points);
  for (let i = 1; i < weight.length; i++) weight[i] += weight[i - 1];
  return (age) => weight[countBefore(x, age) - 1] ?? 0;
}

/** Gives the units that were under observation before an age, and are known to have reached it. */
export function unitsReaching({ time, status, count, entry }: LifeData): (age: number) => number {
  const weight = count.map((units, i) => (status[i] === LEFT ? 0 : units));
  const left = weightBefore({ x: time, weight });
  const entered = weightBefore({ x: entry ?? new Float64Array(time.length), weight });
  return (age) => entered(Math.max(age, Number.MIN_VALUE)) - left(age);
}
