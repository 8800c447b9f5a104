export type DecimalMark = "." | ",";

/** A number typed as text, before its decimal mark is settled. */
export interface NumberText {
  /** Its value if the decimal mark is a point, and if it is a comma; NaN where it cannot be read so. */
  readonly ".": number;
  readonly ",": number;
  /** Written as `1394+` or `>1394`. */
  readonly isSuspension: boolean;
}

function grammar(decimal: string, thousands: string): RegExp {
  const grouped = (mark: string) => `[1-9]\\d{0,2}(?:${mark}\\d{3})+`;
  const lakhs = `[1-9]\\d?(?:,\\d{2})+,\\d{3}`;
  const whole = ["\\d*", grouped(thousands), grouped("[ '’]"), ...(thousands === "," ? [lakhs] : [])];
  return new RegExp(`^([-+]?)(${whole.join("|")})(?:${decimal}(\\d*))?(e[-+]?\\d+)?$`, "i");
}

const GRAMMARS = { ".": grammar("\\.", ","), ",": grammar(",", "\\.") };
const PLAIN = /^\d{4,}\.\d+$|^\d+$/;

function valueUnder(mark: DecimalMark, text: string): number {
  const [, sign, whole = "", fraction = "", exponent = ""] = GRAMMARS[mark].exec(text) ?? [];
  const digits = whole.replace(/\D/g, "");
  if (digits + fraction === "" || (exponent && digits !== whole)) return NaN;
  const value = Number(`${sign}0${digits}.${fraction}${exponent}`);
  return Number.isFinite(value) ? value : NaN;
}

/** Reads `text` both ways; undefined if it is no number. */
export function parseNumberText(text: string): NumberText | undefined {
  if (text.length < 30 && PLAIN.test(text)) {
    return { ".": Number(text), ",": text.includes(".") ? NaN : Number(text), isSuspension: false };
  }
  const tidy = text
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .replace("−", "-")
    .trim();
  const bare = tidy.replace(/^> ?| ?\+$/g, "");
  const [point, comma] = [valueUnder(".", bare), valueUnder(",", bare)];
  if (Number.isNaN(point) && Number.isNaN(comma)) return undefined;
  return { ".": point, ",": comma, isSuspension: bare !== tidy };
}

/** The only mark under which `number` can be read, if there is just one. */
export function markShownBy(number: NumberText): DecimalMark | undefined {
  if (Number.isNaN(number[","])) return ".";
  return Number.isNaN(number["."]) ? "," : undefined;
}
