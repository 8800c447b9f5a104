import { sum } from "../src/numeric/elementary";
import { Random } from "../src/numeric/random";
import { orNoAnswer, type Call, type Cells } from "./addIn";
import { printRow, printTitle } from "./markdown";

const AGES = Array.from({ length: 12 }, (_, month) => month + 1);
const UNITS_A_MONTH = 500;
const PERIODS = [1, 6, 12];
const CONFIDENCE = 0.9;
const FUTURES = 20;

const random = new Random(1);

/** A year's sales of Weibull lives, with `claims` expected so far. */
function fleetsOf(shape: number, claims: number) {
  const rate = claims / sum(AGES.map((age) => UNITS_A_MONTH * age ** shape));
  const failing = (from: number, to: number) => -Math.expm1(rate * (from ** shape - to ** shape));
  const ageOfClaim = (by: number) => (-Math.log1p(-random.uniform() * failing(0, by)) / rate) ** (1 / shape);
  return {
    scale: rate ** (-1 / shape),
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

/**
 * For each of `PERIODS`, over the fleets that have a fit: the share of futures that the bounds hold, and their
 * median width as a multiple of that for the true model, which is chance alone.
 */
async function measure(call: Call, shape: number, claims: number, count: number) {
  const fleets = fleetsOf(shape, claims);
  const truth = await call("LIFE.MODEL", "weibull", shape, fleets.scale);
  const found = PERIODS.map(() => ({ held: 0, widths: [] as number[] }));
  let known: Cells | undefined;
  for (let fleet = 0; fleet < count; fleet++) {
    const { data, running } = fleets.draw();
    const model = await orNoAnswer(call("WEIBULL.MLE", data));
    if (!model) continue;
    const forecast = (by: Cells) => call("WARRANTY.FORECAST", by, data, PERIODS.at(-1), 1, null, CONFIDENCE);
    // The survivors hardly differ from fleet to fleet, so one forecast by the true model serves all.
    const tables = [await forecast(model), (known ??= await forecast(truth))];
    PERIODS.forEach((period, k) => {
      const [[, , lower, upper], [, , least, most]] = tables.map((table) => table[period].map(Number));
      found[k].widths.push((upper - lower + 1) / (most - least + 1));
      for (let future = 0; future < FUTURES; future++) {
        const came = fleets.claimsIn(period, running);
        found[k].held += Number(came >= lower && came <= upper);
      }
    });
  }
  return found.map(({ held, widths }) => ({
    share: held / (FUTURES * widths.length),
    width: widths.sort((a, b) => a - b)[widths.length >> 1],
  }));
}

/** Prints how often the bounds of `WARRANTY.FORECAST` hold the claims that then come, and how wide they are. */
export async function printWarrantyCoverage(call: Call, fleets = 1000): Promise<void> {
  const headings = ["Shape", "Claims so far", ...PERIODS.map((period) => `Month ${period}`)];
  printTitle(
    `90% forecast bounds over ${fleets} fleets: % that hold, and width against chance alone`,
    headings,
  );
  // Three standard errors below the promise.
  const least = CONFIDENCE - 3 * Math.sqrt((CONFIDENCE * (1 - CONFIDENCE)) / fleets);
  for (const shape of [0.7, 1.5, 3]) {
    for (const claims of [5, 20, 300]) {
      const found = await measure(call, shape, claims, fleets);
      printRow([
        shape,
        claims,
        ...found.map(({ share, width }) => `${(100 * share).toFixed(1)}%, ${width.toFixed(1)}×`),
      ]);
      if (found.some(({ share }) => share < least)) process.exitCode = 1;
    }
  }
}
