import type { Distribution } from "../distributions/distribution";
import { quadraticForm } from "../numeric/cholesky";

/** Parameters with their uncertainty. */
export interface Estimate {
  readonly distribution: Distribution;
  readonly parameters: readonly number[];
  /** Standard errors; 0 for a parameter that is given or rests on a boundary. */
  readonly errors: readonly number[];
  readonly correlation: readonly number[][];
  readonly notes: readonly string[];
}

/** Parameters taken as known. */
export function withoutUncertainty(distribution: Distribution, parameters: readonly number[]): Estimate {
  const correlation = parameters.map((_, i) => parameters.map((_, j) => Number(i === j)));
  return { distribution, parameters, errors: parameters.map(() => 0), correlation, notes: [] };
}

/** The slopes of `f` at `point` by central differences, a list for each variable; zeros where the step is 0. */
function slopesOf(f: (point: number[]) => number[], point: readonly number[], steps: readonly number[]) {
  const moved = (i: number, by: number) => f(point.map((value, j) => (j === i ? value + by : value)));
  return steps.map((step, i) => {
    if (step === 0) return moved(i, 0).map(() => 0);
    const down = moved(i, -step);
    return moved(i, step).map((value, k) => (value - down[k]) / (2 * step));
  });
}

/** The uncertainty of `valuesAt(point)`, given the covariance of `point`: the delta method. */
export function propagate(
  valuesAt: (point: number[]) => number[],
  point: readonly number[],
  covariance: readonly number[][],
): Pick<Estimate, "errors" | "correlation"> {
  // Sizes are divided out first, since the variance of a far extrapolated scale can overflow.
  const sizes = valuesAt(point.slice()).map((value) => Math.abs(value) || 1);
  const steps = covariance.map((row, i) =>
    row[i] > 0 ? 1e-5 * Math.min(1, Math.max(1e-3, Math.sqrt(row[i]))) : 0,
  );
  const slopes = slopesOf((moved) => valuesAt(moved).map((value, k) => value / sizes[k]), point, steps);
  const gradients = sizes.map((_, k) => slopes.map((slope) => slope[k]));
  const relative = gradients.map((gradient) => Math.sqrt(quadraticForm(covariance, gradient)));
  return {
    errors: relative.map((error, k) => error * sizes[k]),
    correlation: gradients.map((a, i) =>
      gradients.map((b, j) =>
        i === j ? 1 : quadraticForm(covariance, a, b) / (relative[i] * relative[j]) || 0,
      ),
    ),
  };
}
