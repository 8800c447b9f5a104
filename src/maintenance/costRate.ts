import type { Model } from "../model";
import { sortedOrder } from "../numeric/sort";
import type { Work } from "../work";
import { ultimateHazard } from "./ageGrid";
import { discountedArea, discountedTime, lastAgeOfWorth } from "./discount";
import { RenewalFunction } from "./renewalFunction";

export const COST_METHODS = ["renewal", "block", "minimal repair", "simple", "approximate"] as const;
export type CostMethod = (typeof COST_METHODS)[number];

export interface Costs {
  readonly planned: number;
  readonly failure: number;
  /** A continuous rate per unit of age. The handbook shortcuts take none. */
  readonly discount?: number;
}

/** A cycle that is planned to end at `age`: its mean length and cost, both as worth at its start. */
export interface Cycle {
  readonly age: number;
  readonly length: number;
  readonly cost: number;
  /** ∫ e^(−discount·t)·N(t) dt up to the age, where N counts the cycle's failures. */
  readonly failureArea: number;
}

/** A cost rate: the expected cost of one cycle over its length. */
export interface CostRate {
  /** An `earlier` cycle saves integrating from 0 again. */
  cycle(age: number, earlier?: Cycle): Cycle;
  /** The slope of ln(rate) against ln(length), which has the sign of the rate's own. */
  slope(cycle: Cycle): number;
}

export const NO_CYCLE: Cycle = { age: 0, length: 0, cost: 0, failureArea: 0 };

/** How the failures of one cycle mount up with its age. */
interface Failures {
  count(age: number): number;
  /** Per unit of the cycle's length. */
  rate(age: number): number;
  /** Where the count is constant between known ages. */
  readonly steps?: ArrayLike<number>;
}

/** The worth of the failures up to `age`, by parts: ∫ e^(−ρt) dN = e^(−ρ·age)·N + ρ ∫ e^(−ρt)·N dt. */
function failuresWorth({ count, steps }: Failures, discount: number, age: number, earlier: Cycle) {
  if (!discount) return { worth: count(age), failureArea: 0 };
  const failureArea = earlier.failureArea + discountedArea(count, discount, [earlier.age, age], steps);
  const last = Math.min(age, lastAgeOfWorth(discount));
  return { worth: Math.exp(-discount * last) * count(last) + discount * failureArea, failureArea };
}

/** A cycle ends at its planned age, whatever fails before. */
function byCalendar(failures: Failures, { planned, failure, discount = 0 }: Costs): CostRate {
  return {
    cycle(age, earlier = NO_CYCLE) {
      const { worth, failureArea } = failuresWorth(failures, discount, age, earlier);
      const cost = planned * Math.exp(-discount * age) + failure * worth;
      return { age, length: discountedTime(discount, 0, age), cost, failureArea };
    },
    slope: ({ age, length, cost }) =>
      (failure * (length * failures.rate(age)) - discount * length * planned) / cost - 1,
  };
}

/** A cycle ends at its planned age or at a failure. */
function byAge(model: Model, { planned, failure, discount = 0 }: Costs): CostRate {
  const { steps } = model;
  const failures = {
    count: (t: number) => model.unreliability(t),
    rate: (t: number) => model.hazard(t),
    steps,
  };
  const reliability = (age: number) => model.reliability(age);
  return {
    cycle(age, earlier = NO_CYCLE) {
      const { worth, failureArea } = failuresWorth(failures, discount, age, earlier);
      const added = discount
        ? discountedArea(reliability, discount, [earlier.age, age], steps)
        : model.area(earlier.age, age);
      const cost = planned * Math.exp(-discount * age) * reliability(age) + failure * worth;
      return { age, length: earlier.length + added, cost, failureArea };
    },
    slope: ({ age, length, cost }) =>
      ((failure - planned) * (length * failures.rate(age)) - discount * length * planned) / cost - 1,
  };
}

export function costRate(model: Model, costs: Costs, method: CostMethod): CostRate {
  if (method === "minimal repair") {
    const count = (age: number) => model.cumulativeHazard(age);
    return byCalendar({ count, rate: (age) => model.hazard(age), steps: model.steps }, costs);
  }
  if (method === "block") {
    const renewals = new RenewalFunction(model);
    return byCalendar({ count: (age) => renewals.at(age), rate: (age) => renewals.slopeAt(age) }, costs);
  }
  if (method !== "simple") return byAge(model, costs);
  return byCalendar(
    { count: (age) => model.unreliability(age), rate: (age) => model.density(age) },
    { planned: costs.planned, failure: costs.failure - costs.planned },
  );
}

export const rateOf = ({ cost, length }: Cycle) => cost / length;

/** The cost rate with no planned replacement; NaN if the model ends while units survive. */
export function runToFailureRate(model: Model, costs: Costs, method: CostMethod): number {
  if (model.horizon < Infinity) return NaN;
  const isRepaired = method === "minimal repair";
  if (isRepaired && model.steps) return Infinity;
  const { failure, discount } = costs;
  if (discount)
    return rateOf(costRate(model, costs, isRepaired ? method : "renewal").cycle(lastAgeOfWorth(discount)));
  if (isRepaired) return failure * ultimateHazard(model);
  // The mean of a normal or Gumbel model counts its negative lives.
  return failure / (model.unreliability(0) > 0 ? model.area(0, Infinity) : model.mean());
}

/** The rate at each age; NaN at an age that is NaN, 0 or past the model's horizon. */
export function* ratesAt(rate: CostRate, ages: Float64Array, horizon: number): Work<Float64Array> {
  const rates = new Float64Array(ages.length).fill(NaN);
  const usable = ages.map((age) => (age <= horizon ? age : 0));
  let cycle = NO_CYCLE;
  let done = 0;
  for (const i of sortedOrder(usable)) {
    const age = usable[i];
    if (age === 0) continue;
    if (age > cycle.age) cycle = rate.cycle(age, cycle);
    rates[i] = rateOf(cycle);
    if (done++ % 8 === 0) yield done / ages.length;
  }
  return rates;
}
