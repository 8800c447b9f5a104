import type { Random } from "../src/numeric/random";
import type { Cells } from "./addIn";

/** The ages of one asset's repairs up to `end`, where `rate` is the number to expect by age 1. */
export type Process = (end: number, rate: number, random: Random) => number[];

/** Gaps on a clock that runs as age^shape. `gap` has a mean of 1. */
function onClock(shape: number, gap: (random: Random) => number): Process {
  return (end, rate, random) => {
    const ages = [];
    for (let clock = gap(random); clock < rate * end ** shape; clock += gap(random))
      ages.push((clock / rate) ** (1 / shape));
    return ages;
  };
}

export const powerLaw = (shape: number): Process => onClock(shape, (random) => random.exponential());

/** A part that is replaced each time, with Weibull lives. `mean` is Γ(1 + 1 / shape). */
export const renewals = (shape: number, mean: number): Process =>
  onClock(1, (random) => random.exponential() ** (1 / shape) / mean);

/** Steady faults, each of which comes back soon with a chance of one half, again and again. */
export const repeats: Process = (end, rate, random) =>
  powerLaw(1)(end, rate / 2, random).flatMap((first) => {
    const ages = [];
    for (let age = first; age < end; age += (0.05 * random.exponential()) / rate) {
      ages.push(age);
      if (random.uniform() < 0.5) break;
    }
    return ages;
  });

export interface Fleet {
  readonly assets: number;
  /** Expected of an asset by age 1. */
  readonly rate: number;
  readonly process: Process;
  /** Each asset's rate is multiplied by a gamma variable with this variance, of 1 or less. */
  readonly unlike?: number;
  /** The records end anywhere from this age up to 1. */
  readonly youngest?: number;
  /** Multiplies the rate of asset 1. */
  readonly worst?: number;
}

/** The arguments `assets, at, until, status, from` of a generated fleet. Each asset has a last row at its end. */
export function historyOf(fleet: Fleet, random: Random): [Cells, Cells, Cells, Cells, null] {
  const { rate, process, unlike, youngest = 1, worst = 1 } = fleet;
  const [assets, at, status]: Cells[] = [[], [], []];
  for (let asset = 1; asset <= fleet.assets; asset++) {
    const end = asset === 1 ? 1 : youngest + (1 - youngest) * random.uniform();
    const own = rate * (unlike ? unlike * random.gamma(1 / unlike) : 1) * (asset === 1 ? worst : 1);
    const name = `A${asset}`;
    for (const age of [...process(end, own, random), end]) {
      assets.push([name]);
      at.push([age]);
      status.push([Number(age < end)]);
    }
  }
  return [assets, at, [["last"]], status, null];
}
