// False alarms beside catches, and coverage beside width, for the methods on repair histories.
import { Random } from "../../src/numeric/random";
import { column, figure, orNoAnswer, type Call, type Cells } from "../addIn";
import { historyOf, powerLaw, renewals, repeats, type Fleet } from "../histories";
import { printRow, printTitle } from "../markdown";

type Promised = readonly [least: number, most: number];
type Row = readonly [label: string, fleet: Fleet, promised?: Promised];
type Trial = (history: ReturnType<typeof historyOf>) => Promise<(boolean | number)[]>;

const [STEADY, WORSE, BETTER] = [powerLaw(1), powerLaw(2), powerLaw(0.5)];
const [BURSTS, WEARING] = [renewals(0.5, 2), renewals(2.5, 0.88726)];
const UNLIKE = { assets: 30, unlike: 0.5, youngest: 0.5 };
const one = (rate: number, process: Fleet["process"]): Fleet => ({ assets: 1, rate, process });

const TREND: readonly Row[] = [
  ["Steady: one asset, 30 repairs", one(30, STEADY), [0, 7]],
  ["Steady: 30 unlike assets, 110 repairs", { ...UNLIKE, rate: 5, process: STEADY }, [0, 7]],
  ["Steady: 5 very unlike assets, 60 repairs", { assets: 5, unlike: 1, rate: 12, process: STEADY }, [0, 7]],
  ["Clustered: one asset, 30 Weibull gaps of shape 0.5", one(30, BURSTS), [0, 8]],
  ["Clustered: one asset, 60 repairs, half of them repeats", one(60, repeats), [0, 8]],
  ["Clustered: 30 unlike assets, Weibull gaps of shape 0.5", { ...UNLIKE, rate: 5, process: BURSTS }, [0, 8]],
  ["Clustered: 30 unlike assets, repeats", { ...UNLIKE, rate: 5, process: repeats }, [0, 8]],
  [
    "Renewed: 15 unlike assets, Weibull gaps of shape 2.5",
    { ...UNLIKE, assets: 15, rate: 6, process: WEARING },
    [0, 8],
  ],
  ["Shape 2: one asset, 60 repairs", one(60, WORSE), [90, 100]],
  ["Shape 2: 5 assets, 60 repairs", { assets: 5, rate: 12, process: WORSE }, [90, 100]],
  ["Shape 2: 30 unlike assets, 60 repairs", { ...UNLIKE, rate: 3.4, process: WORSE }, [90, 100]],
  ["Shape 0.5: one asset, 60 repairs", one(60, BETTER), [90, 100]],
  ["Shape 0.5: 30 unlike assets, 60 repairs", { ...UNLIKE, rate: 2.3, process: BETTER }, [90, 100]],
];

const BOUNDS: readonly (readonly [...Row, shape: number])[] = [
  ["30 unlike assets, shape 1.5", { ...UNLIKE, rate: 6, process: powerLaw(1.5) }, [92, 97], 1.5],
  [
    "30 unlike assets of one age, shape 0.7",
    { assets: 30, unlike: 0.5, rate: 4, process: powerLaw(0.7) },
    [92, 97],
    0.7,
  ],
  ["30 very unlike assets, shape 2", { ...UNLIKE, unlike: 1, rate: 6, process: WORSE }, undefined, 2],
  ["30 like assets, shape 1", { ...UNLIKE, unlike: 0, rate: 6, process: STEADY }, undefined, 1],
  ["5 unlike assets, shape 1.5", { ...UNLIKE, assets: 5, rate: 12, process: powerLaw(1.5) }, undefined, 1.5],
];

const SCREEN: readonly Row[] = [
  ["30 like assets", { assets: 30, youngest: 0.3, rate: 8, process: WORSE }, [0, 5]],
  ["300 like assets", { assets: 300, youngest: 0.3, rate: 3, process: STEADY }, [0, 5]],
  ["30 like assets, repeats", { assets: 30, youngest: 0.5, rate: 8, process: repeats }, [0, 5]],
  [
    "30 assets, one with 3 times the rate of 8",
    { assets: 30, rate: 8, process: STEADY, worst: 3 },
    [80, 100],
  ],
  [
    "300 assets, one with 5 times the rate of 3",
    { assets: 300, rate: 3, process: STEADY, worst: 5 },
    [75, 100],
  ],
  [
    "30 assets with repeats, one with 5 times the rate of 8",
    { assets: 30, rate: 8, process: repeats, worst: 5 },
  ],
];

const DRIFT: readonly Row[] = [
  ["Renewed: 30 unlike assets, lives of shape 2.5", { ...UNLIKE, rate: 5, process: WEARING }, [0, 7]],
  ["Renewed: 30 unlike assets, lives of shape 0.5", { ...UNLIKE, rate: 5, process: BURSTS }, [0, 7]],
  ["Not renewed, shape 2: one asset, 60 repairs", one(60, WORSE), [80, 100]],
  ["Not renewed, shape 2: 10 assets, 60 repairs", { assets: 10, rate: 6, process: WORSE }, [80, 100]],
];

function shown(share: number, promised?: Promised): string {
  const isKept = !promised || (100 * share >= promised[0] && 100 * share <= promised[1]);
  if (!isKept) process.exitCode = 1;
  return `${(100 * share).toFixed(1)}${isKept ? "" : " (missed)"}`;
}

