import type { Work } from "../work";
import { estimateLives, type Estimate } from "./estimate";
import type { SignedAges } from "./scales";

interface Shared {
  readonly ages: readonly SignedAges[];
  readonly work: Work<Estimate>;
  outcome?: { estimate: Estimate } | { error: unknown };
}

/** A report needs one, and a workbook seldom has many. */
const MOST_KEPT = 2;
let kept: Shared[] = [];

const areEqual = (a: readonly SignedAges[], b: readonly SignedAges[]) =>
  a.length === b.length &&
  a[0].length === b[0].length &&
  a.every((ages, part) => ages.every((age, machine) => age === b[part][machine]));

/**
 * `estimateLives`, done once for the calls of a report, which come together with the same lives. Each caller
 * takes the next step of the one search, so any of them may be cancelled. `ages` must not change afterwards.
 */
export function* sharedEstimate(ages: readonly SignedAges[]): Work<Estimate> {
  const shared = kept.find((other) => areEqual(other.ages, ages)) ?? { ages, work: estimateLives(ages) };
  kept = [shared, ...kept.filter((other) => other !== shared)].slice(0, MOST_KEPT);
  while (!shared.outcome) {
    let step;
    try {
      step = shared.work.next();
    } catch (error) {
      shared.outcome = { error };
      break;
    }
    if (step.done) shared.outcome = { estimate: step.value };
    else yield step.value;
  }
  if ("error" in shared.outcome) throw shared.outcome.error;
  return shared.outcome.estimate;
}
