import { sum } from "../../src/numeric/elementary";
import { logGamma } from "../../src/numeric/gamma";
import { integrate } from "../../src/numeric/integrate";
import { Random } from "../../src/numeric/random";
import { findMinimum } from "../../src/numeric/roots";
import { column, figure, type Call, type Cells } from "../addIn";
import { printRow, printTitle } from "../markdown";

const COST_RATIO = 5;

/** The life of a unit that has reached `age`, where the Weibull scale is 1. */
const lifeOf = (shape: number, random: Random, age = 0) =>
  (age ** shape + random.exponential()) ** (1 / shape);

/** For each way to watch units: how many there are for each failure, and whether they start at different times. */
const WATCHED = {
  "all failed": [1, false],
  "half running, staggered": [2, true],
  "80% running": [5, false],
} as const;
type Watched = keyof typeof WATCHED;
const WAYS = Object.keys(WATCHED) as Watched[];

/** A life-data table of Weibull units, watched until there are `failures`. */
function sample(shape: number, failures: number, watched: Watched, random: Random): Cells {
  const [perFailure, isStaggered] = WATCHED[watched];
  const units = Array.from({ length: failures * perFailure }, () => {
    const [life, pace] = [lifeOf(shape, random), isStaggered ? random.uniform() : 1];
    return { life, pace, at: life / pace };
  }).sort((a, b) => a.at - b.at);
  const end = units[failures - 1].at;
  return [
    ["time", "status"],
    ...units.map(({ life, pace }, i) => (i < failures ? [life, "F"] : [end * pace, "S"])),
  ];
}

/** A share in percent. One outside the promised limits is marked, and fails the run. */
function shown(share: number, least = 0, most = 100): string {
  const isKept = 100 * share >= least && 100 * share <= most;
  if (!isKept) process.exitCode = 1;
  return `${(100 * share).toFixed(1)}${isKept ? "" : " (missed)"}`;
}

const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];
const verdictIn = (risk: Cells) => risk.find(([label]) => label === "verdict")?.[1];

function trueSaving(shape: number, age: number): number {
  const length = integrate((t) => Math.exp(-(t ** shape)), 0, age);
  const rate = (1 - (COST_RATIO - 1) * Math.expm1(-(age ** shape))) / length;
  return 1 - (rate * Math.exp(logGamma(1 + 1 / shape))) / COST_RATIO;
}

async function risksOf(
  call: Call,
  samples: number,
  draw: () => Cells,
  fit = "WEIBULL.MLE",
): Promise<Cells[]> {
  const risks: Cells[] = [];
  while (risks.length < samples) risks.push(await call("COST.RISK", await call(fit, draw()), 1, COST_RATIO));
  return risks;
}

const shareOf = (risks: Cells[], holds: (risk: Cells) => boolean) =>
  risks.filter(holds).length / risks.length;
const advises = (risk: Cells) => verdictIn(risk) === "replace early";

async function falseAlarms(call: Call, samples: number, random: Random): Promise<void> {
  const headings = ["Units", "Failures", "`COST.RISK`", "The estimate alone", "`COST.RISK` of `KM.SURV`"];
  printTitle(
    `Advice to replace early where the shape is 1, at a cost ratio of ${COST_RATIO}, in %`,
    headings,
  );
  for (const watched of WAYS) {
    for (const failures of [8, 20, 100]) {
      const draw = () => sample(1, failures, watched, random);
      const [fitted, stepped] = [
        await risksOf(call, samples, draw),
        await risksOf(call, samples, draw, "KM.SURV"),
      ];
      const hasAge = shareOf(fitted, (risk) => figure(risk, "age") > 0);
      printRow([
        watched,
        failures,
        shown(shareOf(fitted, advises), 0, 5),
        shown(hasAge),
        shown(shareOf(stepped, advises), 0, 5),
      ]);
    }
  }
}

