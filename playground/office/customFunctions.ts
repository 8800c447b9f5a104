import type { Invoke } from "../calculation/customFunctions";
import type { ErrorValue, Table, Value } from "../calculation/values";
import { bytesOf, MOST_BYTES } from "./batch";
import type { Hardships } from "./hardships";
import { LAST_RELEASE } from "./lastRelease";

const ErrorCode = {
  invalidValue: "#VALUE!",
  notAvailable: "#N/A",
  divisionByZero: "#DIV/0!",
  invalidNumber: "#NUM!",
  nullReference: "#NULL!",
} satisfies Partial<Record<keyof typeof CustomFunctions.ErrorCode, string>>;

class CustomFunctionError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

/** Excel keeps the message of two codes, and of no ordinary exception. */
function asError(error: unknown): ErrorValue {
  if (!(error instanceof CustomFunctionError)) return { error: ErrorCode.invalidValue };
  const { code, message } = error;
  const keepsMessage = code === ErrorCode.invalidValue || code === ErrorCode.notAvailable;
  return keepsMessage && message ? { error: code, message } : { error: code };
}

function asValue(cell: unknown): Value {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : { error: ErrorCode.invalidNumber };
  return typeof cell === "string" || typeof cell === "boolean" ? cell : cell === null ? 0 : asError(cell);
}

function asTable(result: unknown): Table {
  if (!Array.isArray(result)) return [[asValue(result)]];
  const width = result[0]?.length;
  const isRectangle = width > 0 && result.every((row) => Array.isArray(row) && row.length === width);
  return isRectangle ? result.map((row) => [...row].map(asValue)) : [[{ error: "#CALC!" }]];
}

/** The `CustomFunctions` global, and the way to call what is associated with it. */
export function customFunctions(hardships: Hardships) {
  const bodies = new Map<string, (...args: unknown[]) => unknown>();
  const call: Invoke = async (id, args, signal) => {
    const body = bodies.get(id.toUpperCase());
    if (!body) return [[{ error: "#NAME?", message: `functions.js does not associate ${id}.` }]];
    const invocation: Partial<CustomFunctions.CancelableInvocation> = { functionName: id };
    signal.addEventListener("abort", () => invocation.onCanceled?.());
    try {
      return asTable(await body(...args, invocation));
    } catch (error) {
      return [[asError(error)]];
    }
  };
  const { on } = hardships;
  const isDropped = (payload: unknown) => on.has("payloads") && bytesOf(payload) > MOST_BYTES;
  const invoke: Invoke = async (id, args, signal) => {
    const known = on.has("metadata") ? LAST_RELEASE[id] : args.length;
    if (known === undefined) return [[{ error: "#NAME?" }]];
    if (args.slice(known).some((given) => given !== null)) return [[{ error: "#VALUE!" }]];
    const table = isDropped(args) ? undefined : await call(id, args.slice(0, known), signal);
    if (!table || isDropped(table)) return new Promise(() => {});
    await hardships.delivery();
    const isSpill = table.length * table[0].length > 1;
    const isSpoilt =
      on.has("spills") && isSpill && table.some((row) => row.some((cell) => typeof cell === "object"));
    return isSpoilt ? [[{ error: "#VALUE!" }]] : table;
  };
  const associate = (id: string, body: (...args: unknown[]) => unknown) =>
    void bodies.set(id.toUpperCase(), body);
  return { global: { associate, Error: CustomFunctionError, ErrorCode }, invoke };
}
