import { NoAnswerError } from "./errors";

/**
 * A computation that can be paused. It yields between short steps, with the fraction done where that is
 * known, so that a caller can stay responsive, show progress or give up. Pausing never changes the result.
 */
export type Work<T> = Generator<number | undefined, T, void>;

/** Runs `work` to its end without pausing. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Runs `work` as part `index` of `parts` equal parts, and reports its progress as that of the whole. */
export function* asPart<T>(index: number, parts: number, work: Work<T>): Work<T> {
  yield index / parts;
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield step.value === undefined ? undefined : (index + step.value) / parts;
  }
}

/** The result of `work`, or the reason why there is none. */
export function* attemptWork<T>(work: Work<T>): Work<T | NoAnswerError> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof NoAnswerError) return error;
    throw error;
  }
}
