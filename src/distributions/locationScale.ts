import { failurePoints, momentsOf, type Sample } from "../data/sample";
import type { Model } from "../model";
import { curvatureAt } from "../numeric/jet";
import type { Distribution, Paper, Parameter, Search, Term, Terms } from "./distribution";
import { modelFromHazard } from "./hazardModel";
import { GAUSSIAN, type Curve, type Standard } from "./standard";

/** A straight line on probability paper: z = (x − location) / spread. */
export type LocationSpread = readonly [location: number, spread: number];

/**
 * Where a sample lies on its axis. A search writes a line as z = exp(b)·(x − centre) / width − a, and moves
 * a and b: they are free of the time unit, and stay well apart under heavy censoring.
 */
export interface Frame {
  readonly centre: number;
  readonly width: number;
}

export function frameOf(sample: Sample): Frame {
  const { mean, deviation } = momentsOf(failurePoints(sample));
  const reach = (values: Float64Array, sign: number) => {
    let farthest = 0;
    for (const x of values) if (x > -Infinity) farthest = Math.max(farthest, sign * (x - mean));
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

const curve = new Float64Array(3);

/** The terms of a line whose a and b are variables `first` and `first + 1` of `variables`. Other entries are left alone. */
export function lineTerms(
  paper: Paper,
  frame: Frame,
  a: number,
  b: number,
  variables = 2,
  first = 0,
): Required<Terms> {
  const { centre } = frame;
  const slope = Math.exp(b) / frame.width;
  const aa = curvatureAt(variables, first, first);
  const ab = curvatureAt(variables, first + 1, first);
  function term(shape: Curve, logSlope: number, byB: number, byX: number): Term {
    const one: Term = (x, out) => {
      const rise = slope * (x - centre);
      shape(rise - a, curve);
      out[0] = curve[0] + logSlope - byX * x;
      out[first + 1] = -curve[1];
      out[first + 2] = curve[1] * rise + byB;
      out[aa] = curve[2];
      out[ab] = -curve[2] * rise;
      out[ab + 1] = (curve[2] * rise + curve[1]) * rise;
    };
    one.sum = ({ x, weight }, from, to, out) => {
      let units = 0,
        value = 0,
        lean = 0,
        leanByRise = 0,
        bend = 0,
        bendByRise = 0,
        bendBySquare = 0;
      for (let i = from; i < to; i++) {
        const rise = slope * (x[i] - centre);
        const w = weight[i];
        shape(rise - a, curve);
        units += w;
        value += w * (curve[0] - byX * x[i]);
        lean += w * curve[1];
        leanByRise += w * curve[1] * rise;
        bend += w * curve[2];
        bendByRise += w * curve[2] * rise;
        bendBySquare += w * curve[2] * rise * rise;
      }
      out[0] = value + units * logSlope;
      out[first + 1] = -lean;
      out[first + 2] = leanByRise + units * byB;
      out[aa] = bend;
      out[ab] = -bendByRise;
      out[ab + 1] = bendBySquare + leanByRise;
    };
    return one;
  }
  return {
    logDensity: term(paper.standard.logDensity, Math.log(slope), 1, Number(paper.isLog)),
    logReliability: term(paper.standard.logSurvival, 0, 0, 0),
    logUnreliability: term(paper.standard.logCdf, 0, 0, 0),
  };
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
  const offset = startingOffset(sample, paper.standard);
  // Without late entry the log-likelihood is concave in a and exp(b), so one start is enough.
  const slopes = sample.entered.x.length > 0 && !spread ? [0, 1.5, -1.5] : [0];
  return {
    terms: ([a, b]) => lineTerms(paper, frame, a, b),
    parametersAt: ([a, b]) => family.fromLine(lineAt(frame, a, b)),
    pointOf: (parameters) => pointOfLine(frame, family.toLine(parameters)),
    starts: () => slopes.map((b) => [offset, b]),
    isDegenerate: ([, b]) => Math.abs(b) > 30,
    ...(spread && { lower: [-Infinity, 0], upper: [Infinity, 0] }),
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
