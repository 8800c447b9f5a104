import { extent, sum } from "../numeric/elementary";
import { correlationPValue, type Moments, type PartLives } from "./moments";

export interface ScreenedPart {
  readonly name: string;
  readonly mean: number;
  readonly sd: number;
  readonly least: number;
  readonly greatest: number;
  /** With the other parts that vary; NaN if this one does not, or no other does. */
  readonly meanCorrelation: number;
  readonly advice: string;
}

/** A weaker correlation is of no use however many machines show it; a stronger one counts however few do. */
const [WEAK, STRONG] = [0.3, 0.7];

/** Whether the strongest of `correlations` is more than chance, allowing for their number (Bonferroni). */
function isRelated(correlations: number[], machines: number): boolean {
  const strongest = Math.max(...correlations.map(Math.abs));
  if (strongest < WEAK || strongest >= STRONG) return strongest >= STRONG;
  return correlationPValue(strongest, machines) < 0.05 / correlations.length;
}

/** Says of each part whether it adds anything to a principal component analysis. */
export function screenParts({ names, columns }: PartLives, moments: Moments): ScreenedPart[] {
  const { mean, sd, correlation, machines } = moments;
  const originals = columns.map((lives, part) =>
    columns.findIndex(
      (other, i) =>
        i === part || (mean[i] === mean[part] && other.every((life, machine) => life === lives[machine])),
    ),
  );
  const varying = [...names.keys()].filter((part) => sd[part] > 0);

  return names.map((name, part) => {
    const others = varying.filter((other) => other !== part);
    const correlations = (parts: number[]) => parts.map((other) => correlation[part][other]);
    const advise = () => {
      if (sd[part] === 0) return "constant";
      if (originals[part] !== part) return `duplicate of ${names[originals[part]]}`;
      const distinct = others.filter((other) => originals[other] === other);
      return distinct.length === 0 || isRelated(correlations(distinct), machines) ? "keep" : "uncorrelated";
    };
    const [least, greatest] = extent(columns[part]);
    const meanCorrelation = sd[part] > 0 ? sum(correlations(others)) / others.length : NaN;
    return { name, mean: mean[part], sd: sd[part], least, greatest, meanCorrelation, advice: advise() };
  });
}
