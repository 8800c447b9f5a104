import type { Work } from "../../src/work";

/** The part of an `AbortSignal` that is needed, since the functions run also where there is none. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

export interface Watch<S = Signal> {
  /** Aborting rejects the call with the signal's reason. */
  readonly signal?: S;
  /** Told the fraction done, now and then, while a long call runs. */
  readonly onProgress?: (fraction: number) => void;
}

/** All calls together hold the thread about this long before it may handle events. */
export const SLICE_MS = 25;

let spentMs = 0;
let pause: Promise<void> | undefined;

/** A message comes at once also in a hidden page, where timers wait a second. */
function afterEvents(resume: () => void): void {
  if (typeof setImmediate === "function") return void setImmediate(resume);
  if (typeof MessageChannel === "function") {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    return port2.postMessage(null);
  }
  if (typeof setTimeout === "function") setTimeout(resume);
  else resume();
}

function nextSlice(): Promise<void> {
  return (pause ??= new Promise<void>(afterEvents).then(() => {
    [spentMs, pause] = [0, undefined];
  }));
}

/** Runs `work` a slice at a time, in turn with other work. Gives undefined once it has taken `patienceMs`. */
export function inSlices<T>(work: Work<T>, watch: Watch): Promise<T>;
export function inSlices<T>(work: Work<T>, watch: Watch, patienceMs: number): Promise<T | undefined>;
export async function inSlices<T>(
  work: Work<T>,
  watch: Watch,
  patienceMs = Infinity,
): Promise<T | undefined> {
  let fraction = 0;
  for (let usedMs = 0; usedMs < patienceMs;) {
    while (spentMs >= SLICE_MS) await nextSlice();
    if (watch.signal?.aborted) throw watch.signal.reason;
    const start = Date.now();
    let [step, tookMs] = [work.next(), Date.now() - start];
    // A clock that is set back ends the slice too.
    while (!step.done && tookMs >= 0 && spentMs + tookMs < SLICE_MS) {
      fraction = step.value ?? fraction;
      step = work.next();
      tookMs = Date.now() - start;
    }
    spentMs += Math.abs(tookMs);
    usedMs += Math.abs(tookMs);
    if (step.done) return step.value;
    watch.onProgress?.((fraction = step.value ?? fraction));
    // Lets the calls that were waiting queue for the next slice ahead of this one.
    await Promise.resolve();
  }
  return undefined;
}
