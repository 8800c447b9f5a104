import { requireWithin } from "../../src/limits";
import type { Cell, Plain } from "../cell";

/**
 * A formula as a tree. The same tree is printed into the report and evaluated for the preview, so the two
 * cannot disagree. `null` is an omitted argument.
 */
export type Expr = Plain | null | Node;

export type Node = Call | Operation | Source | Input | Working | Cells;

/** A function of ours if its name has a dot, and otherwise one of Excel's in natives.ts. */
export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expr[];
}

export type Operator = "+" | "-" | "*" | "/" | "&" | "=" | "<>" | "<" | "<=" | ">" | ">=";

export interface Operation {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly args: readonly [Expr, Expr];
}

/** A column of the user's data, which formulas reach through a defined name. */
export interface Source {
  readonly kind: "source";
  /** The end of the defined name, such as `time` or `parts3`. */
  readonly key: string;
  readonly cells: readonly Cell[];
}

/** A labelled cell that the reader of the report may change. */
export interface Input {
  readonly kind: "input";
  readonly value: Plain;
}

/** A step that gets columns of its own beside the report, where it can spill to any length. */
export interface Working {
  readonly kind: "working";
  readonly title: string;
  readonly args: readonly [Expr];
  readonly columns: number;
  /** `value` is one cell. `data` has a row for each row of data, and is left out of large or frozen reports. */
  readonly shape: "value" | "table" | "data";
}

/** A table with a formula of its own in each cell. */
export interface Cells {
  readonly kind: "cells";
  readonly title: string;
  readonly args: readonly Expr[];
  readonly columns: number;
}

export const isNode = (expr: Expr): expr is Node => typeof expr === "object" && expr !== null;

export const childrenOf = (node: Node): readonly Expr[] => ("args" in node ? node.args : []);

/** Every node under `roots`, once, each after the nodes it depends on. */
export function nodesUnder(roots: readonly Expr[], found = new Set<Node>()): Set<Node> {
  for (const root of roots) {
    if (isNode(root) && !found.has(root)) nodesUnder(childrenOf(root), found).add(root);
  }
  return found;
}

export const call = (name: string, ...args: Expr[]): Call => ({ kind: "call", name, args });

export function op(left: Expr, operator: Operator, right: Expr): Operation {
  return { kind: "operation", operator, args: [left, right] };
}

export function working(title: string, value: Expr, columns = 1, shape: Working["shape"] = "table"): Working {
  return { kind: "working", title, args: [value], columns, shape };
}

export const scalar = (title: string, value: Expr) => working(title, value, 1, "value");
export const dataColumn = (title: string, value: Expr) => working(title, value, 1, "data");

export function cells(title: string, rows: readonly (readonly Expr[])[]): Cells {
  return { kind: "cells", title, args: rows.flat(), columns: rows[0].length };
}

export const when = (test: Expr, then: Expr, otherwise: Expr = "") => call("IF", test, then, otherwise);
export const orElse = (value: Expr, fallback: Expr = "") => call("IFERROR", value, fallback);
export const isEmpty = (value: Expr) => op(value, "=", "");

/** `value`, in the rows where `column` is not empty. */
export const whereFilled = (column: Expr, value: Expr) => when(isEmpty(column), "", value);

export const sum = (terms: readonly Expr[]) => terms.reduce((total, term) => op(total, "+", term));

/** How many of `tests` hold. */
export const countOf = (tests: Expr) => call("SUM", when(tests, 1, 0));

/** Rows and columns count from 1 here, as in a formula. */
export const cellOf = (table: Expr, row: Expr, column: Expr) => call("INDEX", table, row, column);
export const columnOf = (table: Expr, column: number) => cellOf(table, 0, column);
export const lookUp = (table: Expr, label: Expr, column = 2) => call("VLOOKUP", label, table, column, false);

/** The top left corner of a table. */
export function corner(table: Expr, rows: Expr, columns: number): Call {
  return cellOf(table, call("SEQUENCE", rows), call("SEQUENCE", 1, columns));
}

/** `column` with one more row. Excel 2021 has no VSTACK. */
export function withRow(column: Expr, rows: Expr, last: Expr): Call {
  return when(op(call("SEQUENCE", op(rows, "+", 1)), ">", rows), last, column);
}

/** Columns side by side. Excel 2021 has no HSTACK. */
export function sideBySide<T extends Expr>(columns: readonly T[]): T | Call {
  requireWithin(columns.length, 254, "columns for one Excel formula", "Choose fewer.");
  return columns.length === 1 ? columns[0] : call("CHOOSE", call("SEQUENCE", 1, columns.length), ...columns);
}

/** Whether each cell of `column` shows `value`, whatever its case and spacing. */
export function shows(column: Expr, value: Plain): Operation {
  return op(call("TRIM", column), "=", typeof value === "string" ? value : call("TRIM", value));
}
