import type { Work } from "../work";
import { eigenPairs } from "./eigen";
import { moments } from "./moments";
import { addOuter, indexOf } from "./triangle";

/** The share of the squared correlations that is sampling variance (Schäfer and Strimmer, 2005). */
function noiseIn(correlation: readonly ArrayLike<number>[], machines: number): number {
  let [variance, squares] = [0, 0];
  correlation.forEach((row, i) => {
    for (let j = 0; j < i; j++) {
      variance += (1 - row[j] ** 2) ** 2 / (machines - 1);
      squares += row[j] ** 2;
    }
  });
  return squares > variance ? variance / squares : 1;
}

/**
 * The components of `scores` that stand above the largest that chance gives (Marchenko and Pastur, 1967), and
 * how far to shrink toward them.
 */
export function* clearPatterns(
  scores: readonly Float64Array[],
): Work<{ patterns: Float64Array[]; weight: number }> {
  const { correlation, machines } = yield* moments({ names: scores.map(() => ""), columns: scores });
  const chance = (1 + Math.sqrt(scores.length / machines)) ** 2;
  const patterns = (yield* eigenPairs(correlation))
    .filter(({ value }) => value > chance)
    .map(({ vector }) => vector);
  // The patterns count as one more machine for each part.
  const weight = scores.length / (scores.length + machines);
  // In a fleet of a few machines no component can pass that bar, however plain the correlation.
  return {
    patterns,
    weight: patterns.length > 0 ? weight : Math.min(weight, noiseIn(correlation, machines)),
  };
}

/** Of each part's variance, at least this much is its own, so that the covariance has an inverse. */
const LEAST_OWN = 1e-4;

/**
 * Takes the fraction `weight` off whatever covariance between two parts the `patterns` leave unexplained. This is
 * Ledoit and Wolf's (2003) shrinkage to an index model; shrinking to 0 would weaken the patterns themselves.
 */
export function shrink(
  covariance: Float64Array,
  size: number,
  patterns: readonly Float64Array[],
  weight: number,
): void {
  const rest = covariance.slice();
  for (const pattern of patterns) {
    const withPattern = pattern.map((_, i) => pattern.reduce((t, w, j) => t + w * rest[indexOf(i, j)], 0));
    const variance = pattern.reduce((total, w, i) => total + w * withPattern[i], 0);
    addOuter(rest, size, withPattern, -1 / variance);
  }
  for (let i = 0, at = 0; i < size; i++, at++) {
    for (let j = 0; j < i; j++, at++) covariance[at] -= weight * rest[at];
    covariance[at] *= 1 + LEAST_OWN;
  }
}
