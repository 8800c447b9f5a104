import type { Estimate } from "../fit/estimate";
import { betaSurvival } from "../numeric/beta";
import { sum } from "../numeric/elementary";
import { normalQuantile } from "../numeric/normal";
import { smallestWhole } from "../numeric/smallestWhole";
import { eigenPairs } from "../pca/eigen";
import { finish, type Work } from "../work";
import { expectedClaims, hazardByPeriod, type Outlook, type Survivors } from "./forecast";

/** A period's claims under some plausible models: the sums over units of p and of p², and their weight. */
interface Scenario {
  mean: number;
  squares: number;
  weight: number;
}

const AGE_GROUPS = 64;
const DRAWS = 1024;
const HALTON_BASES = [2, 3, 5, 7, 11];
/** Draws within this many standard deviations of each other, by rank, share a scenario. */
const SCENARIO_WIDTH = 0.125;
/** As a fraction of a standard error. */
const STEP = 1e-4;

/** The spread of the claims hardly depends on the exact ages, so near ones are merged for it. */
function grouped({ ages, units }: Survivors): Survivors {
  const size = Math.ceil(ages.length / AGE_GROUPS);
  const merged = { ages: [] as number[], units: [] as number[] };
  for (let from = 0; from < ages.length; from += size) {
    const weights = units.slice(from, from + size);
    const total = sum(weights);
    merged.ages.push(sum(weights.map((weight, i) => (weight / total) * ages[from + i])));
    merged.units.push(total);
  }
  return merged;
}

function halton(index: number, base: number): number {
  return index === 0 ? 0 : ((index % base) + halton(Math.floor(index / base), base)) / base;
}

/** Evenly spread normal draws of the parameters' errors, in standard errors, in mirrored pairs. */
function errorDraws({ errors, correlation }: Estimate): number[][] {
  if (!errors.some(Boolean)) return [errors.map(() => 0)];
  const pairs = finish(eigenPairs(correlation.map((row) => Float64Array.from(row))));
  const root = errors.map((_, i) =>
    pairs.map(({ value, vector }) => vector[i] * Math.sqrt(Math.max(0, value))),
  );
  return Array.from({ length: DRAWS / 2 }, (_, draw) => {
    const z = errors.map((_, k) => normalQuantile(halton(draw, HALTON_BASES[k]) + 1 / DRAWS));
    const error = root.map((row) => sum(row.map((entry, k) => entry * z[k])));
    return [error, error.map((value) => -value)];
  }).flat();
}

/** For each parameter and period, how ln(hazard met) by a unit of `age` moves with one standard error. */
function sensitivities(
  { distribution, parameters, errors }: Estimate,
  age: number,
  outlook: Outlook,
): number[][] {
  return distribution.parameters.map(({ domain }, k) => {
    const fits = (step: number) =>
      [-1000, 1000].every((far) => domain.holds(parameters[k] + far * step * errors[k]));
    let step = STEP;
    while (step > 1e-12 && !fits(step)) step /= 10;
    const moved = (by: number) =>
      parameters.map((value, j) => (j === k && fits(step) ? value + by * errors[k] : value));
    const [below, above] = [-step, step].map((by) =>
      hazardByPeriod(distribution.model(moved(by)), age, outlook),
    );
    return above.map((hazard, period) => {
      const slope = Math.log(hazard / below[period]) / (2 * step);
      return Number.isFinite(slope) ? slope : 0;
    });
  });
}

/** Merges draws of like means, finely in the tails, where the bounds lie. */
function merged(draws: Scenario[]): Scenario[] {
  const scenarios = new Map<number, Scenario>();
  draws
    .sort((a, b) => a.mean - b.mean)
    .forEach(({ mean, squares, weight }, rank) => {
      const band = Math.floor(normalQuantile((rank + 0.5) / draws.length) / SCENARIO_WIDTH);
      const scenario = scenarios.get(band) ?? { mean: 0, squares: 0, weight: 0 };
      scenario.weight += weight;
      scenario.mean += ((mean - scenario.mean) * weight) / scenario.weight;
      scenario.squares += ((squares - scenario.squares) * weight) / scenario.weight;
      scenarios.set(band, scenario);
    });
  return [...scenarios.values()];
}

/** By the binomial of the same mean and variance, which is exact for units of one age. */
function chanceOfAtMost(claims: number, { mean, squares }: Scenario): number {
  if (!(squares > 0)) return 1;
  const chance = Math.min(1, squares / mean);
  const trials = mean / chance;
  return claims >= trials - 1e-9 ? 1 : betaSurvival(chance, claims + 1, trials - claims);
}

/**
 * Equal-tailed bounds on each period's claims: chance among the units, mixed over the models that the
 * estimate's errors allow. The logarithm of the hazard met in a period is taken as linear in those errors,
 * which keeps every model valid and the result free of how the distribution is parameterised.
 */
export function* predictionBounds(
  estimate: Estimate,
  survivors: Survivors,
  outlook: Outlook,
  expected: ArrayLike<number>,
  confidence: number,
): Work<[lower: number, upper: number][]> {
  const model = estimate.distribution.model(estimate.parameters);
  const groups = grouped(survivors);
  const ofGroups = yield* expectedClaims(model, groups, outlook);
  const draws = errorDraws(estimate);
  const cohorts = [];
  for (const [i, age] of groups.ages.entries()) {
    const [hazards, slopes] = [hazardByPeriod(model, age, outlook), sensitivities(estimate, age, outlook)];
    cohorts.push({
      units: groups.units[i],
      hazards,
      slopes,
      running: new Float64Array(draws.length).fill(1),
    });
    yield;
  }

  const allUnits = sum(survivors.units);
  const bounds: [number, number][] = [];
  for (let period = 0; period < outlook.periods; period++) {
    const outcomes = draws.map(() => ({ mean: 0, squares: 0, weight: 1 / draws.length }));
    const correction = expected[period] / ofGroups[period];
    for (const { units, hazards, slopes, running } of cohorts) {
      if (hazards[period] === 0) continue;
      draws.forEach((errors, draw) => {
        let shift = 0;
        for (let k = 0; k < errors.length; k++) shift += errors[k] * slopes[k][period];
        const failing = -running[draw] * Math.expm1(-hazards[period] * Math.exp(shift));
        running[draw] -= failing;
        outcomes[draw].mean += units * failing * correction;
        outcomes[draw].squares += units * (failing * correction) ** 2;
      });
    }
    const mean = expected[period];
    const scenarios = Number.isFinite(correction)
      ? merged(outcomes)
      : [{ mean, squares: mean ** 2 / allUnits, weight: 1 }];
    const atMost = (claims: number) =>
      sum(scenarios.map((scenario) => scenario.weight * chanceOfAtMost(claims, scenario)));
    const quantile = (level: number) => smallestWhole((claims) => atMost(claims) >= level, 0, allUnits);
    bounds.push([quantile((1 - confidence) / 2), quantile((1 + confidence) / 2)]);
    yield period / outlook.periods;
  }
  return bounds;
}
