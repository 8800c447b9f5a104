import type { StressDesign } from "../accelerated/stressDesign";
import { FAILED } from "../data/lifeData";
import type { Family } from "../distributions/locationScale";
import { sum } from "../numeric/elementary";
import { numericJet } from "../numeric/jet";
import { maximise } from "../numeric/maximise";
import type { LifeRegression } from "../regression/lifeRegression";
import type { Work } from "../work";
import { thinned } from "./drawing";
import type { WearLife } from "./lives";

const NODES = 64;
/** More units than this would be slow. Those left out only make the bounds wider. */
const MOST_UNITS = 2000;
/** The nodes cannot follow a spread more than this many times narrower than that of the estimated lives. */
const NARROWEST = 8;

/** A grid of ln(life), from `centre`, on which a unit's true life may lie, with the likelihood of its readings at each. */
function nodesOf(
  { trend, time, status }: WearLife,
  limit: number,
  noise: number,
  centre: number,
  spread: number,
) {
  const error = status === FAILED ? Math.sqrt(trend.logAgeVariance(time, noise)) : Infinity;
  const [middle, reach] = error < spread / 2 ? [Math.log(time) - centre, 8 * error] : [-spread, 6 * spread];
  const logs = new Float64Array(NODES).map((_, k) => middle + reach * ((2 * k + 1) / NODES - 1));
  const misses = logs.map((log) => trend.missAt(Math.exp(centre + log), limit) / noise / 2);
  const least = Math.min(...misses);
  return { logs, weights: misses.map((miss) => Math.exp(least - miss)) };
}

/**
 * Scatter in the readings spreads the estimated lives more widely than the true ones, and gives them a long tail.
 * This fits the true lives: each unit adds ∫ (the likelihood of its readings, were that its life) · density.
 * Undefined if the readings show no scatter, or there is no maximum.
 */
export function* regressTrueLives(
  family: Family,
  { design, offsets }: StressDesign,
  lives: readonly WearLife[],
  limit: number,
  plain: LifeRegression,
): Work<LifeRegression | undefined> {
  const lined = Array.from(lives.keys()).filter((i) => !Number.isNaN(lives[i].trend.slope));
  const noise =
    sum(lined.map((i) => lives[i].trend.squares)) / sum(lined.map((i) => lives[i].trend.count - 2));
  if (!(noise > 0 && noise < Infinity)) return undefined;
  const rows = new Uint32Array(
    thinned(
      lined.sort((i, j) => lives[i].time - lives[j].time),
      MOST_UNITS,
    ),
  );
  const own = design.select(rows);
  const centres = own.predict(plain.coefficients);
  const nodes = Array.from(rows, (i, k) =>
    nodesOf(lives[i], limit, noise, centres[k] + (offsets?.[i] ?? 0), plain.spread),
  );

  // The variables are the moves of the coefficients from the plain fit's, and b.
  const curve = new Float64Array(3);
  function logLikelihood(point: number[]): number {
    const moves = own.predict(point);
    const slope = Math.exp(point[design.size]) / plain.spread;
    return nodes.reduce((total, { logs, weights }, k) => {
      let density = 1e-300;
      for (let node = 0; node < NODES; node++) {
        family.paper.standard.logDensity(slope * (logs[node] - moves[k] * plain.spread), curve);
        density += weights[node] * Math.exp(curve[0]);
      }
      return total + Math.log(slope * density);
    }, 0);
  }
  const start = new Array<number>(design.size + 1).fill(0);
  const limits = (none: number, ofB: number) =>
    start.map((_, i) => (i < design.size ? none : family.spread ? 0 : ofB));
  const top = yield* maximise(
    function* (point) {
      yield;
      return numericJet(
        logLikelihood,
        point,
        start.map(() => 1e-3),
      );
    },
    start,
    { lower: limits(-Infinity, -1), upper: limits(Infinity, Math.log(NARROWEST)) },
    1e-3,
  );
  if (top.outcome !== "maximum") return undefined;
  const sizes = start.map((_, i) => (i < design.size ? plain.spread : -1));
  return {
    ...plain,
    coefficients: plain.coefficients.map((coefficient, i) => coefficient + top.point[i] * plain.spread),
    covariance: top.covariance.map((row, i) => row.map((cell, j) => cell * sizes[i] * sizes[j])),
    spread: plain.spread * Math.exp(-top.point[design.size]),
  };
}
