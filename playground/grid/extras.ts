import type { IRange } from "@univerjs/core";
import { areaAddress, parseArea, type Area } from "../../workbook/address";
import type { Sheet } from "../../workbook/workbook";

const KEPT_BY_UNIVER = [
  "name",
  "cells",
  "hidden",
  "tabColor",
  "showGridlines",
  "defaultColumnWidth",
  "defaultRowHeight",
  "columnWidths",
  "rowHeights",
  "hiddenColumns",
  "hiddenRows",
  "merges",
  "frozen",
] as const satisfies (keyof Sheet)[];

/** What a sheet has that Univer knows nothing of, such as charts. */
export type Extras = Omit<Sheet, (typeof KEPT_BY_UNIVER)[number]>;

export type ColorScale = NonNullable<Extras["colorScales"]>[number];

export function extrasOf(sheet: Sheet): Extras {
  const kept: readonly string[] = KEPT_BY_UNIVER;
  return structuredClone(Object.fromEntries(Object.entries(sheet).filter(([key]) => !kept.includes(key))));
}

/** Without `sheet`, the cells are on the sheet that holds the reference. */
interface Reference {
  sheet?: string;
  address: string;
}

export function* referencesIn(value: unknown): Generator<Reference> {
  if (typeof value !== "object" || value === null) return;
  if ("address" in value) yield value as Reference;
  else for (const child of Object.values(value)) yield* referencesIn(child);
}

export interface Shift {
  readonly range: IRange;
  readonly isRows: boolean;
  readonly isInsertion: boolean;
}

/** An address after rows or columns are inserted or deleted, by Excel's rules. */
export function shifted(address: string, { range, isRows, isInsertion }: Shift): string {
  const area = parseArea(address);
  if (!area) return address;
  const [start, size]: (keyof Area)[] = isRows ? ["row", "rows"] : ["column", "columns"];
  const [at, last] = isRows ? [range.startRow, range.endRow] : [range.startColumn, range.endColumn];
  const count = last - at + 1;
  const [from, to] = [area[start], area[start] + area[size]];
  const [newFrom, newTo] = isInsertion
    ? [from >= at ? from + count : from, to > at ? to + count : to]
    : [from, to].map((edge) => (edge > at ? Math.max(at, edge - count) : edge));
  return newTo > newFrom ? areaAddress({ ...area, [start]: newFrom, [size]: newTo - newFrom }) : "#REF!";
}
