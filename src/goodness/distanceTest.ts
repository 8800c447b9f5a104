import type { LifeData } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import { requireExactAges, summarise } from "../data/summary";
import { rowEffort, sampleEffort } from "../fit/effort";
import { isRankRegression, refit } from "../fit/fit";
import { LIMITS, requireWithin } from "../limits";
import { productLimit } from "../nonparametric/kaplanMeier";
import { Random } from "../numeric/random";
import { replicate } from "../simulation/replicate";
import { counted } from "../wording";
import type { Work } from "../work";
import { KOLMOGOROV_SMIRNOV, type Distance } from "./distances";
import { isVerdictCertain } from "./earlyStop";
import { SIGNIFICANCE, type Hypothesis } from "./hypothesis";
import { kolmogorovSurvival } from "./kolmogorov";
import { overSteps } from "./measures";
import { trialOf, type Trial } from "./trial";

const DEFAULT_REPLICATES = 999;
/** Samples of up to this many rows are so quick to simulate that they get every replicate. */
const FEW_ROWS = 40;
/** A refit ends with a step this short, and is then off by about its square: far less than its standard error. */
const REFIT_STEP = 0.02;

export interface DistanceTest {
  readonly statistic: number;
  readonly pValue: number;
  /** The samples simulated; NaN when the p-value is exact. */
  readonly replicates: number;
  readonly notes: readonly string[];
}

/** The most replicates that a call can afford. */
function mostReplicates({ fitted, effort = 1 }: Hypothesis, rows: number): number {
  const perRow = fitted ? rowEffort(fitted.distribution, isRankRegression(fitted.method)) : effort;
  return Math.max(1, Math.floor(LIMITS.effort / sampleEffort(rows, perRow)));
}

/** The plain parametric bootstrap, of `most` replicates or until the verdict is certain. */
function* bootstrap(
  { model, fitted, simulator, measure, observed }: Trial,
  units: number,
  most: number,
  mayStop: boolean,
): Work<Pick<DistanceTest, "pValue" | "replicates">> {
  const draw = simulator(Random.from([units, observed]));
  const [low, high] = [observed * (1 - 1e-9), observed * (1 + 1e-9)];
  let larger = 0;
  const { length } = yield* replicate(
    most,
    function* () {
      const sample = draw();
      const refitted = fitted ? fitted.distribution.model(yield* refit(fitted, sample, REFIT_STEP)) : model;
      const distance = measure(productLimit(riskSets(sample)), refitted);
      // A distance equal to the one observed, as rounding makes likely, counts half.
      larger += (Number(distance >= low) + Number(distance > high)) / 2;
    },
    (drawn) => mayStop && isVerdictCertain(larger, drawn),
  );
  return { pValue: (larger + 1) / (length + 1), replicates: length };
}

function powerNotes(failures: number, replicates: number): string[] {
  return [
    failures < 10 &&
      `With only ${counted(failures, "failure")}, the test can hardly tell a wrong model from a right one.`,
    1 / (replicates + 1) > SIGNIFICANCE && "With fewer than 19 replicates, no model can be rejected.",
  ].filter((note) => note !== false);
}

const isComplete = (data: LifeData) => summarise(data).suspensions === 0 && !data.entry;

/** The tabulated p-value of a Kolmogorov-Smirnov distance; NaN unless the data are complete. */
export function textbookPValue(statistic: number, data: LifeData): number {
  return isComplete(data) ? kolmogorovSurvival(summarise(data).units, statistic) : NaN;
}

/**
 * Tests a model by its distance from the Kaplan-Meier curve. The p-value is from samples that are drawn from
 * the model, censored and rounded as the data are, and refitted as the model was.
 */
export function* distanceTest(
  distance: Distance,
  hypothesis: Hypothesis,
  data: LifeData,
  replicates?: number,
): Work<DistanceTest> {
  requireExactAges(data, "This test", "Use CHISQ.GOF, or compare distributions by AICc.");
  const { failures, units } = summarise(data);
  const curve = productLimit(riskSets(data));
  yield;
  const statistic = overSteps(distance, data)(curve, hypothesis.model);
  if (
    distance === KOLMOGOROV_SMIRNOV &&
    !hypothesis.fitted &&
    isComplete(data) &&
    curve.time.length === failures
  ) {
    return {
      statistic,
      pValue: textbookPValue(statistic, data),
      replicates: NaN,
      notes: powerNotes(failures, Infinity),
    };
  }
  yield;
  const trial = yield* trialOf(distance, hypothesis, data, curve, statistic);
  const most = mostReplicates(hypothesis, trial.rows);
  const count = replicates ?? Math.min(most, DEFAULT_REPLICATES);
  requireWithin(
    count,
    most,
    "replicates for this model and these data",
    "Lower replicates, or leave it out.",
  );
  const found = yield* bootstrap(trial, units, count, replicates === undefined && trial.rows > FEW_ROWS);
  return { statistic, ...found, notes: [...trial.notes, ...powerNotes(failures, found.replicates)] };
}
