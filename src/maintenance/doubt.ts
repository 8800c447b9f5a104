import type { Distribution } from "../distributions/distribution";
import { IDENTITY, type Link } from "../distributions/domains";
import { modelFromHazard } from "../distributions/hazardModel";
import type { Family, LocationScale } from "../distributions/locationScale";
import { EXTREME } from "../distributions/standard";
import { standardErrorOf } from "../fit/bounds/fisher";
import type { Estimate } from "../fit/estimate";
import type { Fit } from "../fit/fit";
import type { Model } from "../model";
import { stepModel } from "../nonparametric/stepModel";
import { factorise } from "../numeric/cholesky";
import { sum } from "../numeric/elementary";
import { gammaQuantile } from "../numeric/gamma";
import { normalLogSurvival } from "../numeric/normal";
import type { Work } from "../work";

/** The models that might be the true one: a model for each value of some independent standard normal errors. */
export interface Doubt {
  /** 0 for a model that is taken as exact. */
  readonly dimensions: number;
  modelAt(errors: readonly number[]): Model;
}

/** An estimate, and the units behind it; NaN for given parameters. */
export interface Evidence extends Estimate {
  readonly failures: number;
  readonly suspensions: number;
  readonly method: Fit["method"];
}

export const noDoubt = (model: Model): Doubt => ({ dimensions: 0, modelAt: () => model });

/** The quantile of a gamma distribution that matches the standard normal quantile `z`. */
function gammaAt(z: number, shape: number): number {
  // Wilson and Hilferty's cube is good to four digits from here up.
  if (shape > 50) return shape * (1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape))) ** 3;
  return gammaQuantile(Math.min(1 - 1e-15, Math.exp(normalLogSurvival(-z))), shape);
}

export function familyOf(distribution: Distribution): Family | undefined {
  return (distribution as Partial<LocationScale>).family;
}

/**
 * A line on probability paper is best known at one height, its pivot. There the errors of its height and of
 * its slope are uncorrelated. Their variances are of the height and of ln(slope).
 */
export function pivotOf(estimate: Estimate, { toLine }: Family) {
  const spread = toLine(estimate.parameters)[1];
  const varianceOf = (byLocation: number, bySpread: number) =>
    standardErrorOf(estimate, (parameters) => {
      const line = toLine(parameters);
      return (byLocation * line[0]) / spread + bySpread * Math.log(line[1]);
    }) ** 2;
  const slopeVariance = varianceOf(0, 1);
  const height = slopeVariance && (varianceOf(1, -1) - varianceOf(1, 1)) / (4 * slopeVariance);
  return { height, heightVariance: varianceOf(1, height), slopeVariance };
}

/**
 * With r Weibull failures among many survivors, the true shape over its estimate is distributed as
 * Gamma(r − 1) / r, and the true cumulative hazard at the pivot over its estimate as Gamma(r) / r. Here each r
 * is read from a variance, which carries that skew and bias over to other samples.
 */
function lineDoubt(estimate: Estimate, family: Family): Doubt {
  const [location, spread] = family.toLine(estimate.parameters);
  const { height, heightVariance, slopeVariance } = pivotOf(estimate, family);
  const [forHeight, forSlope] = [1 / heightVariance, 1 / slopeVariance];
  function lift(z: number): number {
    const isSkewed = heightVariance > 0 && family.paper.standard === EXTREME;
    return isSkewed ? Math.log(gammaAt(z, forHeight) / forHeight) : z * Math.sqrt(heightVariance);
  }
  const tilt = (z: number) => gammaAt(z, Math.max(forSlope - 1, forSlope / 2)) / forSlope;
  return {
    dimensions: slopeVariance > 0 ? 2 : 1,
    modelAt([ofHeight, ofSlope]) {
      const newSpread = slopeVariance > 0 ? spread / tilt(ofSlope) : spread;
      const newLocation = location + height * spread - (height + lift(ofHeight)) * newSpread;
      return estimate.distribution.model(family.fromLine([newLocation, newSpread]));
    },
  };
}

