import { weibull } from "../../src/distributions/weibull";
import { compareLives } from "../../src/pca/compare";
import { readDistribution } from "../cells/distribution";
import { isEmpty } from "../cells/empty";
import { readMarkedLives } from "../cells/partLives";
import { noteText, orEmpty } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { BASIS, EXAMPLE_LIVES, LIVES, readBasis } from "./pca";

export const pcaCompare = worksheetFunction({
  id: "PCA.COMPARE",
  help: "Fits a life to each part, to the first principal component (typical wear) and to each machine's first failure (when it stops), side by side.",
  parameters: [
    LIVES,
    BASIS,
    optional(
      value("distribution", 'The distribution to fit to each, such as "lognormal". Default "weibull".'),
    ),
    optional(
      range(
        "status",
        "A mark for each life: F or 1 if the part failed, S or 0 if it was still working. Marking only the suspensions with S is enough. Omit if all failed.",
      ),
    ),
  ],
  returns:
    "The columns `series`, `mean`, `B10`, `B50`, `B90`, `KS`, `p-value` (that of `KS.TEST`) and `note`. There is a row for each part, then `parts average` (the average of their figures), `PC1` (the life of `PCA.LIFE`, which takes suspended lives as observed) and `first failure`. A series with no fit keeps its row, with the reason.",
  examples: [{ about: "Three parts in six machines.", formula: `PCA.COMPARE(${EXAMPLE_LIVES})` }],
  *calculate(lives, basis, distribution, status) {
    const chosen = readBasis(basis);
    const fitted = isEmpty(distribution) ? weibull : readDistribution(distribution);
    const marked = yield* readMarkedLives(lives, status);
    const compared = yield* compareLives(marked.lives, marked.statuses, chosen, fitted);
    return [
      ["series", "mean", "B10", "B50", "B90", "KS", "p-value", "note"],
      ...compared.map(({ name, lives: [mean, b10, b50, b90] = [], test, notes }) => [
        name,
        ...[mean, b10, b50, b90, test?.statistic, test?.pValue].map(orEmpty),
        noteText(notes),
      ]),
    ];
  },
});
