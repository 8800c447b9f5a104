import type { LifeData } from "./lifeData";

/** Life data in which rows belong to named classes, such as failure causes or suppliers. */
export interface LabelledData {
  readonly data: LifeData;
  readonly labels: readonly (string | number)[];
  /** For each row, its index in `labels`, or `NO_LABEL`. */
  readonly labelOf: Int32Array;
}

export const NO_LABEL = -1;
