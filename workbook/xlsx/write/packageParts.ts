import { TextReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import { element, NAMESPACES, type Markup } from "../xml";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Each kind of relationship, and the content type of what it points to. Custom XML is plain XML. */
const CONTENT_TYPES = {
  officeDocument: "spreadsheetml.sheet.main",
  worksheet: "spreadsheetml.worksheet",
  styles: "spreadsheetml.styles",
  sharedStrings: "spreadsheetml.sharedStrings",
  sheetMetadata: "spreadsheetml.sheetMetadata",
  drawing: "drawing",
  chart: "drawingml.chart",
  customXml: undefined,
  customXmlProps: "customXmlProperties",
};

/** Excel writes relative targets, and some readers understand no others. */
function relativePath(from: string, to: string): string {
  const [folders, target] = [from.split("/").slice(0, -1), to.split("/")];
  let shared = 0;
  while (shared < folders.length && folders[shared] === target[shared]) shared++;
  return "../".repeat(folders.length - shared) + target.slice(shared).join("/");
}

/** Gathers the parts of an .xlsx, with their content types and relationships. */
export class Parts {
  private readonly texts = new Map<string, string>();
  private readonly overrides: Markup[] = [];
  private readonly relationships = new Map<string, Markup[]>();

  /** Adds a part that `owner` points to (`""` is the package), and gives the relationship's id. */
  add(owner: string, kind: keyof typeof CONTENT_TYPES, path: string, content: Markup | string): string {
    this.texts.set(path, typeof content === "string" ? content : DECLARATION + content.xml);
    if (CONTENT_TYPES[kind]) {
      const ContentType = `application/vnd.openxmlformats-officedocument.${CONTENT_TYPES[kind]}+xml`;
      this.overrides.push(element("Override", { PartName: `/${path}`, ContentType }));
    }
    const list = this.relationships.get(owner) ?? [];
    const Id = `rId${list.length + 1}`;
    list.push(
      element("Relationship", {
        Id,
        Type: `${NAMESPACES.relationships}/${kind}`,
        Target: relativePath(owner, path),
      }),
    );
    this.relationships.set(owner, list);
    return Id;
  }

  async zip(): Promise<Uint8Array<ArrayBuffer>> {
    const options = { useWebWorkers: false, zip64: false, dataDescriptor: false, extendedTimestamp: false };
    const writer = new ZipWriter(new Uint8ArrayWriter(), options);
    const write = (path: string, text: string) => writer.add(path, new TextReader(text));
    const types = element(
      "Types",
      { xmlns: NAMESPACES.contentTypes },
      element("Default", {
        Extension: "rels",
        ContentType: "application/vnd.openxmlformats-package.relationships+xml",
      }),
      element("Default", { Extension: "xml", ContentType: "application/xml" }),
      this.overrides,
    );
    await write("[Content_Types].xml", DECLARATION + types.xml);
    for (const [owner, list] of this.relationships) {
      const { xml } = element("Relationships", { xmlns: NAMESPACES.packageRelationships }, list);
      await write(owner.replace(/[^/]*$/, "_rels/$&.rels"), DECLARATION + xml);
    }
    for (const [path, text] of this.texts) await write(path, text);
    return writer.close();
  }
}
