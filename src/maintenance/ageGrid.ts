import type { Model } from "../model";
import type { Work } from "../work";

/** ln of the least and the greatest age worth a look. */
const [YOUNGEST, OLDEST] = [-690, 690];

/** The widest step in ln age and in ln H, and how far the slopes at its ends may misjudge the latter. */
const [WIDEST, STEEPEST, MISFIT] = [0.25, 0.25, 1e-4];
const NARROWEST = 1e-9;
const MOST_AGES = 20_000;

/** The last ln age at which the cumulative hazard is below `level`. */
export function logAgeBelow(model: Model, level: number): number {
  let [low, high] = [YOUNGEST, OLDEST];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (model.cumulativeHazard(Math.exp(middle)) < level) low = middle;
    else high = middle;
  }
  return low;
}

/** A point of the Weibull plot, ln H against ln age, with the plot's slope: the local Weibull shape. */
function plotPoint(model: Model, x: number) {
  const age = Math.exp(x);
  const cumulative = model.cumulativeHazard(age);
  return { x, age, y: Math.log(cumulative), shape: (age * model.hazard(age)) / cumulative };
}

/** What the mean failure rate H(t) / t tends to with age: 0, a constant or Infinity. */
export function ultimateHazard(model: Model): number {
  const { age, shape } = plotPoint(model, logAgeBelow(model, 1e200));
  if (shape > 1 + 1e-9) return Infinity;
  return shape > 1 - 1e-9 ? model.hazard(age) : 0;
}

/**
 * Ascending ages over which the cumulative hazard rises by `least` to `most` from its value at age 0, so
 * close that the Weibull plot is straight between neighbours. A narrow failure mode shows as a rise that
 * the slopes on either side do not explain, so none can hide between two ages.
 */
export function* ageGrid(model: Model, least: number, most: number): Work<number[]> {
  const atBirth = model.cumulativeHazard(0);
  const [first, last] = [least + atBirth * (1 + 1e-12), most + atBirth].map((level) =>
    logAgeBelow(model, level),
  );
  let point = plotPoint(model, first - WIDEST);
  const ages = [point.age];
  const ahead = [plotPoint(model, last), plotPoint(model, first)];
  for (let next = ahead.at(-1); next; next = ahead.at(-1)) {
    const [run, rise] = [next.x - point.x, next.y - point.y];
    const isRough = rise > STEEPEST || Math.abs(rise - (run * (point.shape + next.shape)) / 2) > MISFIT;
    const mayRefine = point.x >= first && run > NARROWEST && ages.length < MOST_AGES;
    if (run > WIDEST * 1.01 || (isRough && mayRefine)) {
      ahead.push(plotPoint(model, point.x + run / 2));
      yield;
    } else {
      ahead.pop();
      if (run > 0) ages.push(next.age);
      point = next;
    }
  }
  return ages;
}
