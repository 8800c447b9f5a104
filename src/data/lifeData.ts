/** Still working at `time`. */
export const SUSPENDED = 0;
/** Failed at `time`. */
export const FAILED = 1;
/** Failed before `time`. */
export const LEFT = 2;
/** Failed after `time` and by `end`. */
export const INTERVAL = 3;

export type Status = typeof SUSPENDED | typeof FAILED | typeof LEFT | typeof INTERVAL;

/** Observed lives, a row for each group of like units, in any order. Every analysis starts from this. */
export interface LifeData {
  readonly time: Float64Array;
  /** A `Status` for each row. */
  readonly status: Uint8Array;
  /** The units that a row stands for. A whole number, 1 or more; a weight, never expanded. */
  readonly count: Float64Array;
  /** Where an `INTERVAL` row ends; 0 in other rows. Absent when there is no such row. */
  readonly end?: Float64Array;
  /** The age at which observation began (left truncation). Absent when it is 0 in every row. */
  readonly entry?: Float64Array;
  /** What the user should know of how the rows were read, such as rows skipped. */
  readonly notes: readonly string[];
  /** Where the first failure at age 0 stands in the source, such as "times row 3", for messages. */
  readonly failureAtZero?: string;
  /** Set where nearly equal ages have not been made equal. `riskSets` then does that, at little cost once it has sorted. */
  readonly hasNearTies?: boolean;
}
