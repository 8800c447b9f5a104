import type { StressDesign } from "../accelerated/stressDesign";
import { FAILED } from "../data/lifeData";
import type { Family } from "../distributions/locationScale";
import { ones } from "../numeric/arrays";
import { quadraticForm } from "../numeric/cholesky";
import { sum } from "../numeric/elementary";
import { twoSidedZ } from "../numeric/normal";
import { Random } from "../numeric/random";
import { dot } from "../regression/dependence";
import { regressLives, type LifeRegression } from "../regression/lifeRegression";
import type { Work } from "../work";
import type { WearLife } from "./lives";

const REPLICATES = 999;
/** With more units than this, the estimate is near enough to normal. */
const MOST_SIMULATED = 100;

/** ln(B10) in normal use, with its standard error. */
export function logB10({ paper }: Family, regression: LifeRegression, { terms, offset }: StressDesign["inUse"]) {
  const below = regression.spread * paper.standard.quantile(0.1);
  return {
    estimate: dot(terms, regression.coefficients) + offset + below,
    error: Math.sqrt(quadraticForm(regression.covariance, [...terms, below])),
  };
}

/**
 * How many standard errors below and above ln(B10) its bounds lie. For complete lives the studentised estimate
 * has one distribution whatever the truth (Lawless, 2003, section 6.3), so it is simulated from the standard one.
 */
export function* reachesOf(family: Family, test: StressDesign, confidence: number): Work<[number, number]> {
  const { design, inUse } = test;
  const z = twoSidedZ(confidence);
  if (design.rows > MOST_SIMULATED) return [z, z];
  const { quantile } = family.paper.standard;
  const random = new Random(design.rows);
  const complete = { status: new Uint8Array(design.rows).fill(FAILED), count: ones(design.rows), notes: [] };
  const pivots = [];
  for (let replicate = 0; replicate < REPLICATES; replicate++) {
    const time = new Float64Array(design.rows).map(() => Math.exp(quantile(random.uniform())));
    const regression = yield* regressLives(family, design, { ...complete, time });
    const found = regression && logB10(family, regression, { terms: inUse.terms, offset: 0 });
    if (found) pivots.push((found.estimate - quantile(0.1)) / found.error);
    yield replicate / REPLICATES;
  }
  pivots.sort((a, b) => a - b);
  const tail = Math.max(0, Math.round(((pivots.length + 1) * (1 - confidence)) / 2) - 1);
  return pivots.length > 0 ? [pivots[pivots.length - 1 - tail], -pivots[tail]] : [Infinity, Infinity];
}

/** The share of the variance of ln(life) that comes from the readings' scatter about their paths, and not from the units. */
export function noiseShare({ paper }: Family, { spread }: LifeRegression, lives: readonly WearLife[]): number {
  const failed = lives.filter(({ status }) => status === FAILED);
  const spare = sum(failed.map(({ trend }) => trend.count - 2));
  if (spare === 0) return 0;
  const noise = sum(failed.map(({ trend }) => trend.squares)) / spare;
  const variance = sum(failed.map(({ trend, time }) => trend.logAgeVariance(time, noise))) / failed.length;
  // Half the distance between these quantiles is the standard deviation, or near it.
  const deviation = (spread * (paper.standard.quantile(0.8413) - paper.standard.quantile(0.1587))) / 2;
  return Math.min(1, variance / deviation ** 2);
}

/** How much higher ln(B10) would be without that share: the lives would lie closer about the same median. */
export function riseWithout({ paper }: Family, { spread }: LifeRegression, share: number): number {
  const { quantile } = paper.standard;
  return spread * (quantile(0.5) - quantile(0.1)) * (1 - Math.sqrt(1 - share));
}
