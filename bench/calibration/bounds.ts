import { betaQuantile } from "../../src/numeric/beta";
import { Random } from "../../src/numeric/random";
import { column, orNoAnswer, type Call } from "../addIn";
import { printRow, printTitle, promised } from "../markdown";
import { asRanges, OBSERVED, SCALE, SHAPE, trueQuantile, weibullLives, type Lives } from "../samples";

type Limits = readonly [lower: number, upper: number];

/** The percentage of bounds that hold `truth`, and their median width, over the samples that have an answer. */
async function coverageOf(
  boundsOn: (random: Random) => Promise<Limits | undefined>,
  truth: number,
  widthOf: (limits: Limits) => number,
  samples: number,
  random = new Random(1),
): Promise<{ held: number; width: number }> {
  const found: Limits[] = [];
  for (let sample = 0; sample < samples; sample++) {
    const limits = await boundsOn(random);
    if (limits) found.push(limits);
  }
  return {
    held: (100 * found.filter(([lower, upper]) => lower <= truth && truth <= upper).length) / found.length,
    width: Float64Array.from(found, widthOf).sort()[found.length >> 1],
  };
}

/** Asks for B10 alone, which is quicker than a whole table of simulated bounds and gives the same. */
async function boundsOnB10(call: Call, bounds: string, lives: Lives): Promise<Limits> {
  const data = await call("LIFE.DATA", ...asRanges(lives));
  const model = (await call("WEIBULL.MLE", data)).map((row) =>
    row[0] === "bounds" ? row.with(1, bounds) : row,
  );
  const [[, lower, upper]] = await call("LIFE.QUANTILE", model, [[0.1]], 0.95, data);
  return [Number(lower || 0), Number(upper || Infinity)];
}

export async function calibrateBounds(call: Call, samples: number): Promise<void> {
  const kinds = ["fisher", "likelihood", "simulation"];
  printTitle("95% bounds that hold the true B10, in % (median of upper / lower)", [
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
      const { held, width } = await coverageOf(
        (random) => orNoAnswer(boundsOnB10(call, kind, OBSERVED[observed](size, random))),
        trueQuantile(0.1),
        ([lower, upper]) => upper / lower,
        samples,
        new Random(size),
      );
      cells.push(
        promised(
          `${held.toFixed(1)} (${width.toFixed(1)})`,
          kind !== "simulation" || Math.abs(held - 95) <= 2,
        ),
      );
    }
    printRow([observed, size, ...cells]);
  }
}

const INSPECTIONS = [400, 800, 1200];

/** A table of what the inspections find. */
function inspected(lives: number[]) {
  const rowOf = (life: number) => {
    const found = INSPECTIONS.findIndex((age) => life <= age);
    if (found < 0) return [INSPECTIONS.at(-1), "S", ""];
    return found > 0 ? [INSPECTIONS[found - 1], "I", INSPECTIONS[found]] : [INSPECTIONS[0], "L", ""];
  };
  return [["time", "status", "end"], ...lives.map(rowOf)];
}

/** Clopper and Pearson's lower bound on the share that passes `later`, and their upper one on that which passes `earlier`. */
function binomialLimits(lives: number[], earlier: number, later: number): Limits {
  const [most, least] = [earlier, later].map((age) => lives.filter((life) => life > age).length);
  return [
    least > 0 ? betaQuantile(0.025, least, lives.length - least + 1) : 0,
    most < lives.length ? betaQuantile(0.975, most + 1, lives.length - most) : 1,
  ];
}

/** `KM.SURV` beside exact binomial bounds: it must cover, and between inspections be no wider than they are. */
export async function calibrateCurves(call: Call, samples: number): Promise<void> {
  const cases = [
    { where: "Exact ages, where 1% have failed", table: column, age: 100, from: 100, to: 100 },
    { where: "At an inspection", table: inspected, age: 800, from: 800, to: 800 },
    { where: "Between two inspections", table: inspected, age: 700, from: 400, to: 800 },
  ];
  printTitle("95% bounds that hold the true reliability, in % (median width)", [
    "Age",
    "Units",
    "`KM.SURV`",
    "Exact binomial",
  ]);
  for (const { where, table, age, from, to } of cases) {
    for (const size of [30, 100]) {
      const measure = (limitsOn: (lives: number[]) => Promise<Limits>) =>
        coverageOf(
          (random) => limitsOn(weibullLives(size, random)),
          Math.exp(-((age / SCALE) ** SHAPE)),
          ([lower, upper]) => upper - lower,
          samples,
        );
      const ours = await measure(async (lives) => {
        const [[, lower, upper]] = await call("KM.SURV", table(lives), null, null, [[age]], 0.95);
        return [Number(lower), Number(upper)];
      });
      const exact = await measure((lives) => Promise.resolve(binomialLimits(lives, from, to)));
      const [own, plain] = [ours, exact].map(({ held, width }) => `${held.toFixed(1)} (${width.toFixed(3)})`);
      printRow([
        where,
        size,
        promised(own, ours.held >= 93 && (from === to || ours.width <= exact.width)),
        plain,
      ]);
    }
  }
}
