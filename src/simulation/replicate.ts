import { NoAnswerError } from "../errors";
import { attemptWork, type Work } from "../work";

/** Draws are given up on after this many tries for each one wanted. */
const PATIENCE = 4;

/**
 * `count` results of `trial`. One with no answer is drawn again, since the data at hand did have one; so
 * fewer come back only when most have none, or when `isEnough` says so of the number made.
 */
export function* replicate<T>(
  count: number,
  trial: () => Work<T>,
  isEnough?: (made: number) => boolean,
): Work<T[]> {
  const results: T[] = [];
  for (let tries = 0; results.length < count && tries < PATIENCE * count + 20; tries++) {
    const result = yield* attemptWork(trial());
    if (!(result instanceof NoAnswerError)) {
      results.push(result);
      if (isEnough?.(results.length)) return results;
    }
    yield Math.max(results.length / count, tries / (PATIENCE * count + 20));
  }
  if (results.length >= count / 2) return results;
  throw new NoAnswerError(
    "Most samples simulated from this model cannot be fitted, so simulation gives no answer. Use a simpler distribution.",
  );
}
