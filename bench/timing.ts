/** The median time of `work` in milliseconds, after a run to warm up and a collection of what earlier work left. Long work is run fewer times. */
export async function medianTime(work: () => unknown): Promise<number> {
  await work();
  globalThis.gc?.();
  const times: number[] = [];
  const begun = performance.now();
  while (times.length < 3 || (times.length < 31 && performance.now() - begun < 700)) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

export const inMs = (time: number) =>
  `${Number(time.toPrecision(time < 10 ? 2 : 3)).toLocaleString("en-US")} ms`;

export const verdict = (target: string, isMet: boolean) => `${target}: ${isMet ? "met" : "missed"}`;
