/** The Crow-AMSAA model: an asset needs (age / scale)^shape repairs by that age, on average. */
export interface PowerLaw {
  readonly shape: number;
  readonly scale: number;
  /** Of shape and scale; zeros where they are known. */
  readonly covariance: readonly number[][];
  /** The repairs that it was fitted to; NaN if it was not fitted. */
  readonly failures: number;
}
