import { DISTRIBUTIONS } from "../../src/distributions";
import type { LifeData } from "../../src/data/lifeData";
import { weibull } from "../../src/distributions/weibull";
import { BOUNDS_METHODS, defaultBounds, type BoundsKind } from "../../src/fit/bounds";
import { fit, fitWeibayes, givenFit, METHODS, type Fit } from "../../src/fit/fit";
import { report } from "../../src/fit/report";
import { POSITIONS } from "../../src/nonparametric/ranks";
import { listed } from "../../src/wording";
import type { Work } from "../../src/work";
import { isBlank, type Table } from "../cells/grid";
import { readLifeData } from "../cells/lifeData";
import { readDistribution } from "../cells/distribution";
import { modelTable } from "../cells/modelTable";
import { ANY, POSITIVE, readConfidence, readNumber, readOptionalWord } from "../cells/options";
import { choice, optional, value, worksheetFunction } from "../definition";
import { CONFIDENCE, DATA, DISTRIBUTION, PLOTTING_POSITIONS } from "./parameters";

const BOUNDS = optional(
  choice(
    "bounds",
    'How bounds are found: "fisher" (the usual; default for mle), "likelihood" (better in small samples), "simulation" (keeps its confidence with few failures; slower) or "beta-binomial" (default for rank regression).',
    BOUNDS_METHODS,
  ),
);

const MODEL_TABLE =
  "A model table with the columns `estimate`, `std error`, `lower` and `upper`. Its rows are the parameters, `mean`, `B10`, `median`, `failures`, `suspensions`, `log-likelihood`, `AICc`, `r-squared`, `method`, `bounds`, `confidence`, a covariance for each pair of parameters, and `note`.";

const SAME_TABLE = "A model table, as from `WEIBULL.MLE`.";

function* tableOf(fitting: Work<Fit>, data: LifeData, confidence: number, bounds?: BoundsKind): Work<Table> {
  const fitted = yield* fitting;
  return modelTable(
    yield* report(fitted, { kind: bounds ?? defaultBounds(fitted.method), confidence, data }),
  );
}

const readBounds = (given: unknown) => readOptionalWord("bounds", given, BOUNDS_METHODS);

const weibullMle = worksheetFunction({
  id: "WEIBULL.MLE",
  help: "Fits a Weibull distribution by maximum likelihood, suspensions included. Spills shape, scale, mean life, B10 and median with bounds. A shape above 1 means wear-out; below 1, early failures.",
  parameters: [...DATA, CONFIDENCE, BOUNDS],
  returns: MODEL_TABLE,
  examples: [
    {
      about: "Five failures and three units still running.",
      formula: "WEIBULL.MLE({100;200;300;400;400;500;600;650},{1;0;1;1;0;1;1;0})",
    },
    {
      about: "Few failures among many survivors, with 90% bounds that keep their confidence.",
      formula: 'WEIBULL.MLE({310;540;720;1000},{"F";"F";"F";"S"},{1;1;1;17},0.9,"simulation")',
    },
  ],
  calculate(times, status, counts, confidence, bounds) {
    const data = readLifeData(times, status, counts, { isOnlySummed: true });
    return tableOf(fit(weibull, data), data, readConfidence(confidence), readBounds(bounds));
  },
});

