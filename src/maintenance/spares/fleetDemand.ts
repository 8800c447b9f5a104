import type { Model } from "../../model";
import { clamp, sum } from "../../numeric/elementary";
import { integrate } from "../../numeric/integrate";
import type { Work } from "../../work";
import { RenewalFunction } from "../renewalFunction";
import {
  convolvedDemand,
  cumulantsOf,
  demandWith,
  MOST_VARIANCE_CONVOLVED,
  poissonDemand,
  type Cumulants,
  type Demand,
  type Places,
} from "./demand";
import type { Fleet, Outlook } from "./fleet";
import { Replacements } from "./replacements";

/** A fleet's demand under one model. */
export type Forecast = (model: Model, fleet: Fleet, outlook: Outlook, detail: Detail) => Work<Demand>;

export interface Detail {
  /** The cells of time for each mean life, and the fewest and most in all. */
  readonly cells: readonly [perLife: number, fewest: number, most: number];
  /** Corrects the mean of a large demand for what coarse cells and merged ages lose. */
  readonly correction: number;
}

/** After this many lives a place has forgotten its first age, and its cumulants grow at constant rates. */
const MOST_LIVES_FOLLOWED = 50;

/** What each further mean life adds to a place's count of replacements (Smith, 1959). */
function cumulantsPerLife(model: Model, mean: number, oldest: number): Omit<Cumulants, "mean"> {
  function moment(power: number): number {
    const integrand = (lives: number) =>
      power * lives ** (power - 1) * model.reliability(Math.min(lives * mean, oldest));
    let total = 0;
    for (
      let from = 0, last = oldest / mean;
      from < last && model.reliability(from * mean) > 0;
      from = 2 * from || 1
    )
      total += integrate(integrand, from, Math.min(last, 2 * from || 1), 1e-7);
    return total;
  }
  const [second, third] = [moment(2), moment(3)];
  const variance = Math.max(0, second - 1);
  return { variance, third: 3 * variance ** 2 - (third - 3 * second + 2) };
}

/** Each failed unit is replaced by a new one, which may fail in its turn. */
export const renewalDemand: Forecast = function* (model, { ages, units }, outlook, { cells, correction }) {
  const { horizon, replaceAt } = outlook;
  const oldest = Math.min(horizon, replaceAt);
  const life = model.area(0, oldest);
  if (!(horizon / life < 1e12)) return { mean: Infinity, atMost: () => 0 };
  const skipped = Math.max(0, Math.ceil(horizon / life - MOST_LIVES_FOLLOWED));
  const followed = horizon - skipped * life;
  const size = clamp(Math.ceil((cells[0] * followed) / life), cells[1], cells[2]);
  const replacements = yield* Replacements.solve(model, { horizon: followed, replaceAt }, size);
  const places: Places[] = [];
  for (const [i, age] of ages.entries()) {
    places.push({ chances: replacements.chancesAt(age), units: units[i] });
    yield;
  }
  let { mean, variance, third } = cumulantsOf(places);
  if (skipped > 0) {
    const [perLife, all] = [cumulantsPerLife(model, life, oldest), sum(units)];
    // A heavy tail keeps the mean from its long-run rate for far longer.
    const renewals = replaceAt > horizon ? new RenewalFunction(model) : undefined;
    if (renewals) yield* renewals.reach(horizon);
    mean += all * (renewals ? renewals.at(horizon) - renewals.at(followed) : skipped);
    variance += all * skipped * perLife.variance;
    third += all * skipped * perLife.third;
  }
  if (skipped === 0 && variance <= MOST_VARIANCE_CONVOLVED) return yield* convolvedDemand(places, mean);
  return demandWith({ mean: mean * correction, variance, third });
};

/** Each failure is repaired and the asset keeps its age, until an overhaul at `replaceAt` makes it new. */
export const repairDemand: Forecast = function* (
  model,
  { ages, units },
  { horizon, replaceAt },
  { correction },
) {
  const repairsBy = (age: number) => {
    const overhauls = Math.floor(age / replaceAt);
    return (
      (overhauls && overhauls * model.cumulativeHazard(replaceAt)) + model.cumulativeHazard(age % replaceAt)
    );
  };
  const ahead = (age: number) => repairsBy(age + horizon) - repairsBy(age);
  yield;
  return poissonDemand(correction * sum(ages.map((age, i) => units[i] * ahead(age < replaceAt ? age : 0))));
};
