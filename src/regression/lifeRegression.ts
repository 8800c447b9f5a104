import { FAILED, INTERVAL, SUSPENDED, type LifeData } from "../data/lifeData";
import { toSample } from "../data/sample";
import { frameOf, lineTerms, startingOffset, type Family, type Frame } from "../distributions/locationScale";
import { propagate } from "../fit/estimate";
import { intervalTerm } from "../fit/likelihood";
import { newFloats } from "../numeric/arrays";
import { quadraticForm } from "../numeric/cholesky";
import { sum } from "../numeric/elementary";
import { newJet } from "../numeric/jet";
import type { Climb, Objective } from "../numeric/maximise";
import type { Work } from "../work";
import { climb } from "./climb";
import { dot } from "./dependence";
import type { Design } from "./design";
import { columnSupply } from "./gather";
import { startingCoefficients } from "./levels";
import type { Regression } from "./regression";

/** ln(life) = X·coefficients + spread·(a standard variable): parallel lines on probability paper. */
export interface LifeRegression extends Regression {
  readonly spread: number;
}

/** Rows between pauses. */
const STRIDE = 16_384;
/** So far down the paper, in spreads, that a survivor adds nothing to the likelihood. */
const FAR = 40;

/** Each row's ages as logarithms. An open start or no late entry is −Infinity. */
function logAges({ time, status, end, entry }: LifeData) {
  const logs = (ages: Float64Array) => {
    const out = newFloats(ages.length);
    for (let i = 0; i < out.length; i++) out[i] = Math.log(ages[i]);
    return out;
  };
  const x = logs(time);
  const entered = entry && logs(entry);
  const ends = end && logs(end);
  return {
    x,
    entered,
    from: (i: number) => (status[i] === INTERVAL ? x[i] : (entered?.[i] ?? -Infinity)),
    to: (i: number) => (ends && status[i] === INTERVAL ? ends[i] : x[i]),
  };
}

/** In the variables: a coefficient for each term, which together give a row's a, and then b. */
function likelihood({ paper }: Family, frame: Frame, design: Design, data: LifeData): Objective {
  const { status, count } = data;
  const { x, entered, from, to } = logAges(data);
  const [lines, byA, byAA, byAB] = [0, 1, 2, 3].map(columnSupply(design.rows, 4));
  const [jet, atEntry] = [newJet(2), newJet(2)];

  function addRows(total: number[], b: number, first: number, last: number): void {
    const terms = lineTerms(paper, frame, 0, b);
    const between = intervalTerm(terms, 2);
    const spread = frame.width * Math.exp(-b);
    let value = 0,
      byB = 0,
      byBB = 0;
    for (let i = first; i < last; i++) {
      // The row is moved onto the line a = 0, so that one set of terms serves all.
      const a = lines[i];
      const shift = a * spread;
      const kind = status[i];
      const term = kind === SUSPENDED ? terms.logReliability : terms.logDensity;
      if (kind > FAILED) between(from(i) - shift, to(i) - shift, jet);
      else term(x[i] - shift, jet);
      if (kind === FAILED) jet[0] -= shift;
      if (entered && entered[i] > -Infinity) {
        terms.logReliability(entered[i] - shift, atEntry);
        for (let k = 0; k < jet.length; k++) jet[k] -= atEntry[k];
      }
      // The move depends on b, hence the chain rule.
      const units = count[i];
      value += units * jet[0];
      byA[i] = units * jet[1];
      byB += units * (jet[2] - a * jet[1]);
      byAA[i] = units * jet[3];
      byAB[i] = units * (jet[4] - a * jet[3]);
      byBB += units * (jet[5] - a * (2 * jet[4] - a * jet[3] + jet[1]));
    }
    total[0] += value;
    total[1] += byB;
    total[2] += byBB;
  }

  return function* (point) {
    const total = [0, 0, 0];
    design.predict(point, lines);
    for (let first = 0; first < design.rows; first += STRIDE) {
      addRows(total, point[design.size], first, Math.min(design.rows, first + STRIDE));
      if (design.rows > 64) yield;
    }
    const [value, byB, byBB] = total;
    const curvature = yield* design.crossProducts(byAA);
    return [value, ...design.totals(byA), byB, ...curvature.flat(), ...design.totals(byAB), byBB];
  };
}

