import { NoAnswerError } from "../errors";
import { LIMITS, requireWithin } from "../limits";
import { sum } from "../numeric/elementary";
import type { Work } from "../work";
import { fixedPoint } from "./fixedPoint";
import { momentsAbove, Posterior, type Machine, type Prior } from "./machine";
import { clearPatterns, shrink } from "./patterns";
import { addOuter, indexOf, rowsOf, sweep, triangleSize } from "./triangle";

/** The multiplications of one pass over a machine, with the normal tail of each unfinished life. */
const costOf = (unfinished: number, parts: number) =>
  unfinished * (unfinished ** 2 + 2 * parts + 200) + parts;

/** The multiplications of one pass over machines with so many `unfinished` lives each. Refuses too many. */
export function requireAffordable(unfinished: readonly number[], parts: number): number {
  const cost = sum(unfinished.map((lives) => costOf(lives, parts))) + parts ** 3 / 2;
  requireWithin(
    Math.round(cost),
    LIMITS.estimateSteps,
    "steps to estimate the unfinished lives",
    "Analyse one assembly at a time: half the parts take an eighth of the steps. Or use a sample of the machines.",
  );
  return cost;
}

const COST_BETWEEN_PAUSES = 1e6;

/** Calls `visit` with each machine's posterior in turn. */
export function* inferEach(
  machines: readonly Machine[],
  prior: Prior,
  visit: (machine: Machine, posterior: Posterior, index: number) => void,
): Work<void> {
  const parts = prior.pull.length;
  const posterior = new Posterior(parts);
  let cost = 0;
  for (let index = 0; index < machines.length; index++) {
    machines[index].infer(prior, posterior);
    visit(machines[index], posterior, index);
    cost += costOf(machines[index].open.length, parts);
    if (cost < COST_BETWEEN_PAUSES) continue;
    cost = 0;
    yield;
  }
}

/** A point of the search is the parts' means, then their covariance. Undefined unless that is positive definite. */
function* priorAt(point: Float64Array, parts: number): Work<Prior | undefined> {
  const [swept, row] = [point.slice(parts), new Float64Array(parts)];
  for (let part = 0; part < parts; part++) {
    if (!sweep(swept, parts, part, row)) return undefined;
    if (part % 16 === 15) yield;
  }
  const precision = rowsOf(
    swept.map((entry) => -entry),
    parts,
  );
  return { precision, pull: row.map((_, i) => precision[i].reduce((t, w, j) => t + w * point[j], 0)) };
}

/** The sums of the failures' scores and of their products, which no pass changes. */
function* sumsOfFailures(machines: readonly Machine[], parts: number): Work<Float64Array> {
  const sums = new Float64Array(parts + triangleSize(parts));
  const products = sums.subarray(parts);
  for (const [index, { scores }] of machines.entries()) {
    for (let part = 0; part < parts; part++) sums[part] += scores[part];
    addOuter(products, parts, scores, 1);
    if (index % 32 === 31) yield;
  }
  return sums;
}

/** The mean and covariance that the complete scores are expected to have under `prior`. */
function* expectedMoments(
  machines: readonly Machine[],
  prior: Prior,
  known: Float64Array,
): Work<Float64Array> {
  const parts = prior.pull.length;
  const sums = known.slice();
  const products = sums.subarray(parts);
  const withFailures = prior.precision.map(() => new Float64Array(parts));
  yield* inferEach(machines, prior, ({ open, scores }, { mean, covariance }) => {
    for (let i = 0, at = 0; i < open.length; i++) {
      const [row, expected] = [withFailures[open[i]], mean[i]];
      sums[open[i]] += expected;
      for (let part = 0; part < parts; part++) row[part] += expected * scores[part];
      for (let j = 0; j <= i; j++)
        products[indexOf(open[i], open[j])] += expected * mean[j] + covariance[at++];
    }
  });
  const count = machines.length;
  for (let i = 0, at = 0; i < parts; i++) {
    sums[i] /= count;
    for (let j = 0; j <= i; j++, at++) {
      const product = products[at] + withFailures[i][j] + withFailures[j][i];
      products[at] = (product - count * sums[i] * sums[j]) / (count - 1);
    }
  }
  return sums;
}

/** Each part's scores, with each unfinished one at its expectation from that part alone. */
function filledAlone(machines: readonly Machine[], parts: number): Float64Array[] {
  const columns = Array.from({ length: parts }, (_, part) =>
    Float64Array.from(machines, (m) => m.scores[part]),
  );
  machines.forEach(({ open, floors }, index) =>
    open.forEach((part, i) => (columns[part][index] = momentsAbove(floors[i]).mean)),
  );
  return columns;
}

/** In standard deviations. A search that runs out of passes may stop at the second. */
const [SETTLED, NEARLY_SETTLED] = [1e-6, 1e-3];
const MOST_PASSES = 600;
/** The passes that the largest fleet may take. */
const FEWEST_PASSES = 50;

export interface Joint extends Prior {
  /** How many other scores, in effect, a part's is predicted from. */
  readonly predictors: number;
}

/** The joint normal distribution of the machines' standardised scores, by EM. `cost` is that of a pass. */
export function* jointNormal(machines: readonly Machine[], cost: number): Work<Joint> {
  const parts = machines[0].scores.length;
  const { patterns, weight } = yield* clearPatterns(filledAlone(machines, parts));
  const known = yield* sumsOfFailures(machines, parts);
  function* pass(point: Float64Array) {
    const prior = yield* priorAt(point, parts);
    const next = prior && (yield* expectedMoments(machines, prior, known));
    if (next) shrink(next.subarray(parts), parts, patterns, weight);
    return next;
  }
  const independent = new Float64Array(known.length);
  for (let part = 0; part < parts; part++) independent[parts + indexOf(part, part)] = 1;
  const passes = Math.min(MOST_PASSES, (FEWEST_PASSES * LIMITS.estimateSteps) / cost);
  const { point, move } = yield* fixedPoint(pass, independent, SETTLED, passes);
  const prior = move <= NEARLY_SETTLED ? yield* priorAt(point, parts) : undefined;
  if (!prior) {
    throw new NoAnswerError(
      "The failures in lives are too few to settle how the parts vary together. Leave out the parts that failed least.",
    );
  }
  return { ...prior, predictors: weight * patterns.length + (1 - weight) * (parts - 1) };
}
