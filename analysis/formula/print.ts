import type { Plain } from "../cell";
import { isNode, type Expr, type Node, type Operator } from "./expr";

export interface Scope {
  /** The prefix of our functions on this site, or `""`. */
  readonly namespace: string;
  /** The reference to each node that has a place in the workbook. Any other is written out in full. */
  readonly references: ReadonlyMap<Node, string>;
}

const PRECEDENCE: Partial<Record<Operator, number>> = { "*": 3, "/": 3, "+": 2, "-": 2, "&": 1 };

/** Excel refuses a text constant of more than 255 characters. */
const TEXT_PIECES = /[^]{1,120}/gu;

function literal(value: Plain): string {
  if (typeof value !== "string") return String(value).toUpperCase();
  const pieces = value.length > 255 ? (value.match(TEXT_PIECES) ?? []) : [value];
  const text = pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
  return pieces.length > 1 ? `(${text})` : text;
}

function operand(expr: Expr, scope: Scope, within = 0): string {
  if (!isNode(expr)) return expr === null ? "" : literal(expr);
  return scope.references.get(expr) ?? writtenOut(expr, scope, within);
}

function writtenOut(node: Node, scope: Scope, within: number): string {
  switch (node.kind) {
    case "call": {
      const prefix = scope.namespace && node.name.includes(".") ? `${scope.namespace}.` : "";
      const given = node.args.slice(0, node.args.findLastIndex((arg) => arg !== null) + 1);
      return `${prefix}${node.name}(${given.map((arg) => operand(arg, scope)).join(",")})`;
    }
    case "operation": {
      const level = PRECEDENCE[node.operator] ?? 0;
      const text =
        operand(node.args[0], scope, level) + node.operator + operand(node.args[1], scope, level + 1);
      return level < within ? `(${text})` : text;
    }
    case "working":
      return operand(node.args[0], scope, within);
    case "input":
      return literal(node.value);
    default:
      throw new Error(`A node of the kind "${node.kind}" has no place on the sheet.`);
  }
}

/** The formula of the cell that holds `node`. */
export const formulaOf = (node: Node, scope: Scope) => `=${writtenOut(node, scope, 0)}`;

/** The formula of a cell that repeats `node`, which may have a place of its own elsewhere. */
export const formulaFor = (node: Node, scope: Scope) => `=${operand(node, scope)}`;

/** Puts the site's prefix before our functions in a formula given as text. */
export function withNamespace(formula: string, namespace: string): string {
  if (!namespace) return formula;
  const textOrCall = /"[^"]*"|\b[A-Z]+\.[A-Z]+\(/g;
  return formula.replace(textOrCall, (found) => (found.startsWith('"') ? found : `${namespace}.${found}`));
}
