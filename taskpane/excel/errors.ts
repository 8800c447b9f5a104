/** The code of an error that Excel raised. */
export function codeOf(error: unknown): string | undefined {
  const { code } = error as Partial<OfficeExtension.Error>;
  return typeof code === "string" ? code : undefined;
}

/** The call at which Excel says that an error arose, such as `Range.formulas`. */
export const locationOf = (error: unknown) =>
  (error as Partial<OfficeExtension.Error>).debugInfo?.errorLocation;

export const IF_JUST_UPDATED =
  "If Wearout was updated in the last day, Excel may still have its old functions: save the workbook, restart Excel, and try again.";

const TOO_LARGE = "That is more than Excel takes at once. Select fewer columns.";

const ADVICE: Record<string, string | undefined> = {
  AccessDenied: "The sheet may be protected, or the file read-only. Choose Review > Unprotect Sheet.",
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
};

/** An error in words for the user. Excel's own messages say little, so its code and place go with them. */
export function messageOf(error: unknown): string {
  const [{ message }, code, location] = [error as Error, codeOf(error), locationOf(error)];
  if (!code) return message;
  const isFormula = code === "InvalidArgument" && location === "Range.formulas";
  const advice = isFormula ? IF_JUST_UPDATED : (ADVICE[code] ?? "");
  return `Excel refused: ${message} (${code}${location ? ` at ${location}` : ""}) ${advice}`.trim();
}