async function catches(call: Call, samples: number, random: Random): Promise<void> {
  const headings = [
    "Units",
    "Shape",
    "`replace early`",
    "Age held",
    "Upper over lower age",
    "Saving held",
    "Its width",
  ];
  printTitle("With 20 failures: the advice, and the 95% bounds that hold the truth, in %", headings);
  for (const watched of WAYS) {
    for (const shape of [1.5, 2.5]) {
      const risks = await risksOf(call, samples, () => sample(shape, 20, watched, random));
      const bestAge = findMinimum((age) => -trueSaving(shape, age), 0.1, 2, 1e-6);
      const aged = risks.filter((risk) => figure(risk, "age") > 0);
      const boundsOf = (risk: Cells, label: string) => [
        figure(risk, label, 2) || -Infinity,
        figure(risk, label, 3) || Infinity,
      ];
      const held = (label: string, truth: (risk: Cells) => number) =>
        shareOf(
          aged,
          (risk) => boundsOf(risk, label)[0] <= truth(risk) && truth(risk) <= boundsOf(risk, label)[1],
        );
      const ratio = median(aged.map((risk) => boundsOf(risk, "age")).map(([lower, upper]) => upper / lower));
      printRow([
        watched,
        shape,
        shown(shareOf(risks, advises), shape === 2.5 && watched !== "80% running" ? 90 : 0),
        shown(
          held("age", () => bestAge),
          92,
        ),
        Number.isFinite(ratio) ? ratio.toFixed(1) : "open",
        shown(
          held("saving", (risk) => trueSaving(shape, figure(risk, "age"))),
          92,
        ),
        shown(
          median(aged.map((risk) => boundsOf(risk, "saving")).map(([lower, upper]) => upper - lower)),
          0,
          Infinity,
        ),
      ]);
    }
  }
}

const [AGES, HORIZON, FUTURES] = [[0, 0.2, 0.4, 0.6], 0.5, 5];

function demandOf(shape: number, unitsAnAge: number, random: Random): number {
  let demand = 0;
  for (const age of AGES) {
    for (let unit = 0; unit < unitsAnAge; unit++) {
      for (let clock = lifeOf(shape, random, age) - age; clock <= HORIZON; clock += lifeOf(shape, random))
        demand++;
    }
  }
  return demand;
}

async function stocks(call: Call, samples: number, random: Random): Promise<void> {
  const headings = [
    "Fitted units",
    "Shape",
    "Fleet",
    "Mean demand",
    "Median stock",
    "Covered",
    "By the estimate alone",
  ];
  printTitle("A 95% stock from a fit to 15 failures: the demands that it covers, in %", headings);
  for (const watched of ["all failed", "80% running"] as const) {
    for (const shape of [1, 2.5]) {
      for (const fleet of [12, 2000]) {
        const stockBy = async (model: Cells) =>
          figure(
            await call(
              "SPARES.NEEDED",
              model,
              column(AGES),
              HORIZON,
              column(AGES.map(() => fleet / AGES.length)),
            ),
            "stock",
          );
        const trials: { demand: number; stock: number; plain: number }[] = [];
        for (let i = 0; i < samples; i++) {
          const model = await call("WEIBULL.MLE", sample(shape, 15, watched, random));
          const estimate = await call(
            "LIFE.MODEL",
            "weibull",
            figure(model, "shape"),
            figure(model, "scale"),
          );
          const [stock, plain] = [await stockBy(model), await stockBy(estimate)];
          for (let future = 0; future < FUTURES; future++)
            trials.push({ demand: demandOf(shape, fleet / AGES.length, random), stock, plain });
        }
        const covered = (by: "stock" | "plain") =>
          trials.filter((trial) => trial.demand <= trial[by]).length / trials.length;
        printRow([
          watched,
          shape,
          fleet,
          (sum(trials.map(({ demand }) => demand)) / trials.length).toFixed(1),
          median(trials.map(({ stock }) => stock)),
          shown(covered("stock"), 93, fleet > 100 ? 99 : 100),
          shown(covered("plain")),
        ]);
      }
    }
  }
}

/** Prints how often `COST.RISK` and `SPARES.NEEDED` are right, from both sides. */
export async function calibrateUpkeep(call: Call, samples: number): Promise<void> {
  for (const part of [falseAlarms, catches, stocks]) await part(call, samples, new Random(1));
}
