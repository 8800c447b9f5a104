// What the command line and the library ask of the wizard, and get from it. Later releases only add to these.
import type { Plain } from "./cell";

/** Several values are a list, or one text with `|` or commas between them. */
export type TypedAnswer = Plain | readonly Plain[];

export interface Request {
  /** The id of an analysis, such as `life-distribution`. */
  readonly question: string;
  readonly answers?: Readonly<Record<string, TypedAnswer>>;
  /** Takes every suggested answer. */
  readonly accept?: boolean;
}

export interface Findings {
  readonly title: string;
  /** What was read, in words. */
  readonly reading: string;
  readonly headline: string;
  readonly cautions: string[];
  readonly method: string;
  readonly failures?: number;
  readonly suspensions?: number;
  readonly figures: Record<string, Plain>;
  /** Each starts with its header row. */
  readonly tables: { title: string; rows: Plain[][] }[];
}

export interface Unsettled {
  /** What would be read under the suggested answers, as far as that is known. */
  readonly reading: string;
  readonly questions: OpenQuestion[];
  readonly cautions: string[];
}

export interface OpenQuestion {
  /** The name under which to give its answer. */
  readonly id: string;
  readonly text: string;
  readonly choices?: readonly Plain[];
  /** A list, where several can be chosen. Absent if the sheet gives no ground for one. */
  readonly suggested?: Plain | readonly Plain[];
}
