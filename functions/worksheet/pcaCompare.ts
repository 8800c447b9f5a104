import { DISTRIBUTION_NAMES } from "../../src/distributions";
import { weibull } from "../../src/distributions/weibull";
import { compareLives } from "../../src/pca/compare";
import { readDistribution } from "../cells/distribution";
import { isEmpty } from "../cells/empty";
import { requireOneUnit } from "../cells/ages";
import { readFleet } from "../cells/partLives";
import { noteText, orEmpty } from "../cells/results";
import { choice, optional, worksheetFunction } from "../definition";
import { BASIS, EXAMPLE_LIVES, LIVES, readBasis, STATUS } from "./pcaParameters";

export const pcaCompare = worksheetFunction({
  id: "PCA.COMPARE",
  help: "Fits a life to each part, to the first principal component (typical wear) and to each machine's first failure (when it stops), side by side.",
  parameters: [
    LIVES,
    BASIS,
    optional(
      choice(
        "distribution",
        'The distribution to fit to each, such as "lognormal". Default "weibull".',
        DISTRIBUTION_NAMES,
      ),
    ),
    STATUS,
  ],
  returns:
    "The columns `series`, `mean`, `B10`, `B50`, `B90`, `KS`, `p-value` (that of `KS.TEST`) and `note`. There is a row for each part, then `parts average` (the average of their figures), `PC1` (the life of `PCA.LIFE`, with each unfinished life spread over where it may end) and `first failure`. A series with no fit keeps its row, with the reason.",
  examples: [{ about: "Three parts in six machines.", formula: `PCA.COMPARE(${EXAMPLE_LIVES})` }],
  simulates: true,
  *calculate(lives, basis, distribution, status) {
    const chosen = readBasis(basis);
    const fitted = isEmpty(distribution) ? weibull : readDistribution(distribution);
    const fleet = yield* readFleet(lives, status);
    requireOneUnit(fleet.names);
    const compared = yield* compareLives(fleet, chosen, fitted);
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
