import { NoAnswerError } from "../errors";
import type { Model } from "../model";
import { integrate } from "../numeric/integrate";
import { solveIncreasing } from "../numeric/roots";
import { rounded } from "../wording";

/** The least that describes a smooth life. Closed forms, where given, replace numerical ones. */
export interface Hazards {
  cumulativeHazard(age: number): number;
  hazard(age: number): number;
  quantile?(fraction: number): number;
  mean?(): number;
}

/** Integrals are split where the cumulative hazard passes these, so that no time scale is missed. */
const LEVELS = [1e-13, 1e-8, 1e-5, 1e-3, 0.01, 0.05, 0.2, 0.5, 1, 2, 4, 8, 16, 32];
const OLDEST = 1e300;

class HazardModel implements Model {
  readonly horizon = Infinity;
  private pieces?: { from: number; to: number; area?: number }[];

  constructor(private readonly hazards: Hazards) {}

  cumulativeHazard(age: number): number {
    return this.hazards.cumulativeHazard(age);
  }

  hazard(age: number): number {
    return this.hazards.hazard(age);
  }

  reliability(age: number): number {
    return Math.exp(-this.cumulativeHazard(age));
  }

  unreliability(age: number): number {
    return -Math.expm1(-this.cumulativeHazard(age));
  }

  density(age: number): number {
    const reliability = this.reliability(age);
    return reliability > 0 ? this.hazard(age) * reliability : 0;
  }

  quantile(fraction: number): number {
    if (this.hazards.quantile) return this.hazards.quantile(fraction);
    const target = -Math.log1p(-fraction);
    if (this.cumulativeHazard(0) >= target) return 0;
    if (!(this.cumulativeHazard(OLDEST) > target)) throw neverReached(this.unreliability(OLDEST), fraction);
    const gap = (x: number) => Math.log(this.cumulativeHazard(Math.min(OLDEST, Math.exp(x))) / target);
    return Math.exp(solveIncreasing(gap, 0, 4));
  }

  mean(): number {
    return this.hazards.mean ? this.hazards.mean() : this.area(0, Infinity);
  }

  area(from: number, to: number): number {
    if (!(to > from)) return 0;
    this.pieces ??= this.split();
    let total = 0;
    for (const piece of this.pieces) {
      const [start, end] = [Math.max(from, piece.from), Math.min(to, piece.to)];
      const isWhole = start === piece.from && end === piece.to;
      if (end > start)
        total += isWhole ? (piece.area ??= this.integral(start, end)) : this.integral(start, end);
    }
    const tailStart = Math.max(from, this.pieces[this.pieces.length - 1].to);
    return to > tailStart ? total + this.tail(tailStart, to) : total;
  }

  private split() {
    const [first, last] = [this.unreliability(0), this.unreliability(OLDEST)];
    const ages = LEVELS.map((level) => first - (last - first) * Math.expm1(-level))
      .filter((fraction) => fraction > first && fraction < last * (1 - 1e-15))
      .map((fraction) => this.quantile(fraction))
      .filter((age) => age > 0 && age < OLDEST);
    return (ages.length > 0 ? ages : [1]).map((to, i) => ({ from: ages[i - 1] ?? 0, to }));
  }

  private integral(from: number, to: number): number {
    if (from === 0 || to < 2 * from) return integrate((age) => this.reliability(age), from, to);
    return integrate((x) => Math.exp(x - this.cumulativeHazard(Math.exp(x))), Math.log(from), Math.log(to));
  }

  /** Walks out in ever longer strides of log time, until a power law through the last age leaves nothing. */
  private tail(from: number, to: number): number {
    let total = 0;
    let age = from;
    for (let stride = 1 / Math.max(1, from * this.hazard(from)); ; stride *= 2) {
      const next = Math.min(to, OLDEST, age * Math.exp(Math.max(stride, 1e-15)));
      total += this.integral(age, next);
      age = next;
      if (age >= to) return total;
      const height = Math.exp(Math.log(age) - this.cumulativeHazard(age));
      const decay = age * this.hazard(age) - 1;
      if (height === 0 || (decay > 0 && height / decay <= 1e-15 * total)) return total;
      if (age >= OLDEST) return decay > 1e-9 ? total + height / decay : Infinity;
    }
  }
}

export function neverReached(limit: number, fraction: number): NoAnswerError {
  const [ever, asked] = [limit, fraction].map((share) => `${rounded(100 * share)}%`);
  return new NoAnswerError(
    `Only ${ever} of the units ever fail under this model, so ${asked} is never reached.`,
  );
}

/** A full model from its hazards, with quantiles, mean and areas found numerically at any time scale. */
export function modelFromHazard(hazards: Hazards): Model {
  return new HazardModel(hazards);
}

/** The mean life still ahead of a unit that has reached `age`. */
export function meanRemainingLife(model: Model, age: number): number {
  const reliability = model.reliability(age);
  if (reliability > 1e-12 || (model.steps && reliability > 0)) return model.area(age, Infinity) / reliability;
  const spent = model.cumulativeHazard(age);
  if (spent === Infinity)
    throw new NoAnswerError(`No unit survives to age ${rounded(age)} under this model.`);
  // So far out, the hazard is constant over the little life that is left, and a difference would be noise.
  if (spent > 1e8) return 1 / model.hazard(age);
  return modelFromHazard({
    cumulativeHazard: (ahead) => Math.max(0, model.cumulativeHazard(age + ahead) - spent),
    hazard: (ahead) => model.hazard(age + ahead),
  }).mean();
}
