import { parseSpanText } from "../../functions/cells/spanText";
import type { Cell } from "../cell";
import { mostly, valuesIn } from "./statusClues";
import type { DataColumn } from "./table";

export const spanIn = (cell: Cell) => (typeof cell === "string" ? parseSpanText(cell) : undefined);

/** Codes such as 12-340 do not meet end to start, as the spans of a schedule do. */
export function holdsBands(column: DataColumn): boolean {
  if (column.kind !== "text" || !mostly(column, spanIn)) return false;
  const spans = valuesIn(column).flatMap((value) => spanIn(value) ?? []);
  const starts = new Set(spans.map(({ start }) => start?.["."]));
  const met = spans.filter(({ end }) => end && (starts.has(end["."]) || starts.has(end["."] + 1)));
  return met.length >= Math.max(2, spans.length / 2);
}
