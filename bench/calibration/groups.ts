import { Random } from "../../src/numeric/random";
import { column, figure, orNoAnswer, type Call } from "../addIn";
import { printRow, printTitle } from "../markdown";
import { OBSERVED, SCALE, SHAPE, type Observed } from "../samples";

const TESTS = ["same shape", "same scale", "same life"];
const KINDS = ["complete", "Type I", "Type II", "random"] as const;
/** The note is silent until the correction, which is approximate, foresees 7% of false alarms. */
const MOST_FALSE_ALARMS = 9;

interface Design {
  readonly observed: Observed;
  readonly groups: number;
  readonly units: number;
  /** Turns an age of the first group into that of an unlike one. */
  readonly change?: (age: number) => number;
}

/** The arguments `groups, times, status`. */
function draw({ observed, groups, units, change }: Design, random: Random) {
  const samples = Array.from({ length: groups }, () => OBSERVED[observed](units, random));
  return [
    column(samples.flatMap(({ time }, group) => time.map(() => group + 1))),
    column(samples.flatMap(({ time }, group) => (group === 0 && change ? time.map(change) : time))),
    column(samples.flatMap(({ failed }) => failed)),
  ];
}

/** The percentage of samples rejected at 5%: by each test as its note corrects it, by the plain `same life`, and by the log-rank test. */
async function rejections(call: Call, design: Design, samples: number): Promise<number[]> {
  const random = new Random(design.groups * design.units);
  const pValues: number[][] = [];
  for (let sample = 0; sample < samples; sample++) {
    const data = draw(design, random);
    const table = await orNoAnswer(call("LIFE.EQUAL", "weibull", ...data));
    if (!table) continue;
    const note = String(table.at(-1)?.[1]);
    const heeded = (test: string) =>
      Number(new RegExp(`(\\S+) for ${test}`).exec(note)?.[1] ?? figure(table, test, 3));
    const logRank = design.change ? figure(await call("KM.LOGRANK", ...data), "p-value") : NaN;
    pValues.push([...TESTS.map(heeded), figure(table, "same life", 3), logRank]);
  }
  return pValues[0].map((_, k) => (100 * pValues.filter((row) => row[k] <= 0.05).length) / pValues.length);
}

function shown(percent: number, isKept = true): string {
  if (!isKept) process.exitCode = 1;
  return `${percent.toFixed(1)}${isKept ? "" : " (missed)"}`;
}

const inCode = (name: string) => `\`${name}\``;

async function sizes(call: Call, samples: number): Promise<void> {
  printTitle("LIFE.EQUAL: alike groups told apart at 5%, in %", [
    "Data",
    "Groups × units",
    ...TESTS.map(inCode),
    "`same life`, uncorrected",
  ]);
  for (const [groups, units] of [
    [2, 8],
    [3, 40],
    [12, 10],
  ]) {
    for (const observed of KINDS) {
      const percents = await rejections(call, { observed, groups, units }, samples);
      const tests = TESTS.map((_, k) => shown(percents[k], percents[k] <= MOST_FALSE_ALARMS));
      printRow([observed, `${groups} × ${units}`, ...tests, shown(percents[3])]);
    }
  }
}

async function powers(call: Call, samples: number): Promise<void> {
  printTitle("Two groups of 30 that differ, told apart at 5%, in %", [
    "One group has",
    "Data",
    ...TESTS.map(inCode),
    "`KM.LOGRANK`",
  ]);
  const changes = {
    "1.5 times the scale": (age: number) => 1.5 * age,
    "twice the shape": (age: number) => Math.sqrt(age * SCALE),
  };
  for (const [name, change] of Object.entries(changes)) {
    for (const observed of ["complete", "random"] as const) {
      const [shape, scale, life, , logRank] = await rejections(
        call,
        { observed, groups: 2, units: 30, change },
        samples,
      );
      const best = Math.max(shape, scale);
      printRow([
        name,
        observed,
        shown(shape),
        shown(scale),
        shown(life),
        shown(logRank, best >= logRank - 2),
      ]);
    }
  }
}

/** The many-parts report calls it wear-out when the lower likelihood bound on the shape is above 1. */
async function wearOutVerdicts(call: Call, samples: number): Promise<void> {
  const counts = [3, 5, 10, 20];
  printTitle("Parts whose 95% lower bound on the shape is above 1, in %: likelihood (Fisher)", [
    "True shape",
    "Data",
    ...counts.map((failures) => `${failures} failures`),
  ]);
  for (const shape of [1, 2.5]) {
    for (const observed of ["complete", "random"] as const) {
      const cells = [];
      for (const failures of counts) {
        const units = observed === "complete" ? failures : 2 * failures;
        const [groups, times, status] = draw({ observed, groups: samples, units }, new Random(failures));
        const ages = times.map(([age]) => [Number(age) ** (SHAPE / shape)]);
        const percents = [];
        for (const bounds of ["likelihood", "fisher"]) {
          const [header, ...rows] = await call(
            "LIFE.BY",
            "weibull",
            groups,
            ages,
            status,
            null,
            null,
            bounds,
          );
          const lower = header.indexOf("shape lower");
          percents.push((100 * rows.filter((row) => Number(row[lower]) > 1).length) / samples);
        }
        const isPromised = shape === 1 && failures >= 5;
        cells.push(
          `${shown(percents[0], !isPromised || percents[0] <= MOST_FALSE_ALARMS)} (${shown(percents[1])})`,
        );
      }
      printRow([shape, observed, ...cells]);
    }
  }
}

export async function calibrateGroups(call: Call, samples: number): Promise<void> {
  await sizes(call, samples);
  await powers(call, samples);
  await wearOutVerdicts(call, samples);
}
