import { newFloats, zeros } from "../numeric/arrays";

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

/** Without their last 24 bits, two doubles that are one age differ by 1 at most. */
const binOf = (words: Uint32Array, i: number) =>
  (words[2 * i + HIGH] << 8) | (words[2 * i + 1 - HIGH] >>> 24);

/** A set of bins, which may seem to hold a few more than it does. Its length is a power of 2. */
const has = (bits: Int32Array, bin: number) => (bits[(bin >>> 5) & (bits.length - 1)] >>> bin) & 1;
const add = (bits: Int32Array, bin: number) => (bits[(bin >>> 5) & (bits.length - 1)] |= 1 << bin);

/** Remembers `age` for a while, and tells if it did already. */
function isRepeat(recent: Float64Array, age: number, bin: number): boolean {
  const slot = (Math.imul(bin, 0x9e3779b1) >>> 20) & (recent.length - 1);
  const isSame = recent[slot] === age;
  recent[slot] = age;
  return isSame || !age;
}

/** The ages that may have a near twin, in order. Sorting them all would take as long as a fit. */
function agesNearOthers(ages: Float64Array): Float64Array {
  const words = new Uint32Array(ages.buffer, ages.byteOffset, 2 * ages.length);
  const size = 2 ** Math.ceil(Math.log2(ages.length));
  const [seen, crowded] = [zeros(Int32Array, size), zeros(Int32Array, size)];
  const recent = newFloats(Math.min(size, 4096));
  for (let i = 0; i < ages.length; i++) {
    const bin = binOf(words, i);
    if (isRepeat(recent, ages[i], bin)) continue;
    for (let other = bin - 1; other <= bin + 1; other++) {
      if (!has(seen, other)) continue;
      add(crowded, bin);
      add(crowded, other);
    }
    add(seen, bin);
  }
  const near: number[] = [];
  recent.fill(0);
  for (let i = 0; i < ages.length; i++) {
    const bin = binOf(words, i);
    if (has(crowded, bin) && !isRepeat(recent, ages[i], bin)) near.push(ages[i]);
  }
  return Float64Array.from(near).sort();
}

/** For each of the ascending ages that has a twin shorter to write, that twin. */
function twinsOf(sorted: Float64Array): Map<number, number> {
  const twins = new Map<number, number>();
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    while (to < sorted.length && isSameAge(sorted[from], sorted[to])) to++;
    if (sorted[from] === sorted[to - 1]) continue;
    const alike = [...new Set(sorted.subarray(from, to))];
    const shortest = alike.reduce((best, age) => (String(age).length < String(best).length ? age : best));
    for (const age of alike) twins.set(age, shortest);
  }
  return twins;
}

function replace(ages: Float64Array, twins: ReadonlyMap<number, number>): void {
  const words = new Uint32Array(ages.buffer, ages.byteOffset, 2 * ages.length);
  const [changing, keys] = [zeros(Int32Array, 1024), new Uint32Array(Float64Array.from(twins.keys()).buffer)];
  for (let i = 0; i < twins.size; i++) add(changing, binOf(keys, i));
  for (let i = 0; i < ages.length; i++) {
    if (has(changing, binOf(words, i))) ages[i] = twins.get(ages[i]) ?? ages[i];
  }
}

/** Settles each age by itself, and gives the greatest. */
function settleEach(ages: Float64Array): number {
  let greatest = 0;
  for (let i = 0; i < ages.length; i++) {
    ages[i] = settleAge(ages[i]);
    if (Math.abs(ages[i]) > greatest) greatest = Math.abs(ages[i]);
  }
  return greatest;
}

function settleList(ages: Float64Array, isAscending = false): void {
  const greatest = settleEach(ages);
  if (greatest === 0 || areCoarse(ages, greatest)) return;
  const twins = twinsOf(isAscending ? ages : agesNearOthers(ages));
  if (twins.size > 0) replace(ages, twins);
}

/** `settleTies` for ages in ascending order, which they keep. */
export const settleAscending = (ages: Float64Array): void => settleList(ages, true);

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
