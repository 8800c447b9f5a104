import { ones, zeros } from "../numeric/arrays";
import { extent } from "../numeric/elementary";
import type { Work } from "../work";
import { columnSupply, gather } from "./gather";
import { isCategory, termNames, type Factor } from "./factor";

/** One term, whose values are a factor's less `centre` and over `spread`. */
interface Scaled {
  readonly first: number;
  readonly values: Float64Array;
  readonly centre: number;
  readonly spread: number;
}

/** A term for each level but the first, which is 1 in the rows of that level. */
interface Coded {
  readonly first: number;
  readonly codes: Uint8Array;
  readonly levels: number;
}

type Block = Scaled | Coded;

/** Writes the product of some symmetric matrix, with a row and a column for each row of data, and `column`. */
export type Weighing = (column: Float64Array, out: Float64Array) => void;

const isCoded = (block: Block): block is Coded => "codes" in block;

/** Factors of any size become terms of one size, which keeps the optimiser's steps and tolerances meaningful. */
function standardised(given: Float64Array, first: number, values: Float64Array): Scaled {
  const [least, greatest] = extent(given);
  const perRange = 1 / (greatest - least || 1);
  let total = 0,
    squares = 0;
  for (let i = 0; i < given.length; i++) {
    const share = (given[i] - least) * perRange;
    total += share;
    squares += share * share;
  }
  const mean = total / given.length;
  const centre = least + mean / perRange;
  const spread = (Math.sqrt(squares / given.length - mean * mean) || 1) / perRange;
  const perSpread = 1 / spread;
  for (let i = 0; i < values.length; i++) values[i] = (given[i] - centre) * perSpread;
  return { first, values, centre, spread };
}

/** A block in the given rows only, on the same scale. */
function selected(block: Block, rows: Uint32Array, newColumn: () => Float64Array): Block {
  if (isCoded(block)) return { ...block, codes: gather(block.codes, rows, zeros(Uint8Array, rows.length)) };
  return { ...block, values: gather(block.values, rows, newColumn()) };
}

/** Four columns at a time, since reading `weights` again for each would take as long as the arithmetic. */
function totalFour(blocks: readonly Scaled[], from: number, weights: Float64Array, out: number[]): void {
  const at = (k: number) => blocks[Math.min(from + k, blocks.length - 1)];
  const a = at(0).values,
    b = at(1).values,
    c = at(2).values,
    d = at(3).values;
  let byA = 0,
    byB = 0,
    byC = 0,
    byD = 0;
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    byA += weight * a[i];
    byB += weight * b[i];
    byC += weight * c[i];
    byD += weight * d[i];
  }
  out[at(0).first] = byA;
  out[at(1).first] = byB;
  out[at(2).first] = byC;
  out[at(3).first] = byD;
}

function totalLevels({ first, codes, levels }: Coded, weights: Float64Array, out: number[]): void {
  const totals = new Float64Array(levels);
  for (let i = 0; i < codes.length; i++) totals[codes[i]] += weights[i];
  for (let level = 1; level < levels; level++) out[first + level - 1] = totals[level];
}

function addBlock(block: Block, coefficients: readonly number[], out: Float64Array): void {
  if (isCoded(block)) {
    const { first, codes, levels } = block;
    const effects = Float64Array.of(0, ...coefficients.slice(first, first + levels - 1));
    for (let i = 0; i < out.length; i++) out[i] += effects[codes[i]];
  } else {
    const { values } = block;
    const coefficient = coefficients[block.first];
    for (let i = 0; i < out.length; i++) out[i] += coefficient * values[i];
  }
}

function markLevel(codes: Uint8Array, level: number, out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = +(codes[i] === level);
  return out;
}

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

  /** The lower triangle of Xᵀ·W·X, row by row. */
  *crossProducts(weigh: Weighing): Work<number[][]> {
    const [marks, weighed] = (this.scratch ??= [0, 1].map(columnSupply(this.rows, 2)));
    const triangle: number[][] = [];
    for (const block of this.blocks) {
      for (let level = 1; level < (isCoded(block) ? block.levels : 2); level++) {
        weigh(isCoded(block) ? markLevel(block.codes, level, marks) : block.values, weighed);
        triangle.push(this.totals(weighed, triangle.length).slice(0, triangle.length + 1));
        if (this.rows > 1000) yield;
      }
    }
    return triangle;
  }
}

/** The weighing by a diagonal matrix. */
export function byRow(weights: Float64Array): Weighing {
  return (column, out) => {
    for (let i = 0; i < out.length; i++) out[i] = weights[i] * column[i];
  };
}
