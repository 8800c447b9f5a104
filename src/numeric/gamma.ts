import digamma from "@stdlib/math-base-special-digamma";
import logGamma from "@stdlib/math-base-special-gammaln";
import trigamma from "@stdlib/math-base-special-trigamma";
import { log1mExp } from "./elementary";
import { LOG_ROOT_TWO_PI, normalHazard, normalLogSurvival, normalQuantile } from "./normal";
import { solveIncreasing } from "./roots";

export { digamma, logGamma, trigamma };

/** From here up the series need thousands of terms, and Temme's expansion is exact to 1e-12. */
const HUGE_SHAPE = 1e6;

/** ln Γ(a) less Stirling's approximation. */
function stirlingError(a: number): number {
  if (a < 15) return logGamma(a) - ((a - 0.5) * Math.log(a) - a + LOG_ROOT_TWO_PI);
  const s = 1 / (a * a);
  return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / a;
}

/** r − 1 − ln r, without the cancellation near r = 1. */
function excess(ratio: number): number {
  const d = ratio - 1;
  if (Math.abs(d) > 0.01) return d - Math.log(ratio);
  let series = 0;
  for (let power = 10; power >= 2; power--) series = 1 / power - d * series;
  return d * d * series;
}

// A distribution asks for one shape at many ages in a row.
const latest = { shape: NaN, peak: NaN };

/** ln(xᵃ·e⁻ˣ / Γ(a)): x times the gamma density, in a form that stays accurate for large shapes. */
export function logGammaKernel(a: number, x: number): number {
  if (a !== latest.shape) {
    latest.shape = a;
    latest.peak = 0.5 * Math.log(a) - LOG_ROOT_TWO_PI - stirlingError(a);
  }
  return latest.peak - a * excess(x / a);
}

/** P(a, x) over the kernel, for x < a + 1 (DLMF 8.7.1). */
function lowerSeries(a: number, x: number): number {
  let term = 1 / a;
  let total = term;
  for (let n = 1; term > total * 1e-17; n++) {
    term *= x / (a + n);
    total += term;
  }
  return total;
}

/** Q(a, x) over the kernel, for x ≥ a + 1: Legendre's continued fraction by Lentz's method. */
function upperFraction(a: number, x: number): number {
  let b = x + 1 - a;
  let c = Infinity;
  let d = 1 / b;
  let value = d;
  for (let n = 1, change = 0; Math.abs(change - 1) > 1e-15; n++) {
    const numerator = n * (a - n);
    b += 2;
    d = 1 / (b + numerator * d);
    c = b + numerator / c;
    change = c * d;
    value *= change;
  }
  return value;
}

/** ln of the smaller tail near the mean of a huge shape: Temme's uniform expansion (DLMF 8.12). */
function logNearTail(a: number, x: number): number {
  const d = x / a - 1;
  const side = x < a + 1 ? -1 : 1;
  const eta = Math.sign(d) * Math.sqrt(2 * excess(x / a));
  const c0 = Math.abs(eta) < 1e-3 ? -1 / 3 + eta / 12 - (2 * eta * eta) / 135 : 1 / d - 1 / eta;
  const z = side * eta * Math.sqrt(a);
  return normalLogSurvival(z) + Math.log1p((side * normalHazard(z) * (c0 - 1 / (540 * a))) / Math.sqrt(a));
}

/** ln P(a, x) when x < a + 1, else ln Q(a, x). */
function logOuterTail(a: number, x: number): number {
  if (x <= 0 || x === Infinity) return -Infinity;
  if (a >= HUGE_SHAPE && Math.abs(x / a - 1) < 0.05) return logNearTail(a, x);
  return logGammaKernel(a, x) + Math.log(x < a + 1 ? lowerSeries(a, x) : upperFraction(a, x));
}

/** ln Q(a, x), the regularised upper incomplete gamma function. */
export function logUpperGamma(a: number, x: number): number {
  const tail = logOuterTail(a, x);
  return x < a + 1 ? log1mExp(tail) : tail;
}

/** ln P(a, x), the regularised lower incomplete gamma function. */
function logLowerGamma(a: number, x: number): number {
  const tail = logOuterTail(a, x);
  return x < a + 1 ? tail : log1mExp(tail);
}

/** The hazard of the gamma distribution with scale 1, for x > 0. */
export function gammaHazard(a: number, x: number): number {
  if (x > 1.05 * a + 1) return 1 / (x * upperFraction(a, x));
  return Math.exp(logGammaKernel(a, x) - logUpperGamma(a, x)) / x;
}

/** The quantile of the gamma distribution with scale 1. */
export function gammaQuantile(probability: number, a: number): number {
  if (probability <= 0 || probability >= 1) return probability <= 0 ? 0 : Infinity;
  const logSmall = (Math.log(probability) + logGamma(a + 1)) / a;
  if (logSmall < -40) return Math.exp(logSmall);
  // Wilson and Hilferty's cube root gives the start.
  const root = 1 - 1 / (9 * a) + normalQuantile(probability) / (3 * Math.sqrt(a));
  const start = Math.max(logSmall, root > 0 ? Math.log(a * root ** 3) : -Infinity);
  const target = probability < 0.5 ? Math.log(probability) : Math.log1p(-probability);
  const side = probability < 0.5 ? 1 : -1;
  const logTail = side > 0 ? logLowerGamma : logUpperGamma;
  // Halley's method in ln x, whose error cubes at each step. Far in a tail the start may be too poor for it.
  for (let steps = 0, logX = start; steps < 6; steps++) {
    const x = Math.exp(logX);
    const tail = logTail(a, x);
    const slope = side * Math.exp(logGammaKernel(a, x) - tail);
    const newton = (target - tail) / slope;
    logX += newton / (1 + (newton * (a - x - slope)) / 2);
    if (Math.abs(newton) * Math.max(1, Math.sqrt(a)) < 1e-5) return Math.exp(logX);
  }
  const gap = (logX: number) => side * (logTail(a, Math.exp(logX)) - target);
  return Math.exp(solveIncreasing(gap, start, 0.05 / Math.sqrt(a)));
}

/** The chance that a chi-square variable exceeds `statistic`. */
export function chiSquareSurvival(statistic: number, degrees: number): number {
  return Math.exp(logUpperGamma(degrees / 2, statistic / 2));
}

export function chiSquareQuantile(probability: number, degrees: number): number {
  return 2 * gammaQuantile(probability, degrees / 2);
}
