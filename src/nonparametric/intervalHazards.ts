import { NoAnswerError } from "../errors";
import { factorise, solveFactored } from "../numeric/cholesky";
import { log1mExp } from "../numeric/elementary";
import type { Work } from "../work";

/**
 * Rows over numbered slots of age. A row was watched from slot `watched`, survived to slot `first`, and
 * failed before slot `past`, which is −1 for a suspension.
 */
export interface Spans {
  readonly slots: number;
  readonly watched: Int32Array;
  readonly first: Int32Array;
  readonly past: Int32Array;
  readonly weight: Float64Array;
}

const MOST_ROUNDS = 5000;
/** The information matrix is inverted whole, at a cost of the cube of this. */
const MOST_STEPS_WITH_ERRORS = 500;

/** For each slot, the sum of `amount` over the rows whose run from `from` to `to` covers it. */
function coverage(
  slots: number,
  from: Int32Array,
  to: Int32Array,
  amount: (row: number) => number,
): Float64Array {
  const totals = new Float64Array(slots + 1);
  for (let row = 0; row < from.length; row++) {
    if (to[row] <= from[row]) continue;
    const value = amount(row);
    totals[from[row]] += value;
    totals[to[row]] -= value;
  }
  for (let slot = 1; slot < slots; slot++) totals[slot] += totals[slot - 1];
  return totals.subarray(0, slots);
}

/** The weighted least-squares fit to `values` that never falls: pool adjacent violators. */
function increasingFit(values: Float64Array, weights: Float64Array): Float64Array {
  const pools: { value: number; weight: number; end: number }[] = [];
  values.forEach((value, i) => {
    const pool = { value, weight: weights[i], end: i + 1 };
    for (let top = pools.at(-1); top && top.value >= pool.value; top = pools.at(-1)) {
      pool.value = (top.value * top.weight + pool.value * pool.weight) / (top.weight + pool.weight);
      pool.weight += top.weight;
      pools.pop();
    }
    pools.push(pool);
  });
  const fitted = new Float64Array(values.length);
  pools.forEach(({ value, end }, i) => fitted.fill(Math.max(0, value), pools[i - 1]?.end ?? 0, end));
  return fitted;
}

/** The log-likelihood of cumulative hazards, with its slopes and the diagonal of its information. */
function assess({ watched, first, past, weight }: Spans, cumulative: Float64Array, alive: number) {
  const [slope, information] = [new Float64Array(cumulative.length), new Float64Array(cumulative.length)];
  let value = 0;
  for (let row = 0; row < weight.length; row++) {
    if (first[row] > alive) continue;
    value += weight[row] * (cumulative[watched[row]] - cumulative[first[row]]);
    slope[watched[row]] += weight[row];
    slope[first[row]] -= weight[row];
    if (past[row] < 0 || past[row] > alive) continue;
    const hazard = cumulative[past[row]] - cumulative[first[row]];
    const odds = 1 / Math.expm1(hazard);
    value += weight[row] * log1mExp(-hazard);
    slope[past[row]] += weight[row] * odds;
    slope[first[row]] -= weight[row] * odds;
    information[past[row]] += weight[row] * odds * (1 + odds);
    information[first[row]] += weight[row] * odds * (1 + odds);
  }
  return { value, slope, information };
}

/** One step of the iterative convex minorant method, which can empty a slot or open one again. */
function convexMinorantStep(spans: Spans, cumulative: Float64Array, alive: number): Float64Array {
  const { value, slope, information } = assess(spans, cumulative, alive);
  const weights = information.subarray(1, alive + 1).map((w) => Math.max(w, 1e-9));
  const target = increasingFit(
    weights.map((w, i) => cumulative[i + 1] + slope[i + 1] / w),
    weights,
  );
  for (let share = 1; share > 1e-3; share /= 2) {
    const trial = cumulative.map((now, i) =>
      i > 0 && i <= alive ? (1 - share) * now + share * target[i - 1] : now,
    );
    if (assess(spans, trial, alive).value >= value - 1e-14 * Math.abs(value)) return trial;
  }
  return cumulative;
}

