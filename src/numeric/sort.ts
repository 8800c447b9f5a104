import { newFloats, zeros } from "./arrays";

/** Keys, and a value that travels with each. */
export interface Pairs {
  readonly keys: Float64Array;
  readonly values: Float64Array;
}

/** Runs this short are left to the insertion sort. */
const SHORT = 24;
/** Few enough for the processor's cache to hold the end of each. */
const MOST_BUCKETS = 2048;
/** Which half of a double holds its exponent. */
const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

function insertionSort({ keys, values }: Pairs): void {
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    if (!(keys[i - 1] > key)) continue;
    const value = values[i];
    let j = i;
    for (; j > 0 && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      values[j] = values[j - 1];
    }
    keys[j] = key;
    values[j] = value;
  }
}

/** A bucket for each key, in their order; undefined if they are sorted. Keys of many sizes go by their leading bits. */
function bucketsOf(keys: Float64Array, count: number): Uint16Array | undefined {
  let [least, greatest, falls] = [keys[0], keys[0], 0];
  for (let i = 1; i < keys.length; i++) {
    falls += Number(keys[i] < keys[i - 1]);
    if (keys[i] < least) least = keys[i];
    if (keys[i] > greatest) greatest = keys[i];
  }
  if (falls === 0) return undefined;
  const buckets = zeros(Uint16Array, keys.length);
  const perUnit = (count - 1) / (greatest - least);
  if (least >= 0 && greatest > 16 * least && greatest > 1e-300) {
    const words = new Uint32Array(keys.buffer, keys.byteOffset, 2 * keys.length);
    const ends = new Uint32Array(Float64Array.of(Math.abs(least), greatest).buffer);
    const [lowest, perWord] = [ends[HIGH], (count - 1) / (ends[2 + HIGH] - ends[HIGH])];
    for (let i = 0; i < keys.length; i++)
      buckets[i] = ((words[2 * i + HIGH] & 0x7fffffff) - lowest) * perWord;
  } else if (perUnit > 0 && perUnit < Infinity) {
    for (let i = 0; i < keys.length; i++) buckets[i] = (keys[i] - least) * perUnit;
  } else {
    // The range is too wide or too narrow to divide, so it is split at a key.
    const pivot = keys[keys.length >> 1];
    for (let i = 0; i < keys.length; i++) buckets[i] = 1 + Number(keys[i] > pivot) - Number(keys[i] < pivot);
  }
  return buckets;
}

/** Leaves `target` in order but for short runs. `spare` gives scratch space, which `source` may lie in. */
function distribute(source: Pairs, target: Pairs, spare: (length: number) => Pairs): void {
  const { keys, values } = source;
  const count = Math.min(MOST_BUCKETS, keys.length);
  const buckets = keys.length > SHORT ? bucketsOf(keys, count) : undefined;
  if (!buckets) {
    target.keys.set(keys);
    target.values.set(values);
    return;
  }
  const ends = zeros(Uint32Array, count + 1);
  for (let i = 0; i < keys.length; i++) ends[buckets[i] + 1]++;
  for (let bucket = 1; bucket < count; bucket++) ends[bucket] += ends[bucket - 1];
  for (let i = 0; i < keys.length; i++) {
    const to = ends[buckets[i]]++;
    target.keys[to] = keys[i];
    target.values[to] = values[i];
  }
  for (let bucket = 0, from = 0; bucket < count; from = ends[bucket++]) {
    if (ends[bucket] - from <= SHORT) continue;
    const run = {
      keys: target.keys.subarray(from, ends[bucket]),
      values: target.values.subarray(from, ends[bucket]),
    };
    const copy = spare(run.keys.length);
    copy.keys.set(run.keys);
    copy.values.set(run.values);
    distribute(copy, run, spare);
  }
}

/** Writes `source` to `target` by ascending key, equal keys in their first order. A bucket sort, so the time is linear. */
export function sortPairs(source: Pairs, target: Pairs): void {
  let scratch: Float64Array | undefined;
  distribute(source, target, (length) => {
    if (!scratch || scratch.length < 2 * length)
      scratch = newFloats(Math.min(2 * source.keys.length, 4 * length));
    return { keys: scratch.subarray(0, length), values: scratch.subarray(length, 2 * length) };
  });
  insertionSort(target);
}

/** The indices that put `keys` in ascending order. */
export function sortedOrder(keys: Float64Array): Uint32Array {
  const [indices, order] = [newFloats(keys.length), zeros(Uint32Array, keys.length)];
  for (let i = 0; i < keys.length; i++) indices[i] = i;
  const sorted = { keys: newFloats(keys.length), values: newFloats(keys.length) };
  sortPairs({ keys, values: indices }, sorted);
  order.set(sorted.values);
  return order;
}
