import { evaluate, type Outcome } from "./evaluate";
import { Remote } from "./remote";
import { inSlices, SLICE_MS, type Watch as AnyWatch } from "./slices";

export type Watch = AnyWatch<AbortSignal>;

/** Reading ranges cannot pause, and this many cells of text take about a slice. */
const MOST_CELLS_HERE = 20_000;

function remoteBesideScript(): Remote | undefined {
  if (typeof Worker !== "function" || typeof document !== "object") return undefined;
  const base = document.currentScript instanceof HTMLScriptElement && document.currentScript.src;
  return new Remote(() => new Worker(new URL("worker.js", base || document.baseURI)));
}

const cellsIn = (given: unknown) => (Array.isArray(given) ? given.length * (given[0]?.length ?? 0) : 1);

/** Gives a `calculate` that keeps quick calls here, and sends the others to `remote` for as long as it works. */
export function calculator(remote?: Remote) {
  return async (id: string, args: readonly unknown[], watch: AnyWatch = {}): Promise<Outcome> => {
    const work = evaluate(id, args);
    if (!remote?.isUsable) return inSlices(work, watch);
    const isSmall = args.reduce((cells: number, given) => cells + cellsIn(given), 0) <= MOST_CELLS_HERE;
    const quick = isSmall ? await inSlices(work, { signal: watch.signal }, SLICE_MS) : undefined;
    return quick ?? (await remote.calculate(id, args, watch)) ?? inSlices(work, watch);
  };
}

/** Calls a worksheet function without blocking the page. A range is a grid and an omitted argument is `null`. */
export const calculate = calculator(remoteBesideScript());
