import { cellAddress, columnLetters } from "../address";
import type { Cell } from "../workbook";
import { isNumeral } from "./numbers";
import { filledWidth } from "./split";

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|soma|suma|totale|average|mean):?$/i;

/** An unquoted separator, such as a decimal comma between commas, pushes the rest of its row to the right. */
export function noteLongRows(rows: readonly string[][], header: number, notes: string[]): void {
  const width = rows[header]?.length ?? 0;
  const long =
    width < 2 ? [] : rows.flatMap((fields, row) => (row > header && filledWidth(fields) > width ? row : []));
  if (long.length === 0) return;
  const others = long.length > 1 ? `, as do ${(long.length - 1).toLocaleString("en-US")} more` : "";
  notes.push(
    `Row ${long[0] + 1} has more fields than the header${others}. A separator inside a value, such as a decimal comma, may have split it in two.`,
  );
}

/** Points to text in a column that is mostly numbers or dates, since sums and charts pass over it. */
export function noteStrayText(cells: readonly Cell[], header: number, notes: string[]): void {
  const columns: { numbers: number; texts: number; first?: Cell }[] = [];
  for (const cell of cells) {
    if (cell.row <= header) continue;
    const column = (columns[cell.column] ??= { numbers: 0, texts: 0 });
    if (typeof cell.value !== "string") column.numbers++;
    else if (column.texts++ === 0) column.first = cell;
  }
  columns.forEach(({ numbers, texts, first }, column) => {
    const isNoted = notes.some((note) =>
      new RegExp(`^Column ${columnLetters(column)}\\b.*stay text`).test(note),
    );
    if (!first || texts > numbers || isNoted) return;
    const example = `"${String(first.value).slice(0, 24)}" in ${cellAddress(first.row, column)}`;
    const subject =
      texts === 1 ? `${example} stays` : `${texts.toLocaleString("en-US")} values, such as ${example}, stay`;
    notes.push(`Column ${columnLetters(column)} holds numbers or dates, but ${subject} text.`);
  });
}

/** A total under the records would pass for one more, very long, life. */
export function noteTotals(rows: readonly string[][], notes: string[]): void {
  const last = rows.findLastIndex(filledWidth);
  if (last > 1 && TOTAL.test(rows[last].find(Boolean) ?? "") && rows[last].some(isNumeral)) {
    notes.push(`Row ${last + 1} looks like a total. Leave it out of the ranges that you analyse.`);
  }
}
