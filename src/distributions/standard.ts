import { expit, log1mExp, log1pExp, logit } from "../numeric/elementary";
import { LOG_ROOT_TWO_PI, normalHazard, normalLogSurvival, normalQuantile } from "../numeric/normal";

/** Writes a function's value and its first two derivatives at `z`. */
export type Curve = (z: number, out: Float64Array) => void;

/** A distribution with location 0 and spread 1. */
export interface Standard {
  readonly logDensity: Curve;
  readonly logSurvival: Curve;
  readonly logCdf: Curve;
  cumulativeHazard(z: number): number;
  hazard(z: number): number;
  quantile(probability: number): number;
}

/** For a symmetric distribution, the cdf is the survival function mirrored. */
function mirrored(logSurvival: Curve): Curve {
  return (z, out) => {
    logSurvival(-z, out);
    out[1] = -out[1];
  };
}

/** The smallest extreme value distribution: the logarithm of a Weibull life. */
export const EXTREME: Standard = {
  logDensity(z, out) {
    const hazard = Math.exp(z);
    out[0] = z - hazard;
    out[1] = 1 - hazard;
    out[2] = -hazard;
  },
  logSurvival(z, out) {
    out[0] = out[1] = out[2] = -Math.exp(z);
  },
  logCdf(z, out) {
    const hazard = Math.exp(Math.min(z, 700));
    const slope = z < -40 ? 1 : hazard / Math.expm1(hazard);
    out[0] = z < -40 ? z : log1mExp(-hazard);
    out[1] = slope;
    out[2] = slope * (1 - slope - hazard);
  },
  cumulativeHazard: Math.exp,
  hazard: Math.exp,
  quantile: (probability) => Math.log(-Math.log1p(-probability)),
};

const normalSurvival: Curve = (z, out) => {
  const value = normalLogSurvival(z);
  const hazard = normalHazard(z, value);
  out[0] = value;
  out[1] = -hazard;
  out[2] = hazard * (z - hazard);
};

export const GAUSSIAN: Standard = {
  logDensity(z, out) {
    out[0] = -0.5 * z * z - LOG_ROOT_TWO_PI;
    out[1] = -z;
    out[2] = -1;
  },
  logSurvival: normalSurvival,
  logCdf: mirrored(normalSurvival),
  cumulativeHazard: (z) => -normalLogSurvival(z),
  hazard: (z) => normalHazard(z),
  quantile: normalQuantile,
};

const logisticSurvival: Curve = (z, out) => {
  const odds = Math.exp(-Math.abs(z));
  const likelier = 1 / (1 + odds);
  out[0] = -Math.max(z, 0) - Math.log1p(odds);
  out[1] = z > 0 ? -likelier : -odds * likelier;
  out[2] = -odds * likelier * likelier;
};

export const LOGISTIC: Standard = {
  logDensity(z, out) {
    logisticSurvival(z, out);
    out[0] = z + 2 * out[0];
    out[1] = 1 + 2 * out[1];
    out[2] *= 2;
  },
  logSurvival: logisticSurvival,
  logCdf: mirrored(logisticSurvival),
  cumulativeHazard: log1pExp,
  hazard: expit,
  quantile: logit,
};
