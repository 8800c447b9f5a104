import { gammaQuantile, logGamma, logGammaKernel, logUpperGamma } from "../numeric/gamma";
import { integrate } from "../numeric/integrate";
import { solveIncreasing } from "../numeric/roots";
import type { PowerLawFigure } from "./figures";

/** One asset's test: `failures` by the age `end`, at which it was stopped by the clock or by the last of them. */
export interface Test {
  readonly shape: number;
  readonly failures: number;
  readonly end: number;
  readonly endsAtFailure: boolean;
}

/** The chance of at most `most` failures, given their sum of ln(end / age): terms zʲ / (j!·(j − 1)!) (Crow, 1982). */
function besselChance(logZ: number, most: number): number {
  const peak = Math.exp(logZ / 2);
  const reach = 10 + 8 * Math.sqrt(peak);
  const logTerm = (j: number) => j * logZ - logGamma(j + 1) - logGamma(j);
  const top = logTerm(Math.max(1, Math.round(peak)));
  let [below, total] = [0, 0];
  for (let j = Math.max(1, Math.floor(peak - reach)); j < peak + reach; j++) {
    total += Math.exp(logTerm(j) - top);
    if (j <= most) below = total;
  }
  return below / total;
}

/** The factor on the MTBF of a test stopped by the clock, at which `most` failures or fewer have this chance. */
function timedMtbfFactor(failures: number, most: number, chance: number): number {
  if (most === 0) return Infinity;
  const start = 2 * Math.log(failures);
  return Math.exp(
    start - solveIncreasing((x) => chance - besselChance(x, most), start, failures ** -0.5, 1e-10),
  );
}

const NEGLIGIBLE = 1e-10;

/**
 * Bounds for one asset. They rest on two independent gamma variables: failures × true shape / estimate, and the
 * repairs expected by the end. A count stopped by the clock is discrete, so its bounds are a little wide.
 */
export function exactBounds(test: Test, confidence: number): Record<PowerLawFigure, [number, number]> {
  const { shape, failures, end, endsAtFailure } = test;
  const tail = (1 - confidence) / 2;
  const shapeDegrees = failures - Number(endsAtFailure);
  const [fewest, most] = [failures, failures + Number(!endsAtFailure)];
  const [from, to] = [NEGLIGIBLE, 1 - NEGLIGIBLE].map((p) => Math.log(gammaQuantile(p, shapeDegrees)));

  /** Bounds on x, where ln(expected repairs) = logExpected(x, true shape) rises with x. */
  const pivot = (logExpected: (x: number, shape: number) => number, start: number) =>
    [
      [fewest, 1 - tail],
      [most, tail],
    ].map(([count, chance]) => {
      const above = (x: number) => (logGammaValue: number) => {
        const value = Math.exp(logGammaValue);
        const expected = Math.exp(Math.min(700, logExpected(x, (shape * value) / failures)));
        return Math.exp(logGammaKernel(shapeDegrees, value) + logUpperGamma(count, expected));
      };
      return solveIncreasing(
        (x) => chance - integrate(above(x), from, to, 1e-7),
        start,
        failures ** -0.5,
        1e-8,
      );
    });

  const [logEnd, logFailures] = [Math.log(end), Math.log(failures)];
  const lambda = pivot((x, b) => x + b * logEnd, logFailures - shape * logEnd);
  const endOverScale = pivot((x, b) => x * b, logFailures / shape);
  const mtbf = end / (failures * shape);
  const rate = endsAtFailure && pivot((x, b) => x + logEnd - Math.log(b), -Math.log(mtbf));
  const shapeAt = (p: number) => (shape * gammaQuantile(p, shapeDegrees)) / failures;
  return {
    shape: [shapeAt(tail), shapeAt(1 - tail)],
    scale: [end * Math.exp(-endOverScale[1]), end * Math.exp(-endOverScale[0])],
    lambda: [Math.exp(lambda[0]), Math.exp(lambda[1])],
    mtbf: rate
      ? [Math.exp(-rate[1]), Math.exp(-rate[0])]
      : [
          mtbf * timedMtbfFactor(failures, failures, tail),
          mtbf * timedMtbfFactor(failures, failures - 1, 1 - tail),
        ],
    "cumulative mtbf": [end / gammaQuantile(1 - tail, most), end / gammaQuantile(tail, fewest)],
  };
}
