import { attempt, NoAnswerError } from "../errors";
import type { Model } from "../model";
import { clamp, expit, logit } from "../numeric/elementary";
import { integrate } from "../numeric/integrate";
import { rounded } from "../wording";

/** A life past this age is one that never ends. */
const OLDEST = 1e300;
/** The log odds of having failed at which the integral is split, for either life, so that neither's drop is missed. */
const SPLITS = [-700, -300, -120, -60, -30, -16, -8, -4, -2, 0, 2, 4, 8, 16, 30, 36];
/** A chance this small may be left unknown. */
const NEGLIGIBLE = 1e-9;

/** The sum of `height` at the steps up to `end`, each weighted by its drop. */
function overSteps(
  model: Model,
  steps: ArrayLike<number>,
  end: number,
  height: (age: number) => number,
): number {
  let total = 0;
  for (let i = 0, level = 1; i < steps.length && steps[i] <= end; i++) {
    const next = model.reliability(steps[i]);
    total += (level - next) * height(steps[i]);
    level = next;
  }
  return total;
}

/** ∫ R(t) dF(t) up to `end`, in the log odds of the other's F: that is free of the unit, and keeps a small chance's digits. */
function overQuantiles(model: Model, other: Model, end: number): number {
  const last = Math.min(SPLITS[SPLITS.length - 1], logit(other.unreliability(end)));
  const ageAt = (life: Model, odds: number) => {
    const age = attempt(() => life.quantile(expit(odds)));
    return age instanceof NoAnswerError ? end : Math.min(age, end);
  };
  const crossings = SPLITS.map((odds) => logit(other.unreliability(ageAt(model, odds))));
  const inner = [...SPLITS, ...crossings].filter((odds) => odds >= SPLITS[0] && odds < last);
  const cuts = [...new Set(inner), last].sort((a, b) => a - b);
  const height = (odds: number) => model.reliability(ageAt(other, odds)) * expit(odds) * expit(-odds);
  return cuts.slice(1).reduce((total, to, i) => total + integrate(height, cuts[i], to, 1e-9), 0);
}

/** A normal life may be negative. Other models are not asked about such ages. */
function fromZero(model: Model): Model {
  if (model.unreliability(0) > 0) return model;
  return Object.assign(Object.create(model) as Model, {
    reliability: (age: number) => (age > 0 ? model.reliability(age) : 1),
    unreliability: (age: number) => (age > 0 ? model.unreliability(age) : 0),
  });
}

function chanceBy(model: Model, other: Model, end: number): number {
  if (other.steps) return overSteps(other, other.steps, end, (age) => model.reliability(age));
  if (!model.steps) return overQuantiles(model, other, end);
  const pastEnd = model.reliability(end) * other.unreliability(end);
  return overSteps(model, model.steps, end, (age) => other.unreliability(age)) + pastEnd;
}

/** The chance that a life from `model` is longer than an independent one from `other`. A tie is not longer. */
export function outlasts(model: Model, other: Model): number {
  const end = Math.min(model.horizon, other.horizon, OLDEST);
  const known = clamp(chanceBy(fromZero(model), fromZero(other), end), 0, 1);
  const open = end < OLDEST ? model.reliability(end) * other.reliability(end) : 0;
  if (open <= NEGLIGIBLE) return known;
  throw new NoAnswerError(
    `A curve ends at ${rounded(end, 6)} while both may still run, so the chance is only known to lie between ${rounded(known, 3)} and ${rounded(known + open, 3)}. Fit a distribution to extrapolate.`,
  );
}
