import { cellAddress, MAX_COLUMNS } from "../address";
import { IndexedSet } from "../indexedSet";
import { DEFAULT_COLUMN_WIDTH, FileError, type Cell, type OpenedFile } from "../workbook";
import { noteLongRows, noteStrayText, noteTotals } from "./checks";
import { columnReaders } from "./conventions";
import { dates, hasShortYear, monthReader } from "./dates";
import { decodeText } from "./decode";
import { isNumeral, numbers } from "./numbers";
import { filledWidth, splitFields, usualWidth } from "./split";

const MOST_NOTES = 12;
const SAMPLE_ROWS = 500;

/** The file's name, as far as Excel allows it for a sheet. */
function sheetName(fileName: string): string {
  const name = fileName.replace(/\.\w+$/, "").replace(/[\\/?*[\]:\p{Cc}]/gu, " ");
  const short = name.slice(0, 31).replace(/^[' ]+|[' \ud800-\udbff]+$/g, "");
  return short && !/^history$/i.test(short) ? short : "Data";
}

/** The row of column names, under any titles: the fullest of the rows before the numbers begin. */
function headerRow(rows: readonly string[][]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const { width } = usualWidth(sample);
  const firstData = sample.findIndex((fields) => fields.length >= width && fields.some(isNumeral));
  const leading = sample.slice(0, firstData < 0 ? 1 : firstData);
  const filled = leading.map((fields) => (fields.some(isNumeral) ? 0 : fields.filter(Boolean).length));
  return filled.indexOf(Math.max(1, ...filled));
}

/** Wide enough for the header and the first rows. A title may run on over its neighbours. */
function fittedWidths(rows: readonly string[][], header: number): Record<number, number> {
  const widths: Record<number, number> = {};
  for (const fields of rows.slice(Math.max(header, 0), SAMPLE_ROWS)) {
    fields.forEach((field, column) => {
      const width = Math.min(field.length * 6 + 18, 240);
      if (width > (widths[column] ?? DEFAULT_COLUMN_WIDTH)) widths[column] = width;
    });
  }
  return widths;
}

/** Every field goes to the cell of its row and column. None becomes a formula. */
export function readCsv(bytes: Uint8Array, fileName: string): OpenedFile {
  const notes: string[] = [];
  const { rows, separator } = splitFields(decodeText(bytes, notes), notes);
  if (!rows.some(filledWidth)) throw new FileError("The file holds no data. Export or download it again.");
  if (rows.some((fields) => fields.length > MAX_COLUMNS)) {
    throw new FileError(
      "The file has more columns than a sheet's 16,384. Put each record on a line of its own.",
    );
  }
  const header = headerRow(rows);
  noteLongRows(rows, header, notes);
  noteTotals(rows, notes);

  // Semicolons are the habit of countries with a decimal comma, where 1.394 is a thousand and more.
  const point = separator === ";" ? undefined : ({ side: 0, isSafe: separator === "," } as const);
  const readMonth = monthReader(rows);
  const numberReaders = columnReaders(
    rows,
    { ...numbers, read: (field) => (readMonth(field) ? undefined : numbers.read(field)) },
    notes,
    point,
  );
  const dateReaders = columnReaders(rows, dates, notes);
  const formats = new IndexedSet<string>();
  const cells: Cell[] = [];
  let shortYear: string | undefined;
  rows.forEach((fields, row) =>
    fields.forEach((field, column) => {
      if (field === "") return;
      const { value, numberFormat } =
        numberReaders[column](field) ?? dateReaders[column](field) ?? readMonth(field) ?? {};
      if (numberFormat) {
        cells.push({ row, column, value, style: formats.indexOf(numberFormat) });
        if (hasShortYear(field)) shortYear ??= `"${field}" in ${cellAddress(row, column)}`;
      } else if (/^(true|false)$/i.test(field)) cells.push({ row, column, value: field.length === 4 });
      else cells.push({ row, column, value: value ?? field.normalize() });
    }),
  );
  if (shortYear)
    notes.push(`In dates such as ${shortYear}, the last part was read as a year from 1930 to 2029.`);
  noteStrayText(cells, header, notes);
  if (notes.length > MOST_NOTES) {
    notes.splice(MOST_NOTES, Infinity, `${notes.length - MOST_NOTES} more columns need the same checks.`);
  }

  const styles = formats.values.map((numberFormat) => ({ numberFormat }));
  const sheet = { name: sheetName(fileName), cells, columnWidths: fittedWidths(rows, header) };
  return {
    workbook: { sheets: [sheet], styles, names: [], customXmlParts: [], activeSheet: 0 },
    notes,
  };
}
