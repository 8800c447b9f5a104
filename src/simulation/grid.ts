import { countAtMost } from "../numeric/elementary";

/** The true ages, from `from` up to `to`, that are recorded as `value`. */
export interface Cell {
  readonly value: number;
  readonly from: number;
  readonly to: number;
}

export const middleOf = ({ from, to }: Cell) => (Math.max(0, from) + to) / 2;

/** How ages are rounded when they are written down. */
export type Grid = (age: number) => Cell;

/** Where a cell ends, as a share of the way to the next value. Just short of 0 and 1, so that a value lies in its own cell. */
export const ROUNDINGS = { nearest: 0.5, up: 1e-6, down: 1 - 1e-6 } as const;

/**
 * Rounds to the ascending `values`, continued by `first` below them and by `last` above. With `isPositive`,
 * the lowest value above 0 also takes all younger ages.
 */
export function roundingGrid(
  values: ArrayLike<number>,
  first: number,
  last: number,
  rounding: number,
  isPositive: boolean,
): Grid {
  const top = values.length - 1;
  const valueAt = (k: number) =>
    k < 0 ? values[0] + k * first : k > top ? values[top] + (k - top) * last : values[k];
  const edgeAbove = (k: number) => valueAt(k) + rounding * (valueAt(k + 1) - valueAt(k));
  const lowest = isPositive ? Math.min(0, Math.floor(1e-6 - values[0] / first) + 1) : -Infinity;
  return (age) => {
    let k = countAtMost(values, age) - 1;
    if (k < 0) k = Math.floor((age - values[0]) / first);
    else if (k === top) k += Math.floor((age - values[top]) / last);
    k = Math.max(lowest, age > edgeAbove(k) ? k + 1 : k);
    return { value: valueAt(k), from: k === lowest ? 0 : edgeAbove(k - 1), to: edgeAbove(k) };
  };
}
