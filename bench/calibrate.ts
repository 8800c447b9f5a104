// Measures how often the built functions reject a true model, and how often their bounds hold a true value.
import { parseArgs } from "node:util";
import { Random } from "../src/numeric/random";
import { column, figure, loadAddIn, orNoAnswer, type Cells } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { OBSERVED, trueQuantile, type Observed } from "./samples";
import { printWarrantyCoverage } from "./warrantyCoverage";

const { values: options, positionals: parts } = parseArgs({
  options: { samples: { type: "string", default: "2000" } },
  allowPositionals: true,
});
const SAMPLES = Number(options.samples);
/** Fewer than the default, for speed. Any count that makes 5% a whole rank gives about the same size. */
const REPLICATES = 199;

const call = loadAddIn();

type Trial = (times: Cells, status: Cells) => Promise<boolean>;

/** The percentage of samples for which `trial` is true, among those that have an answer. */
async function percentage(trial: Trial, observed: Observed, size: number): Promise<number> {
  const random = new Random(size);
  let [hits, answered] = [0, 0];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const { time, failed } = OBSERVED[observed](size, random);
    const isHit = await orNoAnswer(trial(column(time), column(failed)));
    hits += Number(isHit === true);
    answered += Number(isHit !== undefined);
  }
  return (100 * hits) / answered;
}

/** Formats a percentage, and fails the run if it lies outside a promised range. */
function shown(percent: number, promised?: readonly [number, number]): string {
  const isKept = !promised || (percent >= promised[0] && percent <= promised[1]);
  if (!isKept) process.exitCode = 1;
  return `${percent.toFixed(1)}${isKept ? "" : " (missed)"}`;
}

const rejects =
  (id: string, label: string, option: unknown): Trial =>
  async (times, status) =>
    figure(await call(id, [["weibull"]], times, status, null, option), label) <= 0.05;

async function sizes(): Promise<void> {
  const columns = [
    ...[10, 30, 100].map((size) => ({ id: "KS.TEST", size })),
    { id: "AD.TEST", size: 30 },
    { id: "CHISQ.GOF", size: 200 },
  ];
  printTitle("True Weibull models rejected at 5%, in %", [
    "Data",
    ...columns.map(({ id, size }) => `\`${id}\`, ${size} units`),
  ]);
  for (const observed of Object.keys(OBSERVED) as Observed[]) {
    const cells = [];
    for (const { id, size } of columns) {
      const isPromised = id === "KS.TEST" && observed !== "random, rounded";
      const trial = rejects(id, "p-value", id === "CHISQ.GOF" ? null : REPLICATES);
      cells.push(shown(await percentage(trial, observed, size), isPromised ? [3, 7] : undefined));
    }
    printRow([observed, ...cells]);
  }
  const textbook = await percentage(rejects("KS.TEST", "textbook p-value", 1), "complete", 30);
  console.log(`\nThe textbook p-value rejects ${shown(textbook)}% of complete samples of 30.`);
}

async function largeSizes(): Promise<void> {
  printTitle("The same for 3,000 units, by the grouped bootstrap", ["Data", "`KS.TEST`"]);
  for (const observed of ["complete", "Type II", "random"] as const) {
    printRow([observed, shown(await percentage(rejects("KS.TEST", "p-value", 99), observed, 3000), [3, 7])]);
  }
}

/** Asks for B10 alone, which is quicker than a whole table of simulated bounds and gives the same. */
const holdsB10 =
  (bounds: string): Trial =>
  async (times, status) => {
    const model = (await call("WEIBULL.MLE", times, status)).map((row) =>
      row[0] === "bounds" ? row.with(1, bounds) : row,
    );
    const [[, lower, upper]] = await call(
      "LIFE.QUANTILE",
      model,
      [[0.1]],
      0.95,
      await call("LIFE.DATA", times, status),
    );
    return Number(lower || 0) <= trueQuantile(0.1) && trueQuantile(0.1) <= Number(upper || Infinity);
  };

async function coverage(): Promise<void> {
  const kinds = ["fisher", "likelihood", "simulation"];
  printTitle("95% bounds that hold the true B10, in %", [
    "Data",
    "Units",
    ...kinds.map((kind) => `\`${kind}\``),
  ]);
  const cases = [
    ["complete", 10],
    ["Type I", 10],
    ["Type II", 10],
    ["random", 10],
    ["random", 30],
  ] as const;
  for (const [observed, size] of cases) {
    const cells = [];
    for (const kind of kinds) {
      cells.push(
        shown(await percentage(holdsB10(kind), observed, size), kind === "simulation" ? [93, 97] : undefined),
      );
    }
    printRow([observed, size, ...cells]);
  }
}

const PARTS = { size: sizes, large: largeSizes, coverage, warranty: () => printWarrantyCoverage(call) };

async function main(): Promise<void> {
  if (!(SAMPLES >= 1) || parts.some((part) => !(part in PARTS))) {
    throw new Error(`Usage: npm run calibrate -- [--samples N] [${Object.keys(PARTS).join("] [")}]`);
  }
  const error = 100 * Math.sqrt((0.05 * 0.95) / SAMPLES);
  console.log(
    `${SAMPLES} generated samples a figure, so each has a standard error of about ${error.toFixed(1)}.`,
  );
  for (const [name, run] of Object.entries(PARTS))
    if (parts.length === 0 || parts.includes(name)) await run();
}

void main();
