import type { Area } from "../../analysis/address";
import { BOX, boxOf, rangeOf, run, type Group } from "./host";

/** Defines workbook names, which Excel keeps pointing at the same cells through renames and insertions. */
export function addNames(areas: ReadonlyMap<string, Area>, group?: Group): Promise<void> {
  return run(async (context) => {
    for (const [name, area] of areas) context.workbook.names.add(name, rangeOf(context, area));
    await context.sync();
  }, group);
}

async function existing(context: Excel.RequestContext, names: readonly string[]) {
  const items = names.map((name) => [name, context.workbook.names.getItemOrNullObject(name)] as const);
  await context.sync();
  return items.filter(([, item]) => !item.isNullObject);
}

export function deleteNames(names: readonly string[]): Promise<void> {
  return run(async (context) => {
    for (const [, item] of await existing(context, names)) item.delete();
    await context.sync();
  });
}

/** Where the names point now. A name that is gone, or whose cells are, is left out. */
export function resolveNames(names: readonly string[]): Promise<Map<string, Area>> {
  return run(async (context) => {
    const items = await existing(context, names);
    const ranges = items.map(([name, item]) => ({ name, range: item.getRangeOrNullObject().load(BOX) }));
    await context.sync();
    const found = ranges
      .filter(({ range }) => !range.isNullObject)
      .map((entry) => ({ ...entry, sheet: entry.range.worksheet.load("name") }));
    await context.sync();
    return new Map(found.map(({ name, range, sheet }) => [name, { sheet: sheet.name, ...boxOf(range) }]));
  });
}
