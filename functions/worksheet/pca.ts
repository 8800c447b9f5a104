import { InputError, NoAnswerError } from "../../src/errors";
import { principalComponents, retained, weightedLives, type Basis } from "../../src/pca/components";
import { firstComponentLife } from "../../src/pca/life";
import { correlationPValue, moments, spreadOfMatrix } from "../../src/pca/moments";
import { screenParts } from "../../src/pca/screen";
import { isEmpty } from "../cells/empty";
import { type Grid, type Table } from "../cells/grid";
import { readFlag, readNumber, readOptionalWord, wholeNumber } from "../cells/options";
import { readPartLives, readPartMatrix } from "../cells/partLives";
import { longTable, orEmpty, requireSpillable } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";

export const LIVES = range(
  "lives",
  "A row for each machine and a column for each part, with the parts' names as an optional header. Every life must be there.",
);

const BASIS_HELP =
  '"covariance" (default) lets parts whose lives vary more weigh more; "correlation" weighs all parts alike';
export const BASIS = optional(value("basis", `${BASIS_HELP}.`));
const BASIS_OR_MATRIX = optional(
  value("basis", `${BASIS_HELP}; "matrix" if lives already is a covariance or correlation matrix.`),
);
const COMPONENTS = optional(
  value("components", "How many components to show, from the first. Default: all."),
);

export const EXAMPLE_LIVES =
  '{"belt","pump","seal";410,520,300;480,610,390;350,500,310;620,700,450;540,690,380;450,540,360}';

const componentName = (index: number) => `PC${index + 1}`;

const readAnyBasis = (given: unknown) =>
  readOptionalWord("basis", given, ["covariance", "correlation", "matrix"]) ?? "covariance";

export function readBasis(given: unknown): Basis {
  const basis = readAnyBasis(given);
  if (basis !== "matrix") return basis;
  throw new InputError(
    'basis "matrix" cannot serve here, since a matrix holds no machines. Give their lives, with covariance or correlation.',
  );
}

function* readComponents(lives: Grid, given: unknown) {
  const basis = readAnyBasis(given);
  const spread =
    basis === "matrix"
      ? spreadOfMatrix(yield* readPartMatrix(lives))
      : yield* moments(yield* readPartLives(lives));
  return { names: spread.names, all: principalComponents(spread, basis === "matrix" ? "covariance" : basis) };
}

function leading<T>(all: T[], given: unknown): T[] {
  return isEmpty(given) ? all : all.slice(0, readNumber("components", given, wholeNumber(1, all.length)));
}

const pcaScreen = worksheetFunction({
  id: "PCA.SCREEN",
  help: "Summarises each part's lives and says which parts to leave out of a principal component analysis: constant, uncorrelated or duplicate ones.",
  parameters: [LIVES],
  returns:
    "The columns `part`, `mean`, `sd`, `min`, `max`, `mean correlation` (with the other parts) and `advice`: `keep`, `constant`, `uncorrelated` or `duplicate of` another part.",
  examples: [{ about: "Three parts in six machines.", formula: `PCA.SCREEN(${EXAMPLE_LIVES})` }],
  *calculate(lives) {
    const parts = yield* readPartLives(lives);
    return [
      ["part", "mean", "sd", "min", "max", "mean correlation", "advice"],
      ...screenParts(parts, yield* moments(parts)).map((part) => [
        part.name,
        part.mean,
        part.sd,
        part.least,
        part.greatest,
        orEmpty(part.meanCorrelation),
        part.advice,
      ]),
    ];
  },
});

const pcaCorrel = worksheetFunction({
  id: "PCA.CORREL",
  help: "Shows which parts wear together: the correlation or covariance of every pair's lives, or the p-value that tests each correlation.",
  parameters: [
    LIVES,
    optional(
      value(
        "kind",
        '"correlation" (default), "covariance" or "p-value". A p-value below 0.05 shows a real link.',
      ),
    ),
  ],
  returns:
    "A matrix with the parts' names along its top and side. A constant part's correlations are empty, and so is the diagonal of the p-values.",
  examples: [{ about: "Test each pair of parts.", formula: `PCA.CORREL(${EXAMPLE_LIVES},"p-value")` }],
  *calculate(lives, kind) {
    const wanted = readOptionalWord("kind", kind, ["correlation", "covariance", "p-value"]);
    const { names, sd, correlation, machines } = yield* moments(yield* readPartLives(lives));
    if (wanted === "p-value" && machines < 3) {
      throw new NoAnswerError("A p-value needs at least three machines in lives.");
    }
    const entry = (r: number, i: number, j: number) => {
      if (wanted === "covariance") return r * (sd[i] * sd[j]);
      if (sd[i] === 0 || sd[j] === 0) return "";
      if (wanted !== "p-value") return r;
      return i === j ? "" : correlationPValue(r, machines);
    };
    const table: Table = [["part", ...names]];
    for (const [i, row] of correlation.entries()) {
      table.push([names[i], ...Array.from(row, (r, j) => entry(r, i, j))]);
      yield;
    }
    return table;
  },
});

