const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
const SHORT = 16;

function sortRun(keys: Float64Array, order: Uint32Array, from: number, to: number): void {
  if (to - from > SHORT) {
    order.subarray(from, to).sort((a, b) => keys[a] - keys[b]);
    return;
  }
  for (let i = from + 1; i < to; i++) {
    const index = order[i];
    let j = i;
    for (; j > from && keys[order[j - 1]] > keys[index]; j--) order[j] = order[j - 1];
    order[j] = index;
  }
}

/** Whole numbers below 2³² in the order of `keys`: their leading bits, less what all have in common. */
function coarseKeys(keys: Float64Array): Uint32Array {
  const words = new Uint32Array(keys.buffer, keys.byteOffset, 2 * keys.length);
  const high = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
  let least = Infinity;
  let greatest = 0;
  for (let i = 0; i < keys.length; i++) {
    const word = words[2 * i + high] & 0x7fffffff;
    if (word < least) least = word;
    if (word > greatest) greatest = word;
  }
  const stretch = (2 ** 32 - 1) / (greatest - least + 1);
  const coarse = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    coarse[i] = ((words[2 * i + high] & 0x7fffffff) - least + words[2 * i + 1 - high] / 2 ** 32) * stretch;
  }
  return coarse;
}

/** The indices that put `keys` in ascending order. A radix sort, so the time is linear in their number. */
export function sortedOrder(keys: Float64Array): Uint32Array {
  const size = keys.length;
  let order = new Uint32Array(size);
  let isSorted = true;
  let hasNegative = false;
  for (let i = 0; i < size; i++) {
    order[i] = i;
    if (i > 0 && keys[i] < keys[i - 1]) isSorted = false;
    if (keys[i] < 0) hasNegative = true;
  }
  if (isSorted) return order;
  if (size < 256 || hasNegative) {
    sortRun(keys, order, 0, size);
    return order;
  }

  let coarse = coarseKeys(keys);
  let nextCoarse: Uint32Array = new Uint32Array(size);
  let nextOrder = new Uint32Array(size);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const starts = new Uint32Array(DIGITS + 1);
    for (let i = 0; i < size; i++) starts[((coarse[i] >>> shift) & (DIGITS - 1)) + 1]++;
    for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < size; i++) {
      const to = starts[(coarse[i] >>> shift) & (DIGITS - 1)]++;
      nextCoarse[to] = coarse[i];
      nextOrder[to] = order[i];
    }
    [coarse, nextCoarse, order, nextOrder] = [nextCoarse, coarse, nextOrder, order];
  }

  for (let from = 0, to = 1; from < size; from = to++) {
    let isMixed = false;
    for (; to < size && coarse[to] === coarse[from]; to++) isMixed ||= keys[order[to]] !== keys[order[from]];
    if (isMixed) sortRun(keys, order, from, to);
  }
  return order;
}
