import type { Sample } from "../data/sample";
import { findRoot } from "../numeric/roots";
import { WEIBULL_PAPER, type Distribution, type Terms } from "./distribution";
import { NOT_NEGATIVE } from "./domains";
import { modelFromHazard } from "./hazardModel";
import { frameOf, lineAt, lineTerms, pointOfLine, startingOffset, type Frame } from "./locationScale";
import { positive } from "./namings";
import { isSpike } from "./spike";
import { EXTREME } from "./standard";
import { weibull } from "./weibull";

/** In the variables a and b of the Weibull line, and the rate as a multiple of `unitRate`. */
function competingTerms(frame: Frame, unitRate: number, [a, b, multiple]: readonly number[]): Terms {
  const wear = lineTerms(WEIBULL_PAPER, frame, a, b, 3).logReliability;
  const shape = Math.exp(b) / frame.width;
  const logReliability: Terms["logReliability"] = (x, out) => {
    wear(x, out);
    out[3] = -unitRate * Math.exp(x);
    out[0] += multiple * out[3];
    out[7] = out[8] = out[9] = 0;
  };
  return {
    logReliability,
    logDensity(x, out) {
      logReliability(x, out);
      // Adds ln(hazard), where age × hazard = wearing + multiple × random.
      const rise = shape * (x - frame.centre);
      const wearing = shape * out[1];
      const total = wearing - multiple * out[3];
      const share = wearing / total;
      const byRate = -out[3] / total;
      const mixed = share * (1 - share);
      out[0] += Math.log(total) - x;
      out[1] -= share;
      out[2] += share * (1 + rise);
      out[3] += byRate;
      out[4] += mixed;
      out[5] -= mixed * (1 + rise);
      out[6] += mixed * (1 + rise) * (1 + rise) + share * rise;
      out[7] = share * byRate;
      out[8] = -share * (1 + rise) * byRate;
      out[9] = -byRate * byRate;
    },
  };
}

/** Failures per unit of time in service: the rate if nothing wore. */
function crudeRate({ exact, suspended, intervals, entered, summary }: Sample): number {
  const total = (x: Float64Array, weight: Float64Array) =>
    x.reduce((sum, value, i) => sum + weight[i] * Math.exp(value), 0);
  const lived =
    total(exact.x, exact.weight) +
    total(suspended.x, suspended.weight) +
    total(intervals.to, intervals.weight);
  return summary.failures / (lived - total(entered.x, entered.weight));
}

/** Below this shape the general integral is the quicker. */
const LEAST_SMOOTH_SHAPE = 0.1;

/**
 * The mean of (1 − exp(−rate·T)) / rate over the Weibull life T. On the scale of the probability paper that is
 * smooth however steep the wear-out, so the trapezoid rule gives every digit.
 */
function meanLife(rate: number, shape: number, scale: number): number {
  const step = Math.min(1, shape) / 4;
  let total = 0;
  for (let k = Math.floor(-40 / step); k * step < Math.log(60 + 8 / shape); k++) {
    const life = scale * Math.exp((k * step) / shape);
    total += Math.exp(k * step - Math.exp(k * step)) * (rate > 0 ? -Math.expm1(-rate * life) / rate : life);
  }
  return total * step;
}

/** Wear-out competing with random failures: R = exp(−rate·t − (t / scale)^shape). */
export const weibullPlusExponential: Distribution = {
  name: "weibull+exponential",
  parameters: [{ name: "rate", domain: NOT_NEGATIVE }, positive("shape"), positive("scale")],
  paper: WEIBULL_PAPER,
  model([rate, shape, scale]) {
    const wear = weibull.model([shape, scale]);
    const cumulativeHazard = (age: number) => (rate > 0 ? rate * age : 0) + wear.cumulativeHazard(age);
    return modelFromHazard({
      cumulativeHazard,
      hazard: (age) => rate + wear.hazard(age),
      mean: shape >= LEAST_SMOOTH_SHAPE ? () => meanLife(rate, shape, scale) : undefined,
      quantile(fraction) {
        // The age lies between those at which the sooner risk alone gives half the hazard, and all of it.
        const target = -Math.log1p(-fraction);
        const sooner = (hazard: number) =>
          Math.min(Math.log(hazard / rate), Math.log(scale) + Math.log(hazard) / shape);
        const gap = (x: number) => Math.log(cumulativeHazard(Math.exp(x)) / target);
        if (target === 0 || target === Infinity) return target;
        return Math.exp(findRoot(gap, sooner(target * 0.49), sooner(target * 1.01), 1e-16));
      },
    });
  },
  search(sample) {
    const frame = frameOf(sample);
    const unitRate = crudeRate(sample);
    const { summary } = sample;
    const offset = startingOffset(sample, EXTREME);
    // Wear-out that takes over near the end of the data, at several sharpnesses.
    const late = (shape: number, multiple: number) => {
      const location = Math.log(summary.lastAge) - Math.log((2 * summary.failures) / summary.units) / shape;
      return [...pointOfLine(frame, [location, 1 / shape]), multiple];
    };
    return {
      terms: (point) => competingTerms(frame, unitRate, point),
      parametersAt: ([a, b, multiple]) => [
        multiple * unitRate,
        ...weibull.family.fromLine(lineAt(frame, a, b)),
      ],
      pointOf: ([rate, ...rest]) => [...pointOfLine(frame, weibull.family.toLine(rest)), rate / unitRate],
      starts: () => [
        [offset, 0, 0],
        ...[0.05, 0.3, 0.7].flatMap((multiple) => [
          [offset + 1, Math.log(0.4 * frame.width), multiple],
          late(2.5, multiple),
          late(8, multiple),
        ]),
      ],
      held: 2,
      lower: [-Infinity, -Infinity, 0],
      isDegenerate: ([, b]) => Math.abs(b) > 12,
      isSpurious: ([a, b, multiple]) =>
        multiple > 0 && isSpike(sample, lineAt(frame, a, b), Math.min(frame.width, 0.5)),
    };
  },
  noMaximum:
    "The data do not separate wear-out from random failures: the likelihood has no proper maximum. Use weibull or exponential.",
  onBoundary:
    "The rate is at its limit of 0: the data show no random failures, and this is the plain Weibull fit.",
};
