/** What is left of a variable once those before it have explained what they can. */
export interface Remainder {
  /** Its square, in the matrix's measure: the pivot of Gaussian elimination. */
  readonly size: number;
  /** As a combination of the variables, in which its own weight is 1. */
  readonly direction: number[];
  readonly isNil: boolean;
}

export const dot = (a: readonly number[], b: readonly number[]) =>
  a.reduce((total, value, i) => total + value * b[i], 0);

/** Gram-Schmidt on the lower triangle of a symmetric matrix. A remainder that `isNil` explains no later variable. */
export function remainders(
  triangle: readonly (readonly number[])[],
  isNil: (size: number, variable: number) => boolean,
): Remainder[] {
  const found: Remainder[] = [];
  triangle.forEach((row, j) => {
    const direction = triangle.map((_, i) => Number(i === j));
    let size = row[j];
    for (const earlier of found) {
      if (earlier.isNil) continue;
      const overlap = dot(row, earlier.direction);
      size -= (overlap * overlap) / earlier.size;
      for (let i = 0; i < j; i++) direction[i] -= (overlap / earlier.size) * earlier.direction[i];
    }
    found.push({ size, direction, isNil: isNil(size, j) });
  });
  return found;
}
