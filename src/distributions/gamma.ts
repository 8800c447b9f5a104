import {
  digamma,
  gammaHazard,
  gammaQuantile,
  logGammaKernel,
  logUpperGamma,
  trigamma,
} from "../numeric/gamma";
import { WEIBULL_PAPER, type Distribution, type Terms } from "./distribution";
import { modelFromHazard } from "./hazardModel";
import { frameOf, startingOffset } from "./locationScale";
import { positive } from "./namings";
import { GAUSSIAN } from "./standard";

const LOG_SHAPE_STEP = 0.004;

/** ln Q(shape, shape·ratio) and its first two derivatives by ln(shape), at a fixed ratio. */
const tail = new Float64Array(3);

/**
 * Fills `tail` from the series of P = 1 − Q, differentiated term by term (Moore, 1982). `kernel`, `lean` and
 * `bend` are its leading factor and the derivatives of that factor's logarithm.
 */
function tailBySeries(shape: number, ratio: number, kernel: number, lean: number, bend: number): void {
  let term = 1 / shape;
  // The derivatives of ln(kernel·term).
  let slope = lean - 1;
  let curve = bend;
  let total = 0;
  let first = 0;
  let second = 0;
  for (let n = 1; term > total * 1e-17; n++) {
    total += term;
    first += term * slope;
    second += term * (slope * slope + curve);
    const share = shape / (shape + n);
    term *= ratio * share;
    slope += 1 - share;
    curve -= share * (1 - share);
  }
  const perReliability = kernel / (1 - kernel * total);
  tail[0] = Math.log1p(-kernel * total);
  tail[1] = -perReliability * first;
  tail[2] = -perReliability * second - tail[1] * tail[1];
}

/** Fills `tail` from five points, where the series would be long or 1 − P would lose its digits. */
function tailByDifferences(shape: number, ratio: number): void {
  const [far, near, value, next, beyond] = [-2, -1, 0, 1, 2].map((steps) => {
    const other = shape * Math.exp(steps * LOG_SHAPE_STEP);
    return logUpperGamma(other, other * ratio);
  });
  tail[0] = value;
  tail[1] = (8 * (next - near) - (beyond - far)) / (12 * LOG_SHAPE_STEP);
  tail[2] =
    (16 * (next - value + (near - value)) - (beyond - value + (far - value))) / (12 * LOG_SHAPE_STEP ** 2);
}

/** In the variables ln(mean) / width and ln(shape), which are orthogonal on complete data. */
function gammaTerms(logMean: number, shape: number, width: number): Terms {
  const peak = logGammaKernel(shape, shape);
  // The first two derivatives of `peak` by ln(shape); for a large shape, by their series.
  const lean = shape > 1e4 ? 0.5 + 1 / (12 * shape) : shape * (Math.log(shape) - digamma(shape));
  const bend = shape > 1e4 ? -0.5 - 1 / (6 * shape) : shape * (1 - shape * trigamma(shape));
  // Up to this ratio, about a thousandth survives or more.
  const seriesEnd = shape > 0.01 && shape < 1e4 ? 1 + 3 / Math.sqrt(shape) + 1 / shape : 0;
  return {
    logDensity(x, out) {
      const over = Math.expm1(x - logMean);
      const fall = shape * (over - (x - logMean));
      out[0] = peak - fall - x;
      out[1] = out[4] = shape * over * width;
      out[2] = lean - fall;
      out[3] = -shape * (over + 1) * width * width;
      out[5] = lean - fall + bend;
    },
    logReliability(x, out) {
      const ratio = Math.exp(x - logMean);
      const fall = shape * (Math.expm1(x - logMean) - (x - logMean));
      if (ratio < seriesEnd)
        tailBySeries(shape, ratio, Math.exp(peak - fall), lean - fall, lean - fall + bend);
      else tailByDifferences(shape, ratio);
      const value = tail[0];
      const byShape = tail[1];
      const byMean = Math.exp(peak - fall - value);
      out[0] = value;
      out[1] = byMean * width;
      out[2] = byShape;
      out[3] = byMean * (shape * (ratio - 1) - byMean) * width * width;
      out[4] = byMean * (lean - fall - byShape) * width;
      out[5] = tail[2];
    },
  };
}

/** Density ∝ t^(shape − 1)·exp(−t / scale). */
export const gamma: Distribution = {
  name: "gamma",
  parameters: [positive("shape"), positive("scale")],
  paper: WEIBULL_PAPER,
  model: ([shape, scale]) =>
    modelFromHazard({
      cumulativeHazard: (age) => 0 - logUpperGamma(shape, age / scale),
      hazard: (age) => (age > 0 ? gammaHazard(shape, age / scale) : 0 ** (shape - 1)) / scale,
      quantile: (fraction) => scale * gammaQuantile(fraction, shape),
      mean: () => shape * scale,
    }),
  fromMoments: (mean, deviation) => [(mean / deviation) ** 2, deviation ** 2 / mean],
  search(sample) {
    const { centre, width } = frameOf(sample);
    // ln t has a standard deviation near 1 / √shape for a large shape, and 1 / shape for a small one.
    const typicalShape = 1 / width ** 2 + 1 / width;
    return {
      terms: ([m, s]) => gammaTerms(centre + m * width, typicalShape * Math.exp(s), width),
      parametersAt([m, s]) {
        const shape = typicalShape * Math.exp(s);
        return [shape, Math.exp(centre + m * width) / shape];
      },
      pointOf: ([shape, scale]) => [
        (Math.log(shape * scale) - centre) / width,
        Math.log(shape / typicalShape),
      ],
      starts: () => [0, -2].map((s) => [startingOffset(sample, GAUSSIAN) + 0.5, s]),
      isDegenerate: ([, s]) => Math.abs(s) > 30,
    };
  },
};
