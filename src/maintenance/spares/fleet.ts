import { sum } from "../../numeric/elementary";

/** The units in service: how many at each age, youngest first. */
export interface Fleet {
  readonly ages: readonly number[];
  readonly units: readonly number[];
}

export interface Outlook {
  readonly horizon: number;
  /** The age of planned replacement; Infinity for none. */
  readonly replaceAt: number;
}

/**
 * Merges near ages into their mean, so that no group holds more than one part in `parts` of the units or of
 * the span of ages. Units that are new, or that are due a different number of planned changes, stay apart.
 */
export function grouped(fleet: Fleet, { horizon, replaceAt }: Outlook, parts: number): Fleet {
  const { ages, units } = fleet;
  if (ages.length <= parts) return fleet;
  const [mostUnits, widest] = [sum(units) / parts, (ages[ages.length - 1] - ages[0]) / parts];
  const kindOf = (age: number) => {
    if (age === 0 || age >= replaceAt) return age === 0 ? -1 : -2;
    return Math.floor((age + horizon) / replaceAt);
  };
  const merged = { ages: [] as number[], units: [] as number[] };
  for (let from = 0, to = 0; from < ages.length; from = to) {
    let [count, mean] = [0, 0];
    do {
      count += units[to];
      mean += ((ages[to] - mean) * units[to]) / count;
      to++;
    } while (
      to < ages.length &&
      count + units[to] <= mostUnits &&
      ages[to] - ages[from] <= widest &&
      kindOf(ages[to]) === kindOf(ages[from])
    );
    merged.ages.push(mean);
    merged.units.push(count);
  }
  return merged;
}
