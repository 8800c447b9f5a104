import { run, type Group } from "./host";

/** A custom XML part of the workbook. */
export interface Part {
  readonly id: string;
  readonly xml: string;
}

export function readParts(namespace: string): Promise<Part[]> {
  return run(async (context) => {
    const parts = context.workbook.customXmlParts.getByNamespace(namespace).load("items/id");
    await context.sync();
    const texts = parts.items.map((part) => part.getXml());
    await context.sync();
    return parts.items.map(({ id }, index) => ({ id, xml: texts[index].value }));
  });
}

/** Resolves with the new part's id. */
export function addPart(xml: string, group?: Group): Promise<string> {
  return run(async (context) => {
    const part = context.workbook.customXmlParts.add(xml).load("id");
    await context.sync();
    return part.id;
  }, group);
}

export function deletePart(id: string): Promise<void> {
  return run(async (context) => {
    context.workbook.customXmlParts.getItem(id).delete();
    await context.sync();
  });
}
