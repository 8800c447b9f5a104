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
  // Filled in place: with code after the loop, an engine that first met a huge sample was seen to recompile it for each small one.
  const found = {
    units: 0,
    failures: 0,
    suspensions: 0,
    inexact: 0,
    firstFailure: Infinity,
    longestLife: -Infinity,
    lastAge: -Infinity,
  };
  for (let i = 0; i < time.length; i++) {
    const kind = status[i];
    const upper = kind === INTERVAL && end ? end[i] : time[i];
    // Written without a branch on failed or suspended, which the processor could not predict.
    const failed = count[i] * ((kind | (kind >> 1)) & 1);
    found.units += count[i];
    found.failures += failed;
    found.suspensions += count[i] - failed;
    if (kind > FAILED) found.inexact += count[i];
    if (upper < found.firstFailure && kind !== SUSPENDED) found.firstFailure = upper;
    if (time[i] > found.longestLife && kind !== LEFT) found.longestLife = time[i];
    if (upper > found.lastAge) found.lastAge = upper;
  }
  return found;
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
