import { Random } from "../src/numeric/random";
import { column, type Call } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { OBSERVED, partLives } from "./samples";
import { inMs, medianTime, verdict } from "./timing";

const MOST_GROWTH = 13;

/** The calls whose cost follows the rows of their input, on `rows` rows. */
async function callsOn(call: Call, rows: number): Promise<Record<string, () => unknown>> {
  const random = new Random(rows);
  const { time, failed } = OBSERVED.random(rows, random);
  const data = [column(time), column(failed), null];
  const labels = column(time.map((_, i) => "abd"[i % 3]));
  const causes = labels.map(([label], i) => [failed[i] ? label : ""]);
  const stresses = column(time.map((_, i) => 80 + 20 * (i % 3)));
  const parts = partLives(rows / 10, 10, random);
  const model = await call("WEIBULL.MLE", ...data);
  const table = [["time", "status"], ...time.map((age, i) => [Math.ceil(age), failed[i]])];
  const months = Array.from({ length: 24 }, (_, i) => [36_526 + 30.5 * i]);
  const claims = [column(time.map((_, i) => months[i % 12][0])), column(time.map((age) => age / 400))];
  const args: Record<string, unknown[]> = {
    "LIFE.DATA": data,
    "LIFE.CENSOR": [data[0], "time", 800],
    "WEIBULL.MLE": data,
    "LIFE.FIT gamma": ["gamma", ...data],
    "LIFE.FIT weibull3": ["weibull3", ...data],
    "LIFE.FIT rrx": ["weibull", ...data, "rrx"],
    "WEIBULL.WEIBAYES": [2, ...data],
    "LIFE.COMPARE": [...data, [["weibull"], ["lognormal"]]],
    "LIFE.SURV": [model, data[0]],
    "KM.SURV at": [...data, [[500]]],
    "KM.SURV": data,
    "KM.MEAN": data,
    "KM.HAZARD": data,
    "KM.LOGRANK": [labels, ...data],
    "LIFE.RANKS": data,
    "LIFE.TABLE": [column([0, 500, 1000, 5000]), ...data],
    "KS.TEST": [[["weibull"]], ...data],
    "CHISQ.GOF": [[["weibull"]], ...data],
    "MODES.LOSS": [data[0], causes],
    "MODES.FIT": ["weibull", data[0], causes],
    "WARRANTY.DATA": [months, months.map(() => [rows]), ...claims, 37_300],
    "WARRANTY.FORECAST": [model, table, 12, 10],
    "PCA.EIGEN": [parts],
    "PCA.SCORES": [parts],
    "ALT.FIT": ["weibull", "arrhenius", stresses, [[40]], ...data],
  };
  return Object.fromEntries(
    Object.entries(args).map(([name, given]) => [name, () => call(name.split(" ")[0], ...given)]),
  );
}

async function timesOn(call: Call, rows: number): Promise<Map<string, number>> {
  const times = new Map<string, number>();
  for (const [name, work] of Object.entries(await callsOn(call, rows)))
    times.set(name, await medianTime(work));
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