/** The failures expected in each slot, if each row's failure falls as the curve says. */
function expectedFailures(
  { slots, first, past, weight }: Spans,
  cumulative: Float64Array,
  alive: number,
): Float64Array {
  const survival = cumulative.map((hazard) => Math.exp(-hazard));
  const drop = (from: number, to: number) =>
    from > alive ? 0 : -survival[from] * Math.expm1(cumulative[from] - cumulative[to]);
  const rates = coverage(slots, first, past, (row) =>
    first[row] > alive ? 0 : weight[row] / drop(first[row], past[row]),
  );
  return rates.map((rate, slot) => Math.max(0, rate * drop(slot, slot + 1)));
}

/**
 * The cumulative hazard before each slot, and after the last, that maximises the likelihood. It is concave
 * in these, and EM steps alternate with convex minorant steps (Wellner and Zhan, 1997).
 */
export function* maximiseHazards(spans: Spans): Work<{ cumulative: Float64Array; failures: Float64Array }> {
  const { slots, watched, first, past, weight } = spans;
  // The curve falls to 0 in the first slot where a unit may have failed and none is known to have survived.
  const survivors = coverage(slots, watched, first, (row) => weight[row]);
  const candidates = coverage(slots, first, past, (row) => weight[row]);
  const emptied = survivors.findIndex((units, slot) => units === 0 && candidates[slot] > 0);
  const alive = emptied < 0 ? slots : emptied;
  const leaving = new Float64Array(slots + 1);
  weight.forEach((units, row) => {
    if (first[row] > alive) return;
    leaving[watched[row]] -= units;
    if (past[row] < 0) leaving[first[row]] += units;
  });

  let cumulative: Float64Array = Float64Array.from({ length: slots + 1 }, (_, i) =>
    i > alive ? Infinity : i / slots,
  );
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const failures = expectedFailures(spans, convexMinorantStep(spans, cumulative, alive), alive);
    const next = cumulative.slice();
    let change = 0;
    for (let slot = 0, atRisk = 0; slot < alive; slot++) {
      atRisk -= leaving[slot];
      next[slot + 1] = next[slot] - (failures[slot] > 0 ? Math.log1p(-failures[slot] / atRisk) : 0);
      atRisk -= failures[slot];
      change = Math.max(change, Math.abs(Math.exp(-next[slot + 1]) - Math.exp(-cumulative[slot + 1])));
    }
    cumulative = next;
    if (change < 1e-11) return { cumulative, failures };
    yield;
  }
  throw new NoAnswerError(
    "Turnbull's estimate does not settle on these intervals. Round their ends, or fit a distribution.",
  );
}

/** The variance of each cumulative hazard from the observed information, over the slots that hold probability. */
export function* hazardVariances(
  { first, past, weight }: Spans,
  cumulative: Float64Array,
): Work<Float64Array> {
  let steps = 0;
  const stepOf = Int32Array.from(cumulative, (hazard, i) =>
    hazard === Infinity ? -1 : (steps += Number(i > 0 && hazard - cumulative[i - 1] > 1e-9 * hazard)),
  );
  const unknown = cumulative.map((hazard) => (hazard === 0 ? 0 : NaN));
  if (steps > MOST_STEPS_WITH_ERRORS) return unknown;

  const information = Array.from({ length: steps }, () => new Array<number>(steps).fill(0));
  weight.forEach((units, row) => {
    if (past[row] < 0 || stepOf[past[row]] <= stepOf[first[row]]) return;
    const [from, to] = [stepOf[first[row]] - 1, stepOf[past[row]] - 1];
    const odds = 1 / Math.expm1(cumulative[past[row]] - cumulative[first[row]]);
    const amount = units * odds * (1 + odds);
    information[to][to] += amount;
    if (from < 0) return;
    information[from][from] += amount;
    information[to][from] -= amount;
  });
  if (!factorise(information)) return unknown;
  const variances = [0];
  for (let step = 0; step < steps; step++) {
    const unit = information.map((_, i) => Number(i === step));
    variances.push(solveFactored(information, unit)[step]);
    yield;
  }
  return Float64Array.from(stepOf, (step) => variances[step] ?? NaN);
}
