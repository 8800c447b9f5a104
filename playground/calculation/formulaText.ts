import { tokenize } from "@borgar/fx/xlsx";
import { closingBracket, isOpening } from "../../workbook/xlsx/brackets";
import type { Table, Value } from "./values";

const TEXT = /"(?:[^"]|"")*"/.source;
const QUOTED_SHEET = /'(?:[^']|'')*'/.source;
const WORD = /[\p{L}\d_.$\\]+/u.source;
const ERROR = /#(?:REF!#|N\/A|[A-Z/\d]+[!?])/.source;

const TOKEN = new RegExp(
  `${TEXT}|${ERROR}|\\[[^\\]]*\\]|((?:(?:${QUOTED_SHEET}|${WORD})!)?${WORD})(#?)|${QUOTED_SHEET}`,
  "gu",
);

/** Turns `E2#` into `ANCHORARRAY(E2)`, which is how Excel stores it. */
export function withAnchorArrays(formula: string): string {
  if (!formula.includes("#")) return formula;
  return formula.replace(TOKEN, (token, anchor, hash) => {
    if (hash) return `ANCHORARRAY(${anchor})`;
    // What is left of a spill reference whose cell was deleted.
    return token === "#REF!#" ? "#REF!" : token;
  });
}

/** Turns `@A1:A9` into `SINGLE(A1:A9)`, which is how Excel stores it. */
export function withSingles(formula: string): string {
  if (!formula.includes("@")) return formula;
  const tokens = tokenize(formula);
  const texts = tokens.map((token) => token.value);
  tokens.forEach(({ value }, i) => {
    if (value !== "@" || i + 1 === tokens.length) return;
    const start = tokens[i + 1].type === "func" ? i + 2 : i + 1;
    const end = isOpening(tokens[start]) ? closingBracket(tokens, start) : start;
    texts[i] = "SINGLE(";
    texts[tokens[end + 1]?.value === "#" ? end + 1 : end] += ")";
  });
  return texts.join("");
}

function constant(text: string): Value | undefined {
  if (text.startsWith('"')) return text.slice(1, -1).replaceAll('""', '"');
  if (text.startsWith("#")) return { error: text };
  if (/^(true|false)$/i.test(text)) return text.length === 4;
  return Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Reads `{1,"a";2,"b"}`. Undefined if the text is anything else. */
export function parseArrayConstant(text: string): Table | undefined {
  const inside = /^\s*\{(.*)\}\s*$/s.exec(text)?.[1];
  if (inside === undefined) return undefined;
  const item = new RegExp(`\\s*(${TEXT}|[^",;\\s]+)\\s*([,;]|$)`, "y");
  const rows: Value[][] = [[]];
  for (;;) {
    const [, given, separator] = item.exec(inside) ?? [];
    const value = given === undefined ? undefined : constant(given);
    if (value === undefined) return [[{ error: "#VALUE!", message: "An array constant is mistyped." }]];
    rows[rows.length - 1].push(value);
    if (separator === ";") rows.push([]);
    if (separator === "") break;
  }
  if (rows.every((row) => row.length === rows[0].length)) return rows;
  return [[{ error: "#VALUE!", message: "The rows of an array constant must be equally long." }]];
}