const CLIPPED_AT_ZERO: Link = { to: IDENTITY.to, from: (linked) => Math.max(0, linked) };

/** Normal errors on each parameter's own scale. */
function normalDoubt(estimate: Estimate): Doubt {
  const { distribution, parameters, errors, correlation } = estimate;
  const free = errors.flatMap((error, i) => (error > 0 ? [i] : []));
  // A pasted table's rounding can leave correlations that no errors could have.
  const shrunk = (by: number) =>
    free.map((i) => free.map((j) => (i === j ? 1 : correlation[i][j] * (1 - by))));
  let factor = shrunk(0);
  for (let by = 1e-6; !factorise(factor); by *= 4) factor = shrunk(Math.min(1, by));
  const movers = distribution.parameters.map(({ domain }, i) => {
    const row = free.indexOf(i);
    if (row < 0) return () => parameters[i];
    const link = domain.holds(0) && !domain.holds(-1) ? CLIPPED_AT_ZERO : domain.link;
    const error = standardErrorOf(estimate, (moved) => link.to(moved[i]));
    return (z: readonly number[]) =>
      link.from(link.to(parameters[i]) + error * sum(z.slice(0, row + 1).map((x, k) => x * factor[row][k])));
  });
  return { dimensions: free.length, modelAt: (z) => distribution.model(movers.map((move) => move(z))) };
}

export function doubtOf(evidence: Evidence): Doubt {
  const { distribution, parameters, errors, failures } = evidence;
  const family = familyOf(distribution);
  // Weibayes with no failure assumes one, and gives its scale no error.
  if (family && failures === 0)
    return lineDoubt({ ...evidence, errors: [0, parameters[1] / parameters[0]] }, family);
  if (!errors.some(Boolean)) return noDoubt(distribution.model(parameters));
  return family ? lineDoubt(evidence, family) : normalDoubt(evidence);
}

/** For a model with no errors of its own: its failure rate as a whole is as unsure as a count of `failures`. */
export function levelDoubt(model: Model, failures: number): Doubt {
  const { steps, horizon } = model;
  const times = steps && Float64Array.from(horizon < Infinity ? [...Array.from(steps), horizon] : steps);
  const survivals = times?.map((age) => model.reliability(age));
  return {
    dimensions: 1,
    modelAt([z]) {
      const factor = gammaAt(z, failures) / failures;
      if (times && survivals)
        return stepModel(
          times,
          survivals.map((survival) => survival ** factor),
        );
      return modelFromHazard({
        cumulativeHazard: (age) => factor * model.cumulativeHazard(age),
        hazard: (age) => factor * model.hazard(age),
      });
    },
  };
}

/** The first and the last stride of a search over directions, in radians. */
const [LONGEST_STRIDE, SHORTEST_STRIDE] = [0.4, 0.04];

/** The least `value` among the models whose errors have the length `radius`: a compass search over directions. */
export function* leastWithin(doubt: Doubt, radius: number, value: (model: Model) => number): Work<number> {
  const origin = new Array<number>(doubt.dimensions).fill(0);
  let [best, least] = [origin, Infinity];
  function improves(direction: number[]): boolean {
    const unit = direction.map((x) => x / Math.hypot(...direction));
    const found = value(doubt.modelAt(unit.map((x) => x * radius)));
    if (!(found < least)) return false;
    [best, least] = [unit, found];
    return true;
  }
  for (const i of origin.keys()) {
    for (const side of [-1, 1]) improves(origin.with(i, side));
    yield;
  }
  for (let stride = LONGEST_STRIDE; stride > SHORTEST_STRIDE && Number.isFinite(least); yield) {
    // A move along the direction's own main axis would hardly turn it.
    const main = best.findIndex((x) => Math.abs(x) === Math.max(...best.map(Math.abs)));
    const turns = (i: number) =>
      i !== main && [stride, -stride].some((by) => improves(best.with(i, best[i] + by)));
    if (!origin.some((_, i) => turns(i))) stride /= 2;
  }
  return least;
}
