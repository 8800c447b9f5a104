import { floatsOf, newFloats, zeros } from "../numeric/arrays";
import { sortedOrder } from "../numeric/sort";

/** Ages this close, as a part of their size, are one age. Subtraction leaves 1500.3 − 1400.2 short of 100.1. */
export const SAME_AGE = 1e-9;

export const isSameAge = (a: number, b: number): boolean =>
  Math.abs(a - b) <= SAME_AGE * Math.min(Math.abs(a), Math.abs(b));

/** The whole number that `x` is but for rounding, as 0.07 × 100 is 7; otherwise `x`. */
export function settleWhole(x: number): number {
  const whole = Math.round(x);
  return isSameAge(x, whole) ? whole : x;
}

/** The number of up to four decimals that `x` is but for rounding; otherwise `x`. It then equals an age that was typed. */
export function settleAge(x: number): number {
  const short = Math.round(x * 1e4) / 1e4;
  return Math.abs(x - short) < 1e-8 && isSameAge(x, short) ? short : x;
}

/** True if all lie on a decimal grid too coarse for two of its points to be one age. */
function areCoarse(ages: Float64Array, greatest: number): boolean {
  const perUnit = 10 ** Math.min(8 - Math.floor(Math.log10(greatest)), 15);
  for (let i = 0; i < ages.length; i++) {
    if (Math.abs(Math.round(ages[i] * perUnit) / perUnit - ages[i]) > 0) return false;
  }
  return perUnit >= 1;
}

/** Which half of a double holds its exponent. */
const HIGH = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

/**
 * The rows that may have a near twin, so that only those need sorting. Without their last 24 bits, twins differ
 * by 1 at most; a table of bits remembers what has been seen, as a Bloom filter does.
 */
function rowsNearOthers(ages: Float64Array): number[] {
  const words = new Uint32Array(ages.buffer, ages.byteOffset, 2 * ages.length);
  const size = 2 ** Math.ceil(Math.log2(ages.length));
  const [seen, crowded] = [zeros(Int32Array, size), zeros(Int32Array, size)];
  const binOf = (i: number) => (words[2 * i + HIGH] << 8) | (words[2 * i + 1 - HIGH] >>> 24);
  const has = (bits: Int32Array, bin: number) => (bits[(bin >>> 5) & (size - 1)] >>> bin) & 1;
  const add = (bits: Int32Array, bin: number) => (bits[(bin >>> 5) & (size - 1)] |= 1 << bin);
  for (let i = 0; i < ages.length; i++) {
    const bin = binOf(i);
    if (has(seen, bin - 1) | has(seen, bin) | has(seen, bin + 1)) {
      for (let near = bin - 1; near <= bin + 1; near++) add(crowded, near);
    }
    add(seen, bin);
  }
  const rows: number[] = [];
  for (let i = 0; i < ages.length; i++) if (has(crowded, binOf(i)) && ages[i]) rows.push(i);
  return rows;
}

function settleList(ages: Float64Array): void {
  let greatest = 0;
  for (let i = 0; i < ages.length; i++) {
    ages[i] = settleAge(ages[i]);
    if (Math.abs(ages[i]) > greatest) greatest = Math.abs(ages[i]);
  }
  if (greatest === 0 || areCoarse(ages, greatest)) return;
  const rows = rowsNearOthers(ages);
  const near = floatsOf(rows.map((row) => ages[row]));
  const order = sortedOrder(near);
  for (let from = 0, to = 1; from < order.length; from = to++) {
    let shortest = near[order[from]];
    for (; to < order.length && isSameAge(near[order[from]], near[order[to]]); to++) {
      const age = near[order[to]];
      if (age !== near[order[to - 1]] && String(age).length < String(shortest).length) shortest = age;
    }
    for (let k = from; k < to; k++) ages[rows[order[k]]] = shortest;
  }
}

/**
 * Makes ages that are one age equal, in place, within and across the lists, and whatever their order: each takes
 * the value that is shortest to write. NaN stays.
 */
export function settleTies(...lists: readonly (Float64Array | undefined)[]): void {
  const given = lists.filter((list) => list !== undefined);
  if (given.length === 1) return settleList(given[0]);
  const all = newFloats(given.reduce((length, list) => length + list.length, 0));
  let at = 0;
  const places = given.map((list) => all.subarray(at, (at += list.length)));
  given.forEach((list, i) => places[i].set(list));
  settleList(all);
  given.forEach((list, i) => list.set(places[i]));
}

/** The one of `ages` that is the same age as `x`, or else `x`. */
export const asAgeAmong = (ages: Float64Array, x: number): number =>
  ages.find((age) => isSameAge(age, x)) ?? x;
