/** Well under the 100 ms at which a pane starts to feel stuck. */
const LONGEST_RUN_MS = 20;

/** Cells to handle between two calls of `breathe`. */
const STRIDE = 8192;

let restedAt = 0;

/** Lets the page handle input if it has waited long, and throws if the work was cancelled meanwhile. */
async function breathe(signal?: AbortSignal): Promise<void> {
  if (performance.now() - restedAt > LONGEST_RUN_MS) {
    await new Promise((resolve) => setTimeout(resolve));
    restedAt = performance.now();
  }
  signal?.throwIfAborted();
}

/** Visits 0 to `length` − 1 without blocking the page. */
export async function eachIndex(length: number, visit: (index: number) => void, signal?: AbortSignal) {
  for (let start = 0; start < length; start += STRIDE) {
    await breathe(signal);
    for (let index = start; index < Math.min(length, start + STRIDE); index++) visit(index);
  }
}

export async function tabulate<T>(length: number, make: (index: number) => T, signal?: AbortSignal) {
  const made: T[] = [];
  await eachIndex(length, (index) => made.push(make(index)), signal);
  return made;
}
