import type { Work } from "../work";

interface ArrayType<T> {
  new (buffer: ArrayBuffer, offset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

const SLAB_BYTES = 262_144;
let slab = new ArrayBuffer(0);
let used = SLAB_BYTES;

/** A piece of work holds on to this many large buffers at most; any more are left to the garbage collector. */
const MOST_BORROWED = 16;
/** The large buffers of the work that is running, if it is to hand them back. */
let borrowed: ArrayBuffer[] | undefined;
let spare: WeakRef<ArrayBuffer>[] = [];

function largeBuffer(bytes: number): ArrayBuffer {
  if (!borrowed || borrowed.length >= MOST_BORROWED) return new ArrayBuffer(bytes);
  const sizes = spare.map((kept) => kept.deref()?.byteLength ?? 0);
  const at = sizes.findIndex((size) => size >= bytes && size < 2 * bytes);
  const reused = spare[at]?.deref();
  spare = spare.filter((_, i) => i !== at && sizes[i] > 0);
  if (reused) new Uint8Array(reused, 0, bytes).fill(0);
  borrowed.push(reused ?? new ArrayBuffer(bytes));
  return borrowed[borrowed.length - 1];
}

/** A typed array of zeros. A short one is cut from a shared slab, since a buffer of its own costs more than a bootstrap does with it. */
export function zeros<T>(Type: ArrayType<T>, length: number): T {
  const bytes = 8 * Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8);
  if (bytes > SLAB_BYTES / 16) return new Type(largeBuffer(bytes), 0, length);
  if (used + bytes >= SLAB_BYTES) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  used += bytes;
  return new Type(slab, used - bytes, length);
}

export const newFloats = (length: number): Float64Array => zeros(Float64Array, length);

/**
 * Runs `work`, then offers its large arrays to later work, so its result must hold none of them. New ones would
 * soon set off a full garbage collection, which walks every row of the caller's ranges.
 */
export function* reusingArrays<T>(work: Work<T>): Work<T> {
  const own: ArrayBuffer[] = [];
  for (;;) {
    let step;
    try {
      borrowed = own;
      step = work.next();
    } finally {
      borrowed = undefined;
    }
    if (step.done) {
      if (own.length > 0)
        spare = [...own.map((buffer) => new WeakRef(buffer)), ...spare].slice(0, 2 * MOST_BORROWED);
      return step.value;
    }
    yield step.value;
  }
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
