import { distributionNamed } from "../../src/distributions";
import type { Distribution } from "../../src/distributions/distribution";
import { InputError } from "../../src/errors";
import { rowEffort } from "../../src/fit/effort";
import { chiSquareTest } from "../../src/goodness/chiSquare";
import { compare, SIMPLE_DISTRIBUTIONS, type Ranked } from "../../src/goodness/compare";
import { ANDERSON_DARLING, KOLMOGOROV_SMIRNOV, type Distance } from "../../src/goodness/distances";
import { distanceTest, textbookPValue } from "../../src/goodness/distanceTest";
import { verdictOn } from "../../src/goodness/hypothesis";
import type { LifeData } from "../../src/data/lifeData";
import { LIMITS } from "../../src/limits";
import type { Work } from "../../src/work";
import { readDistribution } from "../cells/distribution";
import { isEmpty } from "../cells/empty";
import type { Grid, ResultCell, Table } from "../cells/grid";
import { readHypothesis } from "../cells/hypothesis";
import { readLifeData } from "../cells/lifeData";
import { readBreaks, readOptionalNumber, wholeNumber } from "../cells/options";
import { noteText, orEmpty } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { DATA } from "./parameters";

const TESTED = range(
  "model",
  'A model table, such as E2#, or the name of a distribution, such as "weibull", to fit by maximum likelihood.',
);
const REPLICATES = optional(
  value(
    "replicates",
    "How many samples to simulate for the p-value. Default 999, or fewer once the verdict is certain; more give a steadier figure.",
  ),
);
const VERDICT = "`verdict` is `rejected` or `not rejected`, at 5%.";
const TWELVE = "{16;34;53;75;93;120;142;171;208;256;331;475}";

function* testTable(distance: Distance, model: Grid, data: LifeData, replicates: unknown): Work<Table> {
  const count = readOptionalNumber("replicates", replicates, wholeNumber(1, LIMITS.replicates));
  const hypothesis = yield* readHypothesis(model, data);
  // Failure modes and systems have a row for each part, and each part adds to the cost of a draw.
  const single = distributionNamed(String(model[0][0]));
  const effort = single ? rowEffort(single) : model.length;
  const test = yield* distanceTest(distance, { ...hypothesis, effort }, data, count);
  return [
    ["statistic", test.statistic],
    ["p-value", test.pValue],
    ...(distance === KOLMOGOROV_SMIRNOV
      ? [["textbook p-value", orEmpty(textbookPValue(test.statistic, data))]]
      : []),
    ["replicates", orEmpty(test.replicates)],
    ["verdict", verdictOn(test.pValue)],
    ["note", noteText([...hypothesis.notes, ...test.notes])],
  ];
}

const ksTest = worksheetFunction({
  id: "KS.TEST",
  simulates: true,
  help: "Kolmogorov-Smirnov test: does the model fit the data? The p-value allows for fitted parameters, suspensions and rounding. At 0.05 or below, the model is rejected.",
  parameters: [TESTED, ...DATA, REPLICATES],
  returns: `Rows of label and value: \`statistic\` (the largest gap between the Kaplan-Meier curve and the model), \`p-value\`, \`textbook p-value\` (for complete data, and valid only for known parameters), \`replicates\`, \`verdict\` and \`note\`. ${VERDICT}`,
  examples: [
    { about: "Does a Weibull fit these twelve lives?", formula: `KS.TEST("weibull",${TWELVE})` },
    {
      about: "Do they agree with a supplier's claim?",
      formula: `KS.TEST(LIFE.MODEL("weibull",2,400),${TWELVE})`,
    },
  ],
  calculate: (model, times, status, counts, replicates) =>
    testTable(KOLMOGOROV_SMIRNOV, model, readLifeData(times, status, counts), replicates),
});

const adTest = worksheetFunction({
  id: "AD.TEST",
  simulates: true,
  help: "Anderson-Darling test: does the model fit the data? It weighs the tails, where B-lives lie, more than KS.TEST does. At a p-value of 0.05 or below, the model is rejected.",
  parameters: [TESTED, ...DATA, REPLICATES],
  returns: `Rows of label and value: \`statistic\`, \`p-value\`, \`replicates\`, \`verdict\` and \`note\`. ${VERDICT}`,
  examples: [
    { about: "Does a normal distribution fit these twelve lives?", formula: `AD.TEST("normal",${TWELVE})` },
  ],
  calculate: (model, times, status, counts, replicates) =>
    testTable(ANDERSON_DARLING, model, readLifeData(times, status, counts), replicates),
});

