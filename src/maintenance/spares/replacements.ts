import type { Model } from "../../model";
import { countAtMost } from "../../numeric/elementary";
import type { Work } from "../../work";
import { commonStep, JUST_AFTER, lengthInUse, meanReliability } from "../lattice";
import type { Outlook } from "./fleet";

const NEGLIGIBLE = 1e-14;
/** The most cells for a step curve's own grid, on which the chances are exact. */
const MOST_GRID_CELLS = 2048;

/** The step, of `least` or more, of a grid that holds all of a curve's steps and its planned change up to `last`. */
function gridStep(
  steps: ArrayLike<number>,
  replaceAt: number,
  last: number,
  least: number,
): number | undefined {
  const length = countAtMost(steps, last);
  if (length > MOST_GRID_CELLS + 1) return undefined;
  return commonStep(
    [...Array.from({ length }, (_, i) => steps[i]), ...(replaceAt <= last ? [replaceAt] : [])],
    least,
  );
}

/**
 * How many replacements one place will need. For a new unit, the chance of k or more by each time comes from
 * that of k − 1 by a convolution on a grid. The run of planned changes with no failure between falls at exact
 * times, so it is kept apart from the grid.
 */
export class Replacements {
  private readonly step: number;
  private readonly cells: number;
  private readonly isOnGrid: boolean;
  /** The chance that a new unit lasts to its planned change. */
  private readonly lasting: number;
  /** For k from 1, the chance at each time of the grid of k or more replacements, with a failure among them. */
  private readonly tails: Float64Array[] = [];

  private constructor(
    private readonly model: Model,
    private readonly outlook: Outlook,
    cells: number,
  ) {
    const { horizon, replaceAt } = outlook;
    const last = Math.min(horizon, replaceAt) * JUST_AFTER;
    const step = model.steps && gridStep(model.steps, replaceAt, last, horizon / MOST_GRID_CELLS);
    this.isOnGrid = step !== undefined;
    this.step = step ?? horizon / cells;
    this.cells = step ? Math.floor((horizon / step) * JUST_AFTER) + 1 : cells;
    this.lasting = replaceAt <= last ? 1 - this.failedBy(replaceAt) : 0;
  }

  static *solve(model: Model, outlook: Outlook, cells: number): Work<Replacements> {
    const solved = new Replacements(model, outlook, cells);
    yield* solved.fill();
    return solved;
  }

  /** Ages that match a step of the curve but for rounding count as reaching it. */
  private nudged(age: number): number {
    const { steps, horizon } = this.model;
    return steps && age <= horizon * JUST_AFTER ? Math.min(age * JUST_AFTER, horizon) : age;
  }

  /** The chance that a new unit fails by `time`, and before its planned change. */
  private failedBy(time: number): number {
    const { horizon, replaceAt } = this.outlook;
    return time < 0 ? 0 : this.model.unreliability(this.nudged(Math.min(time, replaceAt, horizon)));
  }

  /** The time left of `time` after `changes` planned changes in a row; negative if they do not fit in it. */
  private leftAfter(changes: number, time: number): number {
    if (changes === 0) return time;
    const left = time - changes * this.outlook.replaceAt;
    return left < 0 && left > this.outlook.horizon * (1 - JUST_AFTER) ? 0 : left;
  }

  private *fill(): Work<void> {
    const { model, step, cells, lasting, tails } = this;
    const { horizon, replaceAt } = this.outlook;
    const survivals = Float64Array.from({ length: cells }, (_, i) => {
      const [from, to] = [i * step, Math.min((i + 1) * step, replaceAt, horizon)];
      return to > from ? (meanReliability(model, from, to) * (to - from)) / step : 0;
    });
    const reach = lengthInUse(survivals);
    const first = Float64Array.from({ length: cells + 1 }, (_, i) => this.failedBy(i * step));
    for (let tail = first; ; yield) {
      const count = tails.push(tail);
      const unbroken = this.leftAfter(count, horizon) >= 0 ? lasting ** count : 0;
      if (!(tail[cells] + unbroken > NEGLIGIBLE)) return;
      // k or more, less exactly k: the kth came at some time, and that unit has lasted since.
      const next = tail.slice();
      for (let j = 0; j < cells; j++) {
        const rise = tail[j + 1] - tail[j];
        const end = Math.abs(rise) > 1e-19 ? Math.min(reach, cells - j) : 0;
        for (let lag = 0; lag < end; lag++) next[j + 1 + lag] -= rise * survivals[lag];
      }
      for (let i = 0; i <= cells; i++) {
        if (this.leftAfter(1, i * step) < 0) next[i] -= tail[0] * (1 - first[i]);
        if (unbroken > NEGLIGIBLE) next[i] += unbroken * this.failedBy(this.leftAfter(count, i * step));
      }
      tail = next;
    }
  }

  /** The chance that a new unit's place needs `count` or more replacements within `time`. */
  private tailOfNew(count: number, time: number): number {
    if (count === 0) return 1;
    const unbroken = this.leftAfter(count, time) >= 0 ? this.lasting ** count : 0;
    const [tail, place] = [this.tails.at(count - 1), time / this.step];
    if (!tail) return 0;
    if (this.isOnGrid) return unbroken + tail[Math.floor(place * JUST_AFTER)];
    const i = Math.min(this.cells - 1, Math.floor(place));
    return unbroken + tail[i] + (place - i) * (tail[i + 1] - tail[i]);
  }

  /** For k from 0, the chance that a unit now of `age` fails, and that k or more replacements follow. */
  private tailsAfterFailure(age: number): number[] {
    const { model, step, cells, tails } = this;
    const { horizon, replaceAt } = this.outlook;
    const spent = model.cumulativeHazard(this.nudged(age));
    const failedWithin = (time: number) => {
      if (!(time > 0)) return 0;
      const met = model.cumulativeHazard(this.nudged(Math.min(age + time, replaceAt))) - spent;
      return Number.isNaN(met) ? 1 : -Math.expm1(-met);
    };
    // By the cell of the time that is then left.
    const shares = new Float64Array(cells);
    const ever = failedWithin(horizon);
    for (let i = 0, later = ever; i < cells; i++) {
      const earlier = i + 1 < cells ? failedWithin(horizon - (i + 1) * step) : 0;
      shares[i] = later - earlier;
      later = earlier;
    }
    const ofCellEnd = this.isOnGrid ? 0 : 0.5;
    const following = tails.map((tail, k) => {
      let total = this.lasting && this.lasting ** (k + 1) * failedWithin(this.leftAfter(k + 1, horizon));
      for (let i = 0; i < cells; i++) total += shares[i] * (tail[i] + ofCellEnd * (tail[i + 1] - tail[i]));
      return total;
    });
    return [ever, ...following];
  }

  /** The chances of 0, 1, 2… replacements in the place of a unit now of `age`. One that is overdue is changed at once. */
  chancesAt(age: number): number[] {
    const { horizon, replaceAt } = this.outlook;
    const counts = [...Array(this.tails.length + 1).keys()];
    let tails = counts.map((count) => this.tailOfNew(count + Number(age < replaceAt), horizon));
    if (age > 0 && age < replaceAt) {
      const failing = this.tailsAfterFailure(age);
      const left = this.leftAfter(1, age + horizon);
      tails = failing.map((tail, k) => tail + (left >= 0 ? (1 - failing[0]) * this.tailOfNew(k, left) : 0));
    }
    return [1, ...tails].map((tail, k) => Math.max(0, tail - (tails[k] ?? 0)));
  }
}
