import { NoAnswerError } from "../errors";
import { extent, sum } from "../numeric/elementary";
import type { Work } from "../work";
import { principalComponents, weightedLives, type Basis } from "./components";
import type { PartLives, Spread } from "./moments";

/** A part unrelated to the rest gets a small weight of either sign. This much is put down to that. */
const MOST_NEGATIVE_WEIGHT = 0.05;
const OPPOSED = -0.5;
const LEAST_CORRELATION = 0.3;

function apart(reason: string): NoAnswerError {
  return new NoAnswerError(`The parts do not wear together: ${reason}`);
}

export interface ComponentLife {
  /** They sum to 1. */
  readonly weights: readonly number[];
  readonly life: Float64Array;
}

/** The first component with its weights scaled to sum to 1: a weighted mean of each machine's lives. */
export function* firstComponentLife(lives: PartLives, spread: Spread, basis: Basis): Work<ComponentLife> {
  const [{ weights, correlations }] = yield* principalComponents(spread, basis);
  const total = sum(weights);
  const shares = weights.map((weight) => weight / total);
  const life = weightedLives(lives.columns, shares);
  const negative = -sum(weights.filter((weight) => weight < 0));
  const [weakest] = extent(correlations);
  if (negative > MOST_NEGATIVE_WEIGHT * total || weakest < OPPOSED || !(extent(life)[0] > 0)) {
    const name = lives.names[correlations.indexOf(weakest)];
    throw apart(
      `${name} has a negative weight in the first component. Leave it out, or fit each part alone.`,
    );
  }
  const isShared = spread.correlation.some((row, i) => row.some((r, j) => j < i && r >= LEAST_CORRELATION));
  if (!isShared)
    throw apart(`no two have a correlation of ${LEAST_CORRELATION} or more. Fit each part alone.`);
  return { weights: shares, life };
}
