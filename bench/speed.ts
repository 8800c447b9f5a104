// Times the built functions from cells in to cells out, beside R and SciPy on the same data.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Random } from "../src/numeric/random";
import { column, loadAddIn, SCRIPT } from "./addIn";
import { printGrowth } from "./growth";
import { printRow, printTitle } from "./markdown";
import { timeInR, timeInSciPy } from "./rivals";
import { OBSERVED, partLives, weibullLives } from "./samples";
import { inMs, medianTime, verdict } from "./timing";

const HEAP_CAP_MB = 200;

const call = loadAddIn();
const random = new Random(1);

function printRace(
  work: string,
  ours: number,
  rival: string,
  theirs: number | undefined,
  lead: number,
): void {
  if (theirs === undefined) return printRow([work, inMs(ours), `${rival} is not installed`, "", ""]);
  const ratio = theirs / ours;
  printRow([
    work,
    inMs(ours),
    `${rival}: ${inMs(theirs)}`,
    `${Number(ratio.toPrecision(2))}×`,
    verdict(`${lead}×`, ratio >= lead),
  ]);
}

async function raceOnMillion(): Promise<void> {
  const { time, failed } = OBSERVED.random(1_000_000, random);
  const data = [column(time), column(failed), null];
  const race = async (
    work: string,
    ours: () => unknown,
    rival: string,
    theirs: Parameters<typeof timeInR>[0],
    lead: number,
  ) => printRace(work, await medianTime(ours), rival, timeInR(theirs, [time, failed]), lead);
  const fit = () => call("WEIBULL.MLE", ...data);
  await race("`WEIBULL.MLE`, 1,000,000 rows, half suspended", fit, "`survreg`", "weibull", 25);
  const [times, status] = data as number[][][];
  const pass = () => {
    let total = 0;
    for (let i = 0; i < times.length; i++) total += Math.exp(2 * Math.log(times[i][0])) + status[i][0];
    return total;
  };
  printRace(
    "The same",
    await medianTime(fit),
    "One log-and-exp pass over the cells",
    await medianTime(pass),
    0.5,
  );
  await race(
    "`LIFE.FIT` lognormal, the same rows",
    () => call("LIFE.FIT", "lognormal", ...data),
    "`survreg`",
    "lognormal",
    10,
  );
  await race(
    "`KM.SURV` at a given time, the same rows",
    () => call("KM.SURV", ...data, [[500]]),
    "`survfit`",
    "km",
    8,
  );
}

async function raceOnSmall(): Promise<void> {
  const lives = weibullLives(100, random);
  const tested = await medianTime(() => call("KS.TEST", [["weibull"]], column(lives)));
  printRace("`KS.TEST`, 100 rows, 999 replicates", tested, "`goodness_of_fit`", timeInSciPy(lives), 50);

  const parts = partLives(10_000, 80, random);
  const byPart = parts[0].map((_, j) => parts.map((row) => row[j]));
  printRace(
    "`PCA.EIGEN`, 10,000 × 80",
    await medianTime(() => call("PCA.EIGEN", parts)),
    "`prcomp`",
    timeInR("pca", byPart),
    1,
  );

  const { time, failed } = OBSERVED.random(100_000, random);
  const data = [column(time), column(failed)];
  const model = await call("WEIBULL.MLE", ...data);
  const cells = await medianTime(() =>
    Promise.all(time.slice(0, 1000).map((age) => call("LIFE.SURV", model, [[age]]))),
  );
  printRace(
    "1,000 cells of `LIFE.SURV`",
    cells,
    "One 100,000-row fit",
    await medianTime(() => call("WEIBULL.MLE", ...data)),
    1,
  );
}

async function printCosts(): Promise<void> {
  printTitle("Other costs", ["What", "Measured", "Target"]);
  const flags = [...process.execArgv, `--max-old-space-size=${HEAP_CAP_MB}`];
  const megabytes = Number(execFileSync(process.execPath, [...flags, join(__dirname, "memory.ts")]));
  const what = `Memory of a 1,000,000-row fit beyond its input, with the heap capped at ${HEAP_CAP_MB} MB`;
  printRow([what, `${megabytes.toFixed(0)} MB`, verdict("100 MB", megabytes < 100)]);
  const kilobytes = gzipSync(readFileSync(SCRIPT)).length / 1000;
  printRow(["functions.js, gzipped", `${kilobytes.toFixed(0)} kB`, verdict("150 kB", kilobytes < 150)]);

  const lines = readFileSync(join(__dirname, "../examples/data/engines-field.csv"), "utf8")
    .trim()
    .split("\n");
  const [km, status, count] = [0, 1, 2].map((j) => lines.slice(1).map((line) => [line.split(",")[j]]));
  const engines = await medianTime(() => call("KS.TEST", [["weibull"]], km, status, count));
  const { time, failed } = OBSERVED.random(km.length, random);
  const plain = await medianTime(() => call("KS.TEST", [["weibull"]], column(time), column(failed)));
  printRow([
    `\`KS.TEST\` on the 51,356 engines in ${km.length} rows, and on ${km.length} single units`,
    `${inMs(engines)}, ${inMs(plain)}`,
    "",
  ]);
  const few = OBSERVED["Type II"](10, random);
  const simulated = await medianTime(() =>
    call("WEIBULL.MLE", column(few.time), column(few.failed), null, null, "simulation"),
  );
  printRow(["`WEIBULL.MLE` with `simulation` bounds, 10 rows", inMs(simulated), ""]);
}

const PARTS = {
  async rivals() {
    printTitle("Beside other tools", ["Work", "Wearout", "Compared with", "Lead", "Target"]);
    await raceOnMillion();
    await raceOnSmall();
  },
  costs: printCosts,
  growth: () => printGrowth(call),
};

async function main(parts: string[]): Promise<void> {
  if (parts.some((part) => !(part in PARTS)))
    throw new Error(`Usage: npm run bench -- [${Object.keys(PARTS).join("] [")}]`);
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.version}. Medians of repeated calls on generated data.`,
  );
  for (const [name, run] of Object.entries(PARTS))
    if (parts.length === 0 || parts.includes(name)) await run();
}

void main(process.argv.slice(2));
