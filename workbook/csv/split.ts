import Papa from "papaparse";
import { MAX_ROWS } from "../address";
import { requireFewCells, SMALLER_FILE } from "../limits";
import { FileError } from "../workbook";
import { isNumeral } from "./numbers";

/** The comma comes last, and so loses a tie: it is also a decimal mark. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 65_536;
/** A separator that no text holds, since NULs are gone by now. */
const NONE = "\0";

export interface Fields {
  rows: string[][];
  /** Undefined for a file of one column. */
  separator: string | undefined;
}

/** Papa Parse sees a quote only straight after the separator, but people type a space first. */
function closeUpQuotes(text: string, separator: string): string {
  if (!text.includes(' "')) return text;
  const code = separator.charCodeAt(0).toString(16).padStart(4, "0");
  return text.replace(new RegExp(`(^|\\u${code}) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1$2");
}

function sampleRows(sample: string, separator: string): string[][] {
  const config = { delimiter: separator, newline: "\n", skipEmptyLines: true } as const;
  return Papa.parse<string[]>(closeUpQuotes(sample, separator), config).data;
}

export const filledWidth = (fields: readonly string[]) => fields.findLastIndex(Boolean) + 1;

/** The commonest number of fields among the rows that split at all, and how many rows have it. */
export function usualWidth(rows: readonly string[][]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return { width, count };
}

/** The right separator leaves the fewest rows with another in them, numbers aside, and then the most even rows. */
function likeliestSeparator(sample: string): string | undefined {
  const holdsSeparator = (field: string) => /[\t;|,]/.test(field.trim()) && !isNumeral(field.trim());
  const lines = sampleRows(sample, NONE).length;
  const candidates = SEPARATORS.map((separator) => {
    const rows = sampleRows(sample, separator);
    const clean = rows.filter((row) => !row.some(holdsSeparator)).length;
    return { separator, unclean: Math.max(lines, rows.length) - clean, even: usualWidth(rows).count };
  });
  return candidates.filter(({ even }) => even > 0).sort((a, b) => a.unclean - b.unclean || b.even - a.even)[0]
    ?.separator;
}

/** Lines such as `8,5` may be one number or two. A header decides; without one, so do lines with no comma. */
function isOneColumnOfNumbers(sample: string, notes: string[]): boolean {
  const lines = sample.split("\n").flatMap((line) => line.trim() || []);
  const first = lines.findIndex(isNumeral);
  if (first < 0 || lines[first - 1]?.includes(",")) return false;
  const withComma = lines.slice(first).filter((line) => line.includes(","));
  if (withComma.length === 0 || !withComma.every((line) => isNumeral(line.replace(/^>|\+$/, ""))))
    return false;
  const isOne = first > 0 || withComma.length < lines.length;
  notes.push(
    isOne
      ? `Lines such as "${withComma[0]}" were read as one number, not two. If they are two columns, add "sep=," as the file's first line.`
      : `Lines such as "${withComma[0]}" were read as two columns. If each is one number, add a header line above them.`,
  );
  return isOne;
}

function splitBy(text: string, separator: string | undefined, firstLine: number): string[][] {
  const delimiter = separator ?? NONE;
  const source = closeUpQuotes(text, delimiter);
  const rows: string[][] = [];
  let [filled, rowStart] = [0, 0];
  Papa.parse<string[]>(source, {
    delimiter,
    newline: "\n",
    // Its fast mode splits the whole text before the first row can be counted.
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        const line = source.slice(0, rowStart).split("\n").length + firstLine - 1;
        throw new FileError(
          `Line ${line} has a quotation mark that is not closed properly, so its fields cannot be told apart. Close it, or write a quotation mark inside quoted text twice ("").`,
        );
      }
      rowStart = meta.cursor;
      const row = data.map((field) => field.trim());
      const count = row.filter(Boolean).length;
      requireFewCells((filled += count));
      if (rows.length < MAX_ROWS) rows.push(row);
      else if (count > 0)
        throw new FileError(`The file has more rows than a sheet's 1,048,576. ${SMALLER_FILE}`);
    },
  });
  return rows;
}

/** Splits text into trimmed fields, by the separator that a `sep=` line names or else the one that fits. */
export function splitFields(whole: string, notes: string[]): Fields {
  const declared = /^"?sep=([^"\n])"?[\t;|, ]*(?:\n|$)/i.exec(whole);
  if (declared) {
    return { rows: splitBy(whole.slice(declared[0].length), declared[1], 2), separator: declared[1] };
  }
  const end = whole.indexOf("\n", SAMPLE_CHARACTERS);
  const sample = whole.slice(0, Math.min(end < 0 ? whole.length : end, 2 * SAMPLE_CHARACTERS));
  let separator = likeliestSeparator(sample);
  if (separator === "," && isOneColumnOfNumbers(sample, notes)) separator = undefined;
  return { rows: splitBy(whole, separator, 1), separator };
}
