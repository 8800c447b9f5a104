import { condense } from "../data/condense";
import type { LifeData } from "../data/lifeData";
import { toSample } from "../data/sample";
import { summarise } from "../data/summary";
import type { Term, Terms } from "../distributions/distribution";
import type { Family, Frame, LocationScale } from "../distributions/locationScale";
import type { Curve } from "../distributions/standard";
import { NoAnswerError } from "../errors";
import { requireFailures, requirePositiveFailures } from "../fit/existence";
import { logLikelihood } from "../fit/likelihood";
import { STAND_IN_ROWS } from "../fit/mle";
import { countAtMost } from "../numeric/elementary";
import { curvatureAt } from "../numeric/jet";
import { maximise, type Climb } from "../numeric/maximise";
import { dot } from "../regression/dependence";
import { regressionAt, startingLine } from "../regression/lifeRegression";
import type { Work } from "../work";
import { reportInUse, type InUse } from "./acceleratedFit";
import type { Stress } from "./relations";
import { stressDesign } from "./stressDesign";

/** Steps that every unit goes through: the age at which each begins, and its terms and offset of ln(life). */
interface Steps {
  readonly starts: readonly number[];
  readonly terms: readonly number[][];
  readonly offsets?: Float64Array;
}

/** The likelihood need not be concave, so the search begins from each of these coefficients. */
const STARTS = [0, 1, 3];

/** A failure at the very end of a step belongs to that step. */
const stepAt = (starts: readonly number[], age: number) =>
  Math.max(0, countAtMost(starts, age * (1 - 1e-9)) - 1);

/**
 * Nelson's (1980) cumulative exposure: Σ time in a step / its life. It is written with its first and second
 * moments in the terms, which give its derivatives by their coefficients.
 */
function exposureUnder({ starts, terms, offsets }: Steps, coefficients: readonly number[]) {
  const logRates = terms.map((row, step) => -dot(row, coefficients) - (offsets?.[step] ?? 0));
  const rates = terms.map((row, step) =>
    [1, ...row, ...row.flatMap((a) => row.map((b) => a * b))].map((part) => part * Math.exp(logRates[step])),
  );
  const before = [rates[0].map(() => 0)];
  const after = (step: number, age: number) =>
    rates[step].map((rate, k) => before[step][k] + rate * (age - starts[step]));
  for (let step = 1; step < starts.length; step++) before.push(after(step - 1, starts[step]));
  return (age: number) => {
    const step = stepAt(starts, age);
    return { step, logRate: logRates[step], moments: after(step, age) };
  };
}

/** In the variables a, a coefficient for each stress, and b, where z = exp(b)·(ln exposure − centre) / width − a. */
function exposureTerms({ paper }: Family, frame: Frame, steps: Steps, point: readonly number[]): Terms {
  const size = point.length;
  const [b, count] = [size - 1, size - 2];
  const exposureAt = exposureUnder(steps, point.slice(1, b));
  const slope = Math.exp(point[b]) / frame.width;
  const curve = new Float64Array(3);
  const term =
    (shape: Curve, density: 0 | 1): Term =>
    (x, out) => {
      const { step, logRate, moments } = exposureAt(Math.exp(x));
      const [exposure] = moments;
      const rise = slope * (Math.log(exposure) - frame.centre);
      shape(rise - point[0], curve);
      const means = moments.slice(1, b).map((moment) => moment / exposure);
      const zBy = [-1, ...means.map((mean) => -slope * mean), rise];
      out[0] = curve[0] + density * (Math.log(slope / exposure) + logRate);
      zBy.forEach((byI, i) => {
        out[1 + i] = curve[1] * byI;
        for (let j = 0; j <= i; j++) out[curvatureAt(size, i, j)] = curve[2] * byI * zBy[j];
      });
      out[curvatureAt(size, b, b)] += curve[1] * rise;
      out[1 + b] += density;
      means.forEach((mean, i) => {
        out[2 + i] += density * (mean - steps.terms[step][i]);
        out[curvatureAt(size, b, i + 1)] += curve[1] * zBy[i + 1];
        for (let j = 0; j <= i; j++) {
          const covariance = moments[b + i * count + j] / exposure - mean * means[j];
          out[curvatureAt(size, i + 1, j + 1)] += (curve[1] * slope - density) * covariance;
        }
      });
    };
  const { logDensity, logSurvival, logCdf } = paper.standard;
  return {
    logDensity: term(logDensity, 1),
    logReliability: term(logSurvival, 0),
    logUnreliability: term(logCdf, 0),
  };
}

/** The highest maximum that the starts lead to, with the frame of its search. */
function* search(
  family: Family,
  steps: Steps,
  data: LifeData,
): Work<{ frame: Frame; top: Climb } | undefined> {
  const whole = toSample(data, true);
  const standIn = condense(whole, STAND_IN_ROWS);
  const climb = (frame: Frame, sample: typeof whole, start: number[]) => {
    const last = start.length - 1;
    const limits = (none: number) => start.map((_, i) => (family.spread && i === last ? 0 : none));
    return maximise(
      (point) => logLikelihood(sample, exposureTerms(family, frame, steps, point), point.length),
      start,
      {
        lower: limits(-Infinity),
        upper: limits(Infinity),
        isDegenerate: (point) => Math.abs(point[last]) > 20,
      },
    );
  };
  let best;
  for (const start of STARTS) {
    const coefficients = steps.terms[0].map(() => start);
    const exposureAt = exposureUnder(steps, coefficients);
    const exposures = (ages: Float64Array) => ages.map((age) => exposureAt(age).moments[0]);
    const exposed = {
      ...data,
      time: exposures(data.time),
      end: data.end && exposures(data.end),
      entry: undefined,
    };
    const { frame, a } = startingLine(family, exposed);
    const top = yield* climb(frame, standIn, [a, ...coefficients, 0]);
    if (top.outcome === "maximum" && top.value > (best?.top.value ?? -Infinity) + 1e-7) best = { frame, top };
  }
  if (!best || standIn === whole) return best;
  const top = yield* climb(best.frame, whole, best.top.point);
  return top.outcome === "maximum" ? { frame: best.frame, top } : undefined;
}

/** Fits a test in which all units go through the same steps, which end at `ends`. Each stress has a value for each step. */
export function* fitStepped(
  distribution: LocationScale,
  ends: readonly number[],
  stresses: readonly Stress[],
  data: LifeData,
  confidence: number,
): Work<InUse> {
  requirePositiveFailures(distribution, data);
  requireFailures(summarise(data));
  const starts = [0, ...ends.slice(0, -1)];
  const reached = stepAt(starts, summarise(data).lastAge) + 1;
  const applied = stresses.map((stress) => ({ ...stress, values: stress.values.slice(0, reached) }));
  const test = stressDesign(
    applied,
    reached,
    reached < ends.length ? "the part of profile that units reached" : "profile",
  );
  const steps = {
    starts: starts.slice(0, reached),
    terms: Array.from({ length: reached }, (_, step) =>
      test.design.rowAt(applied.map(({ effect, values }) => effect.term(values[step]))).slice(1),
    ),
    offsets: test.offsets,
  };
  const found = yield* search(distribution.family, steps, data);
  if (!found) {
    throw new NoAnswerError(
      `The likelihood has no maximum: it takes failures in ${stresses.length + 1} or more steps, with some scatter among them. Test longer, or more units.`,
    );
  }
  return yield* reportInUse(
    distribution,
    test,
    regressionAt(found.frame, found.top, 1),
    data,
    confidence,
    [],
  );
}
