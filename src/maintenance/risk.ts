import type { LifeData } from "../data/lifeData";
import { IDENTITY } from "../distributions/domains";
import { NoAnswerError } from "../errors";
import { likelihoodLimits } from "../fit/bounds/likelihoodRatio";
import { findPeak } from "../fit/mle";
import type { Bounded, Model } from "../model";
import { twoSidedZ } from "../numeric/normal";
import { attemptWork, type Work } from "../work";
import { costRate, rateOf, runToFailureRate, type CostMethod, type Costs } from "./costRate";
import { doubtOf, familyOf, leastWithin, type Evidence } from "./doubt";
import { nearestDip } from "./minima";
import { bestReplacement, type Replacement } from "./replacement";

export type Verdict = "replace early" | "not shown" | "run to failure";

export const RISK_METHODS = ["renewal", "block", "minimal repair"] as const satisfies CostMethod[];

/** What is weighed against running to failure. */
export interface Policy {
  readonly costs: Costs;
  readonly method: (typeof RISK_METHODS)[number];
}

/** The best age and what it saves, with bounds. NaN or Infinity marks a figure that does not exist. */
export interface Risk {
  readonly verdict: Verdict;
  readonly best: Replacement;
  readonly age: Bounded;
  /** Of replacing at the estimated age. It is 1 where never replacing has no finite cost rate. */
  readonly saving: Bounded;
}

const UNKNOWN: Bounded = { estimate: NaN, lower: NaN, upper: NaN };

function savingAt(model: Model, { costs, method }: Policy, age: number): number {
  const saving =
    1 - rateOf(costRate(model, costs, method).cycle(age)) / runToFailureRate(model, costs, method);
  // A model too extreme to cost shows no saving.
  return Number.isNaN(saving) ? -Infinity : saving;
}

/** The best age near `start`; Infinity where it is best to run to failure. */
function bestAgeNear(model: Model, { costs, method }: Policy, start: number): number {
  const dip = nearestDip(costRate(model, costs, method), start);
  return dip && dip.rate < runToFailureRate(model, costs, method) ? dip.age : Infinity;
}

const modelOf = ({ distribution, parameters }: Evidence) => distribution.model(parameters);

/** The lower (`side` −1) or upper (1) bound on a `value` of the model. */
function* boundOn(evidence: Evidence, confidence: number, side: number, value: (model: Model) => number) {
  const signed = (model: Model) => -side * value(model);
  const least = yield* leastWithin(doubtOf(evidence), twoSidedZ(confidence), signed);
  return -side * Math.min(least, signed(modelOf(evidence)));
}

/** The lower bound on the saving of replacing at `age`. */
export function leastSaving(
  evidence: Evidence,
  policy: Policy,
  confidence: number,
  age: number,
): Work<number> {
  return boundOn(evidence, confidence, -1, (model) => savingAt(model, policy, age));
}

/** Profile likelihood bounds on a `value` of the model. */
function* likelihoodBounds(
  { distribution, parameters }: Evidence,
  data: LifeData,
  confidence: number,
  value: (model: Model) => number,
) {
  const linked = (moved: readonly number[]) => value(distribution.model(moved));
  const peak = yield* findPeak(distribution, data, parameters);
  const quantity = { value: linked, linked, fromLinked: IDENTITY.from };
  return (yield* likelihoodLimits(peak, data, [quantity], confidence, false))[0];
}

function* savingBounds(evidence: Evidence, policy: Policy, confidence: number, age: number, data?: LifeData) {
  const saving = (model: Model) => savingAt(model, policy, age);
  // Standard errors describe a straight line on probability paper well, and the richer models poorly.
  if (data && !familyOf(evidence.distribution) && policy.method === "renewal" && !policy.costs.discount) {
    const limits = yield* attemptWork(likelihoodBounds(evidence, data, confidence, saving));
    if (!(limits instanceof NoAnswerError) && !limits.some(Number.isNaN)) return limits;
  }
  return [yield* boundOn(evidence, confidence, -1, saving), yield* boundOn(evidence, confidence, 1, saving)];
}

