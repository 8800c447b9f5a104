import { isSameAge } from "../data/ties";
import { InputError } from "../errors";
import { betaCdf } from "../numeric/beta";
import { clamp, extent } from "../numeric/elementary";
import type { Work } from "../work";

/** The lives of each part over the same machines. */
export interface PartLives {
  readonly names: readonly string[];
  readonly columns: readonly Float64Array[];
}

/** How the parts vary together. Kept as correlations, which cannot overflow at any time scale. */
export interface Spread {
  readonly names: readonly string[];
  readonly sd: readonly number[];
  /** 0 in the row and the column of a constant part. */
  readonly correlation: readonly Float64Array[];
}

export interface Moments extends Spread {
  readonly mean: readonly number[];
  readonly machines: number;
}

/** The lives about their mean, scaled to length 1, so that a dot product is a correlation. */
function standardise(lives: Float64Array) {
  const size = lives.length;
  const unit = new Float64Array(size);
  const [least, greatest] = extent(lives);
  const span = greatest - least;
  if (isSameAge(least, greatest)) return { unit, mean: least, sd: 0 };
  let total = 0;
  for (let i = 0; i < size; i++) total += unit[i] = (lives[i] - least) / span;
  const centre = total / size;
  let squares = 0;
  for (let i = 0; i < size; i++) squares += (unit[i] -= centre) * unit[i];
  const shrink = 1 / Math.sqrt(squares);
  for (let i = 0; i < size; i++) unit[i] *= shrink;
  return { unit, mean: least + centre * span, sd: span * Math.sqrt(squares / (size - 1)) };
}

/** The dot products of `x` with four vectors. One pass keeps four sums in flight, which triples the speed. */
function fourDots(x: Float64Array, [a, b = a, c = a, d = a]: Float64Array[]): number[] {
  let withA = 0;
  let withB = 0;
  let withC = 0;
  let withD = 0;
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    withA += value * a[i];
    withB += value * b[i];
    withC += value * c[i];
    withD += value * d[i];
  }
  return [withA, withB, withC, withD];
}

/** So many machines of every part stay in the processor's cache while all their products are summed. */
const BLOCK = 1024;

export function* moments({ names, columns }: PartLives): Work<Moments> {
  const machines = columns[0].length;
  const scaled = [];
  for (const lives of columns) {
    scaled.push(standardise(lives));
    yield;
  }
  const correlation = names.map(() => new Float64Array(names.length));
  for (let from = 0; from < machines; from += BLOCK) {
    const block = scaled.map(({ unit }) => unit.subarray(from, from + BLOCK));
    for (const [part, row] of correlation.entries()) {
      for (let first = 0; first < part; first += 4) {
        const dots = fourDots(block[part], block.slice(first, first + 4));
        for (let k = 0; k < 4 && first + k < part; k++) row[first + k] += dots[k];
      }
      if (part % 16 === 0) yield from / machines;
    }
  }
  const sd = scaled.map((part) => part.sd);
  correlation.forEach((row, part) => {
    for (let other = 0; other < part; other++)
      row[other] = correlation[other][part] = clamp(row[other], -1, 1);
    row[part] = sd[part] > 0 ? 1 : 0;
  });
  return { names, mean: scaled.map(({ mean }) => mean), sd, correlation, machines };
}

/** How far a correlation in a printed matrix may be off through rounding. */
const ROUNDING = 0.002;

/** From a covariance or correlation matrix that the user already has. */
export function spreadOfMatrix({ names, columns }: PartLives): Spread {
  const sd = columns.map((column, part) => Math.sqrt(column[part]));
  const negative = sd.findIndex(Number.isNaN);
  if (negative >= 0) {
    throw new InputError(`lives gives ${names[negative]} a negative variance. Check the matrix's diagonal.`);
  }
  const correlation = columns.map((column, i) =>
    column.map((entry, j) => {
      const mirror = columns[j][i];
      const most = sd[i] * sd[j];
      const pair = `${names[i]} and ${names[j]}`;
      if (Math.abs(entry - mirror) > ROUNDING * most) {
        throw new InputError(`lives is not a symmetric matrix: ${pair} have both ${entry} and ${mirror}.`);
      }
      if (Math.abs(entry) > (1 + ROUNDING) * most) {
        throw new InputError(
          `lives is no covariance or correlation matrix: ${pair} would correlate beyond 1.`,
        );
      }
      return most > 0 ? (entry / most + mirror / most) / 2 : 0;
    }),
  );
  return { names, sd, correlation };
}

/** The two-sided p-value of Pearson's correlation, which is that of Student's t on machines − 2 degrees; NaN under 3 machines. */
export function correlationPValue(correlation: number, machines: number): number {
  if (machines < 3) return NaN;
  return betaCdf((1 - correlation) * (1 + correlation), (machines - 2) / 2, 0.5);
}
