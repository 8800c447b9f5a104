import { distinctPoints, failurePoints, momentsOf, type Points, type Sample } from "../data/sample";
import type { Model } from "../model";
import { expit, log1pExp, logAddExp, logit } from "../numeric/elementary";
import { curvatureAt, logOfSum, newJet } from "../numeric/jet";
import { findRoot } from "../numeric/roots";
import { WEIBULL_PAPER, type Distribution, type Term, type Terms } from "./distribution";
import { SHARE } from "./domains";
import { modelFromHazard } from "./hazardModel";
import { frameOf, lineAt, lineTerms, pointOfLine, type Frame, type LocationSpread } from "./locationScale";
import { positive } from "./namings";
import { isSpike } from "./spike";
import { weibull } from "./weibull";

const VARIABLES = 5;
const ODDS = 4;
const ODDS_CURVATURE = curvatureAt(VARIABLES, ODDS, ODDS);

/** In the variables a and b of each Weibull line, and the log odds of the first. */
function mixtureTerms(frame: Frame, point: readonly number[]): Terms {
  const [first, second] = [0, 2].map((at) =>
    lineTerms(WEIBULL_PAPER, frame, point[at], point[at + 1], VARIABLES, at),
  );
  const fraction = expit(point[ODDS]);
  const [logFirst, logSecond] = [-log1pExp(-point[ODDS]), -log1pExp(point[ODDS])];
  const [one, two] = [newJet(VARIABLES), newJet(VARIABLES)];
  one[1 + ODDS] = 1 - fraction;
  two[1 + ODDS] = -fraction;
  one[ODDS_CURVATURE] = two[ODDS_CURVATURE] = -fraction * (1 - fraction);
  const mixed = (name: keyof Terms): Term => {
    const [ofFirst, ofSecond] = [first[name], second[name]];
    return (x, out) => {
      ofFirst(x, one);
      ofSecond(x, two);
      one[0] += logFirst;
      two[0] += logSecond;
      logOfSum(out, one, two, VARIABLES);
    };
  };
  return {
    logDensity: mixed("logDensity"),
    logReliability: mixed("logReliability"),
    logUnreliability: mixed("logUnreliability"),
  };
}

/** The rough line of the failures between two shares of their total weight. */
function lineOfSlice({ x, weight }: Points, from: number, to: number, frame: Frame): LocationSpread {
  const total = weight.reduce((sum, w) => sum + w, 0);
  let before = 0;
  const inside = weight.map((w) => {
    before += w;
    return Math.max(0, Math.min(before, to * total) - Math.max(before - w, from * total));
  });
  const { mean, deviation } = momentsOf({ x, weight: inside });
  const spread = Math.max(0.8 * deviation, frame.width / 30);
  return [mean + 0.58 * spread, spread];
}

/** Each start gives one slice of the failures to the first part, and a broad line to the second. */
function mixtureStarts(sample: Sample, frame: Frame): number[][] {
  const failures = distinctPoints(failurePoints(sample));
  const failed = sample.summary.failures / sample.summary.units;
  const start = (from: number, to: number, restFrom: number, fraction = failed * (to - from)) => {
    const [location, spread] = lineOfSlice(failures, restFrom, 1, frame);
    const broad = restFrom > 0 && failed === 1 ? spread : Math.max(spread, frame.width);
    const rest = pointOfLine(frame, [location - broad * Math.log(failed), broad]);
    return [...pointOfLine(frame, lineOfSlice(failures, from, to, frame)), ...rest, logit(fraction)];
  };
  return [
    ...[0.05, 0.15, 0.3, 0.5, 0.7, 0.9].map((split) => start(0, split, split)),
    ...[0, 0.15, 0.3, 0.45, 0.6, 0.75].map((from) => start(from, from + 0.25, 0)),
    ...[0.1, 0.3, 0.5].map((from) => start(from, from + 0.5, 0)),
    ...[0.5, 0.8].map((from) => start(from, 1, 0, 1 - failed * Math.max(from, 0.6))),
  ];
}

function mixtureModel([fraction, shape1, scale1, shape2, scale2]: readonly number[]): Model {
  const [first, second] = [weibull.model([shape1, scale1]), weibull.model([shape2, scale2])];
  if (fraction === 1) return first;
  const logFirst = (age: number) => Math.log(fraction) - first.cumulativeHazard(age);
  const logSecond = (age: number) => Math.log1p(-fraction) - second.cumulativeHazard(age);
  const cumulativeHazard = (age: number) => {
    const failed = fraction * first.unreliability(age) + (1 - fraction) * second.unreliability(age);
    return failed < 0.5 ? -Math.log1p(-failed) : -logAddExp(logFirst(age), logSecond(age));
  };
  return modelFromHazard({
    cumulativeHazard,
    hazard(age) {
      const logOdds = logFirst(age) - logSecond(age);
      const weighted = (share: number, part: Model) => (share === 0 ? 0 : share * part.hazard(age));
      return weighted(expit(logOdds), first) + weighted(expit(-logOdds), second);
    },
    quantile(share) {
      const [early, late] = [first.quantile(share), second.quantile(share)].sort((a, b) => a - b);
      if (early === late) return early;
      const gap = (x: number) => Math.log(cumulativeHazard(Math.exp(x)) / -Math.log1p(-share));
      const bracket = (age: number) => Math.max(-744, Math.min(709, Math.log(age)));
      return Math.exp(findRoot(gap, bracket(early) - 1e-9, bracket(late) + 1e-9, 1e-16));
    },
    mean: () => fraction * first.mean() + (1 - fraction) * second.mean(),
  });
}

/** Two populations, each Weibull. `fraction` is the share of the first, which has the smaller scale. */
export const weibullMixture: Distribution = {
  name: "weibull mixture",
  parameters: [
    { name: "fraction", domain: SHARE },
    ...["shape 1", "scale 1", "shape 2", "scale 2"].map(positive),
  ],
  paper: WEIBULL_PAPER,
  model: mixtureModel,
  search(sample) {
    const frame = frameOf(sample);
    const lines = (point: readonly number[]) => [0, 2].map((at) => lineAt(frame, point[at], point[at + 1]));
    const { toLine, fromLine } = weibull.family;
    return {
      terms: (point) => mixtureTerms(frame, point),
      parametersAt(point) {
        const [one, two] = lines(point);
        if (one[0] <= two[0]) return [expit(point[ODDS]), ...fromLine(one), ...fromLine(two)];
        return [expit(-point[ODDS]), ...fromLine(two), ...fromLine(one)];
      },
      pointOf: (parameters) => [
        ...[1, 3].flatMap((at) => pointOfLine(frame, toLine(parameters.slice(at)))),
        logit(parameters[0]),
      ],
      starts: () => mixtureStarts(sample, frame),
      held: ODDS,
      isDegenerate: (point) =>
        Math.abs(point[1]) > 14 || Math.abs(point[3]) > 14 || Math.abs(point[ODDS]) > 35,
      isSpurious(point) {
        const [narrow, broad] = lines(point).sort((a, b) => a[1] - b[1]);
        return isSpike(sample, narrow, broad[1]);
      },
    };
  },
  noMaximum:
    "The data show no second population: every search merges the two, or collapses one onto a few failures. Use weibull or defective weibull.",
};
