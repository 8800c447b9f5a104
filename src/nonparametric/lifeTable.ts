import { countBefore, countUpTo, settledOn } from "../data/ageSearch";
import { FAILED, INTERVAL, SUSPENDED, type LifeData } from "../data/lifeData";
import { requireNoLateEntry, summarise } from "../data/summary";
import { InputError } from "../errors";

/** One interval (from, to] of a life table. NaN marks what the data cannot tell. */
export interface LifeTableRow {
  readonly from: number;
  readonly to: number;
  /** Units that enter the interval. */
  readonly atRisk: number;
  readonly failures: number;
  readonly suspensions: number;
  /** At `to`. */
  readonly survival: number;
  readonly density: number;
  readonly hazard: number;
}

/**
 * Failures, suspensions, and those suspensions that `leftEarly`, before the interval's end. Interval 0 is up
 * to the first break, and the last is past the last break.
 */
function tally({ time, status, count, end }: LifeData, breaks: readonly number[]) {
  const [failures, suspensions, leftEarly] = [0, 1, 2].map(() => new Float64Array(breaks.length + 1));
  for (let i = 0; i < time.length; i++) {
    const age = status[i] === INTERVAL && end ? end[i] : time[i];
    const passed = countUpTo(breaks, age);
    const interval = age > 0 ? countBefore(breaks, age) : passed;
    const earliest = status[i] === INTERVAL ? settledOn(breaks, time[i]) : 0;
    if (status[i] > FAILED && interval > 0 && earliest < breaks[interval - 1]) {
      throw new InputError(
        `A failure in the interval from ${earliest} to ${age} (status L or I) spans the break at ${breaks[interval - 1]}. Put the breaks at the inspections.`,
      );
    }
    (status[i] === SUSPENDED ? suspensions : failures)[interval] += count[i];
    if (status[i] === SUSPENDED && interval === passed) leftEarly[interval] += count[i];
  }
  return { failures, suspensions, leftEarly };
}

/**
 * The actuarial table. In its survival a unit suspended inside an interval is exposed for half of it, and one
 * suspended at the end, as when a test stops there, for all of it.
 */
export function lifeTable(data: LifeData, breaks: readonly number[]): LifeTableRow[] {
  requireNoLateEntry(data, "A life table", "Use KM.SURV.");
  if (breaks.length < 2) throw new InputError("breaks needs at least two ages, such as {0;1000;2000}.");
  const tallied = tally(data, breaks);
  let [remaining, survival] = [summarise(data).units, 1];
  const rows = breaks.map((to, interval) => {
    const [failures, suspensions] = [tallied.failures[interval], tallied.suspensions[interval]];
    const [from, atRisk] = [breaks[interval - 1] ?? 0, remaining];
    const exposed = atRisk - tallied.leftEarly[interval] / 2;
    const drop = survival && (survival * failures) / exposed;
    survival &&= (survival * (exposed - failures)) / exposed;
    remaining -= failures + suspensions;
    const width = to - from;
    return {
      from,
      to,
      atRisk,
      failures,
      suspensions,
      survival,
      density: drop / width,
      hazard: failures / atRisk / width,
    };
  });
  return rows.slice(1);
}
