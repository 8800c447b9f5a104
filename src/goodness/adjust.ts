import { factorise, solveFactored } from "../numeric/cholesky";

/** A simulated sample's distance, and how its fit differs from the fit to the data. */
export interface Replicate {
  readonly distance: number;
  readonly drift: readonly number[];
}

/**
 * The distances as they would be had each sample given the data's own fit: the part that follows the drift
 * is regressed out. With censoring or rounding the distance depends on the parameters, and a plain bootstrap
 * then rejects too seldom (Robins, van der Vaart and Ventura, 2000).
 */
export function atSameFit(replicates: readonly Replicate[]): number[] {
  const plain = replicates.map(({ distance }) => distance);
  const usable = replicates.filter(({ distance }) => distance > 0 && distance < Infinity);
  const size = 1 + replicates[0].drift.length;
  if (size === 1 || usable.length < 10 * size) return plain;
  const normal = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  const moments = new Array<number>(size).fill(0);
  for (const { distance, drift } of usable) {
    const row = [1, ...drift];
    row.forEach((value, i) => {
      moments[i] += value * Math.log(distance);
      for (let j = 0; j <= i; j++) normal[i][j] += value * row[j];
    });
  }
  if (!factorise(normal)) return plain;
  const slopes = solveFactored(normal, moments).slice(1);
  return replicates.map(
    ({ distance, drift }) =>
      distance * Math.exp(-drift.reduce((total, value, i) => total + value * slopes[i], 0)),
  );
}
