// The columns of a design, and the loops over their rows.
import { zeros } from "../numeric/arrays";
import { extent } from "../numeric/elementary";
import { gather } from "./gather";

/** One term, whose values are a factor's less `centre` and over `spread`. */
export interface Scaled {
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

export type Block = Scaled | Coded;

/** Writes the product of some symmetric matrix, with a row and a column for each row of data, and `column`. */
export type Weighing = (column: Float64Array, out: Float64Array) => void;

export const isCoded = (block: Block): block is Coded => "codes" in block;

/** Factors of any size become terms of one size, which keeps the optimiser's steps and tolerances meaningful. */
export function standardised(given: Float64Array, first: number, values: Float64Array): Scaled {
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
export function selected(block: Block, rows: Uint32Array, newColumn: () => Float64Array): Block {
  if (isCoded(block)) return { ...block, codes: gather(block.codes, rows, zeros(Uint8Array, rows.length)) };
  return { ...block, values: gather(block.values, rows, newColumn()) };
}

/** Four columns at a time, since reading `weights` again for each would take as long as the arithmetic. */
export function totalFour(
  blocks: readonly Scaled[],
  from: number,
  weights: Float64Array,
  out: number[],
): void {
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

export function totalLevels({ first, codes, levels }: Coded, weights: Float64Array, out: number[]): void {
  const totals = new Float64Array(levels);
  for (let i = 0; i < codes.length; i++) totals[codes[i]] += weights[i];
  for (let level = 1; level < levels; level++) out[first + level - 1] = totals[level];
}

export function addBlock(block: Block, coefficients: readonly number[], out: Float64Array): void {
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

export function markLevel(codes: Uint8Array, level: number, out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = +(codes[i] === level);
  return out;
}

/** The weighing by a diagonal matrix. */
export function byRow(weights: Float64Array): Weighing {
  return (column, out) => {
    for (let i = 0; i < out.length; i++) out[i] = weights[i] * column[i];
  };
}

/** A category's rows of the lower triangle of Xᵀ·diag(weights)·X, in one sweep for each block up to its own. */
export function crossTabulate(
  { first, codes, levels }: Coded,
  blocks: readonly Block[],
  weights: Float64Array,
) {
  const rows = Array.from({ length: levels - 1 }, (): number[] => []);
  for (const other of blocks) {
    const width = isCoded(other) ? other.levels : 1;
    const table = new Float64Array(levels * width);
    if (isCoded(other))
      for (let i = 0; i < codes.length; i++) table[codes[i] * width + other.codes[i]] += weights[i];
    else for (let i = 0; i < codes.length; i++) table[codes[i]] += weights[i] * other.values[i];
    rows.forEach((row, k) =>
      row.push(...table.subarray((k + 1) * width + Number(isCoded(other)), (k + 2) * width)),
    );
  }
  return rows.map((row, k) => row.slice(0, first + k + 1));
}
