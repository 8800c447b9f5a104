import { InputError } from "../../src/errors";
import { completeLives } from "../../src/pca/complete";
import { principalComponents, weightedLives } from "../../src/pca/components";
import { firstComponentLife } from "../../src/pca/life";
import { remainingLives } from "../../src/pca/remaining";
import { placeMachines } from "../../src/pca/unusual";
import type { Table } from "../cells/grid";
import { POSITIVE, readConfidence, readFlag, readOptionalNumber } from "../cells/options";
import { requireOneUnit } from "../cells/ages";
import { readFleet, type NamedFleet } from "../cells/partLives";
import { longTable, orEmpty, requireSpillable } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { CONFIDENCE } from "./parameters";
import {
  BASIS,
  componentName,
  COMPONENTS,
  EXAMPLE_FLEET,
  EXAMPLE_LIVES,
  leading,
  LIVES,
  readBasis,
  STATUS,
} from "./pcaParameters";
import type { Work } from "../../src/work";

const USE_A_SAMPLE = "Use a sample of the machines.";

/** A row of `columns` for each row of the lives. */
function byRow({ machineOfRow }: NamedFleet, headings: string[], columns: Float64Array[]): Work<Table> {
  requireSpillable(machineOfRow.length + 1, USE_A_SAMPLE);
  return longTable(headings, machineOfRow.length, (row) =>
    columns.map((column) => (machineOfRow[row] < 0 ? "" : column[machineOfRow[row]])),
  );
}

const pcaScores = worksheetFunction({
  id: "PCA.SCORES",
  help: "Each machine's score on the principal components, to plot or to spot machines that wear differently.",
  parameters: [
    LIVES,
    BASIS,
    COMPONENTS,
    optional(value("centred", "TRUE (default) measures each life from its part's mean; FALSE from 0.")),
    STATUS,
  ],
  returns:
    "The columns `PC1`, `PC2` and so on, a row for each machine. With the basis `correlation`, each life is first divided by its part's standard deviation. An unfinished life counts at its expectation, given the machine's other parts.",
  examples: [{ about: "Scores on the first two components.", formula: `PCA.SCORES(${EXAMPLE_LIVES},,2)` }],
  *calculate(lives, basis, components, centred, status) {
    const [chosen, isCentred] = [readBasis(basis), readFlag("centred", centred, true)];
    const fleet = yield* readFleet(lives, status);
    const completed = yield* completeLives(fleet);
    const scores: Float64Array[] = [];
    for (const { weights } of leading(yield* principalComponents(completed, chosen), components)) {
      scores.push(weightedLives(completed.columns, weights, isCentred ? completed.mean : undefined));
      yield;
    }
    return yield* byRow(fleet, [...scores.keys()].map(componentName), scores);
  },
});

const pcaLife = worksheetFunction({
  id: "PCA.LIFE",
  help: "One life for each machine, in the data's units, from the first principal component. It describes typical wear, not the first breakdown: see PCA.COMPARE.",
  parameters: [LIVES, BASIS, STATUS],
  returns:
    "A `time` column that any fit takes as `times`: the first component with its weights scaled to sum to 1. `#N/A` if the parts do not wear together. An unfinished life counts at its expectation, given the machine's other parts. Expectations vary less than lives, so with many of them take the B10 from `PCA.COMPARE`.",
  examples: [
    { about: "Fit a Weibull to the machines' lives.", formula: `WEIBULL.MLE(PCA.LIFE(${EXAMPLE_LIVES}))` },
  ],
  *calculate(lives, basis, status) {
    const chosen = readBasis(basis);
    const fleet = yield* readFleet(lives, status);
    requireOneUnit(fleet.names);
    const completed = yield* completeLives(fleet);
    const { life } = yield* firstComponentLife(completed, completed, chosen);
    return yield* byRow(fleet, ["time"], [life]);
  },
});

const pcaMachines = worksheetFunction({
  id: "PCA.MACHINES",
  help: "Finds the machines that wear unlike the rest: each one by name on the first two principal components, the most unusual first.",
  parameters: [LIVES, BASIS, STATUS],
  returns:
    "The columns `machine` (its name, or its number from the top), `PC1`, `PC2`, `distance` (from the centre, in standard deviations) and `unusual`: TRUE outside the ellipse that holds 99% of normally scattered machines.",
  examples: [{ about: "Seven machines, none of them unusual.", formula: `PCA.MACHINES(${EXAMPLE_FLEET})` }],
  keywords: ["outlier", "score plot"],
  *calculate(lives, basis, status) {
    const chosen = readBasis(basis);
    const fleet = yield* readFleet(lives, status);
    requireSpillable(fleet.machines.length + 1, USE_A_SAMPLE);
    const placed = yield* placeMachines(yield* completeLives(fleet), chosen);
    return yield* longTable(["machine", "PC1", "PC2", "distance", "unusual"], placed.length, (row) => {
      const { machine, scores, distance, isUnusual } = placed[row];
      return [fleet.machines[machine], ...scores, distance, isUnusual];
    });
  },
});

const pcaRemaining = worksheetFunction({
  id: "PCA.REMAINING",
  help: "How much longer each part that is still running should last, with bounds, given how the other parts of its machine wore. The likeliest to fail come first.",
  parameters: [
    LIVES,
    STATUS,
    CONFIDENCE,
    optional(
      value("horizon", "A further age, such as that to the next stop, for the chance of failing within it."),
    ),
    optional(
      range(
        "removed",
        "A block of the same shape as lives, with TRUE for each part that was taken out without having failed. Its life still counts, but it is not listed.",
      ),
    ),
  ],
  returns:
    "A row for each suspended life: `machine` (its name, or its number from the top), `part`, `age`, `remaining` (the expected further life), its `lower` and `upper` bounds, `chance` (of failing within `horizon`) and `note`. The greatest chance comes first, or with no `horizon` the least remaining life. A part with too few failures to judge comes last, with no figures.",
  examples: [
    { about: "Which parts may fail in the next 50 hours?", formula: `PCA.REMAINING(${EXAMPLE_FLEET},,,50)` },
  ],
  keywords: ["RUL", "remaining useful life", "residual life"],
  *calculate(lives, status, confidence, horizon, removed) {
    const level = readConfidence(confidence);
    const span = horizon === 0 ? undefined : readOptionalNumber("horizon", horizon, POSITIVE);
    const fleet = yield* readFleet(lives, status);
    if (removed && (removed.length !== lives.length || removed[0].length !== lives[0].length))
      throw new InputError("removed must have the same rows and columns as lives. Select the same shape.");
    const running = (yield* remainingLives(fleet, level, span)).filter(
      ({ machine, part }) => !removed || !readFlag("removed", fleet.cellIn(removed, machine, part), false),
    );
    const headings = ["machine", "part", "age", "remaining", "lower", "upper", "chance", "note"];
    if (running.length === 0) {
      const note = "No part is still running. Mark one that is as 7000+, or with S in status.";
      return [headings, [...Array<string>(headings.length - 1).fill(""), note]];
    }
    return yield* longTable(headings, running.length, (row) => {
      const { machine, part, age, forecast, note } = running[row];
      const figures = [forecast?.remaining, forecast?.lower, forecast?.upper, forecast?.chance];
      return [fleet.machines[machine], fleet.names[part], age, ...figures.map(orEmpty), note];
    });
  },
});

export const MACHINE_FUNCTIONS = [pcaScores, pcaLife, pcaMachines, pcaRemaining];
