import { InputError, NoAnswerError } from "../errors";
import { LIMITS } from "../limits";
import { betaQuantile, betaSurvival } from "../numeric/beta";
import { gammaQuantile } from "../numeric/gamma";
import { smallestWhole } from "../numeric/smallestWhole";

/** What a test must show, and how many failures it may have and still pass. */
export interface Requirement {
  readonly reliability: number;
  readonly confidence: number;
  readonly failures: number;
}

/** Lets a plan that meets its confidence exactly, such as 2 units for 0.5 at 0.75, survive rounding. */
const ROUNDING = 1e-12;

/**
 * The fewest units that show the requirement, each tested for `lives` missions under a Weibull `shape`:
 * a product that only just meets it must pass with a chance of 1 − confidence at most.
 */
export function unitsToTest(
  { reliability, confidence, failures }: Requirement,
  shape = 1,
  lives = 1,
): number {
  const chanceToFail = -Math.expm1(Math.log(reliability) * lives ** shape);
  const isEnough = (units: number) =>
    betaSurvival(chanceToFail, failures + 1, units - failures) <= (1 - confidence) * (1 + ROUNDING);
  if (isEnough(LIMITS.units)) return smallestWhole(isEnough, failures + 1, LIMITS.units);
  throw new NoAnswerError(
    "This plan needs over a trillion units. Test for longer, or lower the reliability.",
  );
}

/** The missions for which each of `units` must run to show the requirement under a Weibull `shape`. */
export function livesToTest(
  { reliability, confidence, failures }: Requirement,
  units: number,
  shape: number,
): number {
  if (failures >= units) {
    throw new InputError(
      `failures is ${failures}, so ${units} units could all fail and pass. Test more units.`,
    );
  }
  const chanceToFail = betaQuantile(confidence, failures + 1, units - failures);
  return (Math.log1p(-chanceToFail) / Math.log(reliability)) ** (1 / shape);
}

/** The widest two-sided beta interval on the fraction failed among `units`: that of the middle rank. */
export function widestInterval(units: number, confidence: number): number {
  const rank = Math.ceil(units / 2);
  const limit = (probability: number) => betaQuantile(probability, rank, units - rank + 1);
  return limit((1 + confidence) / 2) - limit((1 - confidence) / 2);
}

/** The total test time that shows `mtbf` at a constant failure rate, in a test that ends at that time. */
export function timeToTest(mtbf: number, confidence: number, failures: number): number {
  return mtbf * gammaQuantile(confidence, failures + 1);
}
