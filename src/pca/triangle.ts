// A symmetric matrix as its lower triangle, row after row in one array.

export const triangleSize = (size: number): number => (size * (size + 1)) / 2;

export const indexOf = (i: number, j: number): number =>
  i > j ? ((i * (i + 1)) >> 1) + j : ((j * (j + 1)) >> 1) + i;

export function copyRow(matrix: Float64Array, size: number, i: number, row: Float64Array): void {
  for (let j = 0; j < size; j++) row[j] = matrix[indexOf(i, j)];
}

export function rowsOf(matrix: Float64Array, size: number): Float64Array[] {
  return Array.from({ length: size }, (_, i) => new Float64Array(size).map((_, j) => matrix[indexOf(i, j)]));
}

/** Adds factor · v · vᵀ. */
export function addOuter(matrix: Float64Array, size: number, v: Float64Array, factor: number): void {
  for (let i = 0, at = 0; i < size; i++) {
    const times = factor * v[i];
    for (let j = 0; j <= i; j++) matrix[at++] += times * v[j];
  }
}

/**
 * The sweep operator (Goodnight, 1979). Sweeping every row leaves minus the inverse. False if the matrix
 * proves not to be positive definite. `row` is room to work in.
 */
export function sweep(matrix: Float64Array, size: number, k: number, row: Float64Array): boolean {
  copyRow(matrix, size, k, row);
  const pivot = row[k];
  if (!(pivot > 0)) return false;
  addOuter(matrix, size, row, -1 / pivot);
  for (let j = 0; j < size; j++) matrix[indexOf(k, j)] = row[j] / pivot;
  matrix[indexOf(k, k)] = -1 / pivot;
  return true;
}
