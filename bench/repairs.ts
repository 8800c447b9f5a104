// A history of a million events beside a sort of its rows. Each is measured in a process of its own, for its memory.
import { execFileSync } from "node:child_process";
import { Random } from "../src/numeric/random";
import { loadAddIn, type Cells } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { inMs, verdict } from "./timing";

const [EVENTS, ASSETS, DAYS] = [1_000_000, 50_000, 3650];
const SORT = "Sorting the rows by asset and time";
const FUNCTIONS = ["REPAIR.MCF", "REPAIR.FIT", "REPAIR.TREND", "REPAIR.ASSETS", "REPAIR.LIVES"];

function sortRows(assets: Cells, at: Cells): unknown {
  const rows = assets.map(([asset], i) => [asset, at[i][0]] as [string, number]);
  return rows.sort((a, b) => (a[0] < b[0] ? -1 : a[0] > b[0] ? 1 : a[1] - b[1]));
}

/** Prints the processor's milliseconds, and the peak megabytes beyond the input. */
async function measure(work: string): Promise<void> {
  const [call, random] = [loadAddIn(), new Random(1)];
  const names = Array.from({ length: ASSETS }, (_, i) => `P-${i}`);
  const assets = Array.from({ length: EVENTS }, () => [names[Math.floor(ASSETS * random.uniform())]]);
  const at = Array.from({ length: EVENTS }, () => [Math.ceil(DAYS * Math.sqrt(random.uniform()))]);
  globalThis.gc?.();
  const [memory, time] = [process.memoryUsage.rss(), process.cpuUsage()];
  await (work === SORT ? sortRows(assets, at) : call(work, assets, at, [[DAYS]], null, null));
  const { user, system } = process.cpuUsage(time);
  console.log(
    JSON.stringify([(user + system) / 1000, (1024 * process.resourceUsage().maxRSS - memory) / 1e6]),
  );
}

export function printRepairs(): void {
  const measured = (work: string) =>
    JSON.parse(String(execFileSync(process.execPath, [...process.execArgv, __filename, work]))) as number[];
  printTitle("1,000,000 events on 50,000 assets, by day and in no order", [
    "Work",
    "Time",
    "Memory",
    "Target",
  ]);
  const [sortTime, sortMemory] = measured(SORT);
  printRow([SORT, inMs(sortTime), `${sortMemory.toFixed(0)} MB`, ""]);
  for (const id of FUNCTIONS) {
    const [time, memory] = measured(id);
    // The lives are a million rows of six cells, which alone outweigh the sort's rows of two.
    const target =
      id === "REPAIR.LIVES"
        ? verdict("its time", time <= sortTime)
        : verdict("its time and memory", time <= sortTime && memory <= sortMemory);
    printRow([`\`${id}\``, inMs(time), `${memory.toFixed(0)} MB`, target]);
  }
}

if (require.main === module) void measure(process.argv[2]);
