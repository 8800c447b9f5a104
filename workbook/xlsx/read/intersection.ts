import { parse, tokenize, type AstExpression, type CallExpression } from "@borgar/fx/xlsx";
import { argumentKind } from "../../argumentKinds";
import type { XmlNode } from "./node";

/** What is made of a range where it stands: one of its cells, the whole, or each cell in turn. */
type Use = "value" | "range" | "array";

const names = (text: string) => new Set(text.split(/\s+/));
const GIVES_REFERENCE = names("INDEX INDIRECT OFFSET");
const GIVES_ARRAY = names("FREQUENCY GROWTH LINEST LOGEST MINVERSE MMULT MODE.MULT TREND");
/** These came with spills, so a formula that has one is no older formula. */
const SPILLS =
  /\b(BY(ROW|COL)|CHOOSE(ROWS|COLS)|DROP|EXPAND|FILTER|[HV]STACK|LAMBDA|LET|MAKEARRAY|MAP|RANDARRAY|SEQUENCE|SORT(BY)?|TAKE|TEXTSPLIT|TO(ROW|COL)|UNIQUE|XLOOKUP|XMATCH)\(/i;
const MAY_HOLD_MANY = /[:{]|INDIRECT\(|OFFSET\(/i;
const ONE_VALUE = /^(?:(?:'[^']*'|[^!(),]*)!\$?[A-Z]+\$?\d+|[-+\d.E]+|"[^"]*")$/i;

/** The defined names, in lower case, that may stand for more than one value. */
export function namesOfMany(workbook: XmlNode): Set<string> {
  const many = workbook.all("definedNames", "definedName").filter((node) => !ONE_VALUE.test(node.text));
  return new Set(many.map((node) => (node.get("name") ?? "").toLowerCase()));
}

/** Finds where one formula takes a single value from many. */
class Walk {
  /** The places in the text that get an @, and the end of the operand if it needs brackets. */
  readonly marks: { from: number; to?: number }[] = [];
  isUnsure = false;

  constructor(private readonly manyNames: ReadonlySet<string>) {}

  private mark({ loc: [from, to] = [0, 0], type }: AstExpression): false {
    this.marks.push({ from, to: /^(Binary|Unary|Array)/.test(type) ? to : undefined });
    return false;
  }

  /** Whether `node` still gives many values, once its ranges are cut down as `use` demands. */
  visit(node: AstExpression | null, use: Use): boolean {
    switch (node?.type) {
      case "ReferenceIdentifier": {
        const own = node.value.slice(node.value.lastIndexOf("!") + 1);
        const isMany = node.kind === "name" ? this.manyNames.has(own.toLowerCase()) : own.includes(":");
        return isMany && (use !== "value" || this.mark(node));
      }
      case "UnaryExpression":
      case "BinaryExpression": {
        if (node.operator === "@") return false;
        const isReference = [":", " ", ","].includes(node.operator);
        const inner = use === "array" ? use : isReference ? "range" : "value";
        const isMany = node.arguments.map((operand) => this.visit(operand, inner)).includes(true);
        return isReference ? use !== "value" || this.mark(node) : isMany;
      }
      case "CallExpression":
        return this.visitCall(node, use);
      default:
        return node?.type === "ArrayExpression";
    }
  }

  private visitCall(node: CallExpression, use: Use): boolean {
    const name = node.callee.name.toUpperCase();
    const isPosition = name === "ROW" || name === "COLUMN";
    const given = node.arguments.map((argument, i) => {
      const kind = argumentKind(name, i);
      const plain = kind === "result" ? use : kind === "range" || kind === "array" ? kind : "value";
      const isMany = this.visit(argument, use === "array" || !kind ? "array" : plain);
      // Inside SUMPRODUCT and its like, whether IF takes a range cell by cell depended on how it was entered.
      const isChoice = use === "array" && i === 0 && argumentKind(name, 1) === "result";
      if (isMany && (!kind || isChoice)) this.isUnsure = true;
      return isMany && (isPosition || kind === "result" || plain === "value");
    });
    const isMany = given.includes(true);
    if (isPosition) return isMany && (use === "array" || this.mark(node));
    if (GIVES_REFERENCE.has(name) && !picksOneCell(name, node))
      return use !== "value" || isMany || this.mark(node);
    return isMany || GIVES_ARRAY.has(name);
  }
}

/** `INDEX` gives a whole row or column for an index that is 0 or left out. */
function picksOneCell(name: string, { arguments: [, ...indexes] }: CallExpression): boolean {
  const isPositive = (index: AstExpression | null) =>
    index?.type === "Literal"
      ? Number(index.value) > 0
      : index?.type === "CallExpression" && /^MATCH$/i.test(index.callee.name);
  return name === "INDEX" && indexes.every(isPositive);
}

/**
 * A formula that is not stored as an array takes one cell from a range wherever it needs one value: the cell in
 * its own row or column. Excel 365 shows that with an @.
 */
export class Intersections {
  private readonly addInFunctions: Set<string>;

  constructor(
    functionNames: readonly string[],
    private readonly manyNames: ReadonlySet<string>,
  ) {
    this.addInFunctions = new Set(functionNames);
  }

  /** `formula` with each @ written out; undefined where we cannot tell which ranges Excel cuts down. */
  marked(formula: string): string | undefined {
    const words = formula.match(/[\p{L}_\\][\p{L}\d_.\\]*/gu) ?? [];
    const mayHoldMany =
      MAY_HOLD_MANY.test(formula) || words.some((word) => this.manyNames.has(word.toLowerCase()));
    if (
      !mayHoldMany ||
      SPILLS.test(formula) ||
      words.some((word) => this.addInFunctions.has(word.toUpperCase()))
    )
      return formula;
    let root: AstExpression;
    try {
      root = parse(tokenize(formula, { withLocation: true }));
    } catch {
      // The grid reports a formula that cannot be parsed.
      return formula;
    }
    const walk = new Walk(this.manyNames);
    const isArray = walk.visit(root, "value");
    if (walk.isUnsure) return undefined;
    const insertions = walk.marks.flatMap(({ from, to }) =>
      to === undefined
        ? [{ at: from, text: "@" }]
        : [
            { at: from, text: "@(" },
            { at: to, text: ")" },
          ],
    );
    const marked = insertions
      .sort((a, b) => b.at - a.at)
      .reduce(
        (text, insertion) => text.slice(0, insertion.at) + insertion.text + text.slice(insertion.at),
        formula,
      );
    if (!isArray) return marked;
    return root.type === "CallExpression" ? `=@${marked.slice(1)}` : `=@(${marked.slice(1)})`;
  }
}
