import type { LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import { InputError, NoAnswerError } from "../errors";
import { ones } from "../numeric/arrays";
import { extent } from "../numeric/elementary";
import { counted, listed } from "../wording";
import type { Work } from "../work";
import { remainders } from "./dependence";
import type { Design } from "./design";
import { isCategory, type Factor } from "./factor";
import { failuresByLevel } from "./levels";

/** A term with less than this share of its variance to itself repeats the others. */
const REPEATED = 1e-7;
/** Below this share, its bounds are over four times as wide as they would be alone. */
const NEARLY_REPEATED = 0.05;
/** Below this many failures for each estimate, Wald bounds miss clearly more often than they claim. */
const FAILURES_FOR_EACH = 5;

/** A few of many names. */
export function some(names: readonly string[]): string {
  return listed(names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names);
}

export function requireVariation(factor: Factor): void {
  const [least, greatest] = isCategory(factor) ? [1, factor.levels.length] : extent(factor.values);
  if (greatest - least > 1e-12 * Math.abs(greatest)) return;
  throw new InputError(
    `${factor.name} is the same in every row of factors, so its effect cannot be seen. Leave that column out.`,
  );
}

/** True for whole numbers that all differ and leave few gaps, as serial numbers do. */
function isNumbering(values: Float64Array): boolean {
  if (values.length < 10 || !values.every(Number.isInteger)) return false;
  const [least, greatest] = extent(values);
  const span = greatest - least + 1;
  return span >= values.length && span < 1.5 * values.length && new Set(values).size === values.length;
}

export function numberingNotes(factors: readonly Factor[]): string[] {
  return factors
    .filter((factor) => !isCategory(factor) && isNumbering(factor.values))
    .map(
      ({ name }) =>
        `${name} looks like an identifier, such as a serial number. It was taken as a quantity, so it can only show a drift along the numbering.`,
    );
}

/** Refuses a factor that follows from others, and warns of one that nearly does. */
export function* repetitionNotes(design: Design): Work<string[]> {
  const products = yield* design.crossProducts(ones(design.rows));
  const { factors, termsOf } = design;
  const left = remainders(products, (size, term) => size < REPEATED * products[term][term]);
  return factors.flatMap(({ name }, f) => {
    // The levels of one category exclude each other, which is no repetition.
    const own = [0, ...termsOf[f]];
    const alone = remainders(
      own.map((i, k) => own.slice(0, k + 1).map((j) => products[i][j])),
      () => false,
    );
    const shares = termsOf[f].map((term, k) => (left[term].isNil ? 0 : left[term].size / alone[k + 1].size));
    const least = Math.min(...shares);
    if (least > NEARLY_REPEATED) return [];
    const { direction } = left[termsOf[f][shares.indexOf(least)]];
    const parts = termsOf.slice(0, f).map((terms) => Math.max(...terms.map((t) => Math.abs(direction[t]))));
    const cut = (least > 0 ? 0.25 : 1e-3) * Math.max(...parts);
    const others = some(factors.filter((_, g) => parts[g] > cut).map((other) => other.name));
    if (least > 0) {
      return [`${name} nearly repeats ${others}, so their separate effects are poorly known. Leave one out.`];
    }
    throw new InputError(
      `In factors, ${name} repeats what is in ${others}, so their effects cannot be told apart. Leave one of them out.`,
    );
  });
}

/** Refuses, or warns of, too few failures. `extra` counts what is estimated besides the factors' terms. */
export function scarcityNotes(factors: readonly Factor[], data: LifeData, extra: number): string[] {
  const { failures } = summarise(data);
  if (failures === 0)
    throw new NoAnswerError("There are no failures, so no effect on life can be seen. Check the status.");
  const terms = factors.reduce(
    (total, factor) =>
      total + (isCategory(factor) ? failuresByLevel(factor, data).filter(Boolean).length - 1 : 1),
    0,
  );
  const few = `${counted(failures, "failure")} for ${counted(terms, "term")}`;
  const wayOut = "Use fewer factors, or merge rare levels.";
  if (failures < terms + extra) throw new NoAnswerError(`Too few failures to fit: ${few}. ${wayOut}`);
  return failures < FAILURES_FOR_EACH * (terms + 1)
    ? [`Too few failures to rely on: ${few}. The estimates are rough and the bounds too narrow. ${wayOut}`]
    : [];
}
