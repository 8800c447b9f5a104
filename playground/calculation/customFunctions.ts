import { isSame } from "../../functions/runtime/sharing";
import { isCellError } from "../../workbook/workbook";
import type { Call } from "./scheduler";
import type { ErrorValue, Table, Value } from "./values";

/** An entry of functions.json. */
export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly description: string;
    readonly dimensionality?: "scalar" | "matrix";
    readonly optional?: boolean;
  }[];
}

/** The add-in's side of a call. It never rejects. */
export type Invoke = (id: string, args: readonly unknown[], signal: AbortSignal) => Promise<Table>;

/** An argument as the formula gave it: `null` for an empty cell, and undefined where it was left out. */
export type Given = readonly (readonly (Value | null)[])[] | undefined;

/** Excel on the web is reported to refuse a function that refers to more. */
const MOST_CELLS_ON_THE_WEB = 10_000;

/**
 * The arguments as Excel passes them, or the error that it shows without calling the function.
 * An empty cell arrives as 0 on the desktop and as `null` on the web.
 */
export function asArguments(
  { name, parameters }: FunctionMetadata,
  given: readonly Given[],
  isWeb: boolean,
): unknown[] | ErrorValue {
  const refuse = (message: string) => ({ error: "#VALUE!", message });
  if (given.length > parameters.length) {
    return refuse(`${name} takes at most ${parameters.length} arguments, and has ${given.length}.`);
  }
  const args: unknown[] = [];
  let cells = 0;
  for (const [i, parameter] of parameters.entries()) {
    const grid = given[i];
    if (i >= given.length && !parameter.optional) return refuse(`${name} needs ${parameter.name}.`);
    const size = grid ? grid.length * grid[0].length : 0;
    cells += size;
    const error = grid?.find((row) => row.some(isCellError))?.find(isCellError) as ErrorValue | undefined;
    if (error) return { message: `${parameter.name} refers to a cell that shows ${error.error}.`, ...error };
    const isMatrix = parameter.dimensionality === "matrix";
    if (!isMatrix && size > 1) return refuse(`${parameter.name} takes one value, not a range.`);
    const values = grid?.map((row) => row.map((value) => value ?? (isWeb ? null : 0)));
    args.push((isMatrix ? values : values?.[0][0]) ?? null);
  }
  if (isWeb && cells > MOST_CELLS_ON_THE_WEB) {
    return { error: "#CALC!", message: "Excel on the web passes a function at most 10,000 cells." };
  }
  return args;
}

export class FunctionCall implements Call {
  result: Table | undefined;
  private running: AbortController | undefined;
  private onAnswer = () => {};

  constructor(
    private readonly invoke: Invoke,
    private readonly id: string,
    private readonly args: readonly unknown[],
  ) {}

  isSameAs(other: Call): boolean {
    return other instanceof FunctionCall && other.id === this.id && isSame(other.args, this.args);
  }

  start(onAnswer: () => void): void {
    this.onAnswer = onAnswer;
    if (this.running) return;
    const { signal } = (this.running = new AbortController());
    void this.invoke(this.id, this.args, signal).then((table) => {
      if (signal.aborted) return;
      this.result = table;
      this.onAnswer();
    });
  }

  cancel(): void {
    if (!this.result) this.running?.abort();
  }
}
