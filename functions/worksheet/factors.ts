import { summarise } from "../../src/data/summary";
import { InputError } from "../../src/errors";
import { report, type Figure } from "../../src/fit/report";
import { chiSquareSurvival } from "../../src/numeric/gamma";
import { MOST_RANKED, rankFactors, requireRankable } from "../../src/regression/effects";
import { termNames } from "../../src/regression/factor";
import { fitFactors, fitLives, REGRESSION_DISTRIBUTIONS } from "../../src/regression/factorFit";
import { modelAt } from "../../src/regression/modelAt";
import { residualLives } from "../../src/regression/residuals";
import {
  emptyTermNotes,
  interceptFigure,
  proportionalityNotes,
  spreadFigures,
  termFigures,
} from "../../src/regression/terms";
import { readFactors, readFactorValues } from "../cells/factors";
import { lifeDataTable } from "../cells/lifeData";
import { figureRow, MODEL_HEADINGS, modelTable } from "../cells/modelTable";
import { readConfidence, readWord } from "../cells/options";
import { noteText, orEmpty } from "../cells/results";
import { choice, range, worksheetFunction } from "../definition";
import { CONFIDENCE, DATA } from "./parameters";
import { WEAR_FUNCTIONS } from "./wear";

const NAMES = REGRESSION_DISTRIBUTIONS.map(({ name }) => name);
const MODELS = [...NAMES, "cox"];

const readModelName = (given: unknown) =>
  REGRESSION_DISTRIBUTIONS.at(MODELS.indexOf(readWord("distribution", given, MODELS))) ?? ("cox" as const);

const MODEL = choice(
  "distribution",
  '"weibull", "lognormal", "exponential" or "loglogistic"; or "cox" for proportional hazards with no distribution.',
  MODELS,
);
const FACTORS = range(
  "factors",
  "A column for each factor, beside times, with or without a header. Numbers are a quantity, such as load; text is a category, such as supplier.",
);

const SAMPLE_FACTORS =
  '{"supplier","load";"A",10;"A",10;"A",20;"A",20;"A",30;"A",30;"B",10;"B",10;"B",20;"B",20;"B",30;"B",30}';
const SAMPLE_LIVES = "{820;1130;540;760;310;450;1500;1500;990;1380;560;840},{1;1;1;1;1;1;0;0;1;1;1;1}";

const pValueOf = ({ estimate, error }: Figure) =>
  error > 0 ? chiSquareSurvival((estimate / error) ** 2, 1) : "";
/** A ratio that a cell cannot hold would show as 0 or an error. */
const ratioCell = (ratio: number) => orEmpty(ratio || NaN);

const lifeRegress = worksheetFunction({
  id: "LIFE.REGRESS",
  help: "Finds how much each factor, such as supplier, site or load, lengthens or shortens life when the others stay the same.",
  keywords: ["regression", "covariates", "Cox", "proportional hazards", "accelerated failure time"],
  parameters: [MODEL, FACTORS, ...DATA, CONFIDENCE],
  returns:
    "The columns `term`, `estimate`, `std error`, `lower`, `upper`, `p-value` and `ratio`. The rows are `intercept` and the terms, then `shape` or `sigma` (neither for the exponential), `failures`, `suspensions`, `log-likelihood` and `note`. " +
    "A category has a term such as `line: north` for each level after the first in alphabetical order. ln(life) is linear in the terms, and `ratio` multiplies life. " +
    "With `cox` (Efron's ties) there is no intercept or shape, `ratio` multiplies the hazard, and the note says if hazards are not proportional. A term with no finite estimate is empty, and the note says why.",
  examples: [
    {
      about: "Bearings from two suppliers, under three loads.",
      formula: `LIFE.REGRESS("weibull",${SAMPLE_FACTORS},${SAMPLE_LIVES})`,
    },
  ],
  *calculate(distribution, factorRange, times, status, counts, confidence) {
    const [chosen, level] = [readModelName(distribution), readConfidence(confidence)];
    const { factors, data } = yield* readFactors(factorRange, { times, status, counts });
    const fit = yield* fitFactors(chosen, factors, data);
    const terms = termFigures(fit, level).flat();
    const isCox = fit.distribution === "cox";
    const { failures, suspensions } = summarise(data);
    const extreme = terms.filter(({ estimate }) => estimate && ratioCell(Math.exp(estimate)) === "");
    const notes = [
      ...fit.notes,
      ...emptyTermNotes(fit),
      ...extreme.map(
        ({ name }) => `The ratio for a whole unit of ${name} is too extreme for a cell. Use a smaller unit.`,
      ),
      ...(isCox ? yield* proportionalityNotes(fit) : []),
    ];
    return [
      ["term", ...MODEL_HEADINGS, "p-value", "ratio"],
      ...(isCox ? [] : [interceptFigure(fit, level)]).map((term) => [...figureRow(term), pValueOf(term)]),
      ...terms.map((term) => [...figureRow(term), pValueOf(term), ratioCell(Math.exp(term.estimate))]),
      ...(isCox ? [] : spreadFigures(fit, level)).map(figureRow),
      ["failures", failures],
      ["suspensions", suspensions],
      ["log-likelihood", fit.regression.logLikelihood],
      ["note", noteText(notes)],
    ];
  },
});

