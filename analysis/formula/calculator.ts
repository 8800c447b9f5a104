import { isFault, type Grid, type ResultCell } from "../../functions/cells/grid";
import { calculate, type Watch } from "../../functions/runtime/calculate";
import { eachIndex, tabulate } from "../breathe";
import { isError, type Cell, type CellError } from "../cell";
import { childrenOf, isNode, type Call, type Expr, type Node } from "./expr";
import { NATIVES, OPERATORS } from "./natives";
import { rowAt, rowCount, single, type Value } from "./value";

const asCell = (cell: ResultCell): Cell =>
  isFault(cell) ? { error: cell.code, message: cell.message } : cell;

/** Evaluates formula trees as Excel would, and keeps results so that a changed option redoes little. */
export class Calculator {
  private readonly identities = new WeakMap<object, number>();
  private readonly signatures = new Map<string, number>();
  private readonly grids = new WeakMap<Value, Grid>();
  private nextIdentity = 0;
  private results = new Map<number, Value>();
  private older = new Map<number, Value>();

  /** Forgets the results that were not used since the last call. */
  tidy(): void {
    [this.older, this.results] = [this.results, new Map()];
  }

  async evaluate(expr: Expr, watch: Watch = {}): Promise<Value> {
    if (!isNode(expr)) return single(expr ?? "");
    const identity = this.identityOf(expr);
    const value = this.results.get(identity) ?? this.older.get(identity) ?? (await this.compute(expr, watch));
    this.results.set(identity, value);
    return value;
  }

  /** The same number for trees that must give the same result. */
  private identityOf(node: Node): number {
    const subject = node.kind === "source" ? node.cells : node;
    let identity = this.identities.get(subject);
    if (identity !== undefined) return identity;
    if (node.kind === "source") identity = this.nextIdentity++;
    else {
      const args = childrenOf(node).map((arg) => (isNode(arg) ? [this.identityOf(arg)] : arg));
      const signature = JSON.stringify({ ...node, args });
      identity = this.signatures.get(signature) ?? this.nextIdentity++;
      this.signatures.set(signature, identity);
    }
    this.identities.set(subject, identity);
    return identity;
  }

  private async all(exprs: readonly Expr[], watch: Watch): Promise<Value[]> {
    const values: Value[] = [];
    for (const expr of exprs) values.push(await this.evaluate(expr, watch));
    return values;
  }

  private async compute(node: Node, watch: Watch): Promise<Value> {
    switch (node.kind) {
      case "source":
        return { columns: 1, cells: node.cells };
      case "input":
        return single(node.value);
      case "working":
        return this.evaluate(node.args[0], watch);
      case "cells":
        return {
          columns: node.columns,
          cells: (await this.all(node.args, watch)).map(({ cells }) => cells[0]),
        };
      case "operation":
        return OPERATORS[node.operator](await this.all(node.args, watch), watch.signal);
      case "call":
        return node.name.includes(".") ? this.callOurs(node, watch) : this.callExcels(node, watch);
    }
  }

  private async callExcels({ name, args }: Call, watch: Watch): Promise<Value> {
    if (name === "IF") {
      // On a single test IF gives the chosen branch in that branch's own shape.
      const { cells } = await this.evaluate(args[0], watch);
      if (cells.length === 1)
        return isError(cells[0]) ? single(cells[0]) : this.evaluate(args[cells[0] ? 1 : 2], watch);
    }
    return NATIVES[name](await this.all(args, watch), watch.signal);
  }

  /** A value as a function takes it, or its first error. Kept, since a million rows are slow to make and to collect. */
  private async gridOf(value: Value, signal?: AbortSignal): Promise<Grid | CellError> {
    let error: CellError | undefined;
    const takeRow = (index: number) => {
      const row = rowAt(value, index);
      error ??= row.find(isError);
      return row;
    };
    const grid = this.grids.get(value) ?? (await tabulate(rowCount(value), takeRow, signal));
    if (!error) this.grids.set(value, grid);
    return error ?? grid;
  }

  private async callOurs({ name, args }: Call, watch: Watch): Promise<Value> {
    const grids: (Grid | null)[] = [];
    for (const arg of args) {
      const grid = arg === null ? null : await this.gridOf(await this.evaluate(arg, watch), watch.signal);
      // Excel does not call a function of ours when an argument holds an error.
      if (grid && "error" in grid) return single(grid);
      grids.push(grid);
    }
    const outcome = await calculate(name, grids, watch);
    if (isFault(outcome)) return single(asCell(outcome));
    const cells: Cell[] = [];
    let hasFault = false;
    const take = (row: number) => {
      for (const cell of outcome[row]) {
        hasFault ||= isFault(cell);
        cells.push(asCell(cell));
      }
    };
    await eachIndex(outcome.length, take, watch.signal);
    const value = { columns: outcome[0].length, cells };
    if (!hasFault) this.grids.set(value, outcome);
    return value;
  }
}
