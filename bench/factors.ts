import { Random } from "../src/numeric/random";
import { column, type Call, type Cells } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { inMs, verdict } from "./timing";

const LONGEST = 60_000;
const random = new Random(1);
const numbers = (count: number) => () => Array.from({ length: count }, () => random.uniform());
const LEVELS = Array.from({ length: 21 }, (_, level) => `level ${level}`);
const categories = () => numbers(10)().map((u) => LEVELS[Math.floor(u * LEVELS.length)]);

/** The shapes of `factors` at the limits, of 200 terms, 10,000,000 cells, and Cox's of rows × terms. */
const SHAPES: [name: string, rows: number, row: () => unknown[]][] = [
  ["50,000 rows of 200 numbers", 50_000, numbers(200)],
  ["1,000,000 rows of 10 numbers", 1_000_000, numbers(10)],
  ["250,000 rows of 10 categories, 200 terms", 250_000, categories],
];

/** Prints the time of one `LIFE.REGRESS` at each of its limits. */
export async function timeRegressionLimits(call: Call): Promise<void> {
  printTitle("`LIFE.REGRESS` at its limits", ["Factors", "Weibull", "Cox", "Target"]);
  for (const [name, rows, row] of SHAPES) {
    const factors: Cells = Array.from({ length: rows }, row);
    const lives = column(factors.map(() => Math.sqrt(random.exponential())));
    const status = column(factors.map(() => Number(random.uniform() < 0.7)));
    const times = [];
    for (const model of ["weibull", "cox"]) {
      const start = performance.now();
      await call("LIFE.REGRESS", model, factors, lives, status);
      times.push(performance.now() - start);
    }
    printRow([name, ...times.map(inMs), verdict("a minute", Math.max(...times) < LONGEST)]);
  }
}
