import { NoAnswerError } from "../errors";
import type { Model } from "../model";
import { rounded } from "../wording";
import type { Work } from "../work";
import { ageGrid } from "./ageGrid";
import { costRate, rateOf, runToFailureRate, type CostMethod, type Costs } from "./costRate";
import { smoothDips, stepDips, type Dip } from "./minima";

/** NaN marks a figure that the model cannot give. */
export interface Replacement {
  /** Absent where it is best to run to failure. */
  readonly age?: number;
  readonly rate: number;
  readonly runToFailureRate: number;
  readonly saving: number;
  readonly notes: readonly string[];
}

/** A saving below the first is rounding, one below the second is not worth a plan, and the third is slight. */
const [NO_SAVING, SMALL_SAVING, SLIGHT_SAVING] = [1e-10, 0.01, 0.05];
/** The renewal function and the discounted integrals have fewer digits. */
const NO_SOLVED_SAVING = 1e-6;
/** Costing a block takes longer, and between so many ages of a step curve its rate hardly moves. */
const MOST_BLOCK_AGES = 2048;

const NOTES = {
  costsNoLess: "Replacing early does not pay: a planned replacement costs as much as a failure, or more.",
  noWearOut: "Replacing early does not pay: the failure rate does not rise enough with age.",
  noBlock:
    "Replacing in blocks does not pay: the failure rate does not rise enough to make up for the good units thrown away.",
  infiniteMean:
    "Replacing early does not pay: the model's mean life is infinite, so in the long run failures cost nothing.",
  flat: "The minimum is flat: it saves under 1%, so it hardly matters. Running to failure is about as good.",
  shallow: "The minimum is nearly flat: it saves under 5%, so there is little to gain.",
  loss: "This age costs more than running to failure: the shortcut is poor here. Use renewal.",
  firstStep: "On a step curve the first dip is at the first failure, whatever the costs. Use renewal.",
  lastStep:
    "This is the longest life in the data, before which any sample shows a saving. It is no sign of wear-out, and running to failure may be as good.",
  step: "Replace just before this age, at which the curve steps down. A fitted model gives a steadier answer.",
  unbounded: "With repairs alone the cost rate grows without limit, so no saving can be stated.",
  noDip: "The simple cost curve has no dip. The renewal method may still find a saving.",
};

function runToFailure(rate: number, ...notes: string[]): Replacement {
  return { rate, runToFailureRate: rate, saving: 0, notes };
}

function isBeforeLastStep({ horizon }: Model, steps: ArrayLike<number>, age: number): boolean {
  return horizon === Infinity && age > steps[steps.length - 2];
}

function replaceAt(model: Model, { age, rate }: Dip, toFailure: number, ...more: string[]): Replacement {
  const saving = toFailure > 0 && toFailure < Infinity ? 1 - rate / toFailure : NaN;
  const notes = [...more];
  if (saving < -NO_SAVING) notes.push(NOTES.loss);
  else if (saving < SMALL_SAVING) notes.push(NOTES.flat);
  else if (saving < SLIGHT_SAVING) notes.push(NOTES.shallow);
  if (toFailure === Infinity) notes.push(NOTES.unbounded);
  if (model.steps) notes.push(isBeforeLastStep(model, model.steps, age) ? NOTES.lastStep : NOTES.step);
  return { age, rate, runToFailureRate: toFailure, saving, notes };
}

function* dipsOf(model: Model, costs: Costs, method: CostMethod): Work<Dip[]> {
  const rate = costRate(model, costs, method);
  if (model.steps) return yield* stepDips(rate, model.steps, method === "block" ? MOST_BLOCK_AGES : Infinity);
  // Below the first level failures cost too little to turn the curve. Past the second no unit is left, or
  // under minimal repair the planned cost is lost in rounding.
  const ratio = costs.planned / costs.failure;
  const most = method === "minimal repair" ? 1e9 * Math.max(1, ratio) : 40;
  return yield* smoothDips(rate, yield* ageGrid(model, 1e-7 * Math.min(1, ratio), most));
}

/** A curve that ends while units survive gives no run-to-failure rate, so its last age stands in for that. */
function withinData(model: Model, costs: Costs, method: CostMethod, best?: Dip): Replacement {
  const { horizon } = model;
  const unknown = `The data end at ${rounded(horizon)} with units running, so the cost of running to failure is unknown: fit a distribution for that.`;
  return best && best.rate <= rateOf(costRate(model, costs, method).cycle(horizon))
    ? replaceAt(model, best, NaN, unknown)
    : runToFailure(NaN, "No age within the data pays.", unknown);
}

function firstDip(model: Model, costs: Costs, dip: Dip | undefined, toFailure: number): Replacement {
  if (!dip) return runToFailure(toFailure, NOTES.noDip);
  const real = rounded(rateOf(costRate(model, costs, "renewal").cycle(dip.age)));
  const caution = `The simple method understates the cost: by the renewal method this age costs ${real}.`;
  return replaceAt(model, dip, toFailure, caution, ...(model.steps ? [NOTES.firstStep] : []));
}

/** The age at which planned replacement costs least in the long run, or that none beats running to failure. */
export function* bestReplacement(
  model: Model,
  costs: Costs,
  method: Exclude<CostMethod, "approximate">,
): Work<Replacement> {
  const toFailure = runToFailureRate(model, costs, method);
  if (method !== "minimal repair" && costs.planned >= costs.failure)
    return runToFailure(toFailure, NOTES.costsNoLess);
  const dips = yield* dipsOf(model, costs, method);
  if (method === "simple") return firstDip(model, costs, dips[0], toFailure);

  const best = dips.reduce<Dip | undefined>((a, b) => (a && a.rate <= b.rate ? a : b), undefined);
  if (model.horizon < Infinity) return withinData(model, costs, method, best);
  const noise = method === "block" || costs.discount ? NO_SOLVED_SAVING : NO_SAVING;
  if (best && best.rate < toFailure * (1 - noise)) return replaceAt(model, best, toFailure);
  if (toFailure === Infinity)
    throw new NoAnswerError("The cost rate has no minimum at any age that a cell can hold.");

  const isEndless = toFailure === 0 && method !== "minimal repair" && !costs.discount;
  const reason = isEndless ? NOTES.infiniteMean : method === "block" ? NOTES.noBlock : NOTES.noWearOut;
  if (!best || best.rate < toFailure * (1 + SMALL_SAVING)) return runToFailure(toFailure, reason);
  const local = `The cost has a local minimum of ${rounded(best.rate)} at age ${rounded(best.age)}: use it if you doubt the model's far tail.`;
  return runToFailure(toFailure, reason, local);
}

/** The closed form for a Weibull model, which is near the best age when failures cost far more. */
export function approximateReplacement(
  model: Model,
  costs: Costs,
  shape: number,
  scale: number,
): Replacement {
  const toFailure = runToFailureRate(model, costs, "renewal");
  if (costs.planned >= costs.failure) return runToFailure(toFailure, NOTES.costsNoLess);
  if (shape <= 1) return runToFailure(toFailure, NOTES.noWearOut);
  const age = scale * (costs.planned / (costs.failure * (shape - 1))) ** (1 / shape);
  const rate = rateOf(costRate(model, costs, "renewal").cycle(age));
  return replaceAt(model, { age, rate }, toFailure);
}
