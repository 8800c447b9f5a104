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

/** The incomplete gamma function has no closed derivative in the shape, so five points give one. */
const LOG_SHAPE_STEP = 0.004;

/** In the variables ln(mean) / width and ln(shape), which are orthogonal on complete data. */
function gammaTerms(logMean: number, shape: number, width: number): Terms {
  const peak = logGammaKernel(shape, shape);
  // The first two derivatives of `peak` by ln(shape); for a large shape, by their series.
  const lean = shape > 1e4 ? 0.5 + 1 / (12 * shape) : shape * (Math.log(shape) - digamma(shape));
  const bend = shape > 1e4 ? -0.5 - 1 / (6 * shape) : shape * (1 - shape * trigamma(shape));
  const nearby = [-2, -1, 1, 2].map((steps) => shape * Math.exp(steps * LOG_SHAPE_STEP));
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
      const value = logUpperGamma(shape, shape * ratio);
      const [far, near, next, beyond] = nearby.map((other) => logUpperGamma(other, other * ratio) - value);
      const byMean = Math.exp(peak - fall - value);
      const byShape = (8 * (next - near) - (beyond - far)) / (12 * LOG_SHAPE_STEP);
      out[0] = value;
      out[1] = byMean * width;
      out[2] = byShape;
      out[3] = byMean * (shape * (ratio - 1) - byMean) * width * width;
      out[4] = byMean * (lean - fall - byShape) * width;
      out[5] = (16 * (next + near) - (beyond + far)) / (12 * LOG_SHAPE_STEP ** 2);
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
