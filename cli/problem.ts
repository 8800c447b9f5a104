/** Something that the user can put right. The command prints its message, with no stack. */
export class Problem extends Error {
  override name = "Problem";
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
