import { serialOfMonth } from "../../functions/cells/months";
import { sum } from "../../src/numeric/elementary";
import { Random } from "../../src/numeric/random";
import { column, type Call, type Cells } from "../addIn";
import { printRow, printTitle } from "../markdown";
import { printWarrantyCoverage } from "../warrantyCoverage";

const FIRST_MONTH = 12 * 2024;
const UNITS_A_MONTH = 2000;
const CLAIMS_SO_FAR = 600;
const MONTHS_AHEAD = 12;
const MOST_BIAS = 0.05;

/** In months from the start of sales. */
interface Claim {
  readonly sold: number;
  readonly failed: number;
}

/** Fleets of Weibull lives that have sold evenly for `months`, and the claims truly to come from one. */
function fleetsOf(shape: number, months: number, random: Random) {
  const ages = Array.from({ length: 100 * months }, (_, i) => (i + 0.5) / 100);
  const overFleet = (perUnit: (age: number) => number) => (UNITS_A_MONTH / 100) * sum(ages.map(perUnit));
  const rate = CLAIMS_SO_FAR / overFleet((age) => age ** shape);
  const failing = (age: number) => -Math.expm1(-rate * age ** shape);
  const claimsOf = (month: number): Claim[] => {
    const early = failing(months - month);
    return Array.from({ length: random.binomial(UNITS_A_MONTH, early) }, () => {
      const sold = month + random.uniform();
      return { sold, failed: sold + (-Math.log1p(-random.uniform() * early) / rate) ** (1 / shape) };
    }).filter(({ failed }) => failed < months);
  };
  return {
    draw: () => Array.from({ length: months }, (_, month) => claimsOf(month)).flat(),
    toCome: overFleet((age) => failing(age + MONTHS_AHEAD) - failing(age)),
  };
}

function dateOf(months: number): number {
  const [first, next] = [0, 1].map((later) => serialOfMonth(FIRST_MONTH + months + later));
  return first + Math.floor((months % 1) * (next - first));
}

/** The ways to record the same claims, each as the call that reads it. */
function recordsOf(
  call: Call,
  claims: readonly Claim[],
  months: number,
): Record<string, () => Promise<Cells>> {
  const periods = Array.from({ length: months }, (_, month) => month);
  const shipped = column(periods.map(() => UNITS_A_MONTH));
  const chart = periods.map(() => periods.map(() => 0));
  for (const { sold, failed } of claims) chart[Math.floor(sold)][Math.floor(failed)]++;
  const list = (values: number[], timing: string, form: string) => {
    const dates = [column(periods.map(dateOf)), shipped, column(claims.map(({ sold }) => dateOf(sold)))];
    return call(
      "WARRANTY.DATA",
      ...dates,
      column(values),
      dateOf(months - 1),
      null,
      null,
      timing,
      form,
      null,
    );
  };
  const ages = claims.map(({ sold, failed }) => failed - sold);
  return {
    "Chart, `middle`": () => call("WARRANTY.NEVADA", shipped, chart, "middle"),
    "Dates, `middle`": () =>
      list(
        claims.map(({ failed }) => dateOf(failed)),
        "middle",
        "dates",
      ),
    "Ages, `middle`": () => list(ages, "middle", "ages"),
    "Chart, `end`": () => call("WARRANTY.NEVADA", shipped, chart, "end"),
    "Ages, `end`": () => list(ages, "end", "ages"),
  };
}

/** The estimates alone: bounds would take most of the time. */
async function forecastFrom(call: Call, data: Cells): Promise<number> {
  const fit = await call("WEIBULL.MLE", data);
  const [shape, scale] = ["shape", "scale"].map((name) => fit.find(([label]) => label === name)?.[1]);
  const model = await call("LIFE.MODEL", "weibull", shape, scale);
  return Number((await call("WARRANTY.FORECAST", model, data, 1, MONTHS_AHEAD))[1][1]);
}

async function printBias(call: Call, fleets: number): Promise<void> {
  const random = new Random(2);
  const names = Object.keys(recordsOf(call, [], 1));
  printTitle(`Bias of the forecast for ${MONTHS_AHEAD} months, in %, over ${fleets} fleets`, [
    "Shape",
    "Months of sales",
    ...names,
  ]);
  for (const shape of [0.7, 1, 1.5, 2, 3]) {
    for (const months of [6, 12]) {
      const { draw, toCome } = fleetsOf(shape, months, random);
      const biases = names.map(() => -1);
      for (let fleet = 0; fleet < fleets; fleet++) {
        for (const [k, read] of Object.values(recordsOf(call, draw(), months)).entries())
          biases[k] += (await forecastFrom(call, await read())) / toCome / fleets;
      }
      const isMissed = (k: number) => names[k].includes("middle") && Math.abs(biases[k]) >= MOST_BIAS;
      if (names.some((_, k) => isMissed(k))) process.exitCode = 1;
      printRow([
        shape,
        months,
        ...biases.map((bias, k) => `${(100 * bias).toFixed(1)}${isMissed(k) ? " (missed)" : ""}`),
      ]);
    }
  }
}

/** The forecast's bias on fleets that sell all through each month, then its bounds' coverage and width. */
export async function calibrateWarranty(call: Call, samples: number): Promise<void> {
  await printBias(call, Math.ceil(samples / 10));
  await printWarrantyCoverage(call, Math.ceil(samples / 4));
}
