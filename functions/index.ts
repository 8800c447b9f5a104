import { FUNCTIONS } from "./catalog";
import { isFault, type Fault } from "./cells/grid";
import { calculate } from "./runtime/calculate";
import { valuePreview } from "./runtime/valuePreview";

type Invocation = Partial<CustomFunctions.CancelableInvocation>;

function excelError({ code, message }: Fault): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
}

/** The invocation follows whatever arguments Excel sent. With cached metadata, those are fewer than we know. */
function takeInvocation(args: unknown[]): Invocation {
  const last = args.at(-1);
  return typeof last === "object" && last !== null && !Array.isArray(last) ? (args.pop() as Invocation) : {};
}

/** Excel calls `onCanceled` when the result is no longer wanted. */
function signalFrom(invocation: Invocation) {
  const signal: { aborted: boolean; reason?: unknown } = { aborted: false };
  invocation.onCanceled = () => {
    signal.aborted = true;
    signal.reason = excelError({ code: "#N/A", message: "The calculation was cancelled." });
  };
  return signal;
}

for (const definition of FUNCTIONS) {
  CustomFunctions.associate(definition.id, async (...args: unknown[]) => {
    const invocation = takeInvocation(args);
    const watch = { signal: signalFrom(invocation) };
    const outcome = await (invocation.isInValuePreview
      ? valuePreview(definition, args, watch)
      : calculate(definition.id, args, watch));
    if (isFault(outcome)) throw excelError(outcome);
    // A shared result must stay as it is.
    if (!outcome.some((row) => row.some(isFault))) return outcome;
    return outcome.map((row) => row.map((cell) => (isFault(cell) ? excelError(cell) : cell)));
  });
}
