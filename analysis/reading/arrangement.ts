import type { Field } from "../answers/field";
import type { Study } from "../answers/study";
import type { Expr } from "../formula/expr";
import type { Assigned } from "./assign";
import type { Role } from "./role";
import type { DataColumn, DataTable } from "./table";

/** A cell that cannot be used as it is. */
export interface Finding {
  readonly column: DataColumn;
  /** Follows the cell's address. */
  readonly message: string;
  /** The row is left out, and the analysis can go on. */
  readonly isSkipped?: boolean;
}

/** One way in which people keep the data for a question. */
export interface Arrangement {
  /** Stored in workbooks. */
  readonly id: string;
  readonly label: string;
  /** The blocks of cells that it takes, and the roles of the columns in each. */
  readonly tables: readonly {
    readonly label: string;
    readonly roles: readonly Role[];
    /** Where there are several: matches the function arguments that this one feeds. */
    readonly feeds?: RegExp;
    /** It only adds to the others, so it is no sign of this arrangement by itself. */
    readonly isSupplement?: boolean;
  }[];
  /** The roles that a question has added to it. */
  readonly extra?: readonly Role[];
  /**
   * How it would read `table` in one of its places, and how well that explains the table as a whole. Without
   * this, the roles' own clues decide.
   */
  explain?(table: DataTable, place: number): Assigned;
  /** The questions of the censoring step, given the answers so far. */
  questions(study: Study): Field[];
  /** Gives a check of each row of a table, beyond what each role asks of its own cell. */
  check?(study: Study, place: number): (row: number) => Finding | undefined;
  /** The data as a `LIFE.DATA` table. */
  lives(study: Study): Expr;
  /** The name of the unit of age, as far as the data tell. */
  unit(study: Study): string;
  /** Says what was read, in sentences. `source` is where from, such as "Register!A1:E71". */
  sayBack?(study: Study, source: string): Expr;
  /** What every report on these data must warn of: each a sentence, or `""`. */
  cautions?(study: Study): Expr[];
}
