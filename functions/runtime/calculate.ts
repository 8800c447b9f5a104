import { finish } from "../../src/work";
import { evaluate, type Outcome } from "./evaluate";

export interface Watch {
  /** Aborting rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Told the fraction done, now and then, while a long call runs. */
  readonly onProgress?: (fraction: number) => void;
}

/** Calls a worksheet function. A range is a grid and an omitted argument is `null`, as from Excel. */
export async function calculate(id: string, args: readonly unknown[], watch: Watch = {}): Promise<Outcome> {
  watch.signal?.throwIfAborted();
  return finish(evaluate(id, args));
}
