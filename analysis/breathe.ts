import { inSlices } from "../functions/runtime/slices";
import type { Work } from "../src/work";

/** Items to visit between two chances to pause. */
const STRIDE = 1024;

function* visiting(length: number, visit: (index: number) => void): Work<void> {
  for (let index = 0; index < length; index++) {
    visit(index);
    if (index % STRIDE === STRIDE - 1) yield;
  }
}

/** Visits 0 to `length` − 1 without blocking the page. Rejects if it is cancelled meanwhile. */
export function eachIndex(length: number, visit: (index: number) => void, signal?: AbortSignal) {
  return inSlices(visiting(length, visit), { signal });
}

export async function tabulate<T>(length: number, make: (index: number) => T, signal?: AbortSignal) {
  const made: T[] = [];
  await eachIndex(length, (index) => made.push(make(index)), signal);
  return made;
}
