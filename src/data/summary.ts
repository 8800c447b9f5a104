import { InputError } from "../errors";
import { FAILED, INTERVAL, LEFT, SUSPENDED, type LifeData } from "./lifeData";

export interface Summary {
  readonly units: number;
  /** Units known to have failed, at an exact age or not. */
  readonly failures: number;
  readonly suspensions: number;
  /** Failures whose age is known only to lie in an interval. */
  readonly inexact: number;
  /** The age by which some unit had certainly failed; Infinity with no failure. */
  readonly firstFailure: number;
  /** The greatest age that some unit certainly reached. */
  readonly longestLife: number;
  /** The greatest age in the data. */
  readonly lastAge: number;
}

// Data never change once made, and one analysis asks for this several times.
const summaries = new WeakMap<LifeData, Summary>();

export function summarise(data: LifeData): Summary {
  const summary = summaries.get(data) ?? scan(data);
  if (data.time.length > 1000) summaries.set(data, summary);
  return summary;
}

function scan({ time, status, count, end }: LifeData): Summary {
  let units = 0;
  let failures = 0;
  let inexact = 0;
  let firstFailure = Infinity;
  let longestLife = -Infinity;
  let lastAge = -Infinity;
  for (let i = 0; i < time.length; i++) {
    const kind = status[i];
    const upper = kind === INTERVAL && end ? end[i] : time[i];
    units += count[i];
    // Written without a branch on failed or suspended, which the processor could not predict.
    failures += count[i] * ((kind | (kind >> 1)) & 1);
    if (kind > FAILED) inexact += count[i];
    if (upper < firstFailure && kind !== SUSPENDED) firstFailure = upper;
    if (time[i] > longestLife && kind !== LEFT) longestLife = time[i];
    if (upper > lastAge) lastAge = upper;
  }
  return { units, failures, suspensions: units - failures, inexact, firstFailure, longestLife, lastAge };
}

/** Refuses left-censored and interval rows on behalf of `method`, a phrase such as "Rank regression". */
export function requireExactAges(
  data: LifeData,
  method: string,
  wayOut = "Fit by maximum likelihood.",
): void {
  if (summarise(data).inexact === 0) return;
  throw new InputError(`${method} cannot use left-censored or interval rows (status L or I). ${wayOut}`);
}

export function requireNoLateEntry(
  data: LifeData,
  method: string,
  wayOut = "Fit by maximum likelihood.",
): void {
  if (data.entry) throw new InputError(`${method} cannot use late entry (the entry column). ${wayOut}`);
}
