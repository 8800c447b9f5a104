import { NoAnswerError } from "../errors";
import { extent, sum } from "../numeric/elementary";
import { solveIncreasing } from "../numeric/roots";
import { counted } from "../wording";
import type { Work } from "../work";
import { exactBounds } from "./exactBounds";
import { figuresOf, fitNotes, type Estimate, type PowerLawFit } from "./figures";
import { afterAgeZero, beforeEnds, logRatio, sumByAsset, type Repairs } from "./repairs";

/** Below this many assets, the bounds must allow for very unlike ones. */
const FEW_ASSETS = 5;

/** Each asset's share of the expected repairs, and the mean and variance of ln(end / greatest end) under those shares. */
function sharesAt(shape: number, logEnds: Float64Array) {
  const weights = logEnds.map((logEnd) => Math.exp(shape * logEnd));
  const total = sum(weights);
  const meanOf = (value: (logEnd: number) => number) =>
    weights.reduce((all, weight, j) => (weight > 0 ? all + weight * value(logEnds[j]) : all), 0) / total;
  const mean = meanOf((logEnd) => logEnd);
  return { weights, total, mean, variance: () => meanOf((logEnd) => (logEnd - mean) ** 2) };
}

/** The sandwich covariance with each asset as one observation, its residual raised for its own pull on the fit. */
function betweenAssets(
  repairs: Repairs,
  shape: number,
  logEnds: Float64Array,
  end: number,
  shapeVariance: number,
) {
  const { weights, total, mean } = sharesAt(shape, logEnds);
  const failures = repairs.age.length;
  const counts = sumByAsset(repairs);
  const logAges = sumByAsset(repairs, (i) => Math.log(repairs.age[i] / end) - mean);
  let [ofShape, ofBoth, ofTotal, concentration] = [0, 0, 0, 0];
  weights.forEach((weight, j) => {
    const share = Math.min(weight / total, 1 - 1e-9);
    if (share === 0) return;
    const expected = failures * share;
    const onShape = (counts[j] + shape * (logAges[j] - expected * (logEnds[j] - mean))) * shapeVariance;
    const onTotal = (counts[j] - expected) / failures;
    ofShape += onShape ** 2 / (1 - share);
    ofBoth += (onShape * onTotal) / (1 - share);
    ofTotal += onTotal ** 2 / (1 - share);
    concentration += share ** 2;
  });
  const covariance = [
    [ofShape, ofBoth],
    [ofBoth, ofTotal],
  ];
  return { covariance, degrees: Math.max(1, 1 / concentration - 1) };
}

/** Crow's Cramér-von Mises test. It is that of exponential ln(end / age), so Stephens' p-values serve. */
function fitPValueOf(inner: Repairs): number {
  const n = inner.age.length;
  if (n < 3) return NaN;
  const ratios = inner.age.map((_, i) => logRatio(inner, i)).sort();
  const rate = n / sum(ratios);
  let distance = 1 / (12 * n);
  for (let i = 0; i < n; i++) distance += (-Math.expm1(-rate * ratios[i]) - (i + 0.5) / n) ** 2;
  // The last parabola turns at 1.7.
  const w = Math.min(1.7, distance * (1 + 0.16 / n));
  if (w < 0.035) return -Math.expm1(-11.334 + 459.098 * w - 5652.1 * w * w);
  if (w < 0.074) return -Math.expm1(-5.779 + 132.89 * w - 866.58 * w * w);
  return Math.exp(w < 0.16 ? 0.586 - 17.87 * w + 7.417 * w * w : 0.447 - 16.592 * w + 4.849 * w * w);
}

function fleetNotes(assets: number, stoppedAtFailure: number): string[] {
  const notes = [];
  if (assets < FEW_ASSETS)
    notes.push(`With only ${assets} assets, which may be unlike, the bounds are wide.`);
  if (stoppedAtFailure > assets / 2) {
    notes.push(
      `The records of ${counted(stoppedAtFailure, "asset")} end at a failure. If they ran on after it, the shape is too high: give their true ends as until.`,
    );
  }
  return notes;
}

/** The power law by maximum likelihood. */
export function* fitHistory(all: Repairs, confidence: number): Work<PowerLawFit> {
  const repairs = afterAgeZero(all);
  const { age, ends } = repairs;
  const failures = age.length;
  const [, end] = extent(ends);
  if (!(age[0] < end)) {
    throw new NoAnswerError(
      "A power law needs a failure between age 0 and the end of the records. With none, PLAN.MTBF gives the running time that shows an MTBF.",
    );
  }
  const logEnds = ends.map((own) => Math.log(own / end));
  const meanLog = age.reduce((total, own) => total + Math.log(own / end), 0) / failures;
  const score = (logShape: number) =>
    sharesAt(Math.exp(logShape), logEnds).mean - meanLog - Math.exp(-logShape);
  const shape = Math.exp(solveIncreasing(score, -Math.log(-meanLog), 0.25));
  yield;

  const { total, mean, variance } = sharesAt(shape, logEnds);
  const shapeVariance = 1 / (failures * (1 + shape ** 2 * variance()));
  const assets = ends.filter((own) => own > 0).length;
  const estimate: Estimate = {
    ...{ shape, failures, end, exposure: sum(ends), shapeVariance },
    level: Math.log(failures / total),
    levelSlope: -shape * mean,
    observed: assets > 1 ? betweenAssets(repairs, shape, logEnds, end, shapeVariance) : undefined,
  };
  const { figures, covariance } = figuresOf(estimate, confidence);
  yield;

  const inner = beforeEnds(repairs);
  const stopped = failures - inner.age.length;
  const exact = assets === 1 && exactBounds({ shape, failures, end, endsAtFailure: stopped > 0 }, confidence);
  const fitPValue = fitPValueOf(inner);
  return {
    figures: figures.map((figure) =>
      exact ? { ...figure, lower: exact[figure.name][0], upper: exact[figure.name][1] } : figure,
    ),
    covariance,
    failures,
    assets,
    logLikelihood: failures * (estimate.level + Math.log(shape / end) + (shape - 1) * meanLog - 1),
    fitPValue,
    notes: [
      ...repairs.notes,
      ...fitNotes(shape, failures, fitPValue),
      ...(exact ? [] : fleetNotes(assets, stopped)),
    ],
  };
}
