import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Random } from "../src/numeric/random";
import { column, SCRIPT, type Call } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { OBSERVED } from "./samples";
import { inMs, medianTime, verdict } from "./timing";

const HEAP_CAP_MB = 200;

export async function printCosts(call: Call): Promise<void> {
  printTitle("Other costs", ["What", "Measured", "Target"]);
  const flags = [...process.execArgv, `--max-old-space-size=${HEAP_CAP_MB}`];
  const megabytes = Number(execFileSync(process.execPath, [...flags, join(__dirname, "memory.ts")]));
  const what = `Memory of a 1,000,000-row fit beyond its input, with the heap capped at ${HEAP_CAP_MB} MB`;
  printRow([what, `${megabytes.toFixed(0)} MB`, verdict("100 MB", megabytes < 100)]);
  const kilobytes = gzipSync(readFileSync(SCRIPT)).length / 1000;
  printRow(["functions.js, gzipped", `${kilobytes.toFixed(0)} kB`, verdict("200 kB", kilobytes < 200)]);

  const lines = readFileSync(join(__dirname, "../examples/data/engines-field.csv"), "utf8")
    .trim()
    .split("\n");
  const [km, status, count] = [0, 1, 2].map((j) => lines.slice(1).map((line) => [line.split(",")[j]]));
  const engines = await medianTime(() => call("KS.TEST", [["weibull"]], km, status, count));
  const { time, failed } = OBSERVED.random(km.length, new Random(1));
  const plain = await medianTime(() => call("KS.TEST", [["weibull"]], column(time), column(failed)));
  printRow([
    `\`KS.TEST\` on the 51,356 engines in ${km.length} rows, and on ${km.length} single units`,
    `${inMs(engines)}, ${inMs(plain)}`,
    "",
  ]);
}
