/**
 * What every description of a life can answer: a distribution, a Kaplan-Meier curve, a set of failure
 * modes, a system. A method throws `NoAnswerError` where the model cannot tell.
 */
export interface Model {
  /** The fraction that survives past `age`. */
  reliability(age: number): number;
  /** The fraction failed by `age`, accurate also when it is tiny. */
  unreliability(age: number): number;
  /** −ln reliability, finite also where the reliability underflows. */
  cumulativeHazard(age: number): number;
  density(age: number): number;
  hazard(age: number): number;
  /** The age by which `fraction` has failed. */
  quantile(fraction: number): number;
  /** The mean life; Infinity where the tail is too heavy or some units never fail. */
  mean(): number;
  /** The integral of the reliability from `from` to `to`, which may be Infinity. */
  area(from: number, to: number): number;
  /** For a step curve, the ascending ages at which it drops. */
  readonly steps?: ArrayLike<number>;
  /** The last age for which the reliability is known: finite for a curve that ends while units survive. */
  readonly horizon: number;
}

/** An estimate with its confidence bounds. NaN marks a bound that does not exist. */
export interface Bounded {
  estimate: number;
  lower: number;
  upper: number;
}
