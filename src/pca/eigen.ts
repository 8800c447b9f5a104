// Householder's reduction and the implicit QL method (Wilkinson and Reinsch, 1971). A matrix library would do
// the same in one step, which for 500 parts holds the thread for a second.
import type { Work } from "../work";

/** Reflects the leading block of `rows` so that `normal`, the row below it, keeps only its last entry. */
function reflect(rows: Float64Array[], normal: Float64Array): { kept: number; norm: number } {
  const size = normal.length;
  const scale = normal.reduce((total, entry) => total + Math.abs(entry), 0);
  if (scale === 0) return { kept: 0, norm: 0 };
  let norm = 0;
  for (let k = 0; k < size; k++) norm += (normal[k] /= scale) * normal[k];
  const last = normal[size - 1];
  const length = last > 0 ? -Math.sqrt(norm) : Math.sqrt(norm);
  norm -= last * length;
  normal[size - 1] = last - length;

  const image = new Float64Array(size);
  for (let j = 0; j < size; j++) {
    const row = rows[j];
    let total = image[j] + row[j] * normal[j];
    for (let k = j + 1; k < size; k++) {
      total += row[k] * normal[k];
      image[k] += row[k] * normal[j];
    }
    image[j] = total;
  }
  let along = 0;
  for (let j = 0; j < size; j++) along += (image[j] /= norm) * normal[j];
  for (let j = 0; j < size; j++) image[j] -= (along / (norm + norm)) * normal[j];
  for (let j = 0; j < size; j++) {
    const row = rows[j];
    for (let k = j; k < size; k++) row[k] -= normal[j] * image[k] + image[j] * normal[k];
  }
  return { kept: scale * length, norm };
}

function applyReflection(vectors: Float64Array[], normal: Float64Array, norm: number): void {
  const step = normal.map((entry) => entry / norm);
  for (let j = 0; j < normal.length; j++) {
    const vector = vectors[j];
    let along = 0;
    for (let k = 0; k < normal.length; k++) along += normal[k] * vector[k];
    for (let k = 0; k < normal.length; k++) vector[k] -= along * step[k];
  }
}

/** A similar matrix with only a `diagonal` and the entries `beside` it, and the basis in which it is so. */
function* tridiagonal(matrix: readonly Float64Array[]) {
  const rows = matrix.map((row) => row.slice());
  const beside = new Float64Array(rows.length);
  const reflections = [];
  for (let i = rows.length - 1; i > 0; i--) {
    const normal = new Float64Array(i).map((_, j) => rows[j][i]);
    const { kept, norm } = reflect(rows, normal);
    beside[i - 1] = kept;
    if (norm !== 0) reflections.push({ normal, norm });
    yield undefined;
  }
  const vectors = rows.map((row, i) => row.map((_, j) => Number(i === j)));
  for (const { normal, norm } of reflections.reverse()) {
    applyReflection(vectors, normal, norm);
    yield undefined;
  }
  return { diagonal: rows.map((row, i) => row[i]), beside, vectors };
}

/** `Math.hypot` differs between engines in its last digit, which would turn the vectors of equal eigenvalues. */
function hypotenuse(a: number, b: number): number {
  const larger = Math.max(Math.abs(a), Math.abs(b));
  const ratio = Math.min(Math.abs(a), Math.abs(b)) / larger;
  return larger === 0 ? 0 : larger * Math.sqrt(1 + ratio * ratio);
}

function rotate(first: Float64Array, second: Float64Array, cosine: number, sine: number): void {
  for (let k = 0; k < first.length; k++) {
    const other = second[k];
    second[k] = sine * first[k] + cosine * other;
    first[k] = cosine * first[k] - sine * other;
  }
}

/** One QL step on the rows `from` to `to`. Gives the shift that it took off the rest of the diagonal. */
function stepQl(diagonal: number[], beside: Float64Array, vectors: Float64Array[], from: number, to: number) {
  const top = diagonal[from];
  const gap = (diagonal[from + 1] - top) / (2 * beside[from]);
  const root = gap + (gap < 0 ? -1 : 1) * hypotenuse(gap, 1);
  diagonal[from] = beside[from] / root;
  diagonal[from + 1] = beside[from] * root;
  const [second, secondBeside, shift] = [diagonal[from + 1], beside[from + 1], top - diagonal[from]];
  for (let i = from + 2; i < diagonal.length; i++) diagonal[i] -= shift;

  let pivot = diagonal[to];
  let [cosine, lastCosine, olderCosine, sine, lastSine] = [1, 1, 1, 0, 0];
  for (let i = to - 1; i >= from; i--) {
    [olderCosine, lastCosine, lastSine] = [lastCosine, cosine, sine];
    const [bulge, carried, length] = [cosine * beside[i], cosine * pivot, hypotenuse(pivot, beside[i])];
    beside[i + 1] = sine * length;
    [cosine, sine] = [pivot / length, beside[i] / length];
    pivot = cosine * diagonal[i] - sine * bulge;
    diagonal[i + 1] = carried + sine * (cosine * bulge + sine * diagonal[i]);
    rotate(vectors[i], vectors[i + 1], cosine, sine);
  }
  pivot = (-sine * lastSine * olderCosine * secondBeside * beside[from]) / second;
  beside[from] = sine * pivot;
  diagonal[from] = cosine * pivot;
  return shift;
}

export interface EigenPair {
  readonly value: number;
  /** Of length 1. */
  readonly vector: Float64Array;
}

/** The eigenvalues of a symmetric matrix with their vectors, the least first. */
export function* eigenPairs(matrix: readonly Float64Array[]): Work<EigenPair[]> {
  const { diagonal, beside, vectors } = yield* tridiagonal(matrix);
  let [shift, largest] = [0, 0];
  const isNegligible = (i: number) => !(Math.abs(beside[i]) > Number.EPSILON * largest);
  for (let from = 0; from < diagonal.length; from++) {
    largest = Math.max(largest, Math.abs(diagonal[from]) + Math.abs(beside[from]));
    let to = from;
    while (!isNegligible(to)) to++;
    while (!isNegligible(from)) {
      shift += stepQl(diagonal, beside, vectors, from, to);
      yield;
    }
    diagonal[from] += shift;
  }
  return diagonal.map((value, k) => ({ value, vector: vectors[k] })).sort((a, b) => a.value - b.value);
}
