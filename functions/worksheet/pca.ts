import { InputError, NoAnswerError } from "../../src/errors";
import { completeLives } from "../../src/pca/complete";
import { principalComponents, retained } from "../../src/pca/components";
import { correlationPValue, spreadOfMatrix } from "../../src/pca/moments";
import { screenParts } from "../../src/pca/screen";
import type { Grid, Table } from "../cells/grid";
import { readOptionalWord } from "../cells/options";
import { readFleet } from "../cells/partLives";
import { readPartMatrix } from "../cells/partMatrix";
import { orEmpty } from "../cells/results";
import { choice, optional, worksheetFunction } from "../definition";
import { MACHINE_FUNCTIONS } from "./pcaMachines";
import {
  BASIS_OR_MATRIX,
  componentName,
  COMPONENTS,
  EXAMPLE_FLEET,
  EXAMPLE_LIVES,
  leading,
  LIVES,
  readAnyBasis,
  STATUS,
} from "./pcaParameters";
import { pcaTable } from "./pcaTable";

const KINDS = ["correlation", "covariance", "p-value"] as const;
const LOADINGS = ["vector", "correlation"] as const;

function* readComponents(lives: Grid, given: unknown, status: Grid | null) {
  const basis = readAnyBasis(given);
  if (basis !== "matrix") {
    const completed = yield* completeLives(yield* readFleet(lives, status));
    return { names: completed.names, all: yield* principalComponents(completed, basis) };
  }
  if (status) throw new InputError('status cannot go with basis "matrix", which holds no lives. Omit one.');
  const spread = spreadOfMatrix(yield* readPartMatrix(lives));
  return { names: spread.names, all: yield* principalComponents(spread, "covariance") };
}

const pcaScreen = worksheetFunction({
  id: "PCA.SCREEN",
  help: "Summarises each part's lives and says which parts to leave out of a principal component analysis: constant, uncorrelated or duplicate ones, and those with too few failures to judge.",
  parameters: [LIVES, STATUS],
  returns:
    "The columns `part`, `mean`, `sd`, `min`, `max`, `mean correlation` (with the other parts) and `advice`: `keep`, `constant`, `uncorrelated`, `duplicate of` another part or `too few failures` (in all, or `beside others` in the same machine). With unfinished lives, `mean` and `sd` are estimates for the complete lives, `min` is the earliest failure and `max` the greatest age reached.",
  examples: [{ about: "Three parts in six machines.", formula: `PCA.SCREEN(${EXAMPLE_LIVES})` }],
  *calculate(lives, status) {
    const screened = yield* screenParts(yield* readFleet(lives, status));
    return [
      ["part", "mean", "sd", "min", "max", "mean correlation", "advice"],
      ...screened.map(({ name, mean, sd, least, greatest, meanCorrelation, advice }) => [
        name,
        ...[mean, sd, least, greatest, meanCorrelation].map(orEmpty),
        advice,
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
      choice(
        "kind",
        '"correlation" (default), "covariance" or "p-value". A p-value below 0.05 shows a real link.',
        KINDS,
      ),
    ),
    STATUS,
  ],
  returns:
    "A matrix with the parts' names along its top and side. A constant part's correlations are empty, and so is the diagonal of the p-values, and any pair that never failed in the same machine.",
  examples: [{ about: "Test each pair of parts.", formula: `PCA.CORREL(${EXAMPLE_LIVES},"p-value")` }],
  *calculate(lives, kind, status) {
    const wanted = readOptionalWord("kind", kind, KINDS);
    const completed = yield* completeLives(yield* readFleet(lives, status));
    const { names, sd, correlation, machines } = completed;
    if (wanted === "p-value" && machines < 3) {
      throw new NoAnswerError("A p-value needs at least three machines in lives.");
    }
    const entry = (r: number, i: number, j: number) => {
      if (sd[i] === 0 || sd[j] === 0) return wanted === "covariance" ? 0 : "";
      const evidence = completed.effectiveMachines(i, j);
      if (evidence === 0) return "";
      if (wanted === "p-value") return i === j ? "" : orEmpty(correlationPValue(r, evidence));
      return wanted === "covariance" ? r * (sd[i] * sd[j]) : r;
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
  parameters: [LIVES, BASIS_OR_MATRIX, STATUS],
  returns:
    "The columns `component`, `eigenvalue`, `share` and `cumulative`, a row for each part, then TRUE where a rule keeps the component: `kaiser` (above the mean eigenvalue), `scree` (before the elbow) and `70%` (needed to reach that share).",
  examples: [
    { about: "One component explains nearly everything.", formula: `PCA.EIGEN(${EXAMPLE_LIVES})` },
    { about: "With parts still running, and one life unknown.", formula: `PCA.EIGEN(${EXAMPLE_FLEET})` },
    { about: "From a correlation matrix.", formula: 'PCA.EIGEN({1,0.8,0.6;0.8,1,0.7;0.6,0.7,1},"matrix")' },
  ],
  *calculate(lives, basis, status) {
    const { all } = yield* readComponents(lives, basis, status);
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
      choice(
        "kind",
        '"vector" (default) for the eigenvectors; "correlation" for how closely a part follows each component.',
        LOADINGS,
      ),
    ),
    STATUS,
  ],
  returns: "The columns `part`, `PC1`, `PC2` and so on. Each eigenvector has length 1 and a positive sum.",
  examples: [
    {
      about: "Each part's correlation with the first two components.",
      formula: `PCA.LOADINGS(${EXAMPLE_LIVES},,2,"correlation")`,
    },
  ],
  *calculate(lives, basis, components, kind, status) {
    const asCorrelation = readOptionalWord("kind", kind, LOADINGS) === "correlation";
    const { names, all } = yield* readComponents(lives, basis, status);
    const columns = leading(all, components).map((one) => (asCorrelation ? one.correlations : one.vector));
    return [
      ["part", ...columns.map((_, k) => componentName(k))],
      ...names.map((name, part) => [name, ...columns.map((column) => orEmpty(column[part]))]),
    ];
  },
});

export const PCA_FUNCTIONS = [pcaScreen, pcaCorrel, pcaEigen, pcaLoadings, ...MACHINE_FUNCTIONS, pcaTable];
