// Prints the megabytes that a fit of a million rows takes beyond its input. Run by costs.ts, under a cap on the heap.
import { Random } from "../src/numeric/random";
import { loadAddIn } from "./addIn";
import { SCALE } from "./samples";

const ROWS = 1_000_000;

async function main(): Promise<void> {
  const [call, random] = [loadAddIn(), new Random(1)];
  const times = Array.from({ length: ROWS }, () => [SCALE * random.exponential()]);
  const status = Array.from({ length: ROWS }, () => [Number(random.uniform() < 0.5)]);
  globalThis.gc?.();
  const before = process.memoryUsage.rss();
  await call("WEIBULL.MLE", times, status);
  // The peak may date from building the input, so this is an upper bound.
  console.log((1024 * process.resourceUsage().maxRSS - before) / 1e6);
}

void main();
