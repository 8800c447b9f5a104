import { log1mExp } from "../numeric/elementary";

/** A survival curve beside a model, at ascending ages. */
export interface Comparison {
  /** The curve just after each age. */
  readonly survival: ArrayLike<number>;
  /** The model's cumulative hazard at each age. */
  readonly hazard: ArrayLike<number>;
  readonly units: number;
}

/** A measure of how far a curve lies from a model. */
export interface Distance {
  /** When the ages are all the steps of the curve. */
  overSteps(comparison: Comparison): number;
  /** When the curve is known only at these ages. */
  atAges(comparison: Comparison): number;
}

/** The largest gap. */
export const KOLMOGOROV_SMIRNOV: Distance = {
  overSteps({ survival, hazard }) {
    let largest = 0;
    for (let i = 0, before = 1; i < hazard.length; before = survival[i++]) {
      const expected = Math.exp(-hazard[i]);
      largest = Math.max(largest, before - expected, expected - survival[i]);
    }
    return largest;
  },
  atAges({ survival, hazard }) {
    let largest = 0;
    for (let i = 0; i < hazard.length; i++)
      largest = Math.max(largest, Math.abs(survival[i] - Math.exp(-hazard[i])));
    return largest;
  },
};

/** ∫ (1 − level − F)² / (F(1 − F)) dF between two cumulative hazards, where the curve stays at `level`. */
function weightedSquare(level: number, from: number, to: number): number {
  if (!(to > from)) return 0;
  const low = level < 1 ? (1 - level) ** 2 * (log1mExp(-to) - log1mExp(-from)) : 0;
  const high = level > 0 ? level * level * (to - from) : 0;
  return low + high + Math.exp(-from) * Math.expm1(from - to);
}

/** n·∫ (gap)² / (F(1 − F)) dF as far as the curve is known, which is the usual A² on complete data. */
export const ANDERSON_DARLING: Distance = {
  overSteps({ survival, hazard, units }) {
    const last = hazard.length - 1;
    let total = survival[last] > 0 ? 0 : weightedSquare(0, hazard[last], Infinity);
    for (let i = 0; i <= last; i++)
      total += weightedSquare(i > 0 ? survival[i - 1] : 1, i > 0 ? hazard[i - 1] : 0, hazard[i]);
    return units * total;
  },
  atAges({ survival, hazard, units }) {
    let total = 0;
    let before = 1;
    let expected = Math.exp(-hazard[0]);
    for (let i = 0; i < hazard.length; i++) {
      const after = i + 1 < hazard.length ? Math.exp(-hazard[i + 1]) : expected;
      const variance = -expected * Math.expm1(-hazard[i]);
      if (variance > 0) total += ((survival[i] - expected) ** 2 / variance) * ((before - after) / 2);
      before = expected;
      expected = after;
    }
    return units * total;
  },
};
