import { NO_LABEL, type LabelledData } from "../data/labelled";
import { byName } from "../groups/pareto";
import { sum } from "../numeric/elementary";

export interface Cause {
  /** Its place in the data's labels. */
  readonly index: number;
  readonly label: string | number;
  readonly failures: number;
  /** The summed ages of its failures. */
  readonly totalLife: number;
}

/** The causes, most frequent first. */
export function rankedCauses({ data, labels, labelOf }: LabelledData): Cause[] {
  const causes = labels.map((label, index) => ({ index, label, failures: 0, totalLife: 0 }));
  labelOf.forEach((index, row) => {
    if (index === NO_LABEL) return;
    causes[index].failures += data.count[row];
    causes[index].totalLife += data.count[row] * data.time[row];
  });
  return causes.sort((a, b) => b.failures - a.failures || byName(a.label, b.label));
}

/**
 * The Pareto table of the failed units. `loss` is the relative change in their mean life when a cause's
 * units are left out; NaN for a sole cause.
 */
export function lifeLost(caused: LabelledData) {
  const causes = rankedCauses(caused);
  const allFailures = sum(causes.map(({ failures }) => failures));
  const overallMean = sum(causes.map(({ totalLife }) => totalLife)) / allFailures;
  let running = 0;
  return causes.map(({ label, failures, totalLife }) => {
    const meanLife = totalLife / failures;
    running += failures;
    return {
      label,
      failures,
      share: failures / allFailures,
      cumulative: running / allFailures,
      meanLife,
      loss: ((1 - meanLife / overallMean) * failures) / (allFailures - failures),
    };
  });
}
