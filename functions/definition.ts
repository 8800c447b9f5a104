import type { Work } from "../src/work";
import type { Grid, ResultCell, Table } from "./cells/grid";

export interface Parameter {
  readonly name: string;
  /** Shown in Excel's formula tooltip: one line, 512 characters at most. */
  readonly help: string;
  /** A `range` arrives as a grid, a `value` as one cell's content. */
  readonly kind: "range" | "value";
  readonly optional?: true;
  /** The option words that Excel offers while the formula is typed. Other spellings still reach the function. */
  readonly words?: readonly string[];
}

export interface Example {
  /** What the example shows, as a short sentence. */
  readonly about: string;
  /** A formula that stands alone, on array constants, with no leading `=`. */
  readonly formula: string;
}

/** A worksheet function. Registration, tooltips, help pages and the reference all come from this. */
export interface WorksheetFunction {
  readonly id: string;
  /** Shown in Excel's formula tooltip: one line, 1,024 characters at most. */
  readonly help: string;
  readonly parameters: readonly Parameter[];
  /** The shape and labels of the result, and what else the reference should say of it. */
  readonly returns: string;
  readonly examples: readonly Example[];
  /** What else people call it, for the pane's search. */
  readonly keywords?: readonly string[];
  /** It draws random samples on most calls, so a value preview does not start it. */
  readonly simulates?: true;
  /** Throws `InputError` or `NoAnswerError`. A long calculation is a generator, so that it can pause. */
  calculate(...args: unknown[]): Result | Work<Result>;
}

type Result = Table | ResultCell;

/** An omitted argument arrives as `null`. */
type Argument<P> = P extends { kind: "range" }
  ? P extends { optional: true }
    ? Grid | null
    : Grid
  : unknown;

/** Types `calculate`'s arguments from `parameters`. */
export function worksheetFunction<const P extends readonly Parameter[]>(
  definition: Omit<WorksheetFunction, "parameters" | "calculate"> & {
    readonly parameters: P;
    calculate(...args: { [K in keyof P]: Argument<P[K]> }): Result | Work<Result>;
  },
): WorksheetFunction {
  return definition as unknown as WorksheetFunction;
}

export const range = (name: string, help: string) => ({ name, help, kind: "range" }) as const;
export const value = (name: string, help: string) => ({ name, help, kind: "value" }) as const;
export const choice = (name: string, help: string, words: readonly string[]) =>
  ({ name, help, kind: "value", words }) as const;
export const optional = <P extends Parameter>(parameter: P) => ({ ...parameter, optional: true }) as const;
