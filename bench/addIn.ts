import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";

export type Cells = unknown[][];
/** Calls a built function as Excel does. An omitted argument is `null`. */
export type Call = (id: string, ...args: unknown[]) => Promise<Cells>;

export const SCRIPT = join(__dirname, "../dist/functions.js");

class CellError {
  constructor(
    readonly code: string,
    readonly message: string,
  ) {}
}

export function loadAddIn(): Call {
  const bodies: Record<string, (...args: unknown[]) => Promise<Cells>> = {};
  const CustomFunctions = {
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    associate: (id: string, body: (typeof bodies)[string]) => (bodies[id] = body),
  };
  Object.assign(globalThis, { CustomFunctions });
  runInThisContext(readFileSync(SCRIPT, "utf8"), { filename: SCRIPT });
  return (id, ...args) => bodies[id](...args);
}

/** Undefined where the call gives `#N/A`. */
export async function orNoAnswer<T>(result: Promise<T>): Promise<T | undefined> {
  try {
    return await result;
  } catch (error) {
    if (error instanceof CellError && error.code === "#N/A") return undefined;
    throw error;
  }
}

export const column = (values: ArrayLike<unknown>): Cells => Array.from(values, (value) => [value]);

/** The number in the row of a result that has this label; NaN for an empty cell. */
export function figure(table: Cells, label: string, index = 1): number {
  const cell = table.find(([first]) => first === label)?.[index];
  return typeof cell === "number" ? cell : NaN;
}
