import { readFleet } from "../../functions/cells/partLives";
import { weibull } from "../../src/distributions/weibull";
import { attempt } from "../../src/errors";
import { sum } from "../../src/numeric/elementary";
import { Random } from "../../src/numeric/random";
import { firstComponent } from "../../src/pca/compare";
import { finish } from "../../src/work";
import { figure, orNoAnswer, type Call, type Cells } from "../addIn";
import { drawFleet, FAMILIES, STOPS, USUAL, type Design } from "../fleets";
import { printRow, printTitle } from "../markdown";

const random = new Random(13);

const mean = (values: number[]) => sum(values) / values.length;
const signed = (fraction: number) =>
  (100 * fraction)
    .toFixed(1)
    .replace(/^(?!-)/, "+")
    .replace("-", "−");
const inPercent = (fraction: number) => (100 * fraction).toFixed(0);
const orDash = (fraction: number, show: (fraction: number) => string) =>
  Number.isNaN(fraction) ? "–" : show(fraction);

function promise(isKept: boolean): void {
  if (!isKept) process.exitCode = 1;
}

/** The first component's share, and the B10 of a Weibull fitted to `PCA.LIFE`. NaN where there is no answer. */
async function figuresOf(call: Call, lives: Cells) {
  const eigen = await orNoAnswer(call("PCA.EIGEN", lives));
  const life = await orNoAnswer(call("PCA.LIFE", lives));
  const model = life && (await call("WEIBULL.MLE", life));
  return { share: figure(eigen ?? [], "PC1", 2), b10: figure(model ?? [], "B10") };
}

/** That of `PC1` in `PCA.COMPARE`, without the wait for the tests of its other rows. */
function comparedB10(lives: Cells): number {
  const series = attempt(() => finish(firstComponent(finish(readFleet(lives, null)), "covariance", weibull)));
  return (series instanceof Error ? undefined : series.lives?.[1]) ?? NaN;
}

/** The share of the suspended lives that end within their bounds. */
async function boundsHeld(call: Call, { whole, marked }: ReturnType<typeof drawFleet>): Promise<number> {
  const rows = (await call("PCA.REMAINING", marked)).filter((row) => typeof row[3] === "number");
  const held = rows.filter(([machine, part, age, , lower, upper]) => {
    const left = whole[Number(machine) - 1][Number(String(part).replace("part ", "")) - 1] - Number(age);
    return left >= Number(lower) && left <= Number(upper);
  });
  return held.length / rows.length;
}

/** Errors against the same fleet's complete lives. Undefined if a part failed too seldom to judge. */
async function errorsIn(call: Call, design: Design) {
  const fleet = drawFleet(design, random);
  const found = await figuresOf(call, fleet.marked);
  if (Number.isNaN(found.share)) return undefined;
  const [truth, naive] = [await figuresOf(call, fleet.whole), await figuresOf(call, fleet.ages)];
  return {
    share: found.share - truth.share,
    naiveShare: naive.share - truth.share,
    b10: comparedB10(fleet.marked) / truth.b10 - 1,
    expectedB10: found.b10 / truth.b10 - 1,
    naiveB10: naive.b10 / truth.b10 - 1,
    held: await boundsHeld(call, fleet),
  };
}

async function printErrors(call: Call, design: Design, fleets: number): Promise<void> {
  const all: NonNullable<Awaited<ReturnType<typeof errorsIn>>>[] = [];
  for (let i = 0; i < fleets; i++) {
    const errors = await errorsIn(call, design);
    if (errors) all.push(errors);
  }
  const each = (key: keyof (typeof all)[number]) => all.map((errors) => errors[key]).filter(Number.isFinite);
  const [share, b10, held] = [mean(each("share")), mean(each("b10")), mean(each("held"))];
  const [shareSize, b10Size] = [each("share"), each("b10")].map((errors) => mean(errors.map(Math.abs)));
  const withSize = (bias: number, size: number) => `${signed(bias)} (${(100 * size).toFixed(1)})`;
  printRow([
    `${design.machines} × ${design.parts}`,
    design.family,
    `${inPercent(design.suspended)}%, ${design.stops}`,
    withSize(share, shareSize),
    signed(mean(each("naiveShare"))),
    withSize(b10, b10Size),
    signed(mean(each("expectedB10"))),
    orDash(mean(each("naiveB10")), signed),
    orDash(held, inPercent),
    inPercent(1 - all.length / fleets),
  ]);
  if (design.machines === USUAL.machines && design.suspended <= USUAL.suspended)
    promise(shareSize <= 0.05 && b10Size <= 0.05 && !(held < 0.92 || held > 0.98));
}

