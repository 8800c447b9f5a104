import { quadraticForm } from "../numeric/cholesky";

/** The Crow-AMSAA model: an asset needs (age / scale)^shape repairs by that age, on average. */
export interface PowerLaw {
  readonly shape: number;
  readonly scale: number;
  /** Of shape and scale; zeros where they are known. */
  readonly covariance: readonly number[][];
  /** The repairs that it was fitted to; NaN if it was not fitted. */
  readonly failures: number;
}

/** The repairs to expect from assets of these ages in the next `horizon`, and the variance of its logarithm (delta method). */
export function repairsAhead(
  { shape, scale, covariance }: PowerLaw,
  ages: ArrayLike<number>,
  horizon: number,
  counts?: ArrayLike<number>,
): { expected: number; logVariance: number } {
  let [expected, byShape] = [0, 0];
  const add = (age: number, weight: number) => {
    const repairs = weight * (age / scale) ** shape;
    expected += repairs;
    if (age > 0) byShape += repairs * Math.log(age / scale);
  };
  for (let i = 0; i < ages.length; i++) {
    add(ages[i] + horizon, counts?.[i] ?? 1);
    add(ages[i], -(counts?.[i] ?? 1));
  }
  const logVariance = expected > 0 ? quadraticForm(covariance, [byShape / expected, -shape / scale]) : 0;
  return { expected, logVariance: Math.max(0, logVariance) };
}
