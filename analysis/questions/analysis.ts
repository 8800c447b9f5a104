import type { Field } from "../answers/field";
import type { Study } from "../answers/study";
import type { Arrangement } from "../reading/arrangement";
import type { Report } from "../report/report";

/** A question that the wizard can answer. The wizard knows analyses by this alone. */
export interface Analysis {
  /** Stored in workbooks. */
  readonly id: string;
  readonly question: string;
  /** The title of its report, before the name of the data. */
  readonly name: string;
  readonly about: string;
  /** The plainest first. None, for an analysis without data. */
  readonly arrangements: readonly Arrangement[];
  options(study: Study): Field[];
  /** Called only when every question has a valid answer. */
  report(study: Study): Report;
}
