import type { StressDesign } from "../accelerated/stressDesign";
import { FAILED } from "../data/lifeData";
import type { Family } from "../distributions/locationScale";
import { ones } from "../numeric/arrays";
import { quadraticForm } from "../numeric/cholesky";
import { twoSidedZ } from "../numeric/normal";
import { Random } from "../numeric/random";
import { dot } from "../regression/dependence";
import { regressLives, type LifeRegression } from "../regression/lifeRegression";
import type { Work } from "../work";

const REPLICATES = 999;
/** With more units than this, the estimate is near enough to normal. */
const MOST_SIMULATED = 100;

/** The simulation does not depend on the readings, so an edit to one need not repeat it. */
let last: { key: string; reaches: [number, number] } | undefined;

/** ln(B10) in normal use, with its standard error. */
export function logB10(
  { paper }: Family,
  regression: LifeRegression,
  { terms, offset }: StressDesign["inUse"],
) {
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
  const key = JSON.stringify([family.name, confidence, design.rows, inUse.terms, design.factors]);
  if (last?.key === key) return last.reaches;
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
  last = { key, reaches: [pivots.at(-1 - tail) ?? Infinity, -(pivots[tail] ?? -Infinity)] };
  return last.reaches;
}
