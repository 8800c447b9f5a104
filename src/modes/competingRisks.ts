import type { LabelledData } from "../data/labelled";
import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import type { Distribution } from "../distributions/distribution";
import { exponential } from "../distributions/exponential";
import { modelFromHazard } from "../distributions/hazardModel";
import { NoAnswerError } from "../errors";
import { requirePositiveFailures } from "../fit/existence";
import { estimateAt, findPeak } from "../fit/mle";
import type { Model } from "../model";
import { counted, rounded } from "../wording";
import { asPart, attemptWork, type Work } from "../work";
import { rankedCauses, type Cause } from "./loss";

export interface FailureMode {
  readonly label: string | number;
  readonly failures: number;
  /** The exponential where the cause has no fit of the distribution asked for. */
  readonly distribution: Distribution;
  readonly parameters: readonly number[];
  readonly model: Model;
  /** The relative rise in mean life without this cause; NaN where that life is infinite. */
  readonly gain: number;
  readonly notes: readonly string[];
}

const FEW_FAILURES = 5;

/** The life of a unit that fails at the first of several independent modes: their hazards add. */
export function firstOf(modes: readonly Model[]): Model {
  if (modes.length === 1) return modes[0];
  return modelFromHazard({
    cumulativeHazard: (age) => modes.reduce((total, mode) => total + mode.cumulativeHazard(age), 0),
    hazard: (age) => modes.reduce((total, mode) => total + mode.hazard(age), 0),
  });
}

function exposure({ time, count, entry }: LifeData): number {
  return time.reduce((total, age, row) => total + count[row] * (age - (entry?.[row] ?? 0)), 0);
}

function* fitCause(distribution: Distribution, { data, labelOf }: LabelledData, cause: Cause) {
  const status = data.status.map((_, row) => (labelOf[row] === cause.index ? FAILED : SUSPENDED));
  const peak = yield* attemptWork(findPeak(distribution, { ...data, status }));
  if (peak instanceof NoAnswerError) {
    const rate = cause.failures / exposure(data);
    if (rate === Infinity) throw peak;
    const notes = [`No ${distribution.name} fit exists, so a constant rate of ${rounded(rate)} stands in.`];
    return { distribution: exponential, parameters: [rate], notes };
  }
  const few =
    cause.failures < FEW_FAILURES ? [`Only ${counted(cause.failures, "failure")}: a rough fit.`] : [];
  return { distribution, parameters: peak.parameters, notes: [...few, ...estimateAt(peak).notes] };
}

/** Fits each cause by maximum likelihood with the others suspended, the most frequent cause first. */
export function* fitModes(distribution: Distribution, caused: LabelledData): Work<FailureMode[]> {
  requirePositiveFailures(distribution, caused.data);
  const causes = rankedCauses(caused);
  const fits = [];
  for (const [i, cause] of causes.entries()) {
    fits.push(yield* asPart(i, causes.length, fitCause(distribution, caused, cause)));
  }
  const models = fits.map((fit) => fit.distribution.model(fit.parameters));
  const meanLife = (modes: Model[]) => (modes.length > 0 ? firstOf(modes).area(0, Infinity) : Infinity);
  const withAll = meanLife(models);
  const modes: FailureMode[] = [];
  for (const [i, fit] of fits.entries()) {
    const without = meanLife(models.filter((_, other) => other !== i));
    const gain = without < Infinity ? Math.max(0, without / withAll - 1) : NaN;
    const endless = Number.isNaN(gain)
      ? ["Without this cause the mean life is infinite, so there is no gain to state."]
      : [];
    modes.push({ ...causes[i], ...fit, model: models[i], gain, notes: [...fit.notes, ...endless] });
    yield;
  }
  return modes;
}
