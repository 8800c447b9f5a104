import type { LifeData } from "../data/lifeData";
import { DISTRIBUTIONS } from "../distributions";
import type { Distribution, Line } from "../distributions/distribution";
import { InputError, NoAnswerError } from "../errors";
import { weightedRanks, type Positions, type Ranks } from "../nonparametric/ranks";
import { factorise, invertFactored, quadraticForm } from "../numeric/cholesky";
import { findMinimum } from "../numeric/roots";
import { listed } from "../wording";
import type { Work } from "../work";
import { propagate, type Estimate } from "./estimate";

/** Weighted sums of squares and products, about the means or about the origin. */
function scatter(x: readonly number[], y: readonly number[], weight: readonly number[], isCentred = true) {
  let [total, meanX, meanY, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; isCentred && i < y.length; i++) {
    total += weight[i];
    meanX += (weight[i] / total) * (x[i] - meanX);
    meanY += (weight[i] / total) * (y[i] - meanY);
  }
  for (let i = 0; i < y.length; i++) {
    const dx = x[i] - meanX;
    const dy = y[i] - meanY;
    xx += weight[i] * dx * dx;
    xy += weight[i] * dx * dy;
    yy += weight[i] * dy * dy;
  }
  return { meanX, meanY, xx, xy, yy, rSquared: Math.min(1, (xy / xx) * (xy / yy)) };
}

/** The heights of the points. A last position of 100%, as `km` gives, lies off the paper and is left out. */
function heights({ probability }: Ranks, y: (fraction: number) => number): number[] {
  const onPaper = probability.findLastIndex((fraction) => fraction < 1 - 1e-15) + 1;
  return probability.slice(0, onPaper).map((fraction) => y(fraction));
}

/** The squared correlation on the distribution's own paper; for one that has none, between fitted and plotted heights. */
export function straightness({ distribution, parameters }: Estimate, ranks: Ranks): number {
  const { line, paper } = distribution;
  const model = distribution.model(parameters);
  const threshold = parameters[distribution.parameters.findIndex((parameter) => parameter.isThreshold)] ?? 0;
  const x = ranks.time.map((age) => (line ? line.x(age - threshold) : Math.log(model.cumulativeHazard(age))));
  return scatter(x, heights(ranks, line?.y ?? paper.standard.quantile), ranks.weight).rSquared;
}

/** The threshold, from 0 up to the first failure, that makes the plot straightest. */
function* straightestThreshold(line: Line, { time, weight }: Ranks, y: number[]): Work<number> {
  const thresholdAt = (closeness: number) => 0 - time[0] * Math.expm1(-closeness);
  const crookedness = (closeness: number) => {
    const threshold = thresholdAt(closeness);
    return -scatter(
      time.map((age) => line.x(age - threshold)),
      y,
      weight,
    ).rSquared;
  };
  const STEP = 0.5;
  const scan: number[] = [];
  while (scan.length <= 50) {
    scan.push(crookedness(scan.length * STEP));
    yield;
  }
  const best = scan.indexOf(Math.min(...scan));
  if (best === scan.length - 1) {
    throw new NoAnswerError(
      "The plot keeps straightening as the location nears the first failure, so there is no estimate of it. Use weibull.",
    );
  }
  const closeness = findMinimum(crookedness, Math.max(0, best - 1) * STEP, (best + 1) * STEP, 1e-8);
  return closeness < 1e-6 ? 0 : thresholdAt(closeness);
}

/**
 * The covariance of least-squares coefficients, in units of the spread. The cumulative hazard at a failure is a
 * sum of independent exponential steps, each over the units then at risk (Rényi), so the points are correlated.
 * `design` has a column for each coefficient.
 */
function coefficientCovariance(
  line: Line,
  { probability, atRisk, weight }: Ranks,
  design: number[][],
): number[][] {
  const square = () => design.map(() => design.map(() => 0));
  const [normal, noise] = [square(), square()];
  const later = design.map(() => 0);
  for (let i = design[0].length - 1; i >= 0; i--) {
    const fraction = probability[i];
    const step = 1e-3 * Math.min(fraction, 1 - fraction);
    const byHazard = ((line.y(fraction + step) - line.y(fraction - step)) / (2 * step)) * (1 - fraction);
    for (let j = 0; j < design.length; j++) later[j] += weight[i] * design[j][i] * byHazard;
    for (let j = 0; j < design.length; j++) {
      for (let k = 0; k < design.length; k++) {
        normal[j][k] += weight[i] * design[j][i] * design[k][i];
        noise[j][k] += (weight[i] * later[j] * later[k]) / atRisk[i] ** 2;
      }
    }
  }
  if (!factorise(normal))
    throw new NoAnswerError(
      "The failures do not determine this line. Use a distribution with fewer parameters.",
    );
  const inverse = invertFactored(normal);
  return inverse.map((a) => inverse.map((b) => quadraticForm(noise, a, b)));
}

/** Least squares on probability paper, of the position on the age (`rry`) or the age on the position (`rrx`). */
export function* fitRankRegression(
  distribution: Distribution,
  data: LifeData,
  direction: "rry" | "rrx",
  positions: Positions,
): Work<Estimate> {
  const { line, name, parameters } = distribution;
  if (!line) {
    const straight = DISTRIBUTIONS.filter((other) => other.line).map((other) => other.name);
    throw new InputError(
      `method ${direction} needs a straight line on probability paper: ${listed(straight, "or")}. Fit ${name} by mle.`,
    );
  }
  const ranks = weightedRanks(data, positions);
  const y = heights(ranks, line.y);
  const ages = ranks.time.slice(0, y.length);
  let distinct = 0;
  for (let i = 0; i < ages.length && distinct < parameters.length; i++)
    distinct += Number(ages[i] !== ages[i - 1]);
  if (distinct < parameters.length) {
    throw new NoAnswerError(
      `Rank regression for ${name} needs failures at ${parameters.length} or more distinct times. Try method mle.`,
    );
  }
  yield;
  const threshold = line.hasThreshold ? yield* straightestThreshold(line, ranks, y) : 0;
  const x = ages.map((age) => line.x(age - threshold));
  const { meanX, meanY, xx, xy, yy } = scatter(x, y, ranks.weight, !line.isThroughOrigin);
  const spread = direction === "rry" ? xx / xy : xy / yy;
  const location = meanX - spread * meanY;

  const gap = ages[0] - threshold;
  const design = [y];
  if (!line.isThroughOrigin) design.push(y.map(() => 1));
  if (threshold > 0) design.push(ages.map((age) => gap / (age - threshold)));
  const parametersAt = ([bySpread = 0, byLocation = 0, byThreshold = 0]: number[]) =>
    line.parameters(
      location + spread * byLocation,
      spread * (1 + bySpread),
      threshold + spread * gap * byThreshold,
    );
  yield;
  return {
    distribution,
    parameters: parametersAt([]),
    ...propagate(
      parametersAt,
      design.map(() => 0),
      coefficientCovariance(line, ranks, design),
    ),
    notes: line.hasThreshold && threshold === 0 && distribution.onBoundary ? [distribution.onBoundary] : [],
  };
}
