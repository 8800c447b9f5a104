import type { LifeData } from "../data/lifeData";
import { summarise, type Summary } from "../data/summary";
import type { Distribution } from "../distributions/distribution";
import { InputError, NoAnswerError } from "../errors";

export function requirePositiveFailures({ name, paper }: Distribution, data: LifeData): void {
  if (!paper.isLog || summarise(data).firstFailure > 0) return;
  throw new InputError(
    `${data.failureAtZero ?? "A row"} is a failure at age 0, which the ${name} distribution cannot have. ` +
      "Enter its real age, mark it L (failed before a first check), or remove it.",
  );
}

export function requireFailures({ failures }: Summary): void {
  if (failures > 0) return;
  throw new NoAnswerError(
    "There are no failures, so no distribution can be fitted. Check the status, or use WEIBULL.WEIBAYES with a known shape.",
  );
}

/**
 * Throws where the likelihood has no maximum: when one age agrees with every row, a life concentrated at
 * that age fits ever better as it narrows (Silvapulle and Burridge, 1986).
 */
export function requireSpread({ parameters }: Distribution, summary: Summary): void {
  requireFailures(summary);
  const { longestLife, firstFailure, inexact, failures } = summary;
  const hasSpread = parameters.length === 1 ? longestLife > 0 : longestLife > firstFailure;
  if (hasSpread) return;
  if (longestLife === -Infinity) {
    throw new NoAnswerError(
      "Every row is left-censored, so the likelihood has no maximum. Add the units that survived, or failures with known ages.",
    );
  }
  const cause =
    inexact > 0
      ? "One and the same age fits every failure interval and suspension"
      : failures === 1
        ? "The only failure is also the longest time"
        : "All failures are at the same time and no unit ran longer";
  throw new NoAnswerError(
    `${cause}, so the likelihood has no maximum. It takes two distinct failure times, or a longer suspension. With a known shape, use WEIBULL.WEIBAYES.`,
  );
}
