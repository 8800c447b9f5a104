import { sum } from "../src/numeric/elementary";
import { Random } from "../src/numeric/random";
import { orNoAnswer, type Call } from "./addIn";
import { printRow, printTitle } from "./markdown";

const AGES = Array.from({ length: 12 }, (_, month) => month + 1);
const UNITS_A_MONTH = 500;
const PERIODS = [1, 6, 12];
const CONFIDENCE = 0.9;
const [FLEETS, FUTURES] = [1000, 20];
/** Three standard errors below the promise. */
const LEAST_COVERAGE = CONFIDENCE - 3 * Math.sqrt((CONFIDENCE * (1 - CONFIDENCE)) / FLEETS);

const random = new Random(1);

/** A year's sales of Weibull lives, with `claims` expected so far. */
function fleetsOf(shape: number, claims: number) {
  const rate = claims / sum(AGES.map((age) => UNITS_A_MONTH * age ** shape));
  const failing = (from: number, to: number) => -Math.expm1(rate * (from ** shape - to ** shape));
  const ageOfClaim = (by: number) => (-Math.log1p(-random.uniform() * failing(0, by)) / rate) ** (1 / shape);
  return {
    draw() {
      const failed = AGES.map((age) => random.binomial(UNITS_A_MONTH, failing(0, age)));
      const running = failed.map((count) => UNITS_A_MONTH - count);
      const rows = AGES.flatMap((age, i) => [
        ...Array.from({ length: failed[i] }, () => [ageOfClaim(age), "F", 1]),
        [age, "S", running[i]],
      ]);
      return { data: [["time", "status", "count"], ...rows], running };
    },
    claimsIn(period: number, running: number[]) {
      const chance = (age: number) => failing(age, age + period) - failing(age, age + period - 1);
      return sum(AGES.map((age, i) => random.binomial(running[i], chance(age))));
    },
  };
}

/** For each of `PERIODS`, over the fleets that have a fit. */
async function coverage(call: Call, shape: number, claims: number): Promise<number[]> {
  const fleets = fleetsOf(shape, claims);
  const held = PERIODS.map(() => 0);
  let trials = 0;
  for (let fleet = 0; fleet < FLEETS; fleet++) {
    const { data, running } = fleets.draw();
    const model = await orNoAnswer(call("WEIBULL.MLE", data));
    if (!model) continue;
    const forecast = await call("WARRANTY.FORECAST", model, data, PERIODS.at(-1), 1, null, CONFIDENCE);
    for (let future = 0; future < FUTURES; future++, trials++) {
      PERIODS.forEach((period, k) => {
        const [, , lower, upper] = forecast[period].map(Number);
        const came = fleets.claimsIn(period, running);
        held[k] += Number(came >= lower && came <= upper);
      });
    }
  }
  return held.map((count) => count / trials);
}

/** Prints how often the bounds of `WARRANTY.FORECAST` hold the claims that then come. */
export async function printWarrantyCoverage(call: Call): Promise<void> {
  const headings = ["Shape", "Claims so far", ...PERIODS.map((period) => `Month ${period}`)];
  printTitle(`90% forecast bounds that hold the claims, in % of ${FLEETS} fleets`, headings);
  for (const shape of [0.7, 1.5, 3]) {
    for (const claims of [5, 20, 300]) {
      const shares = await coverage(call, shape, claims);
      printRow([shape, claims, ...shares.map((share) => (100 * share).toFixed(1))]);
      if (Math.min(...shares) < LEAST_COVERAGE) process.exitCode = 1;
    }
  }
}
