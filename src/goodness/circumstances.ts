import type { RiskSets } from "../data/riskSets";
import { estimatedCount, type Fit } from "../fit/fit";
import type { Model } from "../model";
import { sum } from "../numeric/elementary";
import { leastSquares } from "../numeric/leastSquares";
import type { Scheme } from "../simulation/scheme";

/** Figures of a sample and its fit that make distances large or small, however well the model holds. */
export type Circumstances = (sets: RiskSets, model: Model) => number[];

/** The fraction failed at one age for each estimated parameter. */
function ofFit(fitted: Fit, lastAge: number): Circumstances {
  const fit = fitted.distribution.model(fitted.parameters);
  const size = estimatedCount(fitted);
  const reached = fit.unreliability(lastAge);
  const ages = Array.from({ length: size }, (_, k) => fit.quantile((reached * (k + 1)) / (size + 1)));
  return (_, model) => ages.map((age) => Math.sqrt(model.unreliability(age) / reached));
}

/** The curve's greatest variance given the units at risk, how far into the tail it reaches, and whether it ends with a failure. */
const ofTail: Circumstances = ({ time, atRisk, failures }, model) => {
  let [hazard, variance, greatest] = [0, 0, 0];
  for (let i = 0; i < time.length; i++) {
    const before = hazard;
    hazard = model.cumulativeHazard(time[i]);
    variance += (hazard - before) / Math.max(1, atRisk[i]);
    greatest = Math.max(greatest, variance * Math.exp(-2 * hazard));
  }
  const last = time.length - 1;
  const beforeLast = model.reliability(time[Math.max(0, last - 1)]);
  return [
    Math.log(greatest),
    Math.exp(-hazard),
    Math.exp(-hazard / 2),
    beforeLast,
    Number(failures[last] > 0),
  ];
};

/** On complete, unrounded data there are none: the distance hardly depends on the parameters, and for most families not at all. */
export function circumstancesUnder({ grid, stops, lastAge }: Scheme, fitted?: Fit): Circumstances {
  const parts = [
    ...(fitted && (grid || stops.length > 0) ? [ofFit(fitted, lastAge)] : []),
    ...(stops.filter(({ chance }) => chance > 0).length > 1 ? [ofTail] : []),
  ];
  return (sets, model) => (parts.length > 0 ? parts.flatMap((part) => part(sets, model)) : []);
}

/** A simulated sample's distance, and its circumstances less those of the data. */
export interface Replicate {
  readonly distance: number;
  readonly drift: readonly number[];
}

/**
 * The distances as they would be in the data's own circumstances: the drift is regressed out of their level
 * and their scatter. A plain bootstrap rejects too seldom, since the data that set its circumstances also
 * give the distance that it judges (Robins, van der Vaart and Ventura, 2000).
 */
export function withoutDrift(replicates: readonly Replicate[]): number[] {
  const plain = replicates.map(({ distance }) => distance);
  const usable = replicates.filter(
    ({ distance, drift }) => distance > 0 && distance < Infinity && drift.every(Number.isFinite),
  );
  if (usable.length < 0.9 * plain.length) return plain;
  // A circumstance that hardly varies cannot be regressed on.
  const varying = usable[0].drift.map((first, j) =>
    usable.some(({ drift }) => Math.abs(drift[j] - first) > 1e-6),
  );
  const drifts = usable.map(({ drift }) => drift.filter((_, j) => varying[j]));
  const [size, count] = [drifts[0].length, usable.length];
  const logs = usable.map(({ distance }) => Math.log(distance));
  const level = size > 0 && count >= 10 * size ? leastSquares(drifts, logs) : undefined;
  if (!level) return plain;

  const residuals = logs.map((log, k) => (log - level(drifts[k])) * Math.sqrt(count / (count - size)));
  const usual = sum(residuals.map(Math.abs)) / count;
  const scatter =
    leastSquares(
      drifts,
      residuals.map((residual) => Math.abs(residual) / usual || 0),
    ) ?? (() => 0);
  const moved = residuals.map((residual, k) =>
    Math.exp(level([]) + residual * Math.exp(scatter([]) - scatter(drifts[k]))),
  );
  let next = 0;
  return replicates.map((replicate) => (replicate === usable[next] ? moved[next++] : replicate.distance));
}
