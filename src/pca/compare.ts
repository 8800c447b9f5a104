import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import type { Distribution } from "../distributions/distribution";
import { attempt, InputError, NoAnswerError } from "../errors";
import { candidate } from "../goodness/compare";
import { sum } from "../numeric/elementary";
import { counted } from "../wording";
import { asPart, type Work } from "../work";
import type { Basis } from "./components";
import { firstComponentLife } from "./life";
import { moments, type PartLives } from "./moments";

/** One fitted series of lives. NaN marks a figure that does not exist. */
export interface Series {
  readonly name: string;
  /** The mean, B10, B50 and B90; absent where there is no fit. */
  readonly lives?: readonly number[];
  readonly test?: { readonly statistic: number; readonly pValue: number };
  readonly notes: readonly string[];
}

const FRACTIONS = [0.1, 0.5, 0.9];

function oneUnitEach(time: Float64Array, status: Uint8Array): LifeData {
  return { time, status, count: new Float64Array(time.length).fill(1), notes: [] };
}

function* fitSeries(name: string, distribution: Distribution, data: LifeData): Work<Series> {
  const { report, test, notes } = yield* candidate(distribution, data);
  if (!report) return { name, notes };
  const model = distribution.model(report.fit.parameters);
  const quantiles = FRACTIONS.map((fraction) => attempt(() => model.quantile(fraction)));
  const lives = [model.mean(), ...quantiles.map((age) => (age instanceof NoAnswerError ? NaN : age))];
  return { name, lives, test, notes };
}

function averageOf(parts: readonly Series[]): Series {
  const name = "parts average";
  const fitted = parts.flatMap(({ lives }) => (lives ? [lives] : []));
  const unfitted = parts.length - fitted.length;
  return {
    name,
    lives: fitted[0]?.map((_, k) => sum(fitted.map((lives) => lives[k] / fitted.length))),
    notes: unfitted > 0 ? [`Leaves out ${counted(unfitted, "part")} with no fit.`] : [],
  };
}

function* firstComponent(
  lives: PartLives,
  statuses: readonly Uint8Array[],
  basis: Basis,
  distribution: Distribution,
): Work<Series> {
  const name = "PC1";
  let life: Float64Array;
  try {
    life = firstComponentLife(lives, yield* moments(lives), basis);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
    return { name, notes: [error.message] };
  }
  const series = yield* fitSeries(
    name,
    distribution,
    oneUnitEach(life, new Uint8Array(life.length).fill(FAILED)),
  );
  const suspended = sum(statuses.map((status) => status.filter((kind) => kind === SUSPENDED).length));
  if (suspended === 0) return series;
  const taken = `${suspended} suspended ${suspended === 1 ? "life" : "lives"}`;
  return { ...series, notes: [`Takes ${taken} as observed, so it understates life.`, ...series.notes] };
}

/** A machine is watched until its shortest life ends, and fails then if any part does. */
function firstFailures({ columns }: PartLives, statuses: readonly Uint8Array[]): LifeData {
  const [time, status] = [columns[0].slice(), statuses[0].slice()];
  columns.forEach((lives, part) => {
    for (let machine = 0; machine < lives.length; machine++) {
      const kind = statuses[part][machine];
      if (lives[machine] < time[machine] || (lives[machine] === time[machine] && kind === FAILED)) {
        time[machine] = lives[machine];
        status[machine] = kind;
      }
    }
  });
  return oneUnitEach(time, status);
}

/**
 * Fits each part, then gives their average, the first component and the first failure. `statuses` holds each
 * life's `Status`. A series with no fit keeps its place, with the reason.
 */
export function* compareLives(
  lives: PartLives,
  statuses: readonly Uint8Array[],
  basis: Basis,
  distribution: Distribution,
): Work<Series[]> {
  const steps = lives.names.length + 2;
  const parts: Series[] = [];
  for (const [part, name] of lives.names.entries()) {
    const data = oneUnitEach(lives.columns[part], statuses[part]);
    parts.push(yield* asPart(part, steps, fitSeries(name, distribution, data)));
  }
  return [
    ...parts,
    averageOf(parts),
    yield* asPart(steps - 2, steps, firstComponent(lives, statuses, basis, distribution)),
    yield* asPart(steps - 1, steps, fitSeries("first failure", distribution, firstFailures(lives, statuses))),
  ];
}