/** The correlations of all pairs, and the share of them with a p-value under 0.05. */
async function pairsIn(call: Call, lives: Cells) {
  const below = async (kind: string) =>
    ((await orNoAnswer(call("PCA.CORREL", lives, kind))) ?? [])
      .flatMap((row, i) => row.slice(1, i))
      .filter((cell) => typeof cell === "number");
  return { r: await below("correlation"), flagged: (await below("p-value")).map((p) => Number(p < 0.05)) };
}

async function printFalseLinks(call: Call, design: Design, fleets: number): Promise<void> {
  const pairs: Awaited<ReturnType<typeof pairsIn>>[][] = [[], [], []];
  for (let i = 0; i < fleets; i++) {
    const { marked, ages } = drawFleet({ ...design, correlation: 0 }, random);
    const linked = drawFleet({ ...design, correlation: 0.4 }, random).marked;
    for (const [k, lives] of [marked, ages, linked].entries()) pairs[k].push(await pairsIn(call, lives));
  }
  const [found, naive, linked] = pairs.map((all) => ({
    r: mean(all.flatMap(({ r }) => r)),
    flagged: mean(all.flatMap(({ flagged }) => flagged)),
  }));
  printRow([
    `${design.machines} × ${design.parts}`,
    `${inPercent(design.suspended)}%, ${design.stops}`,
    ...[found, naive].flatMap(({ r, flagged }) => [r.toFixed(2), (100 * flagged).toFixed(1)]),
    inPercent(linked.flagged),
  ]);
  promise(Math.abs(found.r) < 0.05 && found.flagged < 0.075);
}

const STUDY = { machines: 38, parts: 18 };

/** Prints how near the estimates come to the figures of the complete lives, beside taking suspensions as failures. */
export async function calibrateComponentLives(call: Call, samples: number): Promise<void> {
  const fleets = Math.ceil(samples / 50);
  printTitle(`Mean error (and mean size of error) against the complete lives, over ${fleets} fleets`, [
    ...["Machines × parts", "Lives", "Suspended", "PC1's share, points", "Naive", "B10, %", "By `PCA.LIFE`"],
    ...["Naive", "95% bounds hold, %", "Refused, %"],
  ]);
  const families = Object.keys(FAMILIES) as Design["family"][];
  const allStops = Object.keys(STOPS) as Design["stops"][];
  const designs: Partial<Design>[] = [
    { suspended: 0 },
    { suspended: 0.1, stops: "common age" },
    ...[1 / 3, 0.6].flatMap((suspended) =>
      families.flatMap((family) => allStops.map((stops) => ({ family, stops, suspended }))),
    ),
    { suspended: 0.8 },
    { suspended: 0.8, stops: "common age" },
    { ...STUDY, family: "Weibull" },
    { ...STUDY, stops: "common age" },
    { machines: 20, parts: 30 },
  ];
  for (const design of designs) await printErrors(call, { ...USUAL, ...design }, fleets);

  printTitle(`Independent Weibull parts, over ${2 * fleets} fleets`, [
    ...["Machines × parts", "Suspended", "Mean correlation", "p < 0.05, %", "Naive", "p < 0.05, %"],
    "A correlation of 0.4 is found, %",
  ]);
  for (const size of [{}, STUDY]) {
    for (const stops of ["common age", "by machine"] as const)
      await printFalseLinks(call, { ...USUAL, ...size, family: "Weibull", stops }, 2 * fleets);
  }
}
