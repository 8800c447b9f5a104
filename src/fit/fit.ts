import { condense } from "../data/condense";
import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import { toSample, type Sample } from "../data/sample";
import { summarise } from "../data/summary";
import { requireParameters } from "../distributions";
import type { Distribution } from "../distributions/distribution";
import { weibull } from "../distributions/weibull";
import { NoAnswerError } from "../errors";
import { POSITIONS, weightedRanks, type Positions } from "../nonparametric/ranks";
import { attemptWork, type Work } from "../work";
import { withoutUncertainty, type Estimate } from "./estimate";
import { requireFailures, requirePositiveFailures } from "./existence";
import { identificationNotes } from "./identification";
import { likelihoodOf } from "./likelihood";
import { estimateAt, findPeak, STAND_IN_ROWS } from "./mle";
import { fitByVariation, fitMoments } from "./moments";
import { fitRankRegression, straightness } from "./rankRegression";
import { estimateWeibayes } from "./weibayes";

export const METHODS = ["mle", "rry", "rrx", "moments", "cv"] as const;
export type Method = (typeof METHODS)[number];

/** How an estimate is made from data. */
export interface Recipe {
  readonly method: Method | "weibayes" | "given";
  readonly positions: Positions;
}

/** An estimate, how it was made, and how well it fits. NaN marks a figure that does not apply. */
export interface Fit extends Estimate, Recipe {
  readonly failures: number;
  readonly suspensions: number;
  readonly logLikelihood: number;
  readonly aicc: number;
  readonly rSquared: number;
}

export const isRankRegression = (method: Recipe["method"]): method is "rry" | "rrx" =>
  method === "rry" || method === "rrx";

/** How many of the parameters came from the data: Weibayes is given its shape. */
export function estimatedCount({ parameters, method }: Pick<Fit, "parameters" | "method">): number {
  return parameters.length - Number(method === "weibayes");
}

/** Counts units, not rows. NaN when there are too few for the correction. */
export function correctedAic(logLikelihood: number, parameters: number, units: number): number {
  const spare = units - parameters - 1;
  return spare > 0 ? 2 * parameters - 2 * logLikelihood + (2 * parameters * (parameters + 1)) / spare : NaN;
}

/** The exact rows of a sample, as data again. */
function exactRows({ exact, suspended }: Sample, isLog: boolean): LifeData {
  const size = exact.x.length + suspended.x.length;
  const [x, count] = [new Float64Array(size), new Float64Array(size)];
  x.set(exact.x);
  x.set(suspended.x, exact.x.length);
  count.set(exact.weight);
  count.set(suspended.weight, exact.x.length);
  const status = new Uint8Array(size).fill(SUSPENDED).fill(FAILED, 0, exact.x.length);
  return { time: isLog ? x.map(Math.exp) : x, status, count, notes: [] };
}

function describe(
  estimate: Estimate,
  recipe: Recipe,
  data: LifeData,
  logLikelihood: number,
  plotted = data,
  covariance?: number[][],
): Fit {
  const { failures, suspensions, units, inexact } = summarise(data);
  const estimated = estimatedCount({ ...estimate, ...recipe });
  const canRank = inexact === 0 && !data.entry;
  return {
    ...estimate,
    ...recipe,
    failures,
    suspensions,
    logLikelihood,
    aicc: correctedAic(logLikelihood, estimated, units),
    rSquared: canRank ? straightness(estimate, weightedRanks(plotted, recipe.positions)) : NaN,
    notes: [...data.notes, ...identificationNotes(estimated, data, covariance), ...estimate.notes],
  };
}

function* logLikelihoodAt(
  distribution: Distribution,
  parameters: readonly number[],
  data: LifeData,
): Work<number> {
  const sample = toSample(data, distribution.paper.isLog);
  const search = distribution.search(sample);
  return (yield* likelihoodOf(sample, search)(search.pointOf(parameters)))[0];
}

