import { NO_LABEL } from "../../../src/data/labelled";
import { zeros } from "../../../src/numeric/arrays";
import { NO_EVENT } from "../../../src/repairs/eventLog";
import type { RowLabels } from "../../../src/repairs/lives";
import { isLabel, refuse, type Column } from "../column";
import { isEmpty } from "../empty";
import { isBlank } from "../grid";
import { labelKey } from "../labels";

/** Numbers the names that it meets, each shown as it was first written. Case, accents and spacing do not count. */
export class Names {
  readonly all: (string | number)[] = [];
  private readonly byCell = new Map<unknown, number>();
  private readonly byKey = new Map<string, number>();

  /** Undefined for a name that it has not met. */
  find(cell: unknown): number | undefined {
    return this.byCell.get(cell) ?? this.byKey.get(labelKey(cell));
  }

  indexOf(cell: unknown): number {
    let index = this.byCell.get(cell);
    if (index !== undefined) return index;
    const key = labelKey(cell);
    index = this.byKey.get(key);
    if (index === undefined) {
      index = this.all.push(typeof cell === "number" ? cell : String(cell).replace(/\s+/g, " ").trim()) - 1;
      this.byKey.set(key, index);
    }
    this.byCell.set(cell, index);
    return index;
  }
}

/** The test for a cell with no name. Among numbers 0 is a name; among words it is an empty cell. */
export function namelessIn({ rows, index }: Column, start: number): (cell: unknown) => boolean {
  const seen = new Set<unknown>();
  for (let i = start; i < rows.length; i++) {
    const cell = rows[i][index];
    if (typeof cell !== "string" || seen.has(cell)) continue;
    if (isLabel(cell)) return isEmpty;
    seen.add(cell);
  }
  return isBlank;
}

const isTotal = (name: unknown) => typeof name === "string" && /^\s*(grand |sub)?totals?:?\s*$/i.test(name);

/** A row of totals among the `names` read from `column` would count as one more asset. */
export function refuseTotals(column: Column, names: Names): void {
  const row = names.all.some(isTotal) ? column.rows.findIndex((cells) => isTotal(cells[column.index])) : -1;
  if (row >= 0) refuse(column, row, "looks like a row of totals. Leave it out, or rename that asset.");
}

/** The label of each event, such as its part or its cause. A 0 is an empty cell. */
export function readRowLabels({ rows, index }: Column, kind: Uint8Array): RowLabels {
  const names = new Names();
  const of = zeros(Int32Array, rows.length);
  for (let i = 0; i < rows.length; i++) {
    const cell = rows[i][index];
    of[i] = kind[i] === NO_EVENT || isEmpty(cell) ? NO_LABEL : names.indexOf(cell);
  }
  return { names: names.all, of };
}
