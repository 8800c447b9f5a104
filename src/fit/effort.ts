// Rough costs in microseconds, from `npm run bench -- longest`, so that a call that would run for over a minute is
// refused at once. They are counted and not timed, so a workbook gives the same result on every machine.
import type { Distribution } from "../distributions/distribution";
import { LIMITS, requireWithin } from "../limits";
import type { Quantity } from "./quantities";

/** What a simulated sample costs besides its rows, in rows. */
const ROWS_A_SAMPLE = 50;
const INTEGRAL = 500;

/** The cost of drawing one row and fitting it again. */
export function rowEffort({ line, parameters }: Distribution, isRanked = false): number {
  const ofFit = line && !line.hasThreshold ? 0.8 : 1 + parameters.length ** 2 / 4;
  return isRanked ? 3 + ofFit : ofFit;
}

export const sampleEffort = (rows: number, perRow: number): number => (rows + ROWS_A_SAMPLE) * perRow;

/** The cost of finding a quantity at one set of parameters. */
export const valueEffort = ({ parameters }: Distribution, { isIntegral }: Quantity): number =>
  isIntegral ? INTEGRAL : parameters.length ** 2 / 2;

/** The cost of one Newton step of a quantity's profile likelihood, which takes its derivatives by differences. */
export function stepEffort(distribution: Distribution, quantity: Quantity, rows: number): number {
  const size = distribution.parameters.length;
  return (
    0.06 * size * (rows + ROWS_A_SAMPLE) + (1 + size + size * size) * valueEffort(distribution, quantity)
  );
}

/** Refuses bounds on more `quantities` than the limit on effort allows, after what is `spent` on them all together. */
export function requireAffordable(
  quantities: readonly Quantity[],
  effortOf: (quantity: Quantity) => number,
  wayOut: string,
  spent = 0,
): void {
  const each = quantities.reduce((total, quantity) => total + effortOf(quantity), 0) / quantities.length;
  if (each > 0)
    requireWithin(
      quantities.length,
      Math.max(0, Math.floor((LIMITS.effort - spent) / each)),
      "figures to bound in this way",
      wayOut,
    );
}
