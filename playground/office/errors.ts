type RuntimeCode =
  | "PropertyNotLoaded"
  | "ValueNotLoaded"
  | "InvalidObjectPath"
  | "RequestPayloadSizeLimitExceeded"
  | "UndoNotSupported";

/** `OfficeExtension.Error`. The codes are Excel's; the messages say more than Excel's do. */
export class OfficeError extends Error {
  override name = "RichApi.Error";
  readonly debugInfo: OfficeExtension.DebugInfo;

  constructor(
    readonly code: `${Excel.ErrorCodes}` | RuntimeCode,
    message: string,
  ) {
    super(message);
    this.debugInfo = { code, message };
  }
}

export function check(isValid: boolean, problem: string): asserts isValid {
  if (!isValid) throw new OfficeError("InvalidArgument", problem);
}

export function found<T>(item: T | undefined, what: string): T {
  if (item === undefined) throw new OfficeError("ItemNotFound", `There is no ${what}.`);
  return item;
}

export function oneOf<const T extends string>(value: unknown, allowed: readonly T[]): T {
  check(allowed.includes(value as T), `${JSON.stringify(value)} is not one of ${allowed.join(", ")}.`);
  return value as T;
}

export function between(value: unknown, least = -Number.MAX_VALUE, most = Number.MAX_VALUE): number {
  const isValid = typeof value === "number" && value >= least && value <= most;
  check(isValid, `${String(value)} is not a number from ${least} to ${most}.`);
  return value as number;
}

export function text(value: unknown, longest: number): string {
  check(
    typeof value === "string" && value.length <= longest,
    `Expected text of up to ${longest} characters.`,
  );
  return value as string;
}

export function flag(value: unknown): boolean {
  check(typeof value === "boolean", `${String(value)} is not true or false.`);
  return value as boolean;
}

export function color(value: unknown): string {
  check(
    typeof value === "string" && /^#[\da-f]{6}$/i.test(value),
    `${String(value)} is not a colour like #RRGGBB.`,
  );
  return (value as string).toUpperCase();
}
