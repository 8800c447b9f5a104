import { NoAnswerError } from "../errors";
import type { Model } from "../model";
import { integrate } from "../numeric/integrate";
import { solveIncreasing } from "../numeric/roots";
import { rounded } from "../wording";

const LONGEST = 1e300;

/** The share of the time that a hidden function is down, if a check every `interval` renews it: the mean of F. */
function downtime(model: Model, interval: number): number {
  const share = 1 - model.area(0, interval) / interval;
  // A small share would be lost in that difference.
  if (share > 1e-3 || model.steps) return share;
  return integrate((part) => model.unreliability(part * interval), 0, 1);
}

/** The longest interval between checks that keeps the mean `availability`. */
export function checkInterval(model: Model, availability: number): number {
  const percent = (share: number) => `${rounded(100 * share)}%`;
  const allowed = 1 - availability;
  if (model.unreliability(0) >= allowed) {
    throw new NoAnswerError(
      `No interval gives this availability: the model has ${percent(model.unreliability(0))} failed at age 0. Lower it, or use a Weibull model.`,
    );
  }
  const longest = Math.min(model.horizon, LONGEST);
  if (downtime(model, longest) < allowed) {
    throw new NoAnswerError(
      longest < LONGEST
        ? `The availability still holds where the data end, at ${rounded(longest, 6)}. Check that often, or fit a distribution to extrapolate.`
        : `Only ${percent(model.unreliability(longest))} ever fail under this model, so the availability holds with no checks at all.`,
    );
  }
  const intervalAt = (log: number) => Math.min(longest, Math.exp(log));
  return intervalAt(solveIncreasing((log) => downtime(model, intervalAt(log)) - allowed, 0, 2));
}
