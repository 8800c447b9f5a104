// For the optimiser's few unknowns, where a matrix library's overhead would dominate a bootstrap.

/** Overwrites the lower triangle of a symmetric matrix with its Cholesky factor. False unless it is positive definite. */
export function factorise(matrix: number[][]): boolean {
  for (let i = 0; i < matrix.length; i++) {
    const row = matrix[i];
    for (let j = 0; j <= i; j++) {
      let rest = row[j];
      for (let k = 0; k < j; k++) rest -= row[k] * matrix[j][k];
      if (j === i && !(rest > 1e-14 * row[i])) return false;
      row[j] = j < i ? rest / matrix[j][j] : Math.sqrt(rest);
    }
  }
  return true;
}

/** Solves L·Lᵀ·x = b for a `factor` L. */
export function solveFactored(factor: readonly number[][], b: readonly number[]): number[] {
  const x = b.slice();
  for (let i = 0; i < x.length; i++) {
    for (let k = 0; k < i; k++) x[i] -= factor[i][k] * x[k];
    x[i] /= factor[i][i];
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i] -= factor[k][i] * x[k];
    x[i] /= factor[i][i];
  }
  return x;
}

export function invertFactored(factor: readonly number[][]): number[][] {
  const inverse = new Array<number[]>(factor.length);
  const unit = new Array<number>(factor.length);
  for (let i = 0; i < factor.length; i++) {
    for (let j = 0; j < factor.length; j++) unit[j] = Number(i === j);
    inverse[i] = solveFactored(factor, unit);
  }
  return inverse;
}

/** aᵀ·M·b. */
export function quadraticForm(matrix: readonly number[][], a: readonly number[], b = a): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) total += a[i] * matrix[i][j] * b[j];
  return total;
}
