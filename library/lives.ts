import { FAILED, INTERVAL, LEFT, SUSPENDED, type LifeData } from "../src/data/lifeData";
import { fromRows, type Row } from "../src/data/rows";
import { summarise } from "../src/data/summary";
import { NOT_NEGATIVE } from "../src/distributions/domains";
import { InputError } from "../src/errors";
import { LIMITS, requireWithin } from "../src/limits";
import { counted } from "../src/wording";
import { checked, oneOf, whole } from "./checks";

/** What is known of one unit, or of `count` like units. */
export interface Life {
  /** An age, in any one unit of time or use. */
  readonly time: number;
  /** `suspended`: still working at `time`. `left`: failed before it. `interval`: failed after it and by `end`. */
  readonly status: "failed" | "suspended" | "left" | "interval";
  /** Default 1. */
  readonly count?: number;
  readonly end?: number;
  /** The age at which observation began, for a unit that was already in use. */
  readonly entry?: number;
}

/** A plain number is a failure at that age. */
export type Lives = Iterable<number | Life>;

const CODES = { failed: FAILED, suspended: SUSPENDED, left: LEFT, interval: INTERVAL } as const;
const STATUSES = Object.keys(CODES) as Life["status"][];
const COUNT = whole(0, LIMITS.units);

function rowOf(life: number | Life, name: string): Row {
  if (typeof life !== "object" || life === null) {
    return { time: checked(name, life, NOT_NEGATIVE), status: FAILED, count: 1 };
  }
  const time = checked(`${name}.time`, life.time, NOT_NEGATIVE);
  const status = CODES[oneOf(`${name}.status`, life.status, STATUSES)];
  const count = checked(`${name}.count`, life.count ?? 1, COUNT);
  const mayEqualTime = time === 0 || status === SUSPENDED || status === INTERVAL;
  const entry = checked(`${name}.entry`, life.entry ?? 0, {
    wanted: `an age from 0 up to the time, ${time}`,
    holds: (age) => age >= 0 && (age < time || (age === time && mayEqualTime)),
  });
  if (status !== INTERVAL) {
    if (life.end !== undefined) throw new InputError(`${name} has an end, so its status must be "interval".`);
    if (status === LEFT && time === 0) throw new InputError(`${name} cannot have failed before age 0.`);
    return { time, status, count, entry };
  }
  const end = checked(`${name}.end`, life.end, {
    wanted: `later than the time, ${time}`,
    holds: (age) => age > time && age < Infinity,
  });
  return time === 0 ? { time: end, status: LEFT, count } : { time, status, count, end, entry };
}

/** The data, and for each of its rows the life that it came from. */
export function readLives<T extends number | Life>(lives: Iterable<T>): { data: LifeData; kept: T[] } {
  if (typeof lives !== "object" || !(Symbol.iterator in (lives ?? {}))) {
    throw new InputError("lives must be a list of ages, or of objects with a time and a status.");
  }
  const given = Array.from(lives);
  requireWithin(given.length, LIMITS.rows, "lives", "Group equal ones into counts.");
  const rows = given.map((life, i) => rowOf(life, `lives[${i}]`));
  const tells = ({ time, status, count }: Row) => count > 0 && (time > 0 || status === FAILED);
  const kept = given.filter((_, i) => tells(rows[i]));
  if (kept.length === 0) throw new InputError("lives holds no unit that has run or failed.");
  const skipped = given.length - kept.length;
  const notes = skipped
    ? [`Skipped ${counted(skipped, "row")} with a count of 0, or suspended at age 0.`]
    : [];
  const atZero = rows.findIndex((row) => tells(row) && row.time === 0);
  const data = {
    ...fromRows(rows.filter(tells), notes),
    ...(atZero >= 0 && { failureAtZero: `lives[${atZero}]` }),
  };
  requireWithin(summarise(data).units, LIMITS.units, "units", "Check the counts.");
  return { data, kept };
}
