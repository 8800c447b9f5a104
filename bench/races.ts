import { Random } from "../src/numeric/random";
import { column, type Call } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { timeInR, timeInSciPy } from "./rivals";
import { OBSERVED, partLives, weibullLife, weibullLives } from "./samples";
import { inMs, medianTime, verdict } from "./timing";

const HEADINGS = ["Work", "Wearout", "Compared with", "Lead", "Target"];

const random = new Random(1);

function printRace(
  work: string,
  ours: number,
  rival: string,
  theirs: number | undefined,
  lead: number,
): void {
  if (theirs === undefined) return printRow([work, inMs(ours), `${rival} is not installed`, "", ""]);
  const ratio = theirs / ours;
  printRow([
    work,
    inMs(ours),
    `${rival}: ${inMs(theirs)}`,
    `${Number(ratio.toPrecision(2))}×`,
    verdict(`${lead}×`, ratio >= lead),
  ]);
}

async function raceOnMillion(call: Call): Promise<void> {
  const { time, failed } = OBSERVED.staggered(1_000_000, random);
  const data = [column(time), column(failed), null];
  const race = async (
    work: string,
    ours: () => unknown,
    rival: string,
    theirs: Parameters<typeof timeInR>[0],
    lead: number,
  ) => printRace(work, await medianTime(ours), rival, timeInR(theirs, [time, failed]), lead);
  const fit = () => call("WEIBULL.MLE", ...data);
  await race("`WEIBULL.MLE`, 1,000,000 rows, 44% suspended", fit, "`survreg`", "weibull", 25);
  const [times, status] = data as number[][][];
  const pass = () => {
    let total = 0;
    for (let i = 0; i < times.length; i++) total += Math.exp(2 * Math.log(times[i][0])) + status[i][0];
    return total;
  };
  printRace(
    "The same",
    await medianTime(fit),
    "One log-and-exp pass over the cells",
    await medianTime(pass),
    0.5,
  );
  await race(
    "`LIFE.FIT` lognormal, the same rows",
    () => call("LIFE.FIT", "lognormal", ...data),
    "`survreg`",
    "lognormal",
    15,
  );
  await race(
    "`KM.SURV` at a given time, the same rows",
    () => call("KM.SURV", ...data, [[500]]),
    "`survfit`",
    "km",
    15,
  );
}

async function raceOnSmall(call: Call): Promise<void> {
  const lives = weibullLives(100, random);
  const tested = await medianTime(() => call("KS.TEST", [["weibull"]], column(lives)));
  printRace("`KS.TEST`, 100 rows, 999 replicates", tested, "`goodness_of_fit`", timeInSciPy(lives), 50);

  const parts = partLives(10_000, 80, random);
  const byPart = parts[0].map((_, j) => parts.map((row) => row[j]));
  printRace(
    "`PCA.EIGEN`, 10,000 × 80",
    await medianTime(() => call("PCA.EIGEN", parts)),
    "`prcomp`",
    timeInR("pca", byPart),
    1,
  );

  const { time, failed } = OBSERVED.random(100_000, random);
  const data = [column(time), column(failed)];
  const model = await call("WEIBULL.MLE", ...data);
  const cells = await medianTime(() =>
    Promise.all(time.slice(0, 1000).map((age) => call("LIFE.SURV", model, [[age]]))),
  );
  printRace(
    "1,000 cells of `LIFE.SURV`",
    cells,
    "One 100,000-row fit",
    await medianTime(() => call("WEIBULL.MLE", ...data)),
    1,
  );
}

export async function printRivals(call: Call): Promise<void> {
  printTitle("Beside other tools", HEADINGS);
  await raceOnMillion(call);
  await raceOnSmall(call);
}

export async function printModels(call: Call): Promise<void> {
  const factors = Array.from({ length: 100_000 }, () => Array.from({ length: 10 }, () => random.uniform()));
  const units = factors.map(([first, second]) =>
    OBSERVED.staggered(1, random, weibullLife(2, 1000 * Math.exp(first - second))),
  );
  const [time, failed] = [units.map((unit) => unit.time[0]), units.map((unit) => unit.failed[0])];
  const group = time.map((_, row) => row % 2000);
  const columns = [time, failed, group, ...factors[0].map((_, j) => factors.map((row) => row[j]))];
  const [groups, ...data] = [group, time, failed].map(column);
  const races = [
    [
      "`LIFE.REGRESS` weibull, ten factors",
      ["LIFE.REGRESS", "weibull", factors],
      "`survreg`",
      "regression",
      3,
    ],
    ["`LIFE.REGRESS` cox, ten factors", ["LIFE.REGRESS", "cox", factors], "`coxph`", "cox", 2],
    ["`LIFE.BY`, 2,000 groups", ["LIFE.BY", "weibull", groups], "A loop of `survreg`", "groups", 10],
  ] as const;
  printTitle("Models of 100,000 rows", HEADINGS);
  for (const [work, [id, ...args], rival, theirs, lead] of races)
    printRace(
      work,
      await medianTime(() => call(id, ...args, ...data)),
      rival,
      timeInR(theirs, columns),
      lead,
    );
}
