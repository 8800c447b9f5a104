import { NoAnswerError } from "../errors";
import { sum } from "../numeric/elementary";
import { chiSquareSurvival, logGamma } from "../numeric/gamma";
import { solveIncreasing } from "../numeric/roots";
import { figuresOf, fitNotes, type PowerLawFit } from "./figures";

/** The failures in consecutive periods. The first starts at age 0, and `ends` ascend. */
export interface Periods {
  readonly ends: Float64Array;
  readonly counts: Float64Array;
  readonly notes: readonly string[];
}

/** Periods are merged until each expects this many failures, for the chi-square test. */
const LEAST_EXPECTED = 1.5;
/** From this many degrees of freedom, the counts' own scatter is a usable guide to the bounds. */
const ENOUGH_DEGREES = 4;

/** For each period, ln of its share of all failures, and the slope of that against the shape. */
function sharesAt(shape: number, logEnds: Float64Array) {
  const width = (i: number) => logEnds[i] - logEnds[i - 1];
  return {
    logs: () => logEnds.map((log, i) => shape * log + (i ? Math.log(-Math.expm1(-shape * width(i))) : 0)),
    slopes: logEnds.map((log, i) => log + (i ? width(i) / Math.expm1(shape * width(i)) : 0)),
  };
}

function pearson(counts: Float64Array, expected: Float64Array) {
  const classes: { seen: number; due: number }[] = [];
  let ahead = sum(expected);
  counts.forEach((count, i) => {
    const last = classes.at(-1);
    if (last && (last.due < LEAST_EXPECTED || ahead < LEAST_EXPECTED)) {
      last.seen += count;
      last.due += expected[i];
    } else {
      classes.push({ seen: count, due: expected[i] });
    }
    ahead -= expected[i];
  });
  return {
    statistic: sum(classes.map(({ seen, due }) => (seen - due) ** 2 / due)),
    degrees: classes.length - 2,
  };
}

/** The power law by maximum likelihood, from Poisson counts. */
export function fitCounts({ ends, counts, notes: given }: Periods, confidence: number): PowerLawFit {
  const [failures, end] = [sum(counts), ends[ends.length - 1]];
  if (counts[0] === failures || counts[counts.length - 1] === failures) {
    throw new NoAnswerError(
      "A power law needs failures outside the first period, and outside the last. Use shorter periods, or REPAIR.FIT with each failure's age.",
    );
  }
  const logEnds = ends.map((own) => Math.log(own / end));
  const score = (logShape: number) =>
    -sum(sharesAt(Math.exp(logShape), logEnds).slopes.map((slope, i) => slope * counts[i]));
  const shape = Math.exp(solveIncreasing(score, 0, 0.5));
  const { logs, slopes } = sharesAt(shape, logEnds);
  const logExpected = logs().map((log) => log + Math.log(failures));
  const expected = logExpected.map(Math.exp);
  const shapeVariance = 1 / sum(expected.map((due, i) => due * (shape * slopes[i]) ** 2));

  const { statistic, degrees } = pearson(counts, expected);
  const fitPValue = degrees > 0 ? chiSquareSurvival(statistic, degrees) : NaN;
  const covariance = [
    [(shapeVariance * statistic) / degrees, 0],
    [0, statistic / degrees / failures],
  ];
  const observed = degrees >= ENOUGH_DEGREES ? { covariance, degrees } : undefined;
  const level = Math.log(failures);
  const notes = [...given, ...fitNotes(shape, failures, fitPValue)];
  if (counts.length >= 5 && counts.every((count, i) => i === 0 || count >= counts[i - 1]))
    notes.push("The counts never fall. If they are running totals, give each period's own failures instead.");
  return {
    ...figuresOf(
      { shape, failures, end, exposure: end, level, levelSlope: 0, shapeVariance, observed },
      confidence,
    ),
    failures,
    assets: 1,
    logLikelihood: sum(counts.map((count, i) => count * logExpected[i] - logGamma(count + 1))) - failures,
    fitPValue,
    notes,
  };
}
