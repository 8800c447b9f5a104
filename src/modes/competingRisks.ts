import type { LabelledData } from "../data/labelled";
import type { LifeData } from "../data/lifeData";
import type { Distribution } from "../distributions/distribution";
import { exponential } from "../distributions/exponential";
import { NoAnswerError } from "../errors";
import { requirePositiveFailures } from "../fit/existence";
import { estimateAt, type Peak } from "../fit/mle";
import type { Model } from "../model";
import { counted, rounded } from "../wording";
import { asPart, attemptWork, type Work } from "../work";
import { causeFitter } from "./causeFits";
import { gainsWithout } from "./gains";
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

function exposure({ time, count, entry }: LifeData): number {
  return time.reduce((total, age, row) => total + count[row] * (age - (entry?.[row] ?? 0)), 0);
}

function* fitCause(distribution: Distribution, data: LifeData, cause: Cause, fitting: Work<Peak>) {
  const peak = yield* attemptWork(fitting);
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
  const peakOf = causeFitter(distribution, caused);
  const fits = [];
  for (const [i, cause] of causes.entries()) {
    fits.push(
      yield* asPart(i, causes.length, fitCause(distribution, caused.data, cause, peakOf(cause.index))),
    );
  }
  const models = fits.map((fit) => fit.distribution.model(fit.parameters));
  const gains = yield* gainsWithout(models);
  return fits.map((fit, i) => {
    const endless = Number.isNaN(gains[i])
      ? ["Without this cause the mean life is infinite, so there is no gain to state."]
      : [];
    return { ...causes[i], ...fit, model: models[i], gain: gains[i], notes: [...fit.notes, ...endless] };
  });
}
