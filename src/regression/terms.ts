import { POSITIVE } from "../distributions/domains";
import type { Figure } from "../fit/report";
import { SIGNIFICANCE } from "../goodness/hypothesis";
import { twoSidedZ } from "../numeric/normal";
import { rounded } from "../wording";
import type { Work } from "../work";
import { some } from "./checks";
import { testProportionality } from "./cox";
import { isCategory, termNames } from "./factor";
import type { CoxFit, FactorFit, LifeFit } from "./factorFit";
import { failuresByLevel } from "./levels";
import { combination } from "./regression";

export const pInWords = (pValue: number) => (pValue < 0.001 ? "p < 0.001" : `p = ${rounded(pValue, 2)}`);

/** The coefficients of each factor's terms, in the factor's own unit. */
export function termFigures({ design, regression }: FactorFit, confidence: number): Figure[][] {
  return design.factors.map((factor, f) =>
    termNames(factor).map((name, k) => combination(regression, name, design.change(f, 0, k + 1), confidence)),
  );
}

/** ln(life) where every measure is 0 and every category at its first level. */
export function interceptFigure({ design, regression }: LifeFit, confidence: number): Figure {
  return combination(regression, "intercept", design.rowAt(design.factors.map(() => 0)), confidence);
}

/** The shape or sigma, bounded on the log scale. The exponential has neither. */
export function spreadFigures({ distribution, design, regression }: LifeFit, confidence: number): Figure[] {
  const { family, parameters } = distribution;
  if (family.spread) return [];
  const index = parameters.findIndex(({ domain, quantile }) => domain === POSITIVE && !quantile);
  const estimate = family.fromLine([0, regression.spread])[index];
  const relative = Math.sqrt(regression.covariance[design.size][design.size]);
  const reach = Math.exp(twoSidedZ(confidence) * relative);
  const { name } = parameters[index];
  return [{ name, estimate, error: estimate * relative, lower: estimate / reach, upper: estimate * reach }];
}

/** Says why terms have no finite estimate. */
export function emptyTermNotes(fit: FactorFit): string[] {
  const figures = termFigures(fit, 0.95);
  return fit.design.factors.flatMap((factor, f) => {
    const empty = figures[f].filter(({ estimate }) => Number.isNaN(estimate)).map(({ name }) => name);
    if (empty.length === 0) return [];
    const failures = isCategory(factor) ? failuresByLevel(factor, fit.data) : [];
    const unfailed = isCategory(factor) ? factor.levels.filter((_, level) => failures[level] === 0) : [];
    const notes = [];
    if (unfailed.length > 0) {
      const base =
        failures[0] === 0 ? " The others are compared with the first level, so they are empty." : "";
      notes.push(
        `No failure in ${factor.name}: ${some(unfailed)}. Life there may be any amount longer, so it has no finite estimate.${base} Merge it with a like level, or wait for a failure.`,
      );
    }
    const others = empty.filter((name) => !unfailed.some((level) => name === `${factor.name}: ${level}`));
    if (others.length > 0 && failures[0] !== 0) {
      notes.push(
        `No finite estimate for ${some(others)}: the failures fall wholly on one side of it, so the data set no limit on its effect. Leave it out, or wait for more failures.`,
      );
    }
    return notes;
  });
}

export function* proportionalityNotes({ design, regression }: CoxFit): Work<string[]> {
  const { overall, byFactor } = yield* testProportionality(design, regression);
  if (!(overall < SIGNIFICANCE)) return [];
  const worst = design.factors[byFactor.indexOf(Math.min(...byFactor.filter((pValue) => pValue >= 0)))];
  return [
    `The hazards are not proportional (${pInWords(overall)}): the effect of ${worst.name} changes with age, so its ratio is only an average. Analyse its levels apart.`,
  ];
}
