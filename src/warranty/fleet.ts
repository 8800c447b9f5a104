import { FAILED, INTERVAL, LEFT, SUSPENDED, type LifeData } from "../data/lifeData";
import { fromRows, type Row } from "../data/rows";

/**
 * When in its period a unit goes into service. `middle`: all through it. `interval`: at its start. `end` dates
 * each return of a chart at the end of its period, and each sale at the end of its month.
 */
export const TIMINGS = ["end", "interval", "middle"] as const;
export type Timing = (typeof TIMINGS)[number];

/** Units that failed after age `from` and by `to`. */
export function failedWithin(from: number, to: number, count = 1): Row {
  return from > 0 ? { time: from, end: to, status: INTERVAL, count } : { time: to, status: LEFT, count };
}

/** The age at the end of the `period`th period of service, counting that of shipment as 1. */
const ageAfter = (period: number, timing: Timing) => (timing === "middle" ? period - 0.5 : period);

/** Units that came back in the `period`th period of their service, which is `length` long. */
export function returnedIn(period: number, timing: Timing, count = 1, length = 1): Row {
  const age = ageAfter(period, timing);
  if (timing === "end") return { time: age * length, status: FAILED, count };
  return failedWithin((age - 1) * length, age * length, count);
}

/** The units sold in one calendar month, counted as 12 × year + month, that have had no claim. */
export interface Cohort {
  readonly month: number;
  readonly unclaimed: number;
}

export interface Warranty {
  /** The last month observed, and the part of it that was. */
  readonly asOf: number;
  readonly partObserved: number;
  readonly usagePerMonth: number;
  /** The age at which cover ends, and with it our knowledge of the unit. */
  readonly limit: number;
  readonly timing: Timing;
}

function monthsInService(month: number, { asOf, partObserved, timing }: Warranty): number {
  if (timing === "end") return Math.max(0.5, asOf - month);
  const sinceStart = asOf + partObserved - month;
  return timing === "middle" ? sinceStart - Math.min(1, sinceStart) / 2 : sinceStart;
}

/**
 * Beside claims of exact age, a month's survivors are spread over this many ages. At one age they would all leave the
 * risk set at once, and a test of fit would take those steps for misfit.
 */
const AGES_A_MONTH = 8;

/** `units` survivors, evenly between two ages. */
function spread(units: number, from: number, to: number): Row[] {
  const upTo = (part: number) => Math.round((part * units) / AGES_A_MONTH);
  return Array.from({ length: AGES_A_MONTH }, (_, part) => ({
    time: from + ((part + 0.5) / AGES_A_MONTH) * (to - from),
    status: SUSPENDED,
    count: upTo(part + 1) - upTo(part),
  }));
}

/** The claims, then each month's unclaimed units suspended at the age they have reached. */
export function fleetFromSales(
  cohorts: readonly Cohort[],
  claims: readonly Row[],
  warranty: Warranty,
): LifeData {
  const { limit, usagePerMonth, timing } = warranty;
  const isSpread = timing === "middle" && claims.some(({ status }) => status === FAILED);
  const first = Math.min(...cohorts.map(({ month }) => month));
  const survivors = cohorts.flatMap(({ month, unclaimed }): Row[] => {
    if (!isSpread) return [{ time: monthsInService(month, warranty), status: SUSPENDED, count: unclaimed }];
    const most = monthsInService(month, { ...warranty, timing: "interval" });
    const rows = spread(unclaimed, Math.max(0, most - 1), most);
    // With nobody at risk beside the oldest claim, a Kaplan-Meier curve would fall to 0.
    return month === first
      ? rows.map((row, part) => (part === AGES_A_MONTH - 1 ? { ...row, time: most } : row))
      : rows;
  });
  return fromRows([
    ...claims,
    ...survivors.map((row) => ({ ...row, time: Math.min(limit, row.time * usagePerMonth) })),
  ]);
}

/** A row of a Nevada chart. */
export interface Shipment {
  readonly units: number;
  /** In each period of its service that has been observed. */
  readonly returns: readonly number[];
}

/** What is known of a row by the age at which cover ends. */
function underCover(row: Row, limit: number): Row {
  const isLater =
    row.status === LEFT ? false : row.status === INTERVAL ? row.time >= limit : row.time > limit;
  if (isLater) return { time: limit, status: SUSPENDED, count: row.count };
  return { ...row, time: Math.min(row.time, limit), end: row.end && Math.min(row.end, limit) };
}

/** The returns at each age, then each shipment's survivors, youngest first. */
export function fleetFromNevada(shipments: readonly Shipment[], timing: Timing, limit: number): LifeData {
  const returned: number[] = [];
  const survivors = shipments.flatMap(({ units, returns }): Row[] => {
    returns.forEach((count, k) => (returned[k] = (returned[k] ?? 0) + count));
    const count = returns.reduce((left, back) => left - back, units);
    return returns.length > 0 ? [{ time: ageAfter(returns.length, timing), status: SUSPENDED, count }] : [];
  });
  const failures = returned.map((count, k) => returnedIn(k + 1, timing, count));
  return fromRows([...failures, ...survivors.reverse()].map((row) => underCover(row, limit)));
}