/** From a maximum in the variables of a search: the coefficients, of which the first `scaled` are in spreads, then b. */
export function regressionAt(
  frame: Frame,
  { point, value, covariance }: Climb,
  scaled: number,
  ridges: readonly number[][] = [],
): LifeRegression {
  const last = point.length - 1;
  const spread = frame.width * Math.exp(-point[last]);
  const own = (i: number) => (i < scaled ? spread : Number(i < last));
  const byB = (i: number) => (i < scaled ? -spread * point[i] : -Number(i === last));
  const withB = (i: number) => own(i) * covariance[i][last] + byB(i) * covariance[last][last];
  return {
    coefficients: point.slice(0, last).map((a, i) => a * own(i) + (i === 0 ? frame.centre : 0)),
    covariance: covariance.map((row, i) =>
      row.map((cell, j) => own(j) * (own(i) * cell + byB(i) * covariance[last][j]) + byB(j) * withB(i)),
    ),
    spread,
    ridges,
    logLikelihood: value,
  };
}

/** Where a search on these lives begins: its frame, and the a of a line through them. */
export function startingLine(family: Family, data: LifeData): { frame: Frame; a: number } {
  const pooled = toSample(data, true);
  return {
    frame: family.spread
      ? { centre: Math.log(pooled.summary.lastAge), width: family.spread }
      : frameOf(pooled),
    a: startingOffset(pooled, family.paper.standard),
  };
}

/** Fits by maximum likelihood; undefined if there is no maximum. `offsets` are known parts of each row's ln(life). */
export function* regressLives(
  family: Family,
  design: Design,
  data: LifeData,
  offsets?: Float64Array,
): Work<LifeRegression | undefined> {
  const lives = offsets ? dividedBy(data, offsets) : data;
  const { frame, a } = startingLine(family, lives);
  const [constant, ...others] = startingCoefficients(design, lives, FAR);
  const top = yield* climb(design, lives, {
    objectiveOf: (rows, own) => likelihood(family, frame, rows, own),
    start: [constant + a, ...others, 0],
    held: family.spread ? [design.size] : [],
    isDegenerate: (point) => Math.abs(point[design.size]) > 20,
  });
  if (top.outcome !== "maximum") return undefined;
  // Dividing an age multiplies the density of a failure there.
  const gained = offsets
    ? sum(offsets.map((offset, i) => (data.status[i] === FAILED ? offset * data.count[i] : 0)))
    : 0;
  return regressionAt(frame, { ...top, value: top.value - gained }, design.size, top.ridges);
}

/** The lives with each row's ages divided by the exponential of its value. */
export function dividedBy(data: LifeData, logs: Float64Array): LifeData {
  const divided = (ages: Float64Array) => ages.map((age, i) => age * Math.exp(-logs[i]));
  const { time, end, entry } = data;
  return { ...data, time: divided(time), end: end && divided(end), entry: entry && divided(entry) };
}

/** The distribution's parameters for a unit with these terms, and their uncertainty. */
export function parametersAt(
  family: Family,
  { coefficients, covariance, spread }: LifeRegression,
  terms: readonly number[],
  offset = 0,
) {
  const axes = [[...terms, 0], covariance.map((_, i) => Number(i === terms.length))];
  const ofLine = ([location, logSpread]: number[]) => family.fromLine([location, Math.exp(logSpread)]);
  const line = [dot(terms, coefficients) + offset, Math.log(spread)];
  const lineCovariance = axes.map((a) => axes.map((b) => quadraticForm(covariance, a, b)));
  return { parameters: ofLine(line), ...propagate(ofLine, line, lineCovariance) };
}
