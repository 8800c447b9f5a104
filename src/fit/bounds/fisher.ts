import { attempt } from "../../errors";
import { quadraticForm } from "../../numeric/cholesky";
import { twoSidedZ } from "../../numeric/normal";
import { findRoot } from "../../numeric/roots";
import type { Estimate } from "../estimate";
import { quantileOf, type Quantity } from "../quantities";

/** Limits on a quantity's linked scale. An infinite one is open; NaN is unknown. */
export type Limits = readonly [number, number];

/** The standard error of `f(parameters)` by the delta method; NaN if it cannot be had. */
export function standardErrorOf(estimate: Estimate, f: (parameters: readonly number[]) => number): number {
  const { distribution, parameters, errors, correlation } = estimate;
  const changes = parameters.map((value, i) => {
    if (errors[i] === 0) return 0;
    // A step that is small beside the error, and beside the distance to the edge of the parameter's range.
    const { link } = distribution.parameters[i].domain;
    const room = Math.min(value - link.from(-Infinity), link.from(Infinity) - value);
    const step = Math.max(
      2e-5 * Math.min(errors[i], room),
      Math.min(1e-8 * Math.abs(value), 0.01 * errors[i], room / 2),
    );
    const at = (moved: number) => {
      const found = attempt(() => f(parameters.with(i, moved)));
      return typeof found === "number" ? found : NaN;
    };
    return (at(value + step) - at(value - step)) * (errors[i] / (value + step - (value - step)));
  });
  const size = Math.max(...changes.map(Math.abs));
  const variance = quadraticForm(
    correlation,
    changes.map((change) => change / size),
  );
  return size === 0 ? 0 : size * Math.sqrt(variance);
}

/** The heights on probability paper between which a limit is sought. */
const [LOWEST, HIGHEST] = [-40, 3];

/**
 * Limits on a height that is infinite, for a reliability of exactly 1 or 0. That is certain, but not below an
 * estimated threshold: there the limit is the height whose quantile has this age as its lower bound.
 */
export function limitsAtEdge(estimate: Estimate, { age = 0, linked }: Quantity, confidence: number): Limits {
  const { distribution, parameters, errors } = estimate;
  const centre = linked(parameters);
  const isEstimated = distribution.parameters.some(({ isThreshold }, i) => isThreshold && errors[i] > 0);
  const gap = (height: number) =>
    fisherLimits(estimate, quantileOf(distribution, -Math.expm1(-Math.exp(height))), confidence)[0] -
    Math.log(age);
  return [
    centre,
    isEstimated && centre < 0 && gap(LOWEST) < 0 ? findRoot(gap, LOWEST, HIGHEST, 1e-9) : centre,
  ];
}

/** Wald limits from the standard errors. */
export function fisherLimits(estimate: Estimate, quantity: Quantity, confidence: number): Limits {
  const centre = quantity.linked(estimate.parameters);
  if (quantity.isHeight && Math.abs(centre) === Infinity) return limitsAtEdge(estimate, quantity, confidence);
  const reach = twoSidedZ(confidence) * standardErrorOf(estimate, quantity.linked);
  return reach > 0 ? [centre - reach, centre + reach] : [NaN, NaN];
}
