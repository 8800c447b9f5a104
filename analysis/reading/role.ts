import type { DataColumn, DataTable } from "./table";

/**
 * How well a sheet supports a reading. `sure`: headings and cells agree, or the cells leave no doubt.
 * `likely`: the cells fit and nothing speaks against it. `possible`: it must be asked.
 */
export const SURENESS = ["sure", "likely", "possible"] as const;
export type Sureness = (typeof SURENESS)[number];

const isSurer = (a: Sureness, b: Sureness) => SURENESS.indexOf(a) < SURENESS.indexOf(b);
export const atMost = (a: Sureness, b: Sureness) => (isSurer(a, b) ? b : a);

/** A sign that a column plays a role. */
export interface Clue {
  readonly sureness: Sureness;
  shows(column: DataColumn, table: DataTable): boolean;
  /** It is enough to ask about the column, and too little to suggest it. */
  readonly onlyAsks?: boolean;
}

export const sure = (shows: Clue["shows"]): Clue => ({ sureness: "sure", shows });
export const likely = (shows: Clue["shows"]): Clue => ({ sureness: "likely", shows });
export const possible = (shows: Clue["shows"]): Clue => ({ sureness: "possible", shows });

/** The part that a column of data plays in an analysis. */
export interface Role {
  /** Stored in workbooks, and the end of the column's defined name. Letters only. */
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
  /**
   * Formulas get an `age`, `count` or `number` as a number and a `date` as a serial, however it was typed.
   * A `moment` is either, as its column is. A `month` is a date where its column is, and otherwise arrives as
   * it stands, as a `status` or `label` does.
   */
  readonly holds: "age" | "count" | "number" | "date" | "moment" | "month" | "status" | "label";
  /** Whether a heading suggests this role. The usual clues are made from this and `holds`. */
  headings?(heading: string): boolean;
  /** Its own clues instead, the most telling first. */
  readonly clues?: readonly Clue[];
  /** Whether two columns that tie would give the same result, so that there is nothing to ask. */
  areAlike?(a: DataColumn, b: DataColumn, table: DataTable): boolean;
  readonly optional?: boolean;
  /** What the pane calls the choice of no column, where that answers even a question about it. */
  readonly none?: string;
  /** Takes any number of columns, and at least this many. */
  readonly several?: number;
  /** An empty cell in it has a meaning, and is no problem. */
  readonly mayBeEmpty?: boolean;
  /** Asked for by a question about censoring, and not with the data. */
  readonly later?: boolean;
  /** It only names rows, so no cell of it is a problem. */
  readonly isOnlyShown?: boolean;
  /** It may take a column that another role has. */
  readonly shares?: boolean;
  /** Where lists stand side by side, their headings can serve as its values. */
  readonly inHeadings?: boolean;
}

/** The columns, counted within their table, that each role has been given. */
export type Assignment = Readonly<Record<string, readonly number[] | undefined>>;
