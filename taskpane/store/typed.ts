import type { Watch } from "../../functions/runtime/calculate";
import { filledPart, readFormulas, readSpills } from "../excel/read";
import { box, cellAddress, contains, wholeSheet, type Box } from "../../analysis/address";
import type { Content, SheetPlan } from "../../analysis/report/plan";
import { inputName } from "./record";
import type { Saved } from "./saved";

/**
 * FNV-1a of a cell's content. It leaves out references, which shift when rows are inserted, and how numbers
 * are spelt, which Excel changes.
 */
function fingerprint(content: Content): string {
  const text = typeof content === "object" && "formula" in content ? content.formula : String(content);
  const steady = text
    .replace(/\$[A-Z]+\$\d+|\s/g, "")
    .toUpperCase()
    .replace(/\d+(\.\d+)?(E[-+]\d+)?/g, (number) => Number(number).toPrecision(10));
  let hash = 0x811c9dc5;
  for (let i = 0; i < steady.length; i++) hash = Math.imul(hash ^ steady.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** One for each cell that the plan may fill. */
export function fingerprintsOf({ cells, charts = [] }: SheetPlan): string[] {
  const pinned = charts.flatMap(({ series }) => series.flatMap(({ labels }) => labels?.pinned?.cells ?? []));
  return [...cells, ...pinned].flatMap(({ content }) =>
    content
      .flat()
      .filter((cell) => cell !== "")
      .map(fingerprint),
  );
}

/** The addresses of the cells on a report's sheet that Wearout did not write. Plain inputs are carried over. */
export async function typedCells({ record, areas, sheet }: Saved, watch: Watch): Promise<string[]> {
  const used = sheet && (await filledPart(wholeSheet(sheet)));
  if (!sheet || !used) return [];
  const unseen = new Map<string, number>();
  for (const print of record.written) unseen.set(print, (unseen.get(print) ?? 0) + 1);
  const inputs = record.inputs.flatMap((field) => areas.get(inputName(record.id, field)) ?? []);

  const anchors: Box[] = [];
  const strangers: Box[] = [];
  (await readFormulas({ sheet, ...used }, watch)).forEach((cells, r) =>
    cells.forEach((content, c) => {
      if (content === "") return;
      const cell = box(used.row + r, used.column + c);
      const isFormula = String(content).startsWith("=");
      if (!isFormula && inputs.some((input) => contains(input, cell.row, cell.column))) return;
      const print = fingerprint(content);
      const left = unseen.get(print) ?? 0;
      unseen.set(print, left - 1);
      if (left <= 0) strangers.push(cell);
      else if (isFormula) anchors.push(cell);
    }),
  );
  // Some versions of Excel report spilled values as the cells' own content.
  const spills = await readSpills(sheet, anchors);
  const typed = strangers.filter(({ row, column }) => !spills.some((spill) => contains(spill, row, column)));
  return typed.map(({ row, column }) => cellAddress(row, column));
}
