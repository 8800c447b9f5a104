import { newFloats, ones } from "../numeric/arrays";
import { sortedOrder } from "../numeric/sort";
import { FAILED, INTERVAL, LEFT, type LifeData } from "./lifeData";
import { summarise, type Summary } from "./summary";

/** Weighted ages on a distribution's axis: ln(age) or age. */
export interface Points {
  readonly x: Float64Array;
  readonly weight: Float64Array;
}

/** Failures after `x` (−Infinity when left-censored) and by `to`. */
export interface Intervals extends Points {
  readonly to: Float64Array;
}

/** Life data laid out for the likelihood: on one axis, and split by the kind of term that a row adds. */
export interface Sample {
  readonly exact: Points;
  readonly suspended: Points;
  readonly intervals: Intervals;
  /** The ages of late entry. */
  readonly entered: Points;
  readonly summary: Summary;
}

const NO_POINTS: Intervals = {
  x: new Float64Array(0),
  to: new Float64Array(0),
  weight: new Float64Array(0),
};

function intervalsOf(
  { time, status, count, end, entry }: LifeData,
  axis: (age: number) => number,
): Intervals {
  const rows: number[] = [];
  for (let i = 0; i < time.length; i++) if (status[i] === LEFT || status[i] === INTERVAL) rows.push(i);
  const column = (read: (i: number) => number) => new Float64Array(rows.map(read));
  const from = (i: number) => (status[i] === INTERVAL ? time[i] : (entry?.[i] ?? 0));
  return {
    x: column((i) => (from(i) > 0 ? axis(from(i)) : -Infinity)),
    to: column((i) => axis(end && status[i] === INTERVAL ? end[i] : time[i])),
    weight: column((i) => count[i]),
  };
}

/** Neighbours that entered together are merged. */
function entriesOf(entry: Float64Array, count: Float64Array, axis: (age: number) => number): Points {
  const [x, weight] = [newFloats(entry.length), newFloats(entry.length)];
  let size = 0;
  for (let i = 0; i < entry.length; i++) {
    if (!(entry[i] > 0)) continue;
    if (i === 0 || entry[i] !== entry[i - 1]) x[size++] = axis(entry[i]);
    weight[size - 1] += count[i];
  }
  return { x: x.subarray(0, size), weight: weight.subarray(0, size) };
}

/** Copies `values` so that failures fill the front and suspensions the back, and gives the two parts. */
function byStatus(values: Float64Array, status: Uint8Array, isLog = false): [Float64Array, Float64Array] {
  const size = values.length;
  const parted = newFloats(size);
  let failed = 0;
  let suspended = 0;
  for (let i = 0; i < size; i++) {
    const kind = status[i];
    if (kind > FAILED) continue;
    // Arithmetic in place of a branch, which the processor could not predict.
    parted[kind * failed + (1 - kind) * (size - 1 - suspended)] = isLog ? Math.log(values[i]) : values[i];
    failed += kind;
    suspended += 1 - kind;
  }
  return [parted.subarray(0, failed), parted.subarray(size - suspended)];
}

export function toSample(data: LifeData, isLog: boolean): Sample {
  const { time, status, count, entry } = data;
  const summary = summarise(data);
  const ages = byStatus(time, status, isLog);
  const weights =
    summary.units === time.length ? ages.map(({ length }) => ones(length)) : byStatus(count, status);
  const axis = isLog ? Math.log : (age: number) => age;
  return {
    exact: { x: ages[0], weight: weights[0] },
    suspended: { x: ages[1], weight: weights[1] },
    intervals: summary.inexact > 0 ? intervalsOf(data, axis) : NO_POINTS,
    entered: entry ? entriesOf(entry, count, axis) : NO_POINTS,
    summary,
  };
}

/** Each failure's age, or the middle of its interval: rough, for placing a search. */
export function failurePoints({ exact, intervals }: Sample): Points {
  if (intervals.x.length === 0) return exact;
  const middles = intervals.to.map((to, i) => (intervals.x[i] > -Infinity ? (intervals.x[i] + to) / 2 : to));
  const joined = (a: Float64Array, b: Float64Array) => {
    const both = new Float64Array(a.length + b.length);
    both.set(a);
    both.set(b, a.length);
    return both;
  };
  return { x: joined(exact.x, middles), weight: joined(exact.weight, intervals.weight) };
}

/** Ascending, with equal ages merged. */
export function distinctPoints({ x, weight }: Points): Points {
  const [ages, weights]: number[][] = [[], []];
  for (const i of sortedOrder(x)) {
    if (x[i] === ages.at(-1)) weights[weights.length - 1] += weight[i];
    else [ages[ages.length], weights[weights.length]] = [x[i], weight[i]];
  }
  return { x: new Float64Array(ages), weight: new Float64Array(weights) };
}

/** The weighted mean and standard deviation (divided by the total weight). */
export function momentsOf({ x, weight }: Points): { mean: number; deviation: number; total: number } {
  let total = 0;
  let offset = 0;
  for (let i = 0; i < x.length; i++) {
    total += weight[i];
    offset += weight[i] * (x[i] - x[0]);
  }
  const mean = x[0] + offset / total;
  let squares = 0;
  for (let i = 0; i < x.length; i++) squares += weight[i] * (x[i] - mean) * (x[i] - mean);
  return { mean, deviation: Math.sqrt(squares / total), total };
}