const pcaEigen = worksheetFunction({
  id: "PCA.EIGEN",
  help: "The principal components of the parts' lives: how much of the variation each explains, and which to keep by three common rules.",
  parameters: [LIVES, BASIS_OR_MATRIX],
  returns:
    "The columns `component`, `eigenvalue`, `share` and `cumulative`, a row for each part, then TRUE where a rule keeps the component: `kaiser` (above the mean eigenvalue), `scree` (before the elbow) and `70%` (needed to reach that share).",
  examples: [
    { about: "One component explains nearly everything.", formula: `PCA.EIGEN(${EXAMPLE_LIVES})` },
    { about: "From a correlation matrix.", formula: 'PCA.EIGEN({1,0.8,0.6;0.8,1,0.7;0.6,0.7,1},"matrix")' },
  ],
  *calculate(lives, basis) {
    const { all } = yield* readComponents(lives, basis);
    const { kaiser, scree, seventyPercent } = retained(all.map(({ share }) => share));
    let cumulative = 0;
    return [
      ["component", "eigenvalue", "share", "cumulative", "kaiser", "scree", "70%"],
      ...all.map(({ eigenvalue, share }, k) => [
        componentName(k),
        eigenvalue,
        share,
        Math.min(1, (cumulative += share)),
        ...[kaiser, scree, seventyPercent].map((kept) => k < kept),
      ]),
    ];
  },
});

const pcaLoadings = worksheetFunction({
  id: "PCA.LOADINGS",
  help: "Relates parts to principal components: each part's weight in each component, or its correlation with it.",
  parameters: [
    LIVES,
    BASIS_OR_MATRIX,
    COMPONENTS,
    optional(
      value(
        "kind",
        '"vector" (default) for the eigenvectors; "correlation" for how closely a part follows each component.',
      ),
    ),
  ],
  returns: "The columns `part`, `PC1`, `PC2` and so on. Each eigenvector has length 1 and a positive sum.",
  examples: [
    {
      about: "Each part's correlation with the first two components.",
      formula: `PCA.LOADINGS(${EXAMPLE_LIVES},,2,"correlation")`,
    },
  ],
  *calculate(lives, basis, components, kind) {
    const asCorrelation = readOptionalWord("kind", kind, ["vector", "correlation"]) === "correlation";
    const { names, all } = yield* readComponents(lives, basis);
    const columns = leading(all, components).map((one) => (asCorrelation ? one.correlations : one.vector));
    return [
      ["part", ...columns.map((_, k) => componentName(k))],
      ...names.map((name, part) => [name, ...columns.map((column) => orEmpty(column[part]))]),
    ];
  },
});

const pcaScores = worksheetFunction({
  id: "PCA.SCORES",
  help: "Each machine's score on the principal components, to plot or to spot machines that wear differently.",
  parameters: [
    LIVES,
    BASIS,
    COMPONENTS,
    optional(value("centred", "TRUE (default) measures each life from its part's mean; FALSE from 0.")),
  ],
  returns:
    "The columns `PC1`, `PC2` and so on, a row for each machine. With the basis `correlation`, each life is first divided by its part's standard deviation.",
  examples: [{ about: "Scores on the first two components.", formula: `PCA.SCORES(${EXAMPLE_LIVES},,2)` }],
  *calculate(lives, basis, components, centred) {
    const [chosen, isCentred] = [readBasis(basis), readFlag("centred", centred, true)];
    const parts = yield* readPartLives(lives);
    const found = yield* moments(parts);
    requireSpillable(found.machines + 1, "Use a sample of the machines.");
    const scores: Float64Array[] = [];
    for (const { weights } of leading(principalComponents(found, chosen), components)) {
      scores.push(weightedLives(parts.columns, weights, isCentred ? found.mean : undefined));
      yield;
    }
    const headings = scores.map((_, k) => componentName(k));
    return yield* longTable(headings, found.machines, (machine) => scores.map((column) => column[machine]));
  },
});

const pcaLife = worksheetFunction({
  id: "PCA.LIFE",
  help: "One life for each machine, in the data's units, from the first principal component. It describes typical wear, not the first breakdown: see PCA.COMPARE.",
  parameters: [LIVES, BASIS],
  returns:
    "A `time` column that any fit takes as `times`: the first component with its weights scaled to sum to 1. `#N/A` if the parts do not wear together.",
  examples: [
    { about: "Fit a Weibull to the machines' lives.", formula: `WEIBULL.MLE(PCA.LIFE(${EXAMPLE_LIVES}))` },
  ],
  *calculate(lives, basis) {
    const chosen = readBasis(basis);
    const parts = yield* readPartLives(lives);
    const life = firstComponentLife(parts, yield* moments(parts), chosen);
    requireSpillable(life.length + 1, "Use a sample of the machines.");
    return yield* longTable(["time"], life.length, (machine) => [life[machine]]);
  },
});

export const PCA_FUNCTIONS = [pcaScreen, pcaCorrel, pcaEigen, pcaLoadings, pcaScores, pcaLife];
