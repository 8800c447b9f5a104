import type { Figure } from "../fit/report";
import { betaQuantile } from "../numeric/beta";
import { quadraticForm } from "../numeric/cholesky";
import { twoSidedZ } from "../numeric/normal";
import { counted } from "../wording";

export type PowerLawFigure = "shape" | "scale" | "lambda" | "mtbf" | "cumulative mtbf";

/** What the table of a power law shows. NaN marks a figure that does not exist. */
export interface PowerLawFit {
  readonly figures: readonly (Figure & { name: PowerLawFigure })[];
  /** Of shape and scale. */
  readonly covariance: number;
  readonly failures: number;
  readonly assets: number;
  readonly logLikelihood: number;
  readonly fitPValue: number;
  readonly notes: readonly string[];
}

/** A maximum in terms of ln shape and ln(the repairs expected in all), which are uncorrelated under the model. */
export interface Estimate {
  readonly shape: number;
  readonly failures: number;
  /** The greatest age, and the sum of all assets' ages. */
  readonly end: number;
  readonly exposure: number;
  /** ln(the repairs expected of one asset by `end`), and its slope against ln shape. */
  readonly level: number;
  readonly levelSlope: number;
  /** Of ln shape, if repairs are independent and assets alike. */
  readonly shapeVariance: number;
  /** The covariance that the scatter of the data shows, and its degrees of freedom. */
  readonly observed?: { readonly covariance: number[][]; readonly degrees: number };
}

function twoSidedT(confidence: number, degrees: number): number {
  const share = betaQuantile(1 - confidence, degrees / 2, 0.5);
  return Math.sqrt(degrees * (1 / share - 1));
}

/** Bounds on the log scale: the wider of those from the model's variance and from the observed one. */
export function figuresOf(
  estimate: Estimate,
  confidence: number,
): Pick<PowerLawFit, "figures" | "covariance"> {
  const { shape, failures, end, level, levelSlope, observed } = estimate;
  const model = [
    [estimate.shapeVariance, 0],
    [0, 1 / failures],
  ];
  const larger = model.map((row, i) =>
    row.map((cell, j) => Math.max(i === j ? cell : -Infinity, observed?.covariance[i][j] ?? cell)),
  );
  const [z, t] = [twoSidedZ(confidence), observed ? twoSidedT(confidence, observed.degrees) : 0];
  const deviation = (covariance: number[][], gradient: number[]) =>
    Math.sqrt(Math.max(0, quadraticForm(covariance, gradient)));
  const figure = (name: PowerLawFigure, log: number, gradient: number[]) => {
    const reach = Math.max(
      z * deviation(model, gradient),
      t * deviation(observed?.covariance ?? model, gradient),
    );
    const value = Math.exp(log);
    const error = value * Math.max(deviation(larger, gradient), deviation(model, gradient));
    return { name, estimate: value, error, lower: Math.exp(log - reach), upper: Math.exp(log + reach) };
  };
  const logEnd = Math.log(end);
  const ofScale = [(level - levelSlope) / shape, -1 / shape];
  const figures = [
    figure("shape", Math.log(shape), [1, 0]),
    figure("scale", logEnd - level / shape, ofScale),
    figure("lambda", level - shape * logEnd, [levelSlope - shape * logEnd, 1]),
    figure("mtbf", logEnd - level - Math.log(shape), [-1 - levelSlope, -1]),
    figure("cumulative mtbf", Math.log(estimate.exposure / failures), [0, -1]),
  ];
  return { figures, covariance: shape * figures[1].estimate * quadraticForm(larger, [1, 0], ofScale) };
}

const FEW_FAILURES = 10;
/** At this shape, 94% of repairs fall in the last third of the records. */
const STEEP = 7;

/** What any fit of a power law must own up to. */
export function fitNotes(shape: number, failures: number, fitPValue: number): string[] {
  const notes = [];
  if (failures < FEW_FAILURES)
    notes.push(`Only ${counted(failures, "failure")}, so the estimates are rough.`);
  if (shape > STEEP) {
    notes.push(
      "So high a shape means a long start with no repair. If the records or the meter did not begin at 0, give from.",
    );
  }
  if (fitPValue <= 0.05)
    notes.push("The power law fits poorly: repairs may come in clusters, or the trend may have changed.");
  return notes;
}