const chiSquareGof = worksheetFunction({
  id: "CHISQ.GOF",
  help: "Chi-square test: do the failures in each age class agree with the model? For larger samples, and for inspection data. At a p-value of 0.05 or below, the model is rejected.",
  parameters: [
    TESTED,
    ...DATA,
    optional(
      range(
        "breaks",
        "The ascending ages between classes; a class includes its upper limit. Omit for classes that expect at least 5 each.",
      ),
    ),
  ],
  returns: `Rows of label and value: \`statistic\`, \`df\`, \`p-value\`, \`classes\`, \`smallest expected\`, \`verdict\` and \`note\`. ${VERDICT}`,
  examples: [
    {
      about: "A hundred units inspected every 10 hours, and 16 left at the end.",
      formula:
        'CHISQ.GOF("weibull",LIFE.DATA({10;10;20;30;40;50},{"L";"I";"I";"I";"I";"S"},{9;18;24;19;14;16},{"";20;30;40;50;""}))',
    },
  ],
  *calculate(model, times, status, counts, breaks) {
    const data = readLifeData(times, status, counts);
    const hypothesis = yield* readHypothesis(model, data);
    const test = yield* chiSquareTest(hypothesis, data, breaks ? readBreaks(breaks) : undefined);
    return [
      ["statistic", test.statistic],
      ["df", test.degrees],
      ["p-value", test.pValue],
      ["classes", test.classes],
      ["smallest expected", test.smallestExpected],
      ["verdict", verdictOn(test.pValue)],
      ["note", noteText([...hypothesis.notes, ...test.notes])],
    ];
  },
});

/** Names in cells of their own, or in one cell with commas between. */
function readDistributions(grid: Grid): Distribution[] {
  const names = grid.flat().flatMap((cell) => (typeof cell === "string" ? cell.split(/[,;]/) : [cell]));
  const chosen = names
    .filter((name) => !isEmpty(name))
    .map((name) => readDistribution(name, "distributions"));
  if (chosen.length === 0) throw new InputError("distributions is empty. List their names, or leave it out.");
  return [...new Set(chosen)];
}

function comparisonRow({ distribution, report, test, bic, weight, notes }: Ranked): ResultCell[] {
  const [mean, b10] = report?.lives.map(({ estimate }) => estimate) ?? [];
  const { logLikelihood, aicc, rSquared } = report?.fit ?? {};
  const figures = [logLikelihood, aicc, bic, weight, test?.statistic, test?.pValue, rSquared, mean, b10];
  return [distribution.name, ...figures.map(orEmpty), noteText(notes)];
}

const COMPARED = [
  "distribution",
  "log-likelihood",
  "AICc",
  "BIC",
  "weight",
  "KS",
  "p-value",
  "r-squared",
  "mean",
  "B10",
  "note",
];

const lifeCompare = worksheetFunction({
  id: "LIFE.COMPARE",
  simulates: true,
  help: "Fits several distributions and ranks them, best first by AICc. Check the p-value too: the best of the list may still not fit.",
  parameters: [
    ...DATA,
    optional(range("distributions", "The names to compare. Omit for the seven with one or two parameters.")),
  ],
  returns: `The columns ${COMPARED.map((heading) => `\`${heading}\``).join(", ")}. \`weight\` is each distribution's share of the evidence, and \`p-value\` is that of \`KS.TEST\`. One that cannot be fitted keeps a row, with the reason.`,
  examples: [
    {
      about: "Three candidates for twelve lives.",
      formula: `LIFE.COMPARE(${TWELVE},,,{"weibull";"lognormal";"exponential"})`,
    },
  ],
  *calculate(times, status, counts, distributions) {
    const chosen = distributions ? readDistributions(distributions) : SIMPLE_DISTRIBUTIONS;
    const ranked = yield* compare(chosen, readLifeData(times, status, counts));
    return [COMPARED.slice(), ...ranked.map(comparisonRow)];
  },
});

export const GOODNESS_FUNCTIONS = [ksTest, adTest, chiSquareGof, lifeCompare];
