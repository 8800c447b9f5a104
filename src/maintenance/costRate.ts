import type { Model } from "../model";
import { sortedOrder } from "../numeric/sort";
import type { Work } from "../work";

export const COST_METHODS = ["renewal", "simple", "approximate", "minimal repair"] as const;
export type CostMethod = (typeof COST_METHODS)[number];

export interface Costs {
  readonly planned: number;
  readonly failure: number;
}

/** A cycle that is planned to end at `age`, and how long it lasts on average. */
export interface Cycle {
  readonly age: number;
  readonly length: number;
}

/** A cost rate: the expected cost of one cycle over its length. */
export interface CostRate {
  cost(age: number): number;
  /** An `earlier` cycle saves integrating from 0 again. */
  length(age: number, earlier?: Cycle): number;
  /** The slope of ln(rate) against ln(length), which has the sign of the rate's own. */
  slope(age: number, length: number): number;
}

export const NO_CYCLE: Cycle = { age: 0, length: 0 };

export function costRate(model: Model, { planned, failure }: Costs, method: CostMethod): CostRate {
  if (method === "minimal repair") {
    const cost = (age: number) => planned + failure * model.cumulativeHazard(age);
    return {
      cost,
      length: (age) => age,
      slope: (age) => (failure * (age * model.hazard(age))) / cost(age) - 1,
    };
  }
  const extra = failure - planned;
  const cost = (age: number) => planned + extra * model.unreliability(age);
  if (method === "simple") {
    return {
      cost,
      length: (age) => age,
      slope: (age) => (extra * (age * model.density(age))) / cost(age) - 1,
    };
  }
  return {
    cost,
    length: (age, earlier = NO_CYCLE) => earlier.length + model.area(earlier.age, age),
    slope: (age, length) => (extra * (length * model.hazard(age))) / cost(age) - 1,
  };
}

export function rateAt(rate: CostRate, age: number, earlier?: Cycle): number {
  return rate.cost(age) / rate.length(age, earlier);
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
    if (age > cycle.age) cycle = { age, length: rate.length(age, cycle) };
    rates[i] = rate.cost(age) / cycle.length;
    if (done++ % 8 === 0) yield done / ages.length;
  }
  return rates;
}