const lifeAt = worksheetFunction({
  id: "LIFE.AT",
  help: "Fits the regression of LIFE.REGRESS, and spills the model for a unit with the given values of the factors.",
  keywords: ["what if", "regression", "predict"],
  parameters: [
    choice("distribution", '"weibull", "lognormal", "exponential" or "loglogistic".', NAMES),
    FACTORS,
    range(
      "values",
      'A value for each factor, in their order, such as {"B",15}. Or their names with a value under each.',
    ),
    ...DATA,
    CONFIDENCE,
  ],
  returns: "A model table with Fisher bounds. The note says when a value lies outside the data.",
  examples: [
    {
      about: "Supplier B under a load of 15.",
      formula: `LIFE.AT("weibull",${SAMPLE_FACTORS},{"B",15},${SAMPLE_LIVES})`,
    },
  ],
  *calculate(distribution, factorRange, values, times, status, counts, confidence) {
    const [chosen, level] = [readModelName(distribution), readConfidence(confidence)];
    if (chosen === "cox")
      throw new InputError(
        'distribution cannot be "cox" here: it compares hazards, and gives no life. Use "weibull".',
      );
    const { factors, data } = yield* readFactors(factorRange, { times, status, counts });
    const at = readFactorValues(factors, values);
    const fit = modelAt(yield* fitLives(chosen, factors, data), at);
    return modelTable(yield* report(fit, { kind: "fisher", confidence: level }));
  },
});

const lifeEffects = worksheetFunction({
  id: "LIFE.EFFECTS",
  help: "Ranks the factors of LIFE.REGRESS by the evidence that they matter, and gives what each change multiplies life by, with bounds.",
  keywords: ["regression", "importance", "drivers"],
  parameters: [MODEL, FACTORS, ...DATA, CONFIDENCE],
  returns:
    "The columns `factor`, `change`, `against`, `ratio`, `lower`, `upper` and `p-value`, the strongest factor first. A quantity has one row, whose `change` is a round rise in it. " +
    "A category has a row for each level `against` a base, which is the first level with at least a quarter as many failures as any other. " +
    `The p-value is the whole factor's, by likelihood ratio. With \`cox\` the ratios multiply the hazard. Up to ${MOST_RANKED} factors. Read the note of \`LIFE.REGRESS\` too.`,
  examples: [
    {
      about: "Which matters more, supplier or load?",
      formula: `LIFE.EFFECTS("weibull",${SAMPLE_FACTORS},${SAMPLE_LIVES})`,
    },
  ],
  *calculate(distribution, factorRange, times, status, counts, confidence) {
    const [chosen, level] = [readModelName(distribution), readConfidence(confidence)];
    const { factors, data } = yield* readFactors(factorRange, { times, status, counts });
    requireRankable(data.time.length, factors.flatMap(termNames).length, factors.length);
    const effects = yield* rankFactors(yield* fitFactors(chosen, factors, data), level);
    return [
      ["factor", "change", "against", "ratio", "lower", "upper", "p-value"],
      ...effects.flatMap(({ name, pValue, comparisons }) =>
        comparisons.map(({ change, against, estimate, lower, upper }) => [
          name,
          change,
          against,
          ...[estimate, lower, upper].map(ratioCell),
          orEmpty(pValue),
        ]),
      ),
    ];
  },
});

const lifeResiduals = worksheetFunction({
  id: "LIFE.RESIDUALS",
  help: "The lives with the factors' effects taken out, to check the model of LIFE.REGRESS on a probability plot.",
  keywords: ["regression", "Cox-Snell"],
  parameters: [MODEL, FACTORS, ...DATA],
  returns:
    "A table like that of `LIFE.DATA`, with each age divided by that unit's fitted scale (its median, for the lognormal). If the model is right they follow its distribution. " +
    "With `cox` each is the unit's cumulative hazard, and they follow the exponential with a mean of 1. Survivors that the model does not expect to fail are left out.",
  examples: [
    {
      about: "The bearings' residuals.",
      formula: `LIFE.RESIDUALS("weibull",${SAMPLE_FACTORS},${SAMPLE_LIVES})`,
    },
  ],
  *calculate(distribution, factorRange, times, status, counts) {
    const chosen = readModelName(distribution);
    const { factors, data } = yield* readFactors(factorRange, { times, status, counts });
    return yield* lifeDataTable(residualLives(yield* fitFactors(chosen, factors, data)));
  },
});

export const FACTOR_FUNCTIONS = [lifeRegress, lifeAt, lifeEffects, lifeResiduals, ...WEAR_FUNCTIONS];
