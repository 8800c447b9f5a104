import type { Sample } from "../data/sample";
import { lineTerms, type Family, type Frame } from "../distributions/locationScale";
import { logLikelihood } from "../fit/likelihood";
import { LAST_STEP } from "../fit/mle";
import { curvatureAt, newJet, type Jet } from "../numeric/jet";
import { maximise, type Climb, type Region } from "../numeric/maximise";
import type { Work } from "../work";

/** Lives whose line on probability paper is shifted by `offset`, and by a linear function of `design`. */
export interface Level {
  readonly sample: Sample;
  /** The sample, condensed if it is large. */
  readonly standIn: Sample;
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
  const region: Region = {
    lower: limits(-Infinity),
    upper: limits(Infinity),
    isDegenerate: ([b]) => Math.abs(b) > 30,
  };
  const over = (on: readonly Level[]) => (point: number[]) => jointLikelihood(family, frame, on, point);
  const standIns = levels.map((level) => ({ ...level, sample: level.standIn }));
  const top = yield* maximise(over(standIns), [0, ...start], region);
  if (levels.every(({ sample, standIn }) => standIn === sample)) return top;
  if (top.outcome === "maximum") return yield* maximise(over(levels), top.point, region, LAST_STEP);
  return yield* maximise(over(levels), [0, ...start], region);
}
