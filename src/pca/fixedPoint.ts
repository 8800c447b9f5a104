import { clamp } from "../numeric/elementary";
import type { Work } from "../work";

/** Gives the next point, or undefined if `point` is out of bounds. */
type Step = (point: Float64Array) => Work<Float64Array | undefined>;

/** After so many leaps that bring no shorter step, all later ones are kept shorter. */
const PATIENCE = 6;

function distance(a: Float64Array, b: Float64Array): number {
  return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
}

/**
 * Repeats `step` until it moves no coordinate by over `tolerance`, or `mostSteps` are spent. After every two steps
 * it leaps ahead along them: SQUAREM (Varadhan and Roland, 2008). `move` is the size of the last step.
 */
export function* fixedPoint(step: Step, start: Float64Array, tolerance: number, mostSteps: number) {
  let [point, move, longestLeap] = [start, Infinity, 1];
  let [leastMove, stalled, ceiling] = [Infinity, 0, Infinity];
  for (let steps = 0; steps < mostSteps; steps += 3) {
    const first = yield* step(point);
    const second = first && (yield* step(first));
    if (!first || !second) return { point, move: Infinity };
    move = distance(first, second);
    if (move <= tolerance) return { point: second, move };
    // Leaps can go round in a circle, which plain steps do not.
    if (move < leastMove) [leastMove, stalled] = [move, 0];
    else if (++stalled % PATIENCE === 0)
      longestLeap = ceiling = Math.max(1, Math.min(ceiling, longestLeap) / 4);
    const from = point;
    const slope = from.map((value, i) => first[i] - value);
    const bend = from.map((value, i) => second[i] - 2 * first[i] + value);
    const [slopes, bends] = [slope, bend].map((v) => v.reduce((total, value) => total + value * value, 0));
    const leap = clamp(Math.sqrt(slopes / bends), 1, longestLeap);
    const ahead = from.map((value, i) => value + 2 * leap * slope[i] + leap * leap * bend[i]);
    const landed = yield* step(ahead);
    const isSound = landed !== undefined && distance(ahead, landed) < 10 * leap * move;
    point = isSound ? landed : second;
    if (!isSound) longestLeap = Math.max(1, leap / 4);
    else if (leap === longestLeap) longestLeap = Math.min(ceiling, 4 * leap);
    yield Math.max(steps / mostSteps, clamp(Math.log(move) / Math.log(tolerance), 0, 1));
  }
  return { point, move };
}
