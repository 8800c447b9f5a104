import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import { normal } from "../distributions/normal";
import { fit } from "../fit/fit";
import { extent } from "../numeric/elementary";
import type { Work } from "../work";

/** A part's ages, machine by machine: a failure's as it is, a suspension's negated, and 0 for an unknown life. */
export type SignedAges = Float64Array;

/** A scale on which a part's lives are about standard normal: ((age / unit)^power − centre) / spread. */
export interface Scale {
  readonly unit: number;
  readonly power: number;
  readonly centre: number;
  readonly spread: number;
}

export const scoreOf = ({ unit, power, centre, spread }: Scale, age: number): number =>
  ((age / unit) ** power - centre) / spread;

export const ageOf = ({ unit, power, centre, spread }: Scale, score: number): number =>
  unit * Math.max(0, centre + spread * score) ** (1 / power);

function* scaleAt(power: number, ages: SignedAges) {
  const known = ages.filter((age) => age !== 0);
  const [, unit] = extent(known);
  const data: LifeData = {
    time: known.map((age) => (Math.abs(age) / unit) ** power),
    status: Uint8Array.from(known, (age) => (age > 0 ? FAILED : SUSPENDED)),
    count: new Float64Array(known.length).fill(1),
    notes: [],
  };
  const { parameters, logLikelihood } = yield* fit(normal, data);
  let logSlopes = 0;
  for (const age of known) if (age > 0) logSlopes += Math.log(power) + (power - 1) * Math.log(age / unit);
  const scale: Scale = { unit, power, centre: parameters[0], spread: parameters[1] };
  return { scale, logLikelihood: logLikelihood + logSlopes };
}

function* scalesAt(power: number, parts: readonly SignedAges[]) {
  const scales: Scale[] = [];
  let logLikelihood = 0;
  for (const ages of parts) {
    const fitted = yield* scaleAt(power, ages);
    scales.push(fitted.scale);
    logLikelihood += fitted.logLikelihood;
    yield undefined;
  }
  return { scales, logLikelihood };
}

/** From as good as the logarithm, for lognormal lives, to normal ones. A Weibull's is about a quarter of its shape. */
const [LEAST_POWER, GREATEST_POWER] = [0.01, 1];

/**
 * Each part's scale, all with the power that is likeliest for them together (Box and Cox, 1964). The likelihood
 * is so nearly a parabola in the power that three points place its peak.
 */
export function* normalScales(parts: readonly SignedAges[]): Work<Scale[]> {
  const step = (GREATEST_POWER - LEAST_POWER) / 2;
  const middle = LEAST_POWER + step;
  const [low, mid, high] = [
    yield* scalesAt(LEAST_POWER, parts),
    yield* scalesAt(middle, parts),
    yield* scalesAt(GREATEST_POWER, parts),
  ];
  const rise = (high.logLikelihood - low.logLikelihood) / 2;
  const bend = 2 * mid.logLikelihood - low.logLikelihood - high.logLikelihood;
  if (Math.abs(rise) >= bend) return (rise > 0 ? high : low).scales;
  return (yield* scalesAt(middle + (step * rise) / bend, parts)).scales;
}
