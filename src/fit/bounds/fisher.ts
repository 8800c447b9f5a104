import { attempt } from "../../errors";
import { quadraticForm } from "../../numeric/cholesky";
import { twoSidedZ } from "../../numeric/normal";
import type { Estimate } from "../estimate";
import type { Quantity } from "../quantities";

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

/** Wald limits from the standard errors. */
export function fisherLimits(estimate: Estimate, quantity: Quantity, confidence: number): Limits {
  const centre = quantity.linked(estimate.parameters);
  // A reliability of exactly 1 or 0, as at age 0, is certain.
  if (quantity.isHeight && Math.abs(centre) === Infinity) return [centre, centre];
  const reach = twoSidedZ(confidence) * standardErrorOf(estimate, quantity.linked);
  return reach > 0 ? [centre - reach, centre + reach] : [NaN, NaN];
}
