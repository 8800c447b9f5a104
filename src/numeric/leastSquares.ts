import { factorise, solveFactored } from "./cholesky";

/** The least-squares fit of `values` on `rows` and a constant, as a function of a row; undefined if they do not determine it. */
export function leastSquares(rows: readonly (readonly number[])[], values: readonly number[]) {
  const size = 1 + rows[0].length;
  const normal = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  const moments = new Array<number>(size).fill(0);
  const terms = new Float64Array(size).fill(1);
  for (let k = 0; k < rows.length; k++) {
    for (let i = 0; i < size; i++) {
      if (i > 0) terms[i] = rows[k][i - 1];
      moments[i] += terms[i] * values[k];
      for (let j = 0; j <= i; j++) normal[i][j] += terms[i] * terms[j];
    }
  }
  if (!factorise(normal)) return undefined;
  const [constant, ...slopes] = solveFactored(normal, moments);
  return (row: readonly number[]) => row.reduce((total, value, i) => total + value * slopes[i], constant);
}
