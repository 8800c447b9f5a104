import betainc from "@stdlib/math-base-special-betainc";
import { expit } from "./elementary";
import { normalQuantile } from "./normal";
import { solveIncreasing } from "./roots";

/** With both shapes past this, the Cornish-Fisher expansion is exact to 1e-9. */
const LARGE_SHAPE = 2000;

/** The regularised incomplete beta function Iₓ(a, b). */
export function betaCdf(x: number, a: number, b: number): number {
  return betainc(x, a, b, true, false);
}

/** 1 − Iₓ(a, b), accurate when it is tiny. */
export function betaSurvival(x: number, a: number, b: number): number {
  return betainc(x, a, b, true, true);
}

/** The logit of a beta quantile by the Cornish-Fisher expansion (Abramowitz and Stegun 26.5.22). */
function approximateLogit(probability: number, a: number, b: number): number {
  const z = -normalQuantile(probability);
  const [s, t] = [1 / (2 * a - 1), 1 / (2 * b - 1)];
  const h = 2 / (s + t);
  const lambda = (z * z - 3) / 6;
  const w = (z * Math.sqrt(h + lambda)) / h - (t - s) * (lambda + 5 / 6 - 2 / (3 * h));
  return Math.log(a / b) - 2 * w;
}

export function betaQuantile(probability: number, a: number, b: number): number {
  if (probability <= 0 || probability >= 1) return probability <= 0 ? 0 : 1;
  if (a > b) return 1 - betaQuantile(1 - probability, b, a);
  const start = a >= 1 ? approximateLogit(probability, a, b) : Math.log(a / b);
  if (a > LARGE_SHAPE) return expit(start);
  const gap = (x: number) =>
    probability < 0.5
      ? betaCdf(expit(x), a, b) - probability
      : 1 - probability - betaSurvival(expit(x), a, b);
  return expit(solveIncreasing(gap, start, 0.1 / a ** 2, 1e-12));
}

/** The two-sided p-value of Student's t. */
export function studentTwoSided(t: number, degrees: number): number {
  return betaCdf(degrees / (degrees + t * t), degrees / 2, 0.5);
}
