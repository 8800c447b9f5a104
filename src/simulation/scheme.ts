import { INTERVAL, LEFT, SUSPENDED, type LifeData } from "../data/lifeData";
import { riskSets, type RiskSets } from "../data/riskSets";
import { toRows } from "../data/rows";
import { distinctPoints, type Points } from "../data/sample";
import { summarise } from "../data/summary";
import { InputError } from "../errors";
import { countAtMost } from "../numeric/elementary";
import { middleOf, type Grid } from "./grid";

/** At `age`, each unit at risk is suspended with this `chance`, and then others enter. */
export interface Stop {
  readonly age: number;
  readonly chance: number;
  readonly entering: number;
  /** The age written down for those suspended, where it is rounded. */
  readonly recorded?: number;
}

/** How lives were observed, apart from the lives themselves: what a bootstrap must reproduce. */
export interface Scheme {
  /** Units watched from new. */
  readonly units: number;
  readonly stops: readonly Stop[];
  /** Type II censoring: the number of the failure that ends the test. */
  readonly lastFailure?: number;
  /** Failures are found only at the stops. */
  readonly isInspected?: boolean;
  /** Failures are only counted between the stops, and put at these ages: one before each stop, and one after the last. */
  readonly classAges?: readonly number[];
  readonly grid?: Grid;
  readonly lastAge: number;
}

/** Suspensions and entries at more distinct ages than this are merged into about as many groups. */
const MOST_STOPS = 300;

/**
 * Merges neighbouring ages at their mean. A group stays below `room(i)` units, so that it can be kept small
 * beside the units at risk.
 */
function mergeAges({ x, weight }: Points, room: (i: number) => number): Points {
  const used = weight.reduce((count, units) => count + Number(units > 0), 0);
  const usual = used > MOST_STOPS ? weight.reduce((sum, units) => sum + units, 0) / MOST_STOPS : 0;
  const [ages, weights]: number[][] = [[], []];
  for (let i = 0; i < x.length; i++) {
    if (weight[i] === 0) continue;
    const last = ages.length - 1;
    if (last >= 0 && weights[last] + weight[i] <= Math.min(usual, room(i))) {
      weights[last] += weight[i];
      ages[last] += (weight[i] / weights[last]) * (x[i] - ages[last]);
    } else {
      ages.push(x[i]);
      weights.push(weight[i]);
    }
  }
  return { x: new Float64Array(ages), weight: new Float64Array(weights) };
}

function mergedSuspensions({ time, suspensions, atRisk }: RiskSets): Points {
  return mergeAges({ x: time, weight: suspensions }, (i) => atRisk[i] / 20);
}

/** The ages at which units entered, with those watched from new at age 0. */
function mergedEntries(data: LifeData): Points {
  if (!data.entry) return { x: Float64Array.of(0), weight: Float64Array.of(summarise(data).units) };
  const all = distinctPoints({ x: data.entry, weight: data.count });
  let entered = 0;
  const before = all.weight.map((units) => (entered += units) - units);
  return mergeAges(all, (i) => (all.x[i - 1] === 0 ? 0 : before[i] / 20));
}

/** The chance of suspension at each age is its observed share of the units then at risk: the reverse Kaplan-Meier estimate. */
function stopsOf(failures: Points, suspensions: Points, entries: Points): Pick<Scheme, "units" | "stops"> {
  const changes = new Map<number, { leaving: number; entering: number }>();
  suspensions.x.forEach((age, i) => changes.set(age, { leaving: suspensions.weight[i], entering: 0 }));
  entries.x.forEach((age, i) => {
    if (age > 0) changes.set(age, { leaving: changes.get(age)?.leaving ?? 0, entering: entries.weight[i] });
  });
  const units = entries.x[0] === 0 ? entries.weight[0] : 0;
  let [present, next] = [units, 0];
  const stops = [...changes]
    .sort(([a], [b]) => a - b)
    .map(([age, { leaving, entering }]) => {
      for (; failures.x[next] <= age; next++) present -= failures.weight[next];
      const chance = leaving > 0 ? leaving / Math.max(leaving, present) : 0;
      present += entering - leaving;
      return { age, chance, entering };
    });
  return { units, stops };
}

/** For interval data in which all units share one series of inspections. */
function inspectionScheme(data: LifeData): Scheme {
  const rows = toRows(data);
  const found = (row: (typeof rows)[number]) => (row.status === INTERVAL ? (row.end ?? 0) : row.time);
  const ages = Float64Array.from(new Set(rows.flatMap((row) => [row.time, found(row)]))).sort();
  const isOnSchedule = (row: (typeof rows)[number]) =>
    row.status === SUSPENDED ||
    (row.status === LEFT && row.time === ages[0]) ||
    (row.status === INTERVAL && ages[countAtMost(ages, row.time)] === row.end);
  if (data.entry || ages.length > MOST_STOPS || !rows.every(isOnSchedule)) {
    throw new InputError(
      "Simulation cannot use left-censored or interval rows unless all units share one series of inspections. Use likelihood bounds.",
    );
  }
  const [failures, suspensions] = [new Float64Array(ages.length), new Float64Array(ages.length)];
  for (const row of rows)
    (row.status === SUSPENDED ? suspensions : failures)[countAtMost(ages, found(row)) - 1] += row.count;
  const stops = stopsOf({ x: ages, weight: failures }, { x: ages, weight: suspensions }, mergedEntries(data));
  return { ...stops, isInspected: true, lastAge: ages[ages.length - 1] };
}

/** Takes every suspension as made at its age, whatever had failed by then. `sets` are those of `data`. */
export function schemeByAge(data: LifeData, sets: RiskSets): Scheme {
  const stops = stopsOf(
    { x: sets.time, weight: sets.failures },
    mergedSuspensions(sets),
    mergedEntries(data),
  );
  return { ...stops, lastAge: summarise(data).lastAge };
}

/** For suspensions that are rounded like the failures: they are made in the middle of their cell. */
export function roundedScheme(data: LifeData, sets: RiskSets, grid: Grid): Scheme {
  const middles = sets.time.map((age) => middleOf(grid(age)));
  const { units, stops } = stopsOf(
    { x: middles, weight: sets.failures },
    mergedSuspensions({ ...sets, time: middles }),
    mergedEntries(data),
  );
  return {
    units,
    stops: stops.map((stop) => ({ ...stop, recorded: grid(stop.age).value })),
    grid,
    lastAge: summarise(data).lastAge,
  };
}

/** Infers the censoring from the data: none, at a set failure, or by age (which covers a set time). */
export function schemeOf(data: LifeData, known?: RiskSets): Scheme {
  const { inexact, failures, suspensions, units, lastAge } = summarise(data);
  if (inexact > 0) return inspectionScheme(data);
  const sets = known ?? riskSets(data);
  const last = sets.time.length - 1;
  const endsAtFailure =
    suspensions > 0 && sets.suspensions[last] === suspensions && sets.failures[last] === 1;
  if (endsAtFailure && !data.entry) return { units, stops: [], lastFailure: failures, lastAge };
  return schemeByAge(data, sets);
}
