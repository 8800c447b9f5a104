import type { Column } from "./column";
import type { Grid } from "./grid";

/** The ranges that hold life data, by the names of their arguments. */
export interface LifeRanges {
  readonly times: Grid;
  readonly status?: Grid | null;
  readonly counts?: Grid | null;
  readonly ends?: Grid | null;
  readonly entries?: Grid | null;
}

export type Role = keyof LifeRanges;

/** The columns of `LIFE.DATA`. */
export const HEADINGS = {
  times: "time",
  status: "status",
  counts: "count",
  ends: "end",
  entries: "entry",
} as const;

export const COMPANIONS = ["status", "counts", "ends", "entries"] as const;
export type Companion = (typeof COMPANIONS)[number];

/** The same, as lists of cells of one length. */
export interface LifeColumns extends Partial<Record<Companion, Column>> {
  readonly times: Column;
  /** A table's causes of failure, where they stand for its status. */
  readonly causes?: Column;
  /** The first cell of data. */
  readonly start: number;
  readonly isTable: boolean;
  /** Failures beside suspensions: a row of the range then gives two lives, and nothing can run beside it. */
  readonly isStacked?: boolean;
  readonly notes: readonly string[];
  /** The error for a result that has no note cell to say what was left unread. */
  readonly doubt?: string;
}
