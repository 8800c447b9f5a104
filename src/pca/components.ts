import { InputError, NoAnswerError } from "../errors";
import { clamp, sum } from "../numeric/elementary";
import type { Work } from "../work";
import { eigenPairs } from "./eigen";
import type { Spread } from "./moments";

export type Basis = "covariance" | "correlation";

export interface Component {
  readonly eigenvalue: number;
  /** Its fraction of the total variance. */
  readonly share: number;
  /** The eigenvector: of length 1, with a positive sum. */
  readonly vector: readonly number[];
  /** What each part's life is multiplied by in the score: the vector, over the sd if standardised. */
  readonly weights: readonly number[];
  /** Each part's correlation with the score; NaN for a constant part. */
  readonly correlations: readonly number[];
}

/** A matrix rounded for print can have an eigenvalue this far below 0, as a fraction of the largest. */
const ROUNDING = 0.01;
const NOISE = 1e-10;

/** Where the sum is 0, the first weight that is not 0 settles the sign. */
function withPositiveSum(vector: number[]): number[] {
  const sign = Math.sign([sum(vector), ...vector].find((value) => Math.abs(value) > NOISE) ?? 1);
  return vector.map((value) => sign * value + 0);
}

/** One component for each part, the largest first. */
export function* principalComponents({ names, sd, correlation }: Spread, basis: Basis): Work<Component[]> {
  const isStandardised = basis === "correlation";
  const largestSd = Math.max(...sd);
  if (largestSd === 0)
    throw new NoAnswerError("Every part in lives is constant, so there are no components.");
  if (isStandardised && sd.includes(0)) {
    const name = names[sd.indexOf(0)];
    throw new InputError(
      `${name} is constant in lives, so it has no correlation. Leave it out, or use covariance.`,
    );
  }
  const unit = isStandardised ? 1 : largestSd;
  const size = sd.map((value) => (isStandardised ? 1 : value / unit));
  const pairs = yield* eigenPairs(correlation.map((row, i) => row.map((r, j) => r * (size[i] * size[j]))));

  const largest = pairs[pairs.length - 1].value;
  if (pairs[0].value < -ROUNDING * largest) {
    throw new InputError(
      "lives is no covariance or correlation matrix: it has a negative eigenvalue (it is not positive semi-definite). Check its entries.",
    );
  }
  const noise = largest * names.length * Number.EPSILON;
  const values = pairs.map(({ value }) => (value > noise ? value : 0));
  const total = sum(values);
  return [...values.keys()]
    .sort((a, b) => values[b] - values[a] || a - b)
    .map((k) => {
      const vector = withPositiveSum(Array.from(pairs[k].vector));
      const root = Math.sqrt(values[k]);
      return {
        eigenvalue: values[k] * unit * unit,
        share: values[k] / total,
        vector,
        weights: isStandardised ? vector.map((value, part) => value / sd[part]) : vector,
        correlations: vector.map((value, part) =>
          sd[part] ? clamp((value * root) / size[part], -1, 1) : NaN,
        ),
      };
    });
}

/** How many leading components each rule keeps, from their descending shares of the variance. */
export function retained(shares: readonly number[]) {
  const last = shares.length - 1;
  // The scree plot's elbow is the point farthest below the line from its first point to its last.
  const sag = shares.map((share, k) => shares[0] + ((shares[last] - shares[0]) * k) / last - share);
  const deepest = Math.max(...sag);
  let cumulative = 0;
  return {
    kaiser: shares.filter((share) => share > 1 / shares.length + NOISE).length,
    scree: deepest > NOISE ? sag.indexOf(deepest) : Math.max(1, last),
    seventyPercent: shares.findIndex((share) => (cumulative += share) >= 0.7 - NOISE) + 1,
  };
}

/** Each machine's weighted sum of lives, about `centres` if they are given. */
export function weightedLives(
  columns: readonly Float64Array[],
  weights: readonly number[],
  centres?: readonly number[],
): Float64Array {
  const scores = new Float64Array(columns[0].length);
  columns.forEach((lives, part) => {
    const [weight, centre] = [weights[part], centres?.[part] ?? 0];
    for (let i = 0; i < lives.length; i++) scores[i] += weight * (lives[i] - centre);
  });
  return scores;
}
