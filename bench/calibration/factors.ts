import { Random } from "../../src/numeric/random";
import { column, figure, orNoAnswer, type Call, type Cells } from "../addIn";
import { printRow, printTitle } from "../markdown";

const random = new Random(16);
const percent = (count: number, of: number) => ((100 * count) / of).toFixed(1);
const noteOf = (table: Cells) => String(table.at(-1)?.[1]);
/** Three standard errors of a share of 5%. */
const slack = (samples: number) => 3 * Math.sqrt((0.05 * 0.95) / samples);

/** Two suppliers under varied loads, about a third still running. B's lives are Weibull with `shape` and 1.5 times the scale. */
function register(units: number, shape: number): [factors: Cells, times: Cells, status: Cells] {
  const rows = Array.from({ length: units }, (_, i) => {
    const [isB, load] = [i % 2 === 1, random.uniform()];
    const life = (isB ? 1.5 : 1) * Math.exp(-load / 2) * random.exponential() ** (1 / (isB ? shape : 2));
    const stop = 2.6 * random.uniform();
    return { factors: [isB ? "B" : "A", load], time: Math.min(life, stop), status: Number(life < stop) };
  });
  return [
    [["supplier", "load"], ...rows.map(({ factors }) => factors)],
    column(rows.map(({ time }) => time)),
    column(rows.map(({ status }) => status)),
  ];
}

async function printProportionality(call: Call, samples: number): Promise<void> {
  const shapes = [2, 3, 4];
  const headings = ["Units", "Proportional", ...shapes.slice(1).map((shape) => `Shapes 2 and ${shape}`)];
  printTitle(`Cox's note that hazards are not proportional, in % of ${samples} registers`, headings);
  for (const units of [30, 100, 300]) {
    const notes = shapes.map(() => 0);
    for (const [k, shape] of shapes.entries()) {
      for (let sample = 0; sample < samples; sample++) {
        const result = await orNoAnswer(call("LIFE.REGRESS", "cox", ...register(units, shape)));
        notes[k] += Number(result !== undefined && noteOf(result).includes("not proportional"));
      }
    }
    printRow([units, ...notes.map((count) => percent(count, samples))]);
    if (notes[0] / samples > 0.05 + slack(samples) || (units >= 300 && notes[2] / samples < 0.8))
      process.exitCode = 1;
  }
}

async function printRatioCoverage(call: Call, samples: number): Promise<void> {
  const headings = ["Units", "Hold the ratio", "Upper over lower", "Note of too few failures"];
  printTitle(`95% bounds on a supplier's ratio of 1.5, in % of ${samples} registers`, headings);
  for (const units of [15, 30, 100]) {
    let [held, noted] = [0, 0];
    const widths = [];
    for (let sample = 0; sample < samples; sample++) {
      const result = await orNoAnswer(call("LIFE.REGRESS", "weibull", ...register(units, 2)));
      const [lower, upper] = [3, 4].map((index) => figure(result ?? [], "supplier: B", index));
      if (!result || Number.isNaN(lower)) continue;
      widths.push(Math.exp(upper - lower));
      held += Number(lower <= Math.log(1.5) && Math.log(1.5) <= upper);
      noted += Number(noteOf(result).includes("Too few"));
    }
    const { length } = widths.sort((a, b) => a - b);
    printRow([units, percent(held, length), widths[length >> 1].toFixed(2), percent(noted, length)]);
    if (held / length < 0.92 - slack(length) && noted / length < 0.9) process.exitCode = 1;
  }
}

export async function calibrateFactors(call: Call, samples: number): Promise<void> {
  await printProportionality(call, samples);
  await printRatioCoverage(call, samples);
}
