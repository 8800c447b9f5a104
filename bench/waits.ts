// The calls that users wait for, also in passes of plain arithmetic, which compare between machines.
import { Random } from "../src/numeric/random";
import { column, type Call, type Cells } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { asRanges, OBSERVED, weibullLife, weibullLives, type Observed } from "./samples";
import { inMs, medianTime, verdict } from "./timing";

const random = new Random(1);

/** A logarithm and an exponential of a million numbers. */
function timeOfPass(): Promise<number> {
  const numbers = Float64Array.from({ length: 1e6 }, () => random.uniform());
  return medianTime(() => {
    for (let i = 0; i < numbers.length; i++) numbers[i] = Math.exp(0.999 * Math.log(numbers[i]));
  });
}

export async function printWaits(call: Call): Promise<void> {
  const pass = await timeOfPass();
  printTitle(`Everyday calls, where a pass takes ${inMs(pass)}`, ["Call", "Time", "Passes", "Target"]);
  /** Each run gets new lives from `draw`: no cache can answer, and a bootstrap's length depends on them. */
  async function print(name: string, passes: number | undefined, draw: () => [string, ...unknown[]]) {
    const calls = Array.from({ length: 32 }, draw);
    let next = 0;
    const time = await medianTime(() => call(...calls[next++]));
    printRow([
      name,
      inMs(time),
      (time / pass).toFixed(1),
      passes ? verdict(String(passes), time <= passes * pass) : "",
    ]);
  }
  const lives = (observed: Observed, size: number) => asRanges(OBSERVED[observed](size, random));
  const causes = column(Array.from({ length: 20_000 }, (_, i) => `cause ${i % 200}`));
  const machine = (): Cells[number] => {
    const life = weibullLife(8, weibullLife(3)(random));
    return Array.from({ length: 30 }, () => life(random));
  };
  await print("`LIFE.COMPARE`, 200 rows", 10, () => ["LIFE.COMPARE", ...lives("staggered", 200)]);
  await print("`LIFE.COMPARE`, 2,000 rows", 25, () => ["LIFE.COMPARE", ...lives("staggered", 2000)]);
  await print("`LIFE.COMPARE`, 1,650 rows with late entry", undefined, () => [
    "LIFE.COMPARE",
    ...lives("late entry, staggered", 1650),
  ]);
  await print("`WEIBULL.MLE` with `simulation` bounds, 12 rows", 5, () => [
    "WEIBULL.MLE",
    ...lives("Type I", 12),
    null,
    "simulation",
  ]);
  await print("`MODES.FIT`, 200 causes in 20,000 rows", 10, () => [
    "MODES.FIT",
    "weibull",
    column(weibullLives(causes.length, random)),
    causes,
  ]);
  await print("`PCA.COMPARE`, 300 machines of 30 parts", 25, () => [
    "PCA.COMPARE",
    Array.from({ length: 300 }, machine),
  ]);
}
