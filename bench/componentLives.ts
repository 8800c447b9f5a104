import { Random } from "../src/numeric/random";
import type { Call, Cells } from "./addIn";
import { drawFleet, USUAL, type Design } from "./fleets";
import { printRow, printTitle } from "./markdown";
import { inMs, medianTime, verdict } from "./timing";

const random = new Random(13);
const REPORT = ["SCREEN", "CORREL", "EIGEN", "LOADINGS", "MACHINES", "REMAINING", "COMPARE"];

/** Prints the times of the PCA functions on large fleets, each after one cell has changed. */
export async function printComponentLives(call: Call): Promise<void> {
  printTitle("Component lives", ["Work", "Machines × parts", "Suspended", "Time", "Target"]);
  async function print(
    work: string,
    design: Partial<Design>,
    seconds: number,
    run: (lives: Cells) => unknown,
  ) {
    const { machines, parts, suspended, stops } = { ...USUAL, ...design };
    const { marked } = drawFleet({ ...USUAL, ...design }, random);
    let edits = 0;
    // An estimate is kept for the next call on the same lives.
    const time = await medianTime(() => run(marked.with(0, marked[0].with(0, 4000 + edits++))));
    const share = suspended > 0 ? `${Math.round(100 * suspended)}%, ${stops}` : "none";
    const size = `${machines.toLocaleString("en-US")} × ${parts}`;
    printRow([work, size, share, inMs(time), verdict(`${seconds} s`, time <= 1000 * seconds)]);
  }
  const eigen = (lives: Cells) => call("PCA.EIGEN", lives);
  const report = (lives: Cells) => Promise.all(REPORT.map((name) => call(`PCA.${name}`, lives)));
  const large = { machines: 1000, parts: 50 };
  await print("`PCA.EIGEN`", large, 10, eigen);
  await print("`PCA.EIGEN`", { ...large, stops: "common age" }, 10, eigen);
  await print("A report's seven calls", {}, 1, report);
  await print("A report's seven calls", large, 20, report);
  await print("`PCA.COMPARE`", { machines: 300, parts: 500, suspended: 0 }, 20, (lives) =>
    call("PCA.COMPARE", lives),
  );
}
