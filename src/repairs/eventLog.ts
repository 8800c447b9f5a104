/** A planned change, which renews a part. Like `FAILURE`, it has the number of its `Status`. */
export const PLANNED = 0;
export const FAILURE = 1;
/** Shows only that the asset had come this far. */
export const READING = 2;
/** A heading or a spare row. */
export const NO_EVENT = 3;

/** What happened to some assets, a row for each event in any order, on a clock of dates, ages or meter readings. */
export interface EventLog {
  readonly kind: Uint8Array;
  readonly at: Float64Array;
  /** For each row, its index in `names`, `from` and `until`. */
  readonly asset: Int32Array;
  readonly names: readonly (string | number)[];
  /** When each asset was new; NaN where that is unknown. */
  readonly from: Float64Array;
  /** When each asset's records end. No event lies outside `from` and `until`. */
  readonly until: Float64Array;
}
