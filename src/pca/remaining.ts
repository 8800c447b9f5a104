import type { Work } from "../work";
import { completeJudged } from "./complete";
import { hasFailed, shortfalls, tally, type Fleet } from "./fleet";
import { chanceWithin, isOverdue, lifeQuantile, type Outlook } from "./outlook";

/** In further life, from the age reached. */
interface Forecast {
  readonly remaining: number;
  readonly lower: number;
  readonly upper: number;
  /** Of failing within the horizon, if one is given. */
  readonly chance?: number;
}

export interface RunningPart {
  readonly machine: number;
  readonly part: number;
  readonly age: number;
  readonly forecast?: Forecast;
  readonly note: string;
}

/**
 * A regression with k coefficients on n cases errs on a new case by about 1 + k/n times the standard deviation
 * that it shows (Akaike's final prediction error). Here the mean and the spread count as two.
 */
const widened = (outlook: Outlook, predictors: number, failures: number): Outlook => ({
  ...outlook,
  sd: outlook.sd * (1 + (predictors + 2) / failures),
});

function boundsOf(outlook: Outlook, wide: Outlook, confidence: number) {
  const tail = (1 - confidence) / 2;
  // Widening a life that is past its mean would raise its lower bound.
  const earliest = Math.min(lifeQuantile(outlook, tail), lifeQuantile(wide, tail));
  return { lower: earliest - outlook.age, upper: lifeQuantile(wide, 1 - tail) - outlook.age };
}

const OVERDUE = "It has far outlived what the other lives foretell. Check the record.";

function byUrgency({ forecast: a }: RunningPart, { forecast: b }: RunningPart): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return (b.chance ?? 0) - (a.chance ?? 0) || a.remaining - b.remaining;
}

/** What is left of each suspended life, given its machine's other lives. The likeliest to fail comes first. */
export function* remainingLives(fleet: Fleet, confidence: number, horizon?: number): Work<RunningPart[]> {
  const completed = yield* completeJudged(fleet);
  const lacking = shortfalls(fleet);
  const running: RunningPart[] = [];
  for (const [part, ages] of fleet.columns.entries()) {
    const { failures } = tally(fleet, part);
    const place = completed?.parts.indexOf(part) ?? -1;
    const forecastFor = (machine: number): Pick<RunningPart, "forecast" | "note"> => {
      if (!completed || place < 0) return { note: `Too few failures to judge: ${lacking[part]?.counts}.` };
      const outlook = completed.outlook(place, machine);
      if (!outlook) return { note: "Every failure of this part came at the same age." };
      const wide = widened(outlook, completed.predictors, failures);
      const forecast = {
        remaining: completed.columns[place][machine] - outlook.age,
        ...boundsOf(outlook, wide, confidence),
        chance: horizon && chanceWithin(wide, horizon),
      };
      return { forecast, note: isOverdue(wide) ? OVERDUE : "" };
    };
    for (const [machine, age] of ages.entries()) {
      if (machine % 1024 === 0) yield part / fleet.columns.length;
      if (hasFailed(fleet, part, machine) || Number.isNaN(age)) continue;
      running.push({ machine, part, age, ...forecastFor(machine) });
    }
  }
  return running.sort(byUrgency);
}