function* estimateWithout(
  distribution: Distribution,
  data: LifeData,
  method: Exclude<Method, "mle">,
  positions: Positions,
): Work<Estimate> {
  requirePositiveFailures(distribution, data);
  requireFailures(summarise(data));
  const estimate = isRankRegression(method)
    ? yield* fitRankRegression(distribution, data, method, positions)
    : (method === "cv" ? fitByVariation : fitMoments)(distribution, data);
  if (distribution.parameters.every(({ domain }, i) => domain.holds(estimate.parameters[i]))) return estimate;
  throw new NoAnswerError(
    `Method ${method} gives no usable ${distribution.name} parameters for these data. Try mle.`,
  );
}

/** Fits a distribution. Needs no starting values, and throws `NoAnswerError` where no estimate exists. */
export function* fit(
  distribution: Distribution,
  data: LifeData,
  method: Method = "mle",
  positions: Positions = "benard",
): Work<Fit> {
  if (method === "mle") {
    const peak = yield* findPeak(distribution, data);
    // A large sample's stand-in gives its r-squared too, and spares a sort.
    const plotted = exactRows(peak.sample, distribution.paper.isLog);
    return describe(
      estimateAt(peak),
      { method, positions },
      data,
      peak.top.value,
      plotted,
      peak.top.covariance,
    );
  }
  const estimate = yield* estimateWithout(distribution, data, method, positions);
  return describe(
    estimate,
    { method, positions },
    data,
    yield* logLikelihoodAt(distribution, estimate.parameters, data),
  );
}

export function* fitWeibayes(shape: number, data: LifeData): Work<Fit> {
  requirePositiveFailures(weibull, data);
  const estimate = estimateWeibayes(shape, data);
  const hasFailures = summarise(data).failures > 0;
  // With no failure, the assumed one makes the cumulative hazards sum to 1.
  const logLikelihood = hasFailures ? yield* logLikelihoodAt(weibull, estimate.parameters, data) : -1;
  const plotted = exactRows(condense(toSample(data, true), STAND_IN_ROWS), true);
  return describe(estimate, { method: "weibayes", positions: "benard" }, data, logLikelihood, plotted);
}

export function givenFit(distribution: Distribution, parameters: readonly number[]): Fit {
  requireParameters(distribution, parameters);
  const none = { failures: NaN, suspensions: NaN, logLikelihood: NaN, aicc: NaN, rSquared: NaN };
  return { ...withoutUncertainty(distribution, parameters), method: "given", positions: "benard", ...none };
}

/** The parameters that the recipe of `fitted` gives on `data`, to about the square of `tolerance`. */
export function* refit(fitted: Fit, data: LifeData, tolerance = 1e-3): Work<readonly number[]> {
  const { distribution, method, parameters, positions } = fitted;
  if (method === "given") return parameters;
  if (method === "weibayes") return estimateWeibayes(parameters[0], data).parameters;
  if (method === "mle") return (yield* findPeak(distribution, data, parameters, tolerance)).parameters;
  return (yield* estimateWithout(distribution, data, method, positions)).parameters;
}

/** A table pasted with fewer digits still counts as the same fit. */
const SAME_FIT = 0.005;

/**
 * `fitted` if it comes from `data`, else undefined. A model table does not name its plotting positions, so
 * they are found here too: those that reproduce the parameters best.
 */
export function* tracedTo(fitted: Fit, data: LifeData): Work<Fit | undefined> {
  const { failures, suspensions } = summarise(data);
  if (failures !== fitted.failures || suspensions !== fitted.suspensions) return undefined;
  let best: Fit | undefined;
  let leastGap = SAME_FIT;
  for (const positions of isRankRegression(fitted.method) ? POSITIONS : [fitted.positions]) {
    const again = yield* attemptWork(refit({ ...fitted, positions }, data));
    if (again instanceof NoAnswerError) continue;
    const gaps = fitted.parameters.map(
      (value, i) => Math.abs(again[i] - value) / (Math.abs(value) + fitted.errors[i]) || 0,
    );
    const gap = Math.max(...gaps);
    if (gap < leastGap) [best, leastGap] = [{ ...fitted, positions }, gap];
    if (gap < 1e-12) break;
  }
  return best;
}
