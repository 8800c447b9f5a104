import { box, cellAddress, type Box } from "../address";
import { isError, type Cell } from "../cell";
import { isNode } from "../formula/expr";
import { firstRows } from "../formula/value";
import type { Page } from "./page";
import { cellIn, cellsIn, slicesOf } from "./results";

/** Some cells of a live report. Without `expected` they are workings, which may only tell what went wrong. */
export interface Check {
  readonly box: Box;
  readonly expected?: readonly (readonly Cell[])[];
}

/** A spill that is right this far has arrived. */
const ROWS_CHECKED = 25;

const check = (row: number, column: number, expected: Cell[][]): Check => ({
  box: box(row, column, expected.length, expected[0].length),
  expected,
});

/** The page and the charts' data as the preview has them, and the first cell of every working. */
export function checksOf({ results, places, columns }: Page, bannerRow: number): Check[] {
  const placed = places.entries.flatMap(({ expr, row, column }): Check[] => {
    if (!isNode(expr)) return [];
    const value = column < columns && results.values.get(expr);
    return [value ? check(row, column, firstRows(value, ROWS_CHECKED)) : { box: box(row, column) }];
  });
  const plotted = slicesOf(results.report).map((slice) => {
    const { row, column } = places.boxOf(slice);
    return check(
      row,
      column,
      cellsIn(results, slice)
        .slice(0, ROWS_CHECKED)
        .map((cell) => [cell]),
    );
  });
  return [check(bannerRow, 0, [[cellIn(results, results.report.headline)]]), ...placed, ...plotted];
}

/** Excel writes the numbers in a sentence with the user's own separators. */
const wordsOf = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, "");

function agree(expected: Cell, found: Cell): boolean {
  if (isError(expected)) return isError(found);
  if (typeof expected === "string") return typeof found === "string" && wordsOf(expected) === wordsOf(found);
  if (typeof expected !== "number" || typeof found !== "number") return expected === found;
  return Math.abs(expected - found) <= 1e-6 * Math.abs(expected) + 1e-12;
}

/** Error values may come in the user's language: #NAME? is #NOM? in French, and #CALC! is #KALK! in German. */
const ERRORS = { name: /\?$/, calc: /[CK]AL[CK]/, busy: /BUSY|GETTING/ };

export type Finding =
  | { readonly kind: "agrees" }
  | { readonly kind: keyof typeof ERRORS; readonly address: string }
  | { readonly kind: "differs"; readonly address: string; readonly expected: Cell; readonly found: Cell };

/** What the cells that were read for `checks` say of the report. */
export function compare(checks: readonly Check[], read: readonly (readonly (readonly Cell[])[])[]): Finding {
  const cells = checks.flatMap(({ box, expected }, i) =>
    read[i].flatMap((row, r) =>
      row.map((found, c) => ({
        address: cellAddress(box.row + r, box.column + c),
        expected: expected?.[r][c],
        found,
      })),
    ),
  );
  const showing = (kind: keyof typeof ERRORS) => {
    const cell = cells.find(({ found }) => isError(found) && ERRORS[kind].test(found.error));
    return cell && { kind, address: cell.address };
  };
  const busy = showing("busy");
  if (busy) return showing("name") ?? busy;
  for (const { address, expected, found } of cells) {
    if (expected === undefined || agree(expected, found)) continue;
    return showing("name") ?? showing("calc") ?? { kind: "differs", address, expected, found };
  }
  return { kind: "agrees" };
}
