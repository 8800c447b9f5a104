import betainc from "@stdlib/math-base-special-betainc";
import { expit, sum } from "./elementary";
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

/** The logit of a beta quantile by the Cornish-Fisher expansion. Its cumulants are polygamma functions, here by their series. */
function approximateLogit(probability: number, a: number, b: number): number {
  const z = normalQuantile(probability);
  const [s, t, zz] = [1 / (a - 0.5), 1 / (b - 0.5), z * z];
  const deviation = Math.sqrt(s + t - (s ** 3 + t ** 3) / 12);
  const third = (t * t - s * s) / deviation ** 3;
  const fourth = (2 * (s ** 3 + t ** 3)) / deviation ** 4;
  const fifth = (6 * (t ** 4 - s ** 4)) / deviation ** 5;
  const terms = [
    z + (third * (zz - 1)) / 6,
    (fourth * z * (zz - 3)) / 24 - (third * third * z * (2 * zz - 5)) / 36,
    (fifth * (zz * zz - 6 * zz + 3)) / 120 - (third * fourth * (zz * zz - 5 * zz + 2)) / 24,
    (third ** 3 * (12 * zz * zz - 53 * zz + 17)) / 324,
  ];
  return Math.log(t / s) + (s * s - t * t) / 24 + deviation * sum(terms);
}

export function betaQuantile(probability: number, a: number, b: number): number {
  if (probability <= 0 || probability >= 1) return probability <= 0 ? 0 : 1;
  if (a > b) return 1 - betaQuantile(1 - probability, b, a);
  const start = a >= 2 ? approximateLogit(probability, a, b) : Math.log(a / b);
  if (a > LARGE_SHAPE) return expit(start);
  const gap = (x: number) =>
    probability < 0.5
      ? betaCdf(expit(x), a, b) - probability
      : 1 - probability - betaSurvival(expit(x), a, b);
  return expit(solveIncreasing(gap, start, 0.1 / a ** 2, 1e-12));
}
