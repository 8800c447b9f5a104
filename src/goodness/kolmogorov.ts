import { logGamma } from "../numeric/gamma";

/** Past this n·d², the curve leaves the band on both sides in less than 2e-8 of the cases where it leaves at all. */
const ONE_SIDED = 3;
/** Up to these sizes the sums are exact; beyond, the corrected limit is good to five decimals. */
const [MOST_FOR_MATRIX, MOST_FOR_SUM] = [3000, 100_000];
/** 1 / 20! is below the rounding error. */
const BAND = 20;

/** P(D < d) from the middle entry of Durbin's matrix to the power n (Marsaglia, Tsang and Wang, 2003). */
function durbinCdf(n: number, d: number): number {
  const k = Math.floor(n * d) + 1;
  const [size, h] = [2 * k - 1, k - n * d];
  const inner = Float64Array.from({ length: BAND }, (_, i) => Math.exp(-logGamma(i + 1)));
  const edge = inner.map((value, i) => value * (1 - h ** i));
  const corner = size < BAND ? inner[size] * (1 - 2 * h ** size + Math.max(0, 2 * h - 1) ** size) : 0;
  let [vector, next] = [new Float64Array(size), new Float64Array(size)];
  vector[k - 1] = 1;
  let logScale = 0;
  for (let step = 1; step <= n; step++) {
    for (let i = 0; i < size; i++) {
      const isLast = i === size - 1;
      const weights = isLast ? edge : inner;
      let total = i + 1 < BAND ? (isLast ? corner : edge[i + 1]) * vector[0] : 0;
      for (let j = Math.max(1, i + 2 - BAND); j <= i + 1 && j < size; j++)
        total += weights[i + 1 - j] * vector[j];
      // Each step would otherwise grow the entries by about e.
      next[i] = total / Math.E;
    }
    [vector, next] = [next, vector];
    logScale += 1 + Math.log(step / n);
  }
  return vector[k - 1] * Math.exp(logScale);
}

/** P(D⁺ ≥ d) (Birnbaum and Tingey, 1951). */
function smirnovSurvival(n: number, d: number): number {
  let total = 0;
  for (let j = 0, logChoose = 0; j < n * (1 - d); logChoose += Math.log((n - j) / ++j)) {
    const x = d + j / n;
    if (x < 1) total += Math.exp(logChoose + (n - j) * Math.log1p(-x) + (j - 1) * Math.log(x));
  }
  return d * total;
}

/** Kolmogorov's limit, at an argument corrected for the sample size (Vrbik, 2018). */
function limitSurvival(n: number, d: number): number {
  const root = Math.sqrt(n);
  const x = root * d + 1 / (6 * root) + (root * d - 1) / (4 * n);
  if (x < 0.15) return 1;
  let total = 0;
  for (let j = 40; j >= 1; j--) total = Math.exp(-2 * j * j * x * x) - total;
  return 2 * total;
}

/** The tabulated p-value: the chance that `n` lives from a known continuous model give a distance of `d` or more. */
export function kolmogorovSurvival(n: number, d: number): number {
  if (n * d <= 0.5 || d >= 1) return d >= 1 ? 0 : 1;
  const isTail = d >= 0.5 || n * d * d >= ONE_SIDED;
  if (n > (isTail ? MOST_FOR_SUM : MOST_FOR_MATRIX)) return Math.min(1, limitSurvival(n, d));
  return Math.min(1, isTail ? 2 * smirnovSurvival(n, d) : 1 - durbinCdf(n, d));
}
