import { condense } from "../data/condense";
import type { Sample } from "../data/sample";
import { lineTerms, type Family, type Frame } from "../distributions/locationScale";
import { logLikelihood } from "../fit/likelihood";
import { LAST_STEP, STAND_IN_ROWS } from "../fit/mle";
import { curvatureAt, newJet, type Jet } from "../numeric/jet";
import { maximise, type Climb } from "../numeric/maximise";
import type { Work } from "../work";

/** Lives whose line on probability paper is shifted by `offset`, and by a linear function of `design`. */
export interface Level {
  readonly sample: Sample;
  readonly design: readonly number[];
  readonly offset: number;
}

/** In the variables b, then one for each column of the design; a level's own a is its design times those. */
function* jointLikelihood(
  { paper }: Family,
  frame: Frame,
  levels: readonly Level[],
  point: number[],
): Work<Jet> {
  const size = point.length;
  const total = newJet(size);
  for (const [index, { sample, design, offset }] of levels.entries()) {
    const a = design.reduce((sum, value, j) => sum + value * point[j + 1], 0);
    const terms = lineTerms(paper, { centre: frame.centre + offset, width: frame.width }, a, point[0]);
    const [value, byA, byB, byAA, byAB, byBB] = yield* logLikelihood(sample, terms, 2);
    total[0] += value;
    total[1] += byB;
    total[curvatureAt(size, 0, 0)] += byBB;
    design.forEach((weight, i) => {
      total[i + 2] += weight * byA;
      total[curvatureAt(size, i + 1, 0)] += weight * byAB;
      for (let j = 0; j <= i; j++) total[curvatureAt(size, i + 1, j + 1)] += weight * design[j] * byAA;
    });
    if (index % 256 === 255) yield;
  }
  return total;
}

/** Maximises the likelihood of parallel lines, one for each level. `start` holds a value for each column of the design. */
export function* regress(
  family: Family,
  frame: Frame,
  levels: readonly Level[],
  start: readonly number[],
): Work<Climb> {
  const limits = (none: number) => [family.spread ? 0 : none, ...start.map(() => none)];
  const climb = (on: readonly Level[], from: readonly number[], tolerance?: number) =>
    maximise(
      (point) => jointLikelihood(family, frame, on, point),
      from,
      {
        lower: limits(-Infinity),
        upper: limits(Infinity),
        isDegenerate: ([b]) => Math.abs(b) > 30,
      },
      tolerance,
    );
  const standIns: Level[] = [];
  for (const level of levels) {
    standIns.push({ ...level, sample: condense(level.sample, STAND_IN_ROWS) });
    yield;
  }
  const top = yield* climb(standIns, [0, ...start]);
  if (standIns.every(({ sample }, i) => sample === levels[i].sample)) return top;
  return yield* top.outcome === "maximum"
    ? climb(levels, top.point, LAST_STEP)
    : climb(levels, [0, ...start]);
}
