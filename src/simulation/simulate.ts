import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import type { Model } from "../model";
import type { Random } from "../numeric/random";
import { Exits } from "./assemble";
import type { Scheme } from "./scheme";

/** Past this cumulative hazard, 1 − reliability rounds to 1 and has no quantile. */
export const MOST_HAZARD = 36;

/**
 * Gives a function that draws a sample from `model`, observed as `scheme` says. It walks up the cumulative
 * hazard from one failure to the next and treats each group of units at once, so the cost follows the rows
 * that come out, not the units that go in.
 */
export function simulator(scheme: Scheme, model: Model, random: Random): () => LifeData {
  const { units, stops, lastFailure = Infinity, grid, isInspected, classAges, lastAge } = scheme;
  const hazards = stops.map(({ age }) => Math.min(MOST_HAZARD, model.cumulativeHazard(age)));
  const ultimateHazard = Math.min(MOST_HAZARD, model.cumulativeHazard(1e300));
  const entries = [{ age: 0, entering: units }, ...stops].filter(({ entering }) => entering > 0);
  const entered = {
    x: Float64Array.from(entries, ({ age }) => age),
    weight: Float64Array.from(entries, ({ entering }) => entering),
  };
  const inspections = stops.map(({ age }) => age);
  const countedAt = isInspected ? inspections : classAges;
  const chances = [...hazards, ultimateHazard].map((end, i) => -Math.expm1((hazards[i - 1] ?? 0) - end));

  return () => {
    const exits = new Exits();
    let atRisk = units;
    let hazard = 0;
    let allowed = lastFailure;
    const fail = (age: number, count: number) => {
      exits.add(age, FAILED, count);
      atRisk -= count;
      allowed -= count;
    };

    function runTo(end: number): void {
      while (atRisk > 0 && allowed > 0 && (hazard += random.exponential() / atRisk) < end) {
        const age = model.quantile(-Math.expm1(-hazard));
        if (!grid) {
          fail(age, 1);
          continue;
        }
        const cell = grid(age);
        const cellEnd = Math.max(hazard, Math.min(end, model.cumulativeHazard(cell.to)));
        fail(cell.value, Math.min(allowed, 1 + random.binomial(atRisk - 1, -Math.expm1(hazard - cellEnd))));
        hazard = cellEnd;
      }
    }

    stops.forEach(({ age, chance, entering, recorded = age }, i) => {
      if (countedAt) fail(countedAt[i], random.binomial(atRisk, chances[i]));
      else runTo(hazards[i]);
      hazard = hazards[i];
      const suspended = random.binomial(atRisk, chance);
      exits.add(recorded, SUSPENDED, suspended);
      atRisk += entering - suspended;
    });
    if (classAges) fail(classAges[stops.length], random.binomial(atRisk, chances[stops.length]));
    else if (!isInspected) runTo(ultimateHazard);
    // Left are the survivors of a test that has ended, and units that can never fail.
    exits.add(allowed === 0 ? exits.lastAge : Math.max(lastAge, exits.lastAge), SUSPENDED, atRisk);
    return isInspected ? exits.toInspectedData(inspections) : exits.toDataWith(entered);
  };
}