function verdictOn({ age }: Replacement, lowerBound: number): Verdict {
  if (age === undefined) return "run to failure";
  return lowerBound > 0 ? "replace early" : "not shown";
}

/** How sure a fitted distribution's best age and its saving are. `data` is what it was fitted to. */
export function* fittedRisk(
  evidence: Evidence,
  policy: Policy,
  confidence: number,
  data?: LifeData,
): Work<Risk> {
  const model = modelOf(evidence);
  const best = yield* bestReplacement(model, policy.costs, policy.method);
  const { age } = best;
  if (age === undefined)
    return { verdict: "run to failure", best, age: UNKNOWN, saving: { estimate: 0, lower: 0, upper: 0 } };
  const [lower, upper] = yield* savingBounds(evidence, policy, confidence, age, data);
  const bestAge = (other: Model) => bestAgeNear(other, policy, age);
  const isExact = doubtOf(evidence).dimensions === 0;
  return {
    verdict: verdictOn(best, lower),
    best,
    age: {
      estimate: age,
      lower: isExact ? age : Math.min(age, yield* boundOn(evidence, confidence, -1, bestAge)),
      upper: isExact ? age : Math.max(age, yield* boundOn(evidence, confidence, 1, bestAge)),
    },
    saving: { estimate: savingAt(model, policy, age), lower, upper },
  };
}

/** Whether some model within the bounds would gain by replacing early, though the estimate does not. */
export function* mightPay(evidence: Evidence, { costs, method }: Policy, confidence: number): Work<boolean> {
  const doubt = doubtOf(evidence);
  const origin = new Array<number>(doubt.dimensions).fill(0);
  for (const i of origin.keys()) {
    for (const side of [-1, 1]) {
      const model = doubt.modelAt(origin.with(i, side * twoSidedZ(confidence)));
      const best = yield* attemptWork(bestReplacement(model, costs, method));
      if (!(best instanceof NoAnswerError) && best.age !== undefined && !(best.saving < 0.01)) return true;
    }
  }
  return false;
}

/**
 * The same for a model with no standard errors. A step curve that is worth so many complete `lives` is given the band
 * of Dvoretzky, Kiefer and Wolfowitz, which holds at all ages at once, and so at the luckiest step too.
 */
export function* unfittedRisk(model: Model, policy: Policy, confidence: number, lives: number): Work<Risk> {
  const { costs, method } = policy;
  const best = yield* bestReplacement(model, costs, method);
  const { age, saving, runToFailureRate: toFailure } = best;
  if (age === undefined) {
    const none = Number.isNaN(toFailure) ? NaN : 0;
    const verdict = none === 0 ? "run to failure" : "not shown";
    return { verdict, best, age: UNKNOWN, saving: { estimate: none, lower: none, upper: none } };
  }
  const band = method === "renewal" ? Math.sqrt(Math.log(2 / (1 - confidence)) / (2 * lives)) : NaN;
  const reach =
    (band * (costs.failure - costs.planned)) / costRate(model, costs, method).cycle(age).length / toFailure;
  const [lower, upper] = [saving - reach, Math.min(saving + reach, 1 - costs.planned / costs.failure)];
  return {
    verdict: verdictOn(best, lower),
    best,
    age: { ...UNKNOWN, estimate: age },
    saving: { estimate: saving, lower, upper },
  };
}

/** The verdict of `fittedRisk` on replacing by age, without the bounds that it does not need. */
export function* replacementAdvice(evidence: Evidence, costs: Costs, confidence: number) {
  const best = yield* bestReplacement(modelOf(evidence), costs, "renewal");
  const { age, saving } = best;
  const least =
    age === undefined ? 0 : yield* leastSaving(evidence, { costs, method: "renewal" }, confidence, age);
  return { verdict: verdictOn(best, least), age, saving, leastSaving: least };
}
