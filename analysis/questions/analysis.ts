import type { Role } from "../reading/role";
import type { Expr } from "../formula/expr";
import type { Report } from "../report/report";
import type { Field } from "../answers/field";
import type { Study } from "../answers/study";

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
  }[];
  /** The questions of the censoring step, given the answers so far. */
  questions(study: Study): Field[];
  /** The data as a `LIFE.DATA` table. */
  lives(study: Study): Expr;
  /** The name of the unit of age, as far as the data tell. */
  unit(study: Study): string;
}

/** A question that the wizard can answer. The wizard knows analyses by this alone. */
export interface Analysis {
  /** Stored in workbooks. */
  readonly id: string;
  readonly question: string;
  /** The title of its report. */
  readonly name: string;
  readonly about: string;
  /** None, for an analysis without data. */
  readonly arrangements: readonly Arrangement[];
  options(study: Study): Field[];
  /** Called only when every question has a valid answer. */
  report(study: Study): Report;
}
