import type { Work } from "../work";
import { inferEach, jointNormal, requireAffordable } from "./joint";
import { Machine, momentsAbove } from "./machine";
import { lifeMoments, type Outlook } from "./outlook";
import { normalScales, scoreOf, type Scale, type SignedAges } from "./scales";
import { indexOf, triangleSize } from "./triangle";

export interface PartEstimate {
  readonly scale: Scale;
  /** Each machine's life, or its expectation. */
  readonly lives: Float64Array;
  /** The `Outlook` of each unfinished life. */
  readonly means: Float64Array;
  readonly sds: Float64Array;
  /** What each life tells of a correlation: 1 for a failure, 0 if unknown, between them for a suspension. */
  readonly information: Float64Array;
}

/** The covariance of one machine's unfinished lives about their expectations. */
export interface Doubt {
  readonly open: readonly number[];
  /** A triangle over the `open` parts, each in its scale's unit. */
  readonly covariance: readonly number[];
}

export interface Estimate {
  readonly parts: readonly PartEstimate[];
  readonly doubts: readonly Doubt[];
  /** How many other lives, in effect, each is predicted from. */
  readonly predictors: number;
}

export function outlookOf({ scale, means, sds }: PartEstimate, machine: number, age: number): Outlook {
  return { scale, mean: means[machine], sd: sds[machine], age };
}

function* machinesOf(ages: readonly SignedAges[], scales: readonly Scale[]): Work<Machine[]> {
  const machines: Machine[] = [];
  for (let index = 0; index < ages[0].length; index++) {
    const scores = new Float64Array(ages.length).map((_, part) =>
      ages[part][index] === 0 ? -Infinity : scoreOf(scales[part], Math.abs(ages[part][index])),
    );
    machines.push(new Machine(scores, (part) => ages[part][index] > 0));
    if (index % 256 === 255) yield;
  }
  return machines;
}

/** Estimates the unfinished lives of distinct parts that vary. */
export function* estimateLives(ages: readonly SignedAges[]): Work<Estimate> {
  const unfinished = Array.from(ages[0], (_, machine) => ages.filter((part) => part[machine] <= 0).length);
  const cost = requireAffordable(unfinished, ages.length);
  const scales = yield* normalScales(ages);
  const machines = yield* machinesOf(ages, scales);
  const joint = yield* jointNormal(machines, cost);
  const parts = scales.map((scale, part) => {
    const [means, sds, information] = [0, 0, 1].map((value) => new Float64Array(machines.length).fill(value));
    return { scale, lives: ages[part].slice(), means, sds, information };
  });
  const doubts: Doubt[] = [];
  yield* inferEach(machines, joint, (machine, posterior, index) => {
    const { open, floors } = machine;
    // Lives are taken to correlate as their scores do, which keeps the covariance positive semi-definite.
    const stretch = open.map((at, i) => {
      const part = parts[at];
      ({ mean: part.means[index], sd: part.sds[index] } = machine.uncut(i, posterior));
      const life = lifeMoments(outlookOf(part, index, Math.abs(ages[at][index])));
      part.lives[index] = life.mean;
      part.information[index] = 1 - momentsAbove(floors[i]).variance;
      return life.sd / part.scale.unit / Math.sqrt(posterior.covariance[indexOf(i, i)]);
    });
    const covariance: number[] = [];
    for (let i = 0, at = 0; i < open.length; i++)
      for (let j = 0; j <= i; j++) covariance.push(stretch[i] * stretch[j] * posterior.covariance[at++]);
    doubts.push({ open, covariance });
  });
  return { parts, doubts, predictors: joint.predictors };
}

/** The doubts' mean over the machines, as a triangle over all parts. */
export function meanDoubt({ parts, doubts }: Estimate): Float64Array {
  const mean = new Float64Array(triangleSize(parts.length));
  for (const { open, covariance } of doubts) {
    for (let i = 0, at = 0; i < open.length; i++)
      for (let j = 0; j <= i; j++) mean[indexOf(open[i], open[j])] += covariance[at++] / doubts.length;
  }
  return mean;
}

/** The variance that a machine's doubt gives a weighted sum of its lives, each in its scale's unit. */
export function varianceOfSum({ open, covariance }: Doubt, weights: readonly number[]): number {
  let variance = 0;
  for (let i = 0, at = 0; i < open.length; i++) {
    for (let j = 0; j <= i; j++)
      variance += (j < i ? 2 : 1) * weights[open[i]] * weights[open[j]] * covariance[at++];
  }
  return Math.max(0, variance);
}
