const SLAB = 32_768;
let slab = new ArrayBuffer(0);
let used = SLAB;

/** Zeros. Short ones are cut from a shared slab, since a buffer of their own costs more than a bootstrap does with them. */
export function newFloats(length: number): Float64Array {
  if (length > SLAB / 16) return new Float64Array(length);
  if (used + length >= SLAB) [slab, used] = [new ArrayBuffer(8 * SLAB), 0];
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

export function floatsOf(values: readonly number[]): Float64Array {
  const floats = newFloats(values.length);
  for (let i = 0; i < values.length; i++) floats[i] = values[i];
  return floats;
}

let sharedOnes = new Float64Array(0);

/** The counts of rows that stand for a unit each. All callers share them, so they must stay 1. */
export function ones(length: number): Float64Array {
  if (sharedOnes.length < length) sharedOnes = new Float64Array(length).fill(1);
  return sharedOnes.subarray(0, length);
}
