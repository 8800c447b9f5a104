import { SaxesParser } from "saxes";

const MOST_NODES_KEPT = 3_000_000;
const DEEPEST = 200;

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** An XML element. Namespace prefixes are dropped, since writers choose them freely. */
export class XmlNode {
  readonly children: XmlNode[] = [];
  text = "";

  constructor(
    readonly name: string,
    private readonly attributes: Record<string, string> = {},
  ) {}

  /** The first descendant along a path of names. */
  find(...path: string[]): XmlNode | undefined {
    return path.reduce<XmlNode | undefined>(
      (node, name) => node?.children.find((child) => child.name === name),
      this,
    );
  }

  /** Every child with the path's last name, under the first node along the rest of it. */
  all(...path: string[]): XmlNode[] {
    return this.find(...path.slice(0, -1))?.children.filter((child) => child.name === path.at(-1)) ?? [];
  }

  descendants(name: string): XmlNode[] {
    return this.children.flatMap((child) => (child.name === name ? [child] : child.descendants(name)));
  }

  get(attribute: string): string | undefined {
    return this.attributes[attribute];
  }

  /** The `r:id` that points to another part. */
  get relationshipId(): string | undefined {
    return Object.entries(this.attributes).find(([name]) => name.endsWith(":id"))?.[1];
  }

  number(attribute = "val"): number | undefined {
    const number = parseFloat(this.attributes[attribute]);
    return Number.isFinite(number) ? number : undefined;
  }

  flag(attribute = "val"): boolean | undefined {
    const text = this.get(attribute);
    return text === undefined ? undefined : text === "1" || text === "true";
  }

  /** True for a child such as `<b/>` or `<b val="1"/>`. */
  isOn(child: string): boolean {
    const node = this.find(child);
    return node !== undefined && node.flag() !== false;
  }
}

/** Elements with these names are handed over as they close, and not kept in the tree. */
export type Handlers = ReadonlyMap<string, (node: XmlNode) => void>;

/** Builds a tree from text that arrives in pieces. Throws on XML that is not well formed. */
export function treeBuilder(handlers?: Handlers): { write(text: string): void; finish(): XmlNode } {
  const parser = new SaxesParser({ position: false });
  const open = [new XmlNode("document")];
  const keptBefore: number[] = [];
  let kept = 0;
  parser.on("opentag", ({ name, attributes }) => {
    keptBefore.push(kept++);
    open.push(new XmlNode(localName(name), attributes as Record<string, string>));
    if (kept > MOST_NODES_KEPT || open.length > DEEPEST) throw new Error("too many elements");
  });
  const addText = (text: string) => {
    const node = open[open.length - 1];
    if (node.children.length === 0) node.text += text;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const [node, before] = [open.pop() as XmlNode, keptBefore.pop() as number];
    const handler = handlers?.get(node.name);
    if (handler) {
      handler(node);
      kept = before;
    } else open[open.length - 1].children.push(node);
  });
  return {
    write: (text) => void parser.write(text),
    finish() {
      parser.close();
      return open[0].children[0];
    },
  };
}

/** The object without its undefined properties. */
export function defined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

/** The same, or undefined if nothing is left. */
export function definedOrNothing<T extends object>(object: T): T | undefined {
  const kept = defined(object);
  return Object.keys(kept).length > 0 ? kept : undefined;
}
