import type { Figure } from "../fit/report";
import { quadraticForm } from "../numeric/cholesky";
import { twoSidedZ } from "../numeric/normal";
import { isEstimable } from "./climb";
import { dot } from "./dependence";

/** The coefficients of a design, for ln(life) or ln(hazard). */
export interface Regression {
  readonly coefficients: readonly number[];
  /** For ln(life), it has a last row and column for the logarithm of the spread. */
  readonly covariance: readonly number[][];
  /** Directions in which the coefficients have no finite estimate. */
  readonly ridges: readonly number[][];
  readonly logLikelihood: number;
}

/** A combination of the coefficients with its Wald bounds, all NaN if it has no finite estimate. */
export function combination(
  { coefficients, covariance, ridges }: Regression,
  name: string,
  weights: readonly number[],
  confidence: number,
): Figure {
  const estimate = isEstimable(ridges, weights) ? dot(weights, coefficients) : NaN;
  const size = Math.max(...weights.map(Math.abs));
  const unitWeights = weights.map((weight) => weight / size);
  const error = Number.isNaN(estimate) ? NaN : size * Math.sqrt(quadraticForm(covariance, unitWeights));
  const reach = twoSidedZ(confidence) * error;
  return { name, estimate, error, lower: estimate - reach, upper: estimate + reach };
}
