import { SUSPENDED, type LifeData } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import { summarise } from "../data/summary";
import type { Model } from "../model";
import { sum } from "../numeric/elementary";
import { middleOf } from "../simulation/grid";
import type { Work } from "../work";
import { classesOfRow, expectedFailures } from "./classCounts";
import { estimatedIn, type Hypothesis } from "./hypothesis";
import { failureAges, roundingsOf, type Rounding } from "./rounding";

export const LEAST_EXPECTED = 5;

/** The inspection ages that cut no row's interval. */
function inspectionLimits(data: LifeData): number[] {
  const ages = [...new Set([...data.time, ...(data.end ?? [])])]
    .filter((age) => age > 0)
    .sort((a, b) => a - b);
  const opened = new Int32Array(ages.length + 1);
  data.status.forEach((status, i) => {
    if (status === SUSPENDED) return;
    const [first, last] = classesOfRow(data, i, ages);
    opened[first]++;
    opened[last]--;
  });
  let open = 0;
  return ages.filter((_, k) => (open += opened[k]) === 0);
}

/** Joins classes until each expects `least`. */
function joinClasses(limits: readonly number[], expected: Float64Array, least: number): number[] {
  let [held, left] = [0, sum(expected)];
  return limits.filter((_, k) => {
    [held, left] = [held + expected[k], left - expected[k]];
    if (held < least * (1 - 1e-9) || left < LEAST_EXPECTED * (1 - 1e-9)) return false;
    held = 0;
    return true;
  });
}

/** Each rounded age in the middle of its cell, which is how far such a unit ran on average. */
function unrounded(data: LifeData, { grid, isOfSuspensions }: Rounding): LifeData {
  const isRounded = (i: number) => isOfSuspensions || data.status[i] !== SUSPENDED;
  return {
    ...data,
    time: data.time.map((age, i) =>
      isRounded(i) ? Math.max(data.entry?.[i] ?? 0, middleOf(grid(age))) : age,
    ),
  };
}

/** Class limits, with the model and the lives from which their expected failures follow. */
interface Classes {
  readonly model: Model;
  readonly lives: LifeData;
  readonly limits: number[];
}

/** About 2n^0.4 classes (Moore, 1986) that expect alike, with limits that rounding does not blur. */
function evenClasses(hypothesis: Hypothesis, data: LifeData, end?: number, rounding?: Rounding): Classes {
  const { inexact, lastAge } = summarise(data);
  const model = rounding?.model ?? hypothesis.model;
  const lives = rounding && end === undefined ? unrounded(data, rounding) : data;
  const [total] = expectedFailures(model, lives, [], end);
  const classes = Math.max(1, Math.floor(Math.min(total / LEAST_EXPECTED + 1e-9, 2 * total ** 0.4, 100)));
  const reached = model.unreliability(end === Infinity ? 1e300 : lastAge);
  const quantiles = () =>
    Array.from({ length: reached > 0 ? 20 * classes - 1 : 0 }, (_, k) =>
      model.quantile((reached * (k + 1)) / (20 * classes)),
    );
  const candidates =
    inexact > 0 ? inspectionLimits(data) : quantiles().map((age) => rounding?.grid(age).to ?? age);
  const fine = [...new Set(candidates)].filter((age) => age < (end ?? lastAge));
  const least = Math.max(LEAST_EXPECTED, total / classes);
  return { model, lives, limits: joinClasses(fine, expectedFailures(model, lives, fine, end), least) };
}

/** The classes of a chi-square test. `end` is as `endOfTest` gives it. */
export function* defaultClasses(hypothesis: Hypothesis, data: LifeData, end?: number): Work<Classes> {
  if (summarise(data).inexact > 0) return evenClasses(hypothesis, data, end);
  const sets = riskSets(data);
  const classes = evenClasses(hypothesis, data, end, (yield* roundingsOf(hypothesis, data, sets)).at(0));
  if (classes.limits.length > estimatedIn(hypothesis)) return classes;
  // A small sample cannot spare a class, and its rounding matters little if each class spans several ages.
  const unblurred = evenClasses(hypothesis, data, end);
  return failureAges(sets).x.length >= 2 * (unblurred.limits.length + 1) ? unblurred : classes;
}
