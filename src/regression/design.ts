import { ones } from "../numeric/arrays";
import type { Work } from "../work";
import {
  addBlock,
  byRow,
  crossTabulate,
  isCoded,
  markLevel,
  selected,
  standardised,
  totalFour,
  totalLevels,
  type Block,
  type Scaled,
  type Weighing,
} from "./blocks";
import { isCategory, termNames, type Factor } from "./factor";
import { columnSupply } from "./gather";

/** The matrix X of a regression: a constant as term 0, then the terms of each factor. A category stays as its codes. */
export class Design {
  readonly size: number;
  /** For each factor, the numbers of its terms. */
  readonly termsOf: readonly number[][];
  private readonly blocks: Block[];

  constructor(
    readonly factors: readonly Factor[],
    readonly rows: number,
    blocks?: Block[],
  ) {
    let size = 1;
    this.termsOf = factors.map((factor) => termNames(factor).map(() => size++));
    this.size = size;
    const newColumn = columnSupply(rows, blocks ? 0 : factors.filter((factor) => !isCategory(factor)).length);
    this.blocks = blocks ?? [
      { first: 0, values: ones(rows), centre: 0, spread: 1 },
      ...factors.map((factor, f) => {
        const [first] = this.termsOf[f];
        return isCategory(factor)
          ? { first, codes: factor.codes, levels: factor.levels.length }
          : standardised(factor.values, first, newColumn());
      }),
    ];
  }

  /** The same terms in the given rows, so that coefficients carry over. Its `factors` still have every row. */
  select(rows: Uint32Array): Design {
    const newColumn = columnSupply(rows.length, this.blocks.filter((block) => !isCoded(block)).length);
    return new Design(
      this.factors,
      rows.length,
      this.blocks.map((block) => selected(block, rows, newColumn)),
    );
  }

  /** The terms of a unit with these values: a number for a measure, and the index of a level for a category. */
  rowAt(values: readonly number[]): number[] {
    return this.blocks.flatMap((block, b) => {
      if (b === 0) return [1];
      if (!isCoded(block)) return [(values[b - 1] - block.centre) / block.spread];
      return this.termsOf[b - 1].map((_, k) => Number(k + 1 === values[b - 1]));
    });
  }

  /** The change in the terms when one factor goes from one such value to another. */
  change(factor: number, from: number, to: number): number[] {
    const block = this.blocks[factor + 1];
    const change = new Array<number>(this.size).fill(0);
    this.termsOf[factor].forEach((term, k) => {
      change[term] = isCoded(block)
        ? Number(k + 1 === to) - Number(k + 1 === from)
        : (to - from) / block.spread;
    });
    return change;
  }

  /** Writes X·coefficients. */
  predict(coefficients: readonly number[], out: Float64Array = new Float64Array(this.rows)): Float64Array {
    out.fill(0);
    for (const block of this.blocks) addBlock(block, coefficients, out);
    return out;
  }

  /** Xᵀ·weights, for the terms up to `last` at least. */
  totals(weights: Float64Array, last = this.size): number[] {
    const out = new Array<number>(this.size).fill(0);
    const scaled: Scaled[] = [];
    for (const block of this.blocks) {
      if (block.first > last) break;
      if (isCoded(block)) totalLevels(block, weights, out);
      else scaled.push(block);
    }
    for (let from = 0; from < scaled.length; from += 4) totalFour(scaled, from, weights, out);
    return out;
  }

  private scratch?: Float64Array[];

  /** The lower triangle of Xᵀ·W·X, row by row. A diagonal W is given as its weights. */
  *crossProducts(weighing: Weighing | Float64Array): Work<number[][]> {
    const [marks, weighed] = (this.scratch ??= [0, 1].map(columnSupply(this.rows, 2)));
    const isDiagonal = weighing instanceof Float64Array;
    const weigh = isDiagonal ? byRow(weighing) : weighing;
    const triangle: number[][] = [];
    for (const [b, block] of this.blocks.entries()) {
      if (isDiagonal && isCoded(block)) {
        triangle.push(...crossTabulate(block, this.blocks.slice(0, b + 1), weighing));
        yield;
        continue;
      }
      for (let level = 1; level < (isCoded(block) ? block.levels : 2); level++) {
        weigh(isCoded(block) ? markLevel(block.codes, level, marks) : block.values, weighed);
        triangle.push(this.totals(weighed, triangle.length).slice(0, triangle.length + 1));
        if (this.rows > 1000) yield;
      }
    }
    return triangle;
  }
}
