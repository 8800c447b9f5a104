import { normalHazard } from "../numeric/normal";
import { addOuter, copyRow, indexOf, sweep, triangleSize } from "./triangle";

/** The mean and variance of a standard normal variable that is known to exceed `floor`. */
export function momentsAbove(floor: number): { mean: number; variance: number } {
  if (floor === -Infinity) return { mean: 0, variance: 1 };
  const mean = normalHazard(floor);
  // Far in the tail the difference is lost to rounding.
  return { mean, variance: floor > 100 ? 1 / (floor * floor) : 1 - mean * (mean - floor) };
}

/** Jointly normal scores, by the inverse of their covariance. */
export interface Prior {
  readonly precision: readonly Float64Array[];
  /** The precision times the mean. */
  readonly pull: Float64Array;
}

/** Room for the latest machine's unfinished scores: their mean, and their covariance as a triangle. */
export class Posterior {
  readonly mean: Float64Array;
  readonly covariance: Float64Array;
  readonly row: Float64Array;

  constructor(parts: number) {
    this.mean = new Float64Array(parts);
    this.covariance = new Float64Array(triangleSize(parts));
    this.row = new Float64Array(parts);
  }
}

/**
 * One machine's scores. Given its failures, the unfinished ones are normal, but cut off below the ages that they
 * reached. Expectation propagation (Minka, 2001) stands a normal factor in for each cut.
 */
export class Machine {
  /** The parts whose lives are unfinished. The other lists follow this one. */
  readonly open: number[];
  /** The score that each is known to exceed; −Infinity for an unknown life. */
  readonly floors: number[];
  private readonly cutPrecision: number[];
  private readonly cutPull: number[];

  /** `scores` is left with 0 for each unfinished life. */
  constructor(
    readonly scores: Float64Array,
    hasFailed: (part: number) => boolean,
  ) {
    this.open = [...scores.keys()].filter((part) => !hasFailed(part));
    this.floors = this.open.map((part) => scores[part]);
    this.cutPrecision = this.open.map(() => 0);
    this.cutPull = this.open.map(() => 0);
    for (const part of this.open) scores[part] = 0;
  }

  /** Fills `posterior`, and improves each cut's factor once on the way. */
  infer(prior: Prior, posterior: Posterior): void {
    this.condition(prior, posterior);
    for (let i = 0; i < this.open.length; i++) if (this.floors[i] > -Infinity) this.refine(i, posterior);
  }

  /** The normal distribution of unfinished score `i` given all else in the machine, before its own cut. */
  uncut(i: number, { mean, covariance }: Posterior): { mean: number; sd: number } {
    const own = covariance[indexOf(i, i)];
    const variance = 1 / (1 / own - this.cutPrecision[i]);
    return { mean: variance * (mean[i] / own - this.cutPull[i]), sd: Math.sqrt(variance) };
  }

  private condition({ precision, pull }: Prior, { mean, covariance, row }: Posterior): void {
    const { open, scores } = this;
    const size = open.length;
    for (let i = 0, at = 0; i < size; i++) {
      const weights = precision[open[i]];
      for (let j = 0; j <= i; j++) covariance[at++] = weights[open[j]];
      covariance[at - 1] += this.cutPrecision[i];
    }
    for (let i = 0; i < size; i++) sweep(covariance, size, i, row);
    for (let at = triangleSize(size) - 1; at >= 0; at--) covariance[at] = -covariance[at];
    mean.fill(0, 0, size);
    for (let i = 0; i < size; i++) {
      const weights = precision[open[i]];
      let total = pull[open[i]] + this.cutPull[i];
      for (let part = 0; part < scores.length; part++) total -= weights[part] * scores[part];
      for (let j = 0; j < size; j++) mean[j] += covariance[indexOf(i, j)] * total;
    }
  }

  private refine(i: number, posterior: Posterior): void {
    const { mean, covariance, row } = posterior;
    const size = this.open.length;
    const uncut = this.uncut(i, posterior);
    const above = momentsAbove((this.floors[i] - uncut.mean) / uncut.sd);
    const newMean = uncut.mean + uncut.sd * above.mean;
    const newVariance = uncut.sd * uncut.sd * above.variance;
    copyRow(covariance, size, i, row);
    this.cutPrecision[i] += 1 / newVariance - 1 / row[i];
    this.cutPull[i] += newMean / newVariance - mean[i] / row[i];
    const move = (newMean - mean[i]) / row[i];
    for (let j = 0; j < size; j++) mean[j] += move * row[j];
    addOuter(covariance, size, row, (newVariance - row[i]) / (row[i] * row[i]));
  }
}
