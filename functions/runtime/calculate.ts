import { evaluate } from "./evaluate";
import { Remote } from "./remote";
import { sharing, type Calculate } from "./sharing";
import { inSlices, SLICE_MS, type Watch as AnyWatch } from "./slices";

export type Watch = AnyWatch<AbortSignal>;

/** Reading ranges cannot pause, and this many cells of text take about a slice. */
const MOST_CELLS_HERE = 20_000;

/** A report has about this many slow calls at once, and each worker holds its own copy of their data. */
const MOST_WORKERS = 8;

/** One for each core. A worker starts only when all before it are busy. */
function remotesBesideScript(): Remote[] {
  if (typeof Worker !== "function" || typeof document !== "object") return [];
  const base = document.currentScript instanceof HTMLScriptElement && document.currentScript.src;
  const start = () => new Worker(new URL("worker.js", base || document.baseURI));
  return Array.from(
    { length: Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2) },
    () => new Remote(start),
  );
}

const cellsIn = (given: unknown) => (Array.isArray(given) ? given.length * (given[0]?.length ?? 0) : 1);

/** Gives a `calculate` that keeps quick calls here, and sends each other to the least busy remote that works. */
export function calculator(...remotes: Remote[]): Calculate {
  const idlest = () => remotes.filter(({ isUsable }) => isUsable).sort((a, b) => a.calls - b.calls)[0];
  return sharing(async (id, args, watch = {}) => {
    const work = evaluate(id, args);
    if (!idlest()) return inSlices(work, watch);
    const isSmall = args.reduce((cells: number, given) => cells + cellsIn(given), 0) <= MOST_CELLS_HERE;
    const quick = isSmall ? await inSlices(work, { signal: watch.signal }, SLICE_MS) : undefined;
    return quick ?? (await idlest()?.calculate(id, args, watch)) ?? inSlices(work, watch);
  });
}

/** Calls a worksheet function without blocking the page. A range is a grid and an omitted argument is `null`. */
export const calculate = calculator(...remotesBesideScript());
