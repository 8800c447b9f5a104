import { unitOfWord } from "../../functions/cells/vocabulary/units";

const withoutLiterals = (format: string) =>
  format.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|standard/gi, "");

export const isDateFormat = (format: string) => /[dy]|mmm/i.test(withoutLiterals(format));

/** Excel keeps a duration in days, whatever unit its format shows. */
export interface Duration {
  readonly unit: string;
  readonly perDay: number;
}

/** The unit in which a format such as `[h]:mm` shows its cells. */
export function durationIn(format: string): Duration | undefined {
  const code = isDateFormat(format) ? "" : withoutLiterals(format);
  if (/\[h+\]|h:m/i.test(code)) return { unit: "hours", perDay: 24 };
  if (/\[m+\]|m:s/i.test(code)) return { unit: "minutes", perDay: 1440 };
  return /\[s+\]/i.test(code) ? { unit: "seconds", perDay: 86_400 } : undefined;
}

/** The unit that a format such as `0 "km"` writes after each number. */
export const unitInFormat = (format: string) =>
  unitOfWord(/[0#]\\? ?" ?(\p{L}+)\.?"/u.exec(format)?.[1] ?? "");

export const isMoneyFormat = (format: string) => /[$€£¥]/.test(format.replace(/\[\$-[^\]]*\]/g, ""));
