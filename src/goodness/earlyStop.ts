import { betaCdf } from "../numeric/beta";
import { SIGNIFICANCE } from "./hypothesis";

/** The count is looked at after 199 replicates, 299, and so on, so that a p-value is a round figure and steady to 0.035. */
const [FIRST_LOOK, BETWEEN_LOOKS] = [199, 100];
/** The chance, at each look, of stopping on the wrong side when the p-value lies right at the significance level. */
const RISK = 1e-4;

/**
 * True when `larger` of `drawn` replicates leave no doubt of the verdict, either way (after Besag and
 * Clifford, 1991, who stop on one side only).
 */
export function isVerdictCertain(larger: number, drawn: number): boolean {
  if (drawn < FIRST_LOOK || (drawn - FIRST_LOOK) % BETWEEN_LOOKS > 0) return false;
  // The binomial chance of at least so many.
  const atLeast = (count: number) =>
    count > drawn ? 0 : count > 0 ? betaCdf(SIGNIFICANCE, count, drawn - count + 1) : 1;
  return atLeast(larger) < RISK || 1 - atLeast(larger + 1) < RISK;
}
