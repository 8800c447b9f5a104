import { Random } from "../../src/numeric/random";
import { column, figure, orNoAnswer, type Call, type Cells } from "../addIn";
import { printRow, printTitle } from "../markdown";

/** Readings go from 10 to a limit of 4, at a life that is Weibull with a shape of 5 and a scale of 100. */
const [NEW, LIMIT, SHAPE] = [10, 4, 5];
const TRUE_B10 = 100 * (-Math.log(0.9)) ** (1 / SHAPE);
const PATHS = {
  linear: (used: number) => NEW + (LIMIT - NEW) * used,
  exponential: (used: number) => NEW * (LIMIT / NEW) ** used,
};

interface Trial {
  readonly units: number;
  /** The age at the last of five readings. */
  readonly until: number;
  /** The standard deviation of a reading. */
  readonly noise: number;
  readonly truth: keyof typeof PATHS;
  readonly path: string;
  /** Half of the units at each of twice and three times the load of normal use, where life ∝ 1 / load. */
  readonly isStressed?: true;
}

const TRIALS: Trial[] = [
  { units: 5, until: 60, noise: 0.05, truth: "linear", path: "linear" },
  { units: 20, until: 60, noise: 0.05, truth: "linear", path: "linear" },
  { units: 20, until: 30, noise: 0.3, truth: "linear", path: "linear" },
  { units: 120, until: 30, noise: 0.3, truth: "linear", path: "linear" },
  { units: 10, until: 30, noise: 0.1, truth: "linear", path: "best" },
  { units: 10, until: 30, noise: 0.1, truth: "exponential", path: "best" },
  { units: 10, until: 80, noise: 0.1, truth: "exponential", path: "best" },
  { units: 10, until: 25, noise: 0.1, truth: "linear", path: "linear", isStressed: true },
];

const random = new Random(61);
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

/** The widened fit of one sample, and the plain one that takes its lives as exact. */
async function fitsOf(call: Call, { units, until, noise, truth, path, isStressed }: Trial) {
  const ages = [0, 1, 2, 3, 4].map((step) => (until * step) / 4);
  const loads = Array.from({ length: units }, (_, i) => (isStressed ? 2 + (i % 2) : 1));
  const readings = loads.map((load) => {
    const life = (100 / load) * random.exponential() ** (1 / SHAPE);
    return ages.map((age) => PATHS[truth](age / life) + noise * random.normal());
  });
  const data = [column(loads.map((_, i) => i + 1)), [ages], readings, LIMIT, path];
  const stress = isStressed ? ["power", column(loads), [[1]]] : [null, null, null];
  const lives = await call("WEAR.LIVES", ...data, null);
  return Promise.all([
    orNoAnswer(call("WEAR.FIT", "weibull", ...data, null, null, ...stress, null)),
    orNoAnswer(isStressed ? call("ALT.FIT", "weibull", ...stress, lives) : call("WEIBULL.MLE", lives)),
  ]);
}

function summary(fits: Cells[]) {
  const bounds = fits.map((fit) => [3, 4].map((index) => figure(fit, "B10", index)));
  const held = bounds.filter(([lower, upper]) => lower <= TRUE_B10 && TRUE_B10 <= upper).length / fits.length;
  const width = median(bounds.map(([lower, upper]) => upper / lower));
  return { held, cell: `${(100 * held).toFixed(0)}% (${width.toFixed(2)})` };
}

export async function calibrateWear(call: Call, samples: number): Promise<void> {
  printTitle(
    `95% bounds that hold the true B10, with the median of upper over lower, in ${samples} samples`,
    [
      ...["Units", "Read until", "Noise", "True path", "Path given"],
      ...["`WEAR.FIT`", "Lives taken as exact", "Note on the path"],
    ],
  );
  for (const trial of TRIALS) {
    const [widened, plain]: Cells[][] = [[], []];
    for (let sample = 0; sample < samples; sample++) {
      const [fit, exact] = await fitsOf(call, trial);
      if (fit) widened.push(fit);
      if (exact) plain.push(exact);
    }
    const { units, until, noise, truth, path, isStressed } = trial;
    const noted = widened.filter((fit) => /path matters|clearly better/.test(String(fit.at(-1)?.[1]))).length;
    const { held, cell } = summary(widened);
    const size = isStressed ? `${units}, stressed` : units;
    printRow([
      size,
      until,
      noise,
      truth,
      path,
      cell,
      summary(plain).cell,
      `${((100 * noted) / samples).toFixed(0)}%`,
    ]);
    if (held < 0.95 - 3 * Math.sqrt((0.05 * 0.95) / samples)) process.exitCode = 1;
  }
}
