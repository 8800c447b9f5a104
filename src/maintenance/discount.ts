import { countAtMost } from "../numeric/elementary";
import { integrate } from "../numeric/integrate";

/** Past this many time constants, money is worth less than a number can hold. */
const WORTHLESS = 700;

/** The age after which nothing counts at a continuous `discount` rate. */
export const lastAgeOfWorth = (discount: number) => WORTHLESS / discount;

/** ∫ e^(−discount·t) dt between two ages. */
export function discountedTime(discount: number, from: number, to: number): number {
  return discount
    ? (Math.exp(-discount * from) * -Math.expm1(-discount * (to - from))) / discount
    : to - from;
}

/** ∫ e^(−discount·t)·f(t) dt between two ages, for a monotone `f`. With `steps`, it is constant between them. */
export function discountedArea(
  f: (age: number) => number,
  discount: number,
  [from, to]: readonly [number, number],
  steps?: ArrayLike<number>,
): number {
  const end = Math.min(to, lastAgeOfWorth(discount));
  let total = 0;
  for (let age = from, next = steps ? countAtMost(steps, from) : 0; age < end; next++) {
    // Smooth pieces double in length, so that the product's one hump cannot go unseen.
    const stop = Math.min(end, steps ? (steps[next] ?? end) : Math.max(2 * age, 1 / discount));
    total += steps
      ? f((age + stop) / 2) * discountedTime(discount, age, stop)
      : integrate((t) => Math.exp(-discount * t) * f(t), age, stop, 1e-10);
    age = stop;
  }
  return total;
}
