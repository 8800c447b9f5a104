import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { box } from "../../analysis/address";
import type { CellsPlan, Content, SheetPlan } from "../../analysis/report/plan";
import { styleCells } from "./cellStyles";
import { addChart } from "./charts";
import { Formatter } from "./formatting";
import { commit, rangeAt, rowsInAChunk, run, type Group } from "./host";

export function sheetNames(): Promise<string[]> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    return sheets.items.map((sheet) => sheet.name);
  });
}

/** Excel's own refusal would not name the protection. */
function changeSheets(change: (sheets: Excel.WorksheetCollection) => unknown, group?: Group) {
  return run(async (context) => {
    const protection = context.workbook.protection.load("protected");
    await context.sync();
    if (protection.protected) {
      throw new InputError(
        "The workbook is protected, so no sheet can be added or removed. Turn off Review > Protect Workbook, and try again.",
      );
    }
    change(context.workbook.worksheets);
    await context.sync();
  }, group);
}

export const addSheet = (name: string, group?: Group) => changeSheets((sheets) => sheets.add(name), group);
export const renameSheet = (from: string, to: string) =>
  changeSheets((sheets) => (sheets.getItem(from).name = to));
export const deleteSheet = (name: string) => changeSheets((sheets) => sheets.getItem(name).delete());

/** Excel parses what it is given as if typed; the apostrophe keeps text from becoming a formula or a date. */
function asTyped(content: Content) {
  if (typeof content === "object") return "formula" in content ? content.formula : content.error;
  return typeof content === "string" && content !== "" ? `'${content}` : content;
}

/** Small blocks share a batch, and a long one takes several. */
function inBatches(blocks: readonly CellsPlan[]): CellsPlan[][] {
  const batches: CellsPlan[][] = [];
  let room = 0;
  for (const { row, column, content } of blocks) {
    const step = rowsInAChunk(content[0].length);
    for (let done = 0; done < content.length; done += step) {
      const part = content.slice(done, done + step);
      const size = part.length * part[0].length;
      if (size > room) {
        batches.push([]);
        room = rowsInAChunk(1);
      }
      room -= size;
      batches[batches.length - 1].push({ row: row + done, column, content: part });
    }
  }
  return batches;
}

const emptied = (block: CellsPlan): CellsPlan => ({
  ...block,
  content: block.content.map((row) => row.map(() => "")),
});

/**
 * Writes `plan` on the sheet of its name. The cells that it fills must be empty. Resolves with the parts of
 * the formatting that Excel refused.
 */
export function fillSheet(plan: SheetPlan, watch: Watch = {}, group?: Group): Promise<string[]> {
  return run(async (context) => {
    const sheet = () => context.workbook.worksheets.getItem(plan.name);
    const write = async (blocks: readonly CellsPlan[]) => {
      for (const batch of inBatches(blocks)) {
        watch.signal?.throwIfAborted();
        await commit(context, () => {
          for (const { row, column, content } of batch) {
            const range = rangeAt(sheet(), box(row, column, content.length, content[0].length));
            range.formulas = content.map((cells) => cells.map(asTyped));
          }
        });
      }
    };
    const { charts = [], standIns = [] } = plan;
    const formatter = new Formatter(context);
    await styleCells(formatter, sheet, plan);
    await write(standIns);
    const forLabels: CellsPlan[] = [];
    for (const chart of charts) {
      watch.signal?.throwIfAborted();
      forLabels.push(...(await addChart(formatter, plan.name, chart)));
    }
    await write([...standIns.map(emptied), ...plan.cells, ...forLabels]);
    return formatter.refused;
  }, group);
}
