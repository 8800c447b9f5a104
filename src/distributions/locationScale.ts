import { failurePoints, momentsOf, type Sample } from "../data/sample";
import type { Model } from "../model";
import type { Distribution, Paper, Parameter, Search } from "./distribution";
import { modelFromHazard } from "./hazardModel";
import { lineTerms, type Frame } from "./lineTerms";
import { GAUSSIAN, type Standard } from "./standard";

export { lineTerms, type Frame };

/** A straight line on probability paper: z = (x − location) / spread. */
export type LocationSpread = readonly [location: number, spread: number];

export function frameOf(sample: Sample): Frame {
  const { mean, deviation } = momentsOf(failurePoints(sample));
  const reach = (values: Float64Array, sign: number) => {
    let farthest = 0;
    for (let i = 0; i < values.length; i++) {
      const distance = sign * (values[i] - mean);
      if (distance > farthest && distance < Infinity) farthest = distance;
    }
    return farthest;
  };
  const { exact, suspended, intervals } = sample;
  const above = Math.max(reach(exact.x, 1) / 8, reach(suspended.x, 1) / 2, reach(intervals.to, 1) / 8);
  return { centre: mean, width: Math.max(deviation, above) || reach(suspended.x, -1) || 1 };
}

export function lineAt({ centre, width }: Frame, a: number, b: number): LocationSpread {
  const spread = width * Math.exp(-b);
  return [centre + a * spread, spread];
}

export function pointOfLine(
  { centre, width }: Frame,
  [location, spread]: LocationSpread,
): [a: number, b: number] {
  return [(location - centre) / spread, Math.log(width / spread)];
}

/** The a that puts half of the failed fraction before the frame's centre. */
export function startingOffset({ summary }: Sample, standard: Standard): number {
  return -standard.quantile(summary.failures / summary.units / 2);
}

/** A distribution that is a straight line on its paper. */
export interface Family {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly paper: Paper;
  toLine(parameters: readonly number[]): LocationSpread;
  fromLine(line: LocationSpread): number[];
  mean(location: number, spread: number): number;
  /** The line that has this mean and standard deviation. */
  moments(mean: number, deviation: number): LocationSpread;
  /** Set when the spread is not estimated. */
  readonly spread?: number;
}

export interface LocationScale extends Distribution {
  readonly family: Family;
}

function lineModel({ paper: { isLog, standard }, mean }: Family, [location, spread]: LocationSpread): Model {
  const zOf = (age: number) => ((isLog ? Math.log(Math.max(0, age)) : age) - location) / spread;
  return modelFromHazard({
    cumulativeHazard: (age) => standard.cumulativeHazard(zOf(age)),
    hazard(age) {
      if (!isLog || age > 0) return standard.hazard(zOf(age)) / (spread * (isLog ? age : 1));
      // Near 0 the other two standards give a power of the age.
      return standard === GAUSSIAN || age < 0 ? 0 : 0 ** (1 / spread - 1) / (spread * Math.exp(location));
    },
    quantile(fraction) {
      const x = location + spread * standard.quantile(fraction);
      return isLog ? Math.exp(x) : x;
    },
    mean: () => mean(location, spread),
  });
}

function lineSearch(family: Family, sample: Sample): Search {
  const { paper, spread } = family;
  const frame = spread ? { centre: Math.log(sample.summary.lastAge), width: spread } : frameOf(sample);
  // Without late entry the log-likelihood is concave in a and exp(b), so one start is enough.
  const slopes = sample.entered.x.length > 0 && !spread ? [0, 1.5, -1.5] : [0];
  return {
    terms: (point) => lineTerms(paper, frame, point[0], point[1]),
    parametersAt: (point) => family.fromLine(lineAt(frame, point[0], point[1])),
    pointOf: (parameters) => pointOfLine(frame, family.toLine(parameters)),
    starts: () => slopes.map((b) => [startingOffset(sample, paper.standard), b]),
    isDegenerate: (point) => Math.abs(point[1]) > 30,
    lower: spread ? [-Infinity, 0] : undefined,
    upper: spread ? [Infinity, 0] : undefined,
  };
}

export function locationScale(family: Family): LocationScale {
  const { name, parameters, paper } = family;
  const x = paper.isLog ? Math.log : (age: number) => age;
  return {
    name,
    parameters,
    paper,
    family,
    line: {
      x,
      y: paper.standard.quantile,
      parameters: (location, spread) => family.fromLine([location, spread]),
    },
    model: (values) => lineModel(family, family.toLine(values)),
    standardise(values, age) {
      const [location, spread] = family.toLine(values);
      return (x(age) - location) / spread;
    },
    fromMoments: (mean, deviation) => family.fromLine(family.moments(mean, deviation)),
    search: (sample) => lineSearch(family, sample),
  };
}
