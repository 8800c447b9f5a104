import { SUSPENDED, type LifeData } from "../data/lifeData";
import type { Design } from "./design";
import { isCategory, type Category } from "./factor";

export function failuresByLevel({ levels, codes }: Category, { status, count }: LifeData): number[] {
  const failures = levels.map(() => 0);
  for (let i = 0; i < codes.length; i++) if (status[i] !== SUSPENDED) failures[codes[i]] += count[i];
  return failures;
}

/** Coefficients of 0, but `far` for a level with no failure: Newton's method would take a step for each unit of that. */
export function startingCoefficients(design: Design, data: LifeData, far: number): number[] {
  const start = new Array<number>(design.size).fill(0);
  design.factors.forEach((factor, f) => {
    if (!isCategory(factor)) return;
    const [first, ...others] = failuresByLevel(factor, data).map((failures) => (failures > 0 ? 0 : far));
    start[0] += first;
    design.termsOf[f].forEach((term, k) => (start[term] = others[k] - first));
  });
  return start;
}
