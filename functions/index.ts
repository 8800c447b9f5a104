import { FUNCTIONS } from "./catalog";
import { isFault, type Fault } from "./cells/grid";
import { calculate } from "./runtime/calculate";

function excelError({ code, message }: Fault): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
}

/** Excel passes an invocation after the arguments, and calls its `onCanceled` when the result is no longer wanted. */
function signalFrom(invocation: unknown) {
  const signal: { aborted: boolean; reason?: unknown } = { aborted: false };
  if (typeof invocation !== "object" || invocation === null) return signal;
  (invocation as CustomFunctions.CancelableInvocation).onCanceled = () => {
    signal.aborted = true;
    signal.reason = excelError({ code: "#N/A", message: "The calculation was cancelled." });
  };
  return signal;
}

for (const { id, parameters } of FUNCTIONS) {
  CustomFunctions.associate(id, async (...args: unknown[]) => {
    const signal = signalFrom(args[parameters.length]);
    const outcome = await calculate(id, args.slice(0, parameters.length), { signal });
    if (isFault(outcome)) throw excelError(outcome);
    outcome.forEach((row, i, rows: unknown[][]) => {
      if (row.some(isFault)) rows[i] = row.map((cell) => (isFault(cell) ? excelError(cell) : cell));
    });
    return outcome;
  });
}
