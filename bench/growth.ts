import { Random } from "../src/numeric/random";
import { column, type Call } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { OBSERVED, partLives } from "./samples";
import { inMs, medianTime, verdict } from "./timing";

const MOST_GROWTH = 13;

/** The arguments of the calls whose cost follows their rows. Each is made when needed, so the heap holds no other's. */
async function argumentsOn(call: Call, rows: number): Promise<Record<string, () => unknown[]>> {
  const random = new Random(rows);
  const { time, failed } = OBSERVED.random(rows, random);
  const data = [column(time), column(failed), null];
  const beside = (cell: (row: number) => unknown) => time.map((_, row) => [cell(row)]);
  const causes = () => beside((row) => (failed[row] ? "abd"[row % 3] : ""));
  const model = await call("WEIBULL.MLE", ...data);
  const months = Array.from({ length: 24 }, (_, i) => [36_526 + 30.5 * i]);
  return {
    "LIFE.DATA": () => data,
    "LIFE.CENSOR": () => [data[0], "time", 800],
    "WEIBULL.MLE": () => data,
    "LIFE.FIT gamma": () => ["gamma", ...data],
    "LIFE.FIT weibull3": () => ["weibull3", ...data],
    "LIFE.FIT rrx": () => ["weibull", ...data, "rrx"],
    "WEIBULL.WEIBAYES": () => [2, ...data],
    "LIFE.COMPARE of two": () => [...data, [["weibull"], ["lognormal"]]],
    "LIFE.SURV": () => [model, data[0]],
    "KM.SURV at a time": () => [...data, [[500]]],
    "KM.SURV": () => data,
    "KM.MEAN": () => data,
    "KM.HAZARD": () => data,
    "KM.LOGRANK": () => [beside((row) => "abd"[row % 3]), ...data],
    "LIFE.RANKS": () => data,
    "LIFE.TABLE": () => [column([0, 500, 1000, 5000]), ...data],
    "KS.TEST": () => [[["weibull"]], ...data],
    "CHISQ.GOF": () => [[["weibull"]], ...data],
    "MODES.LOSS": () => [data[0], causes()],
    "MODES.FIT": () => ["weibull", data[0], causes()],
    "WARRANTY.DATA": () => [
      months,
      months.map(() => [rows]),
      beside((row) => months[row % 12][0]),
      beside((row) => time[row] / 400),
      37_300,
    ],
    "WARRANTY.FORECAST": () => [
      model,
      [["time", "status"], ...time.map((age, row) => [Math.ceil(age), failed[row]])],
      12,
      10,
    ],
    "PCA.EIGEN a tenth of the rows, 10 parts": () => [partLives(rows / 10, 10, random)],
    "PCA.SCORES the same": () => [partLives(rows / 10, 10, random)],
    "ALT.FIT": () => ["weibull", "arrhenius", beside((row) => 80 + 20 * (row % 3)), [[40]], ...data],
  };
}

async function timesOn(call: Call, rows: number): Promise<Map<string, number>> {
  const times = new Map<string, number>();
  for (const [name, make] of Object.entries(await argumentsOn(call, rows))) {
    const args = make();
    times.set(name, await medianTime(() => call(name.split(" ")[0], ...args)));
  }
  return times;
}

/** Prints how the time of each function grows with ten times the rows. */
export async function printGrowth(call: Call): Promise<void> {
  const [fewer, more] = [await timesOn(call, 100_000), await timesOn(call, 1_000_000)];
  printTitle("Ten times the rows", ["Function", "100,000 rows", "1,000,000 rows", "Growth", "Target"]);
  for (const [name, before] of fewer) {
    const after = more.get(name) ?? NaN;
    const shown = name.replace(/^\S+/, "`$&`");
    printRow([
      shown,
      inMs(before),
      inMs(after),
      `${(after / before).toFixed(1)}×`,
      verdict(`${MOST_GROWTH}×`, after <= MOST_GROWTH * before),
    ]);
  }
}
