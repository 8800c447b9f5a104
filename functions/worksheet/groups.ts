import type { Distribution } from "../../src/distributions/distribution";
import { InputError } from "../../src/errors";
import { testEquality, type RatioTest } from "../../src/groups/equality";
import { fitEach, GROUP_BOUNDS, mostGroups, type Group } from "../../src/groups/fitEach";
import { outlasts } from "../../src/groups/outlasts";
import { readDistribution } from "../cells/distribution";
import type { Grid, ResultCell } from "../cells/grid";
import { readGroups } from "../cells/labels";
import { readModel } from "../cells/model";
import { readConfidence, readOptionalWord } from "../cells/options";
import { longTable, noteText, orEmpty } from "../cells/results";
import { choice, optional, range, worksheetFunction, type WorksheetFunction } from "../definition";
import { EXAMPLE_GROUPS, GROUPS } from "./groupParameters";
import { modesIncidence } from "./incidence";
import { CONFIDENCE, DATA, DISTRIBUTION, MODEL } from "./parameters";
import { PART_RANKING_FUNCTIONS } from "./partRanking";

const figureNames = ({ parameters }: Distribution) => [...parameters.map(({ name }) => name), "B10"];

function groupRow(distribution: Distribution, { label, summary, fitted, notes }: Group): ResultCell[] {
  const row: ResultCell[] = [label, summary.failures, summary.suspensions];
  for (let i = 0; i <= distribution.parameters.length; i++) {
    const figure = fitted?.figures[i];
    row.push(orEmpty(figure?.estimate), orEmpty(figure?.lower), orEmpty(figure?.upper));
  }
  row.push(orEmpty(fitted && distribution.model(fitted.fit.parameters).mean()), noteText(notes));
  return row;
}

const lifeBy = worksheetFunction({
  id: "LIFE.BY",
  help: "Fits a distribution to each group at once, such as every part number: a row each, with the parameters, B10 and their bounds.",
  keywords: ["each part", "many parts", "part numbers", "batch"],
  parameters: [
    DISTRIBUTION,
    GROUPS,
    ...DATA,
    CONFIDENCE,
    optional(
      choice(
        "bounds",
        'How bounds are found: "fisher" (the default) or "likelihood" (better with few failures; for distributions of one or two parameters).',
        GROUP_BOUNDS,
      ),
    ),
  ],
  returns:
    "A row for each group, as they first appear: `group`, `failures`, `suspensions`, each parameter and `B10` with its bounds (`shape`, `shape lower`, `shape upper` and so on), `mean` and `note`. A group that cannot be fitted keeps its row, with the reason in its note. Notes on the data as a whole are in the first row. It takes 20,000 groups; 2,000 for a distribution of three parameters, and 100 for a mixture.",
  examples: [
    { about: "A Weibull for each of two suppliers.", formula: `LIFE.BY("weibull",${EXAMPLE_GROUPS})` },
  ],
  *calculate(distribution, groups, times, status, counts, confidence, bounds) {
    const asked = readDistribution(distribution);
    const request = {
      confidence: readConfidence(confidence),
      kind: readOptionalWord("bounds", bounds, GROUP_BOUNDS) ?? "fisher",
    };
    const grouped = readGroups(
      groups,
      { times, status, counts },
      { most: mostGroups(asked), keepsEmpty: true },
    );
    const fits = yield* fitEach(asked, grouped, request);
    const bounded = figureNames(asked).flatMap((name) => [name, `${name} lower`, `${name} upper`]);
    return yield* longTable(
      ["group", "failures", "suspensions", ...bounded, "mean", "note"],
      fits.length,
      (i) => groupRow(asked, fits[i]),
    );
  },
});

function testRow(name: string, { statistic, degrees, pValue }: RatioTest): ResultCell[] {
  return [name, orEmpty(statistic), degrees || "", orEmpty(pValue)];
}

const lifeEqual = worksheetFunction({
  id: "LIFE.EQUAL",
  help: "Do the groups have the same shape, the same scale, the same life? Likelihood-ratio tests: a p-value under 0.05 means that they differ.",
  keywords: ["compare groups", "suppliers", "common shape"],
  parameters: [DISTRIBUTION, GROUPS, ...DATA],
  returns:
    "The columns `test`, `statistic`, `df` and `p-value`, with the rows `same shape`, `same scale` (given one shape), `same life` (both) and `note`. For a distribution with `mu` and `sigma`, the shape is `sigma`. The p-values are chi-square ones. Where the groups have few failures they are too low, and the note gives them with Bartlett's correction. The distribution has at most two parameters.",
  examples: [{ about: "Two suppliers.", formula: `LIFE.EQUAL("weibull",${EXAMPLE_GROUPS})` }],
  *calculate(distribution, groups, times, status, counts) {
    const asked = readDistribution(distribution);
    const { sameShape, sameScale, sameLife, notes } = yield* testEquality(
      asked,
      readGroups(groups, { times, status, counts }),
    );
    return [
      ["test", "statistic", "df", "p-value"],
      testRow("same shape", sameShape),
      testRow("same scale", sameScale),
      testRow("same life", sameLife),
      ["note", noteText(notes)],
    ];
  },
});

/** The reader's messages speak of `model`, which here is the name of the first argument. */
function readOther(other: Grid) {
  try {
    return readModel(other).model;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`other${error.message.replace(/^model\b|^/, (found) => (found ? "" : ": "))}`);
  }
}

const lifeOutlasts = worksheetFunction({
  id: "LIFE.OUTLASTS",
  help: "The chance that a unit of the first model outlasts one of the other. With a stress as the first and a strength as the other, it is the chance of failure.",
  keywords: ["stress-strength", "interference", "compare designs"],
  parameters: [MODEL, range("other", "The model to compare with, of any kind, in the same unit.")],
  returns:
    "One number. The two are taken as independent, and their parameters as known. A tie counts for neither: two step curves can tie, and so can units that never fail. It is `#N/A` if a step curve ends while both may still run.",
  examples: [
    {
      about: "The chance that a stress of 20 ± 6 exceeds a strength of 40 ± 7.",
      formula: 'LIFE.OUTLASTS(LIFE.MODEL("normal",20,6),LIFE.MODEL("normal",40,7))',
    },
  ],
  calculate: (model, other) => outlasts(readModel(model).model, readOther(other)),
});

export const GROUP_FUNCTIONS: WorksheetFunction[] = [
  lifeBy,
  lifeEqual,
  lifeOutlasts,
  ...PART_RANKING_FUNCTIONS,
  modesIncidence,
];
