import type { Outcome } from "./evaluate";
import type { Watch } from "./slices";

export type Calculate = (id: string, args: readonly unknown[], watch?: Watch) => Promise<Outcome>;

interface Running {
  readonly id: string;
  readonly args: readonly unknown[];
  readonly watches: Watch[];
  readonly outcome: Promise<Outcome>;
}

/** From the last item, since formulas filled down share a model and differ in what follows it. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b || !Array.isArray(a) || !Array.isArray(b)) return a === b;
  if (a.length !== b.length) return false;
  for (let i = a.length - 1; i >= 0; i--) if (!isSame(a[i], b[i])) return false;
  return true;
}

const isAbandoned = (watches: readonly Watch[]) => watches.every(({ signal }) => signal?.aborted);

/** A sheet of thousands of formulas must not compare each with all the others. */
const MOST_COMPARED = 64;

/**
 * Lets a call join an identical one that is still running. Identical formulas have the same precedents, so
 * Excel sends them together, and nothing need be kept afterwards. The work stops when all have cancelled.
 */
export function sharing(calculate: Calculate): Calculate {
  const running = new Set<Running>();
  return (id, args, watch = {}) => {
    for (const call of running) {
      if (call.id !== id || !isSame(call.args, args) || isAbandoned(call.watches)) continue;
      call.watches.push(watch);
      return call.outcome;
    }
    if (running.size >= MOST_COMPARED) return calculate(id, args, watch);
    const watches = [watch];
    const outcome = calculate(id, args, {
      signal: {
        get aborted() {
          return isAbandoned(watches);
        },
        get reason() {
          return watch.signal?.reason;
        },
      },
      onProgress: (fraction) => watches.forEach(({ onProgress }) => onProgress?.(fraction)),
    }).finally(() => running.delete(call));
    const call = { id, args, watches, outcome };
    running.add(call);
    return outcome;
  };
}
