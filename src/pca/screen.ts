import { sum } from "../numeric/elementary";
import type { Work } from "../work";
import { completeJudged, type Completed } from "./complete";
import { originalsOf, shortfalls, tally, withParts, type Fleet } from "./fleet";
import { correlationPValue } from "./moments";

/** A figure that does not exist is not finite. */
export interface ScreenedPart {
  readonly name: string;
  readonly mean: number;
  readonly sd: number;
  /** The shortest life that ended in a failure. */
  readonly least: number;
  /** The greatest age reached. */
  readonly greatest: number;
  /** With the other parts that vary; NaN if this one does not, or no other does. */
  readonly meanCorrelation: number;
  readonly advice: string;
}

/** A weaker correlation is of no use however many machines show it; a stronger one counts however few do. */
const [WEAK, STRONG] = [0.3, 0.7];

/** Whether any correlation of `part` with `others` is more than chance, allowing for their number (Bonferroni). */
function isRelated(completed: Completed, part: number, others: readonly number[]): boolean {
  return others.some((other) => {
    const strength = Math.abs(completed.correlation[part][other]);
    if (strength < WEAK) return false;
    const machines = completed.effectiveMachines(part, other);
    // Where few of the machines show both lives, even a strong one must pass the test.
    if (strength >= STRONG && machines >= completed.machines / 2) return true;
    return correlationPValue(strength, machines) < 0.05 / others.length;
  });
}

function screenJudged(fleet: Fleet, completed: Completed) {
  const { names, mean, sd, correlation } = completed;
  const originals = originalsOf(withParts(fleet, completed.parts));
  const varying = [...names.keys()].filter((part) => sd[part] > 0);
  return (part: number) => {
    const others = varying.filter((other) => other !== part);
    const advise = () => {
      if (sd[part] === 0) return "constant";
      if (originals[part] !== part) return `duplicate of ${names[originals[part]]}`;
      const distinct = others.filter((other) => originals[other] === other);
      return distinct.length === 0 || isRelated(completed, part, distinct) ? "keep" : "uncorrelated";
    };
    const total = sum(others.map((other) => correlation[part][other]));
    const meanCorrelation = sd[part] > 0 ? total / others.length : NaN;
    return { mean: mean[part], sd: sd[part], meanCorrelation, advice: advise() };
  };
}

const UNJUDGED = { mean: NaN, sd: NaN, meanCorrelation: NaN };

/** Says of each part whether it adds anything to a principal component analysis. */
export function* screenParts(fleet: Fleet): Work<ScreenedPart[]> {
  const completed = yield* completeJudged(fleet);
  const screen = completed && screenJudged(fleet, completed);
  const lacking = shortfalls(fleet);
  const screened: ScreenedPart[] = [];
  for (const [part, name] of fleet.names.entries()) {
    const { failedBetween, oldest } = tally(fleet, part);
    const place = completed?.parts.indexOf(part) ?? -1;
    const figures =
      screen && place >= 0 ? screen(place) : { ...UNJUDGED, advice: lacking[part]?.advice ?? "" };
    screened.push({ name, least: failedBetween[0], greatest: oldest, ...figures });
    yield;
  }
  return screened;
}
