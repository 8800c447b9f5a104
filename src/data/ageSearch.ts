import { countAtMost } from "../numeric/elementary";
import { isSameAge, SAME_AGE } from "./ties";

/** How many of the ascending `ages` are at most `age`, or the same age but for rounding. */
export const countUpTo = (ages: ArrayLike<number>, age: number): number =>
  countAtMost(ages, age * (1 + SAME_AGE));

/** How many of them are earlier than `age`, and not just by rounding. */
export function countBefore(ages: ArrayLike<number>, age: number): number {
  const count = countUpTo(ages, age);
  return count > 0 && isSameAge(ages[count - 1], age) ? count - 1 : count;
}

/** The one of the ascending `ages` that is the same age as `age`, or else `age`. */
export function settledOn(ages: ArrayLike<number>, age: number): number {
  const count = countUpTo(ages, age);
  return count > 0 && isSameAge(ages[count - 1], age) ? ages[count - 1] : age;
}
