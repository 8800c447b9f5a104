import type { Entry } from "../grid/gridSheet";
import { check, text } from "./errors";
import { dateSerial } from "./worksheetFunctions";

const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8192;
const LONGEST_TEXT_IN_A_FORMULA = 255;

const NUMBER = /^\s*([+-]?(?:\d{1,3}(?:,\d{3})+|\d+|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?)(%?)\s*$/i;
const ISO_DATE = /^(\d{4})-(0?[1-9]|1[0-2])(?:-(0?[1-9]|[12]\d|3[01]))?$/;
const ERROR = /^#(N\/A|VALUE!|REF!|DIV\/0!|NUM!|NAME\?|NULL!)$/;

/** Excel refuses what it cannot parse. This finds the faults that a program is likely to write. */
function asFormula(formula: string): Entry {
  text(formula, LONGEST_FORMULA);
  const bare = formula.replace(/"((?:[^"]|"")*)"|'(?:[^']|'')*'/g, (_, inQuotes = "") => {
    text(inQuotes.replaceAll('""', '"'), LONGEST_TEXT_IN_A_FORMULA);
    return "x";
  });
  let depth = 0;
  for (const character of bare)
    if (depth >= 0) depth += Number(character === "(") - Number(character === ")");
  check(
    depth === 0 && !/["']|[-+*/^&=<>,]\s*$/.test(bare),
    `${formula} is not a formula that Excel can read.`,
  );
  return { formula };
}

/**
 * What Excel makes of an item of `values` or `formulas`: it parses text as if it were typed, unless the
 * cell has the Text format. Undefined leaves the cell as it is.
 */
export function typedEntry(given: unknown, isTextCell: boolean): { entry?: Entry; numberFormat?: string } {
  if (given === null) return {};
  if (typeof given === "boolean" || Number.isFinite(given)) return { entry: given as number | boolean };
  const typed = text(given, LONGEST_TEXT);
  if (typed === "") return { entry: null };
  if (typed.startsWith("'")) return { entry: typed.slice(1) };
  if (isTextCell) return { entry: typed };
  const [, digits, percent] = NUMBER.exec(typed) ?? [];
  if (digits) {
    const number = Number(digits.replaceAll(",", ""));
    return percent ? { entry: number / 100, numberFormat: "0%" } : { entry: number };
  }
  const [, year, month, day] = ISO_DATE.exec(typed) ?? [];
  if (year) {
    const serial = dateSerial(Number(year), Number(month), Number(day ?? 1));
    return { entry: serial, numberFormat: day ? "yyyy-mm-dd" : "mmm-yy" };
  }
  if (/^(true|false)$/i.test(typed)) return { entry: typed.length === 4 };
  if (ERROR.test(typed)) return { entry: { error: typed } };
  check(!typed.startsWith("@"), `Excel reads ${typed} as a function.`);
  return { entry: /^[=+-]./s.test(typed) ? asFormula(typed.replace(/^=?/, "=")) : typed };
}