const holds = (fit: Cells, label: string, truth: number) =>
  figure(fit, label, 3) <= truth && !(figure(fit, label, 4) < truth);
const rejects = (table: Cells, label: string, index = 2) => figure(table, label, index) <= 0.05;

export async function calibrateRepairs(call: Call, samples: number): Promise<void> {
  /** The mean of each of a trial's results, over the samples that have an answer. */
  async function means(fleet: Fleet, trial: Trial, count = samples): Promise<number[]> {
    const random = new Random(fleet.assets);
    const results: (boolean | number)[][] = [];
    for (let sample = 0; sample < count; sample++) {
      const result = await orNoAnswer(trial(historyOf(fleet, random)));
      if (result) results.push(result);
    }
    return results[0].map(
      (_, k) => results.reduce((sum, result) => sum + Number(result[k]), 0) / results.length,
    );
  }

  /** The promise is for the first column. */
  async function printShares(title: string, headings: string[], rows: readonly Row[], trial: Trial) {
    printTitle(title, ["History", ...headings]);
    for (const [label, fleet, promised] of rows) {
      const shares = await means(fleet, trial);
      printRow([label, ...shares.map((share, k) => shown(share, k === 0 ? promised : undefined))]);
    }
  }

  const tests = ["verdict", "laplace", "lewis-robinson", "mil-hdbk-189"];
  await printShares("`REPAIR.TREND` finds a trend, in %", tests, TREND, async (history) => {
    const table = await call("REPAIR.TREND", ...history);
    return tests.map((test) => rejects(table, test));
  });

  printTitle("95% bounds that hold the truth, in %, and upper over lower", [
    ...["Fleet", "MCF at 0.4", "MCF at 0.8", "Its width", "Shape", "Its width", "MTBF"],
  ]);
  for (const [label, fleet, promised, shape] of BOUNDS) {
    const found = await means(fleet, async (history) => {
      const [, ...curve] = (await call("REPAIR.MCF", ...history, null, null, [[0.4], [0.8]])) as number[][];
      const fit = await call("REPAIR.FIT", ...history);
      const isHeld = ([age, , , , , lower, upper]: number[]) =>
        lower <= fleet.rate * age ** shape && fleet.rate * age ** shape <= upper;
      const widths = [curve[1][6] / curve[1][5] || 1, figure(fit, "shape", 4) / figure(fit, "shape", 3)];
      return [
        ...curve.map(isHeld),
        holds(fit, "shape", shape),
        holds(fit, "mtbf", 1 / fleet.rate / shape),
        ...widths.map(Math.log),
      ];
    });
    const [early, late, ofShape] = found.slice(0, 3).map((share) => shown(share, promised));
    const [curveWidth, shapeWidth] = found.slice(4).map((log) => Math.exp(log).toFixed(2));
    printRow([label, early, late, curveWidth, ofShape, shapeWidth, shown(found[3])]);
  }

  const truths = { shape: 0.6, scale: 20 ** (-1 / 0.6), lambda: 20, mtbf: 1 / 12 };
  const held = (fit: Cells) => Object.entries(truths).map(([label, truth]) => holds(fit, label, truth));
  const periods = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
  const byPeriod = (ages: Cells) =>
    periods.map(
      (end, i) => ages.filter(([age]) => Number(age) < end && Number(age) >= (periods[i - 1] ?? 0)).length,
    );
  const fits: Record<string, (history: Parameters<Trial>[0]) => Promise<Cells>> = {
    "`REPAIR.FIT`": (history) => call("REPAIR.FIT", ...history),
    "`REPAIR.GROWTH`, 10 periods": ([, at]) => call("REPAIR.GROWTH", column(periods), column(byPeriod(at))),
  };
  printTitle("One test with 20 failures: 95% bounds that hold, and fits rejected at 5%, in %", [
    ...["Function", ...Object.keys(truths), "True model rejected", "Repeats rejected"],
  ]);
  for (const [label, fitTo] of Object.entries(fits)) {
    const trial: Trial = async (history) => {
      const fit = await fitTo(history);
      return [...held(fit), rejects(fit, "fit p-value", 1)];
    };
    const [own, other] = [await means(one(20, powerLaw(0.6)), trial), await means(one(20, repeats), trial)];
    printRow([label, ...own.map((share, k) => shown(share, k < 4 ? [93, 99] : [0, 7])), shown(other[4])]);
  }

  await printShares(
    "`REPAIR.ASSETS` names an asset, in %",
    ["Any", "A sound one"],
    SCREEN,
    async (history) => {
      const named = (await call("REPAIR.ASSETS", ...history)).filter((row) => row[5] === "fails more");
      return [named.length > 0, named.some(([asset]) => asset !== "A1")];
    },
  );

  await printShares(
    "`REPAIR.DRIFT` finds a trend in the lives, in %",
    ["verdict"],
    DRIFT,
    async (history) => {
      const lives = await call("REPAIR.LIVES", ...history.slice(0, 4), [[0]]);
      return [rejects(await call("REPAIR.DRIFT", lives), "verdict")];
    },
  );
}
