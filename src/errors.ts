/** The input is invalid. The message names the cause and the way out. In a cell: `#VALUE!`. */
export class InputError extends Error {
  override name = "InputError";
}

/** The input is valid but has no answer, such as a likelihood with no maximum. In a cell: `#N/A`. */
export class NoAnswerError extends Error {
  override name = "NoAnswerError";
}

/** The value of `compute`, or the reason why there is none. */
export function attempt<T>(compute: () => T): T | NoAnswerError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NoAnswerError) return error;
    throw error;
  }
}
