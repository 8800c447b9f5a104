import { WEIBULL_PAPER, type Distribution, type Term, type Terms } from "./distribution";
import { NOT_NEGATIVE } from "./domains";
import { modelFromHazard } from "./hazardModel";
import { frameOf, startingOffset } from "./locationScale";
import { positive } from "./namings";
import { EXTREME, type Curve } from "./standard";
import { weibull } from "./weibull";

const curve = new Float64Array(3);

/**
 * Ages are in units of the first failure, and the location lies exp(−c) before it. The line is
 * z = shape·ln((t − location) / (pivot − location)) − a, in the variables a, ln(shape) and c.
 */
function shiftedTerms(logFirst: number, pivot: number, a: number, shape: number, c: number): Terms {
  const gap = Math.exp(-c);
  const pivotShare = gap / (pivot + gap);
  const term =
    (shapeOf: Curve, isDensity: boolean): Term =>
    (x, out) => {
      const life = Math.expm1(x - logFirst) + gap;
      out.fill(0);
      if (life <= 0) return;
      const share = gap / life;
      const rise = shape * Math.log(life / (pivot + gap));
      const byC = shape * (pivotShare - share);
      shapeOf(rise - a, curve);
      const [value, slope, bend] = [curve[0], curve[1], curve[2]];
      const density = Number(isDensity);
      out[0] = value + (isDensity ? Math.log(shape / life) - logFirst : 0);
      out[1] = -slope;
      out[2] = slope * rise + density;
      out[3] = slope * byC + density * share;
      out[4] = bend;
      out[5] = -bend * rise;
      out[6] = (bend * rise + slope) * rise;
      out[7] = -bend * byC;
      out[8] = (bend * rise + slope) * byC;
      out[9] =
        bend * byC * byC +
        slope * shape * (share * (1 - share) - pivotShare * (1 - pivotShare)) -
        density * share * (1 - share);
    };
  return { logDensity: term(EXTREME.logDensity, true), logReliability: term(EXTREME.logSurvival, false) };
}

/** A Weibull life that starts at `location`, from 0 up to the first failure. */
export const weibull3: Distribution = {
  name: "weibull3",
  parameters: [
    positive("shape"),
    positive("scale"),
    { name: "location", domain: NOT_NEGATIVE, isThreshold: true },
  ],
  paper: WEIBULL_PAPER,
  line: {
    x: Math.log,
    y: EXTREME.quantile,
    hasThreshold: true,
    parameters: (location, spread, threshold) => [1 / spread, Math.exp(location), threshold],
  },
  model([shape, scale, location]) {
    const unshifted = weibull.model([shape, scale]);
    return modelFromHazard({
      cumulativeHazard: (age) => unshifted.cumulativeHazard(age - location),
      hazard: (age) => unshifted.hazard(age - location),
      quantile: (fraction) => location + unshifted.quantile(fraction),
      mean: () => location + unshifted.mean(),
    });
  },
  search(sample) {
    const first = sample.summary.firstFailure;
    const { centre, width } = frameOf(sample);
    const pivot = Math.max(Math.expm1(centre - Math.log(first)), width / 4);
    const offset = startingOffset(sample, EXTREME);
    // From no location to one that is a sliver of the data's spread away from the first failure.
    const gaps = [
      1,
      0.7,
      0.4,
      ...[8, 2, 0.5, 0.1, 0.01, 1e-3, 1e-5].map((share) => share * pivot).filter((gap) => gap < 0.3),
    ];
    return {
      terms: ([a, b, c]) => shiftedTerms(Math.log(first), pivot, a, Math.exp(b), c),
      parametersAt: ([a, b, c]) => [
        Math.exp(b),
        first * (pivot + Math.exp(-c)) * Math.exp(a * Math.exp(-b)),
        0 - first * Math.expm1(-c),
      ],
      pointOf([shape, scale, location]) {
        const gap = location < first ? 1 - location / first : Math.min(1, pivot) / 100;
        return [shape * Math.log(scale / first / (pivot + gap)), Math.log(shape), 0 - Math.log(gap)];
      },
      starts: () =>
        gaps.map((gap) => [offset, Math.log((pivot + gap) / (pivot + 1) / width), 0 - Math.log(gap)]),
      held: 2,
      lower: [-Infinity, -Infinity, 0],
      isDegenerate: ([, b, c]) => c + Math.log(pivot) > 20 || c > 30 || Math.abs(b) > 30,
    };
  },
  noMaximum:
    "The likelihood keeps rising as the location nears the first failure, so there is no estimate of it. Use weibull, or method rry.",
  onBoundary:
    "The location is at its limit of 0: the data show no failure-free period, and this is the plain Weibull fit.",
};
