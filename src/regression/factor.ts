/** A factor that is a number in each row, such as a load. */
export interface Measure {
  readonly name: string;
  readonly values: Float64Array;
}

/** A factor that is one of a few levels in each row, such as a supplier. The others are compared with the first. */
export interface Category {
  readonly name: string;
  readonly levels: readonly string[];
  /** For each row, its index in `levels`. */
  readonly codes: Uint8Array;
}

export type Factor = Measure | Category;

export const isCategory = (factor: Factor): factor is Category => "levels" in factor;

export function termNames(factor: Factor): string[] {
  return isCategory(factor)
    ? factor.levels.slice(1).map((level) => `${factor.name}: ${level}`)
    : [factor.name];
}
