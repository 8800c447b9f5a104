import type { LifeData } from "../data/lifeData";
import { NoAnswerError } from "../errors";
import { curvatureAt, type Jet } from "../numeric/jet";
import { maximise, type Climb, type Objective } from "../numeric/maximise";
import type { Work } from "../work";
import { dot, remainders } from "./dependence";
import type { Design } from "./design";
import { gatherLives } from "./gather";

/** A maximum, but for the `ridges`: directions in which the likelihood rises for ever, or does not change. */
export interface Summit extends Climb {
  readonly ridges: readonly number[][];
  /** The variables that were not free at the end: those given, and one for each ridge. */
  readonly held: readonly number[];
}

export interface Ascent {
  /** The log-likelihood of some rows. Its first variables are the coefficients of their design. */
  objectiveOf(design: Design, data: LifeData): Objective;
  readonly start: readonly number[];
  readonly held: readonly number[];
  isDegenerate(point: readonly number[]): boolean;
}

/** The covariance is taken this near the top. */
const TOLERANCE = 1e-7;
const SCOUTED_ONE_IN = 16;
/** Multiplications that take about half a minute. */
const MOST_WORK = 3e10;
/** A smaller part of a ridge's direction is rounding. */
const NEGLIGIBLE = 1e-4;

/** The directions of the coefficients without curvature, once the slope has all but gone. */
function ridgesOf(jet: Jet, variables: number, terms: number, held: readonly number[], slack: number) {
  const faint = 1e-9 + 1e-13 * Math.abs(jet[0]);
  const isSteep = (slope: number, i: number) => Math.abs(slope) > slack * faint && !held.includes(i);
  if (jet.slice(1, 1 + variables).some(isSteep)) return [];
  const information = Array.from({ length: terms }, (_, i) =>
    Array.from({ length: i + 1 }, (_, j) => -jet[curvatureAt(variables, i, j)]),
  );
  return remainders(information, (size, i) => held.includes(i) || Math.abs(size) < 1e3 * faint).flatMap(
    ({ isNil, direction }, variable) =>
      isNil && !held.includes(variable)
        ? [{ variable, direction: direction.map((part) => (Math.abs(part) < NEGLIGIBLE ? 0 : part)) }]
        : [],
  );
}

/** Where a part of many rows has its top, which saves about half of the steps on them all. */
function* scout(design: Design, data: LifeData, ascent: Ascent): Work<readonly number[]> {
  const size = Math.floor(design.rows / SCOUTED_ONE_IN);
  if (size < Math.max(1000, 10 * design.size)) return ascent.start;
  // Steps of the golden ratio fall in with no pattern in the rows' order.
  const rows = new Uint32Array(size).map((_, i) => (i + ((i * 0.618034) % 1)) * SCOUTED_ONE_IN);
  const top = yield* climb(design.select(rows), gatherLives(data, rows), ascent);
  return top.outcome === "maximum" && top.ridges.length === 0 ? top.point : ascent.start;
}

/**
 * Climbs to the top. Where a coefficient runs off, as that of a level with no failure does, it is held far out,
 * and the others settle at their limits.
 */
export function* climb(design: Design, data: LifeData, ascent: Ascent): Work<Summit> {
  let start = yield* scout(design, data, ascent);
  const logLikelihood = ascent.objectiveOf(design, data);
  const variables = ascent.start.length;
  const passWork = design.rows * design.size * (design.factors.length / 2 + 20);
  let passes = 0;
  let jet: Jet = [];
  function* objective(point: number[]) {
    if (++passes > 20 && passes * passWork > MOST_WORK) {
      throw new NoAnswerError(
        "The fit does not settle in the time allowed for so many rows and terms. Merge rare levels, or use fewer factors.",
      );
    }
    return (jet = yield* logLikelihood(point));
  }

  const held = [...ascent.held];
  const ridges: number[][] = [];
  const ridgesHere = (slack: number) => ridgesOf(jet, variables, design.size, held, slack);
  for (;;) {
    const limits = (none: number) => start.map((value, i) => (held.includes(i) ? value : none));
    const region = {
      lower: limits(-Infinity),
      upper: limits(Infinity),
      isDegenerate: (point: readonly number[]) => ascent.isDegenerate(point) || ridgesHere(1).length > 0,
    };
    const top = yield* maximise(objective, start, region, TOLERANCE);
    const found = ascent.isDegenerate(top.point) ? [] : ridgesHere(top.outcome === "maximum" ? 1 : 1e3);
    if (found.length === 0) return { ...top, ridges, held };
    held.push(...found.map(({ variable }) => variable));
    ridges.push(...found.map(({ direction }) => direction));
    start = top.point;
  }
}

/** Whether a combination of the coefficients stays the same along every ridge, and so has a finite estimate. */
export function isEstimable(ridges: readonly number[][], weights: readonly number[]): boolean {
  return ridges.every((ridge) => {
    const reach = dot(ridge.map(Math.abs), weights.map(Math.abs));
    return Math.abs(dot(ridge, weights)) <= NEGLIGIBLE * reach;
  });
}