const lifeFit = worksheetFunction({
  id: "LIFE.FIT",
  help: "Fits any of eleven life distributions, by maximum likelihood, rank regression or moments. Spills a model table for the LIFE and COST functions.",
  parameters: [
    DISTRIBUTION,
    ...DATA,
    optional(
      choice(
        "method",
        '"mle" (maximum likelihood, the default and the best with suspensions), "rry" or "rrx" (rank regression on Y or X), "moments", or "cv" (Weibull field formula). The last two need complete data.',
        METHODS,
      ),
    ),
    CONFIDENCE,
    BOUNDS,
    PLOTTING_POSITIONS,
  ],
  returns: `${SAME_TABLE} The parameters are ${listed(
    DISTRIBUTIONS.map(
      ({ name, parameters }) => `\`${name}\` (${parameters.map((parameter) => parameter.name).join(", ")})`,
    ),
  )}.`,
  examples: [
    {
      about: "A lognormal fit with one suspension.",
      formula: 'LIFE.FIT("lognormal",{120;340;610;980;1500},{1;1;1;1;0})',
    },
    {
      about: "A Weibull line by rank regression on X.",
      formula: 'LIFE.FIT("weibull",{16;34;53;75;93;120},,,"rrx")',
    },
  ],
  calculate(distribution, times, status, counts, method, confidence, bounds, positions) {
    const chosen = readDistribution(distribution);
    const how = readOptionalWord("method", method, METHODS) ?? "mle";
    const data = readLifeData(times, status, counts, { isOnlySummed: how === "mle" });
    const fitting = fit(chosen, data, how, readOptionalWord("positions", positions, POSITIONS));
    return tableOf(fitting, data, readConfidence(confidence), readBounds(bounds));
  },
});

const weibayes = worksheetFunction({
  id: "WEIBULL.WEIBAYES",
  keywords: ["zero failures", "no failures"],
  help: "Fits a Weibull scale when the shape is known from experience. Works with one failure or none; the lower bound is the life that the test has shown.",
  parameters: [
    value("shape", "The Weibull shape, taken from earlier data on the same failure mode."),
    ...DATA,
    CONFIDENCE,
  ],
  returns: `${SAME_TABLE} The bounds are chi-square, with 2r + 2 and 2r degrees of freedom for r failures. With no failure, the estimate assumes one.`,
  examples: [
    {
      about: "Ten units ran without failure; the shape is known to be 2.",
      formula: "WEIBULL.WEIBAYES(2,{500;800},{0;0},{4;6},0.9)",
    },
  ],
  calculate(shape, times, status, counts, confidence) {
    const data = readLifeData(times, status, counts, { isOnlySummed: true });
    return tableOf(fitWeibayes(readNumber("shape", shape, POSITIVE), data), data, readConfidence(confidence));
  },
});

/** Which parameter each distribution expects in a place. */
function parameterHelp(place: number): string {
  const users = new Map<string, string[]>();
  for (const { name, parameters } of DISTRIBUTIONS) {
    const parameter = parameters[place]?.name;
    if (parameter) users.set(parameter, [...(users.get(parameter) ?? []), name]);
  }
  return `Parameter ${place + 1}: ${[...users].map(([parameter, names]) => `${parameter} (${names.join(", ")})`).join("; ")}.`;
}

const laterParameter = (place: number) => optional(value(`p${place + 1}`, parameterHelp(place)));

const lifeModel = worksheetFunction({
  id: "LIFE.MODEL",
  help: "Makes a model from known parameters, such as a supplier's or a handbook's, for the LIFE, COST and test functions.",
  parameters: [
    DISTRIBUTION,
    value("p1", parameterHelp(0)),
    laterParameter(1),
    laterParameter(2),
    laterParameter(3),
    laterParameter(4),
  ],
  returns: `${SAME_TABLE} Its method is \`given\`, and it has no bounds.`,
  examples: [
    { about: "A Weibull life with shape 2.5 and scale 1,200.", formula: 'LIFE.MODEL("weibull",2.5,1200)' },
  ],
  *calculate(distribution, ...given) {
    const chosen = readDistribution(distribution);
    const { parameters } = chosen;
    // A spare argument that points at an empty cell may arrive as 0.
    const size =
      given.findLastIndex((cell, i) => !isBlank(cell) && (cell !== 0 || i < parameters.length)) + 1;
    const values = given
      .slice(0, size)
      .map((cell, i) => readNumber(parameters[i]?.name ?? `p${i + 1}`, cell, ANY));
    return modelTable(yield* report(givenFit(chosen, values), { kind: "none", confidence: NaN }));
  },
});

export const FIT_FUNCTIONS = [weibullMle, lifeFit, weibayes, lifeModel];
