import { weibull } from "../distributions/weibull";
import type { Model } from "../model";
import { counted, rounded } from "../wording";
import type { Costs } from "./costRate";
import { pivotOf, type Evidence } from "./doubt";

/** Below this, a fit's shape is commonly off by a third or more. */
const FEW_FAILURES = 10;

export function fewFailuresNotes(failures: number): string[] {
  if (!(failures < FEW_FAILURES)) return [];
  return [
    `The model rests on ${failures ? `only ${counted(failures, "failure")}` : "no failure"}, so this is rough.`,
  ];
}

/**
 * An age that few or none of a Weibull fit's units reached, told from its errors alone. The pivot is the mean of
 * ln(age) over the units, weighted by their cumulative hazards, and the variance of ln(shape) is
 * 1 / (failures·(1 + the same variance of shape·ln(age))). This is two deviations above that mean.
 */
function edgeOfData(evidence: Evidence): number {
  const [shape, scale] = evidence.parameters;
  const { height, slopeVariance } = pivotOf(evidence, weibull.family);
  const deviation = Math.sqrt(Math.max(0, 1 / (evidence.failures * slopeVariance) - 1));
  return scale * Math.exp((height + 2 * deviation) / shape);
}

/** Says when `age` lies past the data. A model table does not hold the `oldest` age, but hints at it. */
export function pastDataNotes(evidence: Evidence, age: number, oldest?: number): string[] {
  const guess = "so it rests on the model alone.";
  if (oldest !== undefined)
    return age > oldest ? [`This age lies past the oldest unit's, ${rounded(oldest)}, ${guess}`] : [];
  const { distribution, parameters, failures, suspensions, method } = evidence;
  if (distribution === weibull && method === "mle")
    return age > edgeOfData(evidence) ? [`This age lies past nearly all the data, ${guess}`] : [];
  const [expected, seen] = [
    distribution.model(parameters).unreliability(age),
    failures / (failures + suspensions),
  ];
  if (!(expected > seen)) return [];
  const [byThen, soFar] = [expected, seen].map((share) => `${rounded(100 * share, 2)}%`);
  return [
    `This age may lie past the data: the model has ${byThen} failed by then, and ${soFar} have so far.`,
  ];
}

/** A yearly rate given with ages in hours leaves money worthless long before anything fails. */
export function discountNotes(model: Model, { discount }: Costs): string[] {
  if (!discount) return [];
  const worthless = Math.log(100) / discount;
  if (worthless > model.horizon || model.reliability(worthless) < 0.5) return [];
  return [
    `At this discount, money loses 99% of its worth by age ${rounded(worthless)}, before most units fail. Check that it is a rate per unit of age: 8% a year is 0.08/8760 an hour.`,
  ];
}
