import { requireWithin } from "../../src/limits";
import { isNode, type Expr, type Node } from "../formula/expr";
import { formulaFor, formulaOf, type Scope } from "../formula/print";
import { firstRows, NOT_AVAILABLE } from "../formula/value";
import { box, boxAddress, cellAddress, type Box } from "../address";
import { isError, type Cell } from "../cell";
import type { Content, SheetPlan } from "./plan";
import type { Slice } from "./report";
import { valueOf, type Results } from "./results";

const LONGEST_FORMULA = 8192;

interface Entry {
  readonly expr: Expr;
  readonly row: number;
  readonly column: number;
  /** The node has no other place, so its formula is written out here. */
  readonly isHome: boolean;
}

/** Where each formula of a report goes. Nothing is printed until all have a place, since they refer to each other. */
export class Places {
  readonly entries: Entry[] = [];
  private readonly homes = new Map<Node, Box>();
  private readonly references = new Map<Node, string>();

  has(node: Node): boolean {
    return this.homes.has(node);
  }

  /** Lets formulas reach `node` through a defined name. */
  name(node: Node, name: string): void {
    this.references.set(node, name);
  }

  put(expr: Expr, row: number, column: number, shape: "value" | "spill" = "value"): void {
    const isHome = isNode(expr) && !this.has(expr);
    if (isHome && expr.kind === "cells") {
      const whole = box(row, column, expr.args.length / expr.columns, expr.columns);
      this.homes.set(expr, whole);
      this.references.set(expr, boxAddress(whole, "$"));
      expr.args.forEach((cell, i) =>
        this.put(cell, row + Math.floor(i / expr.columns), column + (i % expr.columns)),
      );
      return;
    }
    this.entries.push({ expr, row, column, isHome });
    if (!isHome) return;
    this.homes.set(expr, box(row, column));
    this.references.set(expr, cellAddress(row, column, "$") + (shape === "spill" ? "#" : ""));
  }

  boxOf({ of, row, column, rows }: Slice): Box {
    const home = this.homes.get(of);
    if (!home) throw new Error("A chart refers to cells that have no place on the sheet.");
    return box(home.row + row, home.column + column, rows);
  }

  asFormulas(namespace: string): SheetPlan["cells"] {
    const scope: Scope = { namespace, references: this.references };
    const contentOf = ({ expr, isHome }: Entry): Content => {
      if (!isNode(expr)) return expr ?? "";
      if (isHome && expr.kind === "input") return expr.value;
      const formula = isHome ? formulaOf(expr, scope) : formulaFor(expr, scope);
      requireWithin(formula.length, LONGEST_FORMULA, "characters in a formula", "Choose fewer columns.");
      return { formula };
    };
    return this.entries.map((entry) => ({
      row: entry.row,
      column: entry.column,
      content: [[contentOf(entry)]],
    }));
  }

  /** An error leaves its cell empty on the page, and is #N/A beside it, where charts must skip it. */
  asValues(results: Results, pageColumns: number): SheetPlan["cells"] {
    return this.entries.map(({ expr, row, column }) => {
      const plain = (cell: Cell) => (!isError(cell) ? cell : column < pageColumns ? "" : NOT_AVAILABLE);
      const content = firstRows(valueOf(results, expr), Infinity).map((cells) => cells.map(plain));
      return { row, column, content };
    });
  }
}
