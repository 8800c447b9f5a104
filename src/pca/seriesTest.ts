import type { LifeData } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import type { Distribution } from "../distributions/distribution";
import { fit, refit, type Fit } from "../fit/fit";
import { KOLMOGOROV_SMIRNOV } from "../goodness/distances";
import { distanceTest, type DistanceTest } from "../goodness/distanceTest";
import { hypothesisOf } from "../goodness/hypothesis";
import { overSteps } from "../goodness/measures";
import { productLimit } from "../nonparametric/kaplanMeier";
import { countAtMost } from "../numeric/elementary";
import { Random } from "../numeric/random";
import { replicate } from "../simulation/replicate";
import type { Work } from "../work";
import { oneUnitEach } from "./series";

export type SeriesTest = (fitted: Fit, data: LifeData) => Work<Omit<DistanceTest, "replicates">>;

const [REPLICATES, FEWEST_REPLICATES] = [999, 199];
/** A simulated sample has about this many rows at most. */
const MOST_ROWS = 1000;
/** With fewer machines or series than these, each series is quick to test by itself. */
const [MANY_MACHINES, MANY_SERIES] = [100, 12];
/** Rounding that leaves this share of the lives distinct hardly moves the distance. */
const NEARLY_UNTIED = 0.85;

const distanceOf = (distribution: Distribution, parameters: readonly number[], data: LifeData) =>
  overSteps(KOLMOGOROV_SMIRNOV, data)(productLimit(riskSets(data)), distribution.model(parameters));

/** A line on probability paper with no threshold: a complete sample's distance does not depend on its parameters. */
const isPivotal = ({ line }: Distribution) => line !== undefined && !line.hasThreshold;

/** √n times the distance, for complete samples of n lives from a pivotal distribution, ascending. */
function* scaledDistances(distribution: Distribution, size: number): Work<Float64Array> {
  const random = Random.from([size]);
  // Any member of the family serves, so take one that no part's place in the sheet decides.
  const standard = yield* fit(distribution, oneUnitEach(Float64Array.of(99, 100, 101)));
  const source = distribution.model(standard.parameters);
  const distances = yield* replicate(REPLICATES, function* () {
    let hazard = 0;
    // Exponential spacings give the lives in order (Rényi, 1953).
    const time = new Float64Array(size).map((_, i) =>
      source.quantile(-Math.expm1(-(hazard += random.exponential() / (size - i)))),
    );
    const sample = oneUnitEach(time);
    return Math.sqrt(size) * distanceOf(distribution, yield* refit(standard, sample), sample);
  });
  return Float64Array.from(distances).sort();
}

/** The rows that all the tests of a comparison may simulate, for a pivotal distribution: about 20 s of work. */
const ROWS_TO_SIMULATE = 2e7;
/** What a refit costs besides its rows. */
const ROWS_A_REFIT = 100;

/** About how many times slower than a Weibull a distribution is fitted. */
export const slowness = (distribution: Distribution): number =>
  isPivotal(distribution) ? 1 : distribution.parameters.length ** 2 / 2;

/**
 * The Kolmogorov-Smirnov test for so many `series` of so many `machines`. Few get that of KS.TEST. Among many, the
 * complete ones share one simulation, and the others get fewer replicates, or none if those would take too long.
 */
export function seriesTest(distribution: Distribution, series: number, machines: number): SeriesTest {
  const rows = Math.min(machines, MOST_ROWS);
  const affordable = ROWS_TO_SIMULATE / (series * (rows + ROWS_A_REFIT) * slowness(distribution));
  const mayShare = isPivotal(distribution) && machines >= MANY_MACHINES && series >= MANY_SERIES;
  let shared: Float64Array | undefined;
  return function* (fitted, data) {
    const isComplete = mayShare && fitted.failures === machines;
    if (isComplete && riskSets(data).time.length >= NEARLY_UNTIED * machines) {
      shared ??= yield* scaledDistances(distribution, rows);
      const statistic = distanceOf(distribution, fitted.parameters, data);
      const larger = shared.length - countAtMost(shared, Math.sqrt(machines) * statistic);
      return { statistic, pValue: (larger + 1) / (shared.length + 1), notes: [] };
    }
    if (affordable < FEWEST_REPLICATES) {
      const notes = ["Testing so many parts would take too long. For this one's p-value, use KS.TEST."];
      return { statistic: distanceOf(distribution, fitted.parameters, data), pValue: NaN, notes };
    }
    const replicates = affordable < REPLICATES ? FEWEST_REPLICATES : undefined;
    return yield* distanceTest(KOLMOGOROV_SMIRNOV, hypothesisOf(fitted), data, replicates);
  };
}
