import type { Distribution } from "../../src/distributions/distribution";
import { meanRemainingLife } from "../../src/distributions/hazardModel";
import { InputError, NoAnswerError } from "../../src/errors";
import { meanOf, quantileOf, reliabilityOf, type Quantity } from "../../src/fit/quantities";
import type { Model } from "../../src/model";
import type { Work } from "../../src/work";
import { storedBounds } from "../cells/bounds";
import { isBlank, type Grid, type Table } from "../cells/grid";
import { readModel, readModelOrPowerLaw } from "../cells/model";
import { mapPoints, NOT_NEGATIVE, readConfidence, readPoints, type Rule } from "../cells/options";
import { boundedRows, cellOrFault } from "../cells/results";
import { optional, range, worksheetFunction } from "../definition";
import { BOUNDS_CONFIDENCE, FITTED_DATA, MODEL } from "./parameters";

/** Something that a model gives at each of some points, such as ages. */
interface Prediction {
  readonly argument: string;
  readonly rule: Rule;
  value(model: Model, point: number): number;
}

interface BoundedPrediction extends Prediction {
  quantity(distribution: Distribution, point: number): Quantity;
}

function estimates({ argument, rule, value }: Prediction, model: Model, points: Grid): Work<Table> {
  return mapPoints(argument, points, rule, (point) => cellOrFault(() => value(model, point)));
}

function* predict(
  prediction: BoundedPrediction,
  table: Grid,
  points: Grid,
  confidence: unknown,
  data: Grid | null,
): Work<Table> {
  const { model, stored } = readModel(table);
  if (isBlank(confidence)) return yield* estimates(prediction, model, points);
  if (!stored) {
    throw new InputError(
      "This model gives point values only, so leave confidence out. For bounds, use a fitted distribution, or KM.SURV with at.",
    );
  }
  const values = readPoints(prediction.argument, points, prediction.rule);
  const given = Array.from(values).filter((point) => !Number.isNaN(point));
  const quantities = given.map((point) => prediction.quantity(stored.distribution, point));
  const bounded = yield* storedBounds(stored, quantities, readConfidence(confidence), data);
  let next = 0;
  return yield* boundedRows(values, (point) => ({
    ...bounded[next++],
    estimate: prediction.value(model, point),
  }));
}

const AT = range("at", "An age, or a range of ages, in the unit of the data.");
const BY_AGE = { argument: "at", rule: NOT_NEGATIVE };
const SHAPE_OF = (argument: string) =>
  `A value for each cell of \`${argument}\`, in its shape. With \`confidence\`, a row of estimate, lower and upper for each, with no header, by the method in the model's \`bounds\` row.`;
const FITTED = "WEIBULL.MLE({16;34;53;75;93;120})";
const GIVEN = 'LIFE.MODEL("weibull",2.5,1200)';

function fractionByAge(kind: "reliability" | "unreliability"): BoundedPrediction {
  return {
    ...BY_AGE,
    value: (model, age) => model[kind](age),
    quantity: (distribution, age) => reliabilityOf(distribution, age, kind),
  };
}

const RELIABILITY = fractionByAge("reliability");
const UNRELIABILITY = fractionByAge("unreliability");

const QUANTILE: BoundedPrediction = {
  argument: "fraction",
  rule: {
    wanted: "a fraction from 0 up to 1, such as 0.1 for B10",
    holds: (fraction) => fraction >= 0 && fraction < 1,
  },
  value: (model, fraction) => model.quantile(fraction),
  quantity: quantileOf,
};

const MEAN: BoundedPrediction = {
  argument: "age",
  rule: NOT_NEGATIVE,
  value(model, age) {
    const mean = age > 0 ? meanRemainingLife(model, age) : model.mean();
    if (mean !== Infinity) return mean;
    throw new NoAnswerError(
      "This model's mean life is infinite: its tail is too heavy, or some units never fail. Use LIFE.QUANTILE.",
    );
  },
  quantity: meanOf,
};

const lifeSurv = worksheetFunction({
  id: "LIFE.SURV",
  help: "Reliability: the fraction of units that survive past an age.",
  parameters: [MODEL, AT, BOUNDS_CONFIDENCE, FITTED_DATA],
  returns: SHAPE_OF("at"),
  examples: [
    { about: "Reliability at two ages.", formula: `LIFE.SURV(${GIVEN},{500,1000})` },
    { about: "Reliability at age 30, with 90% bounds.", formula: `LIFE.SURV(${FITTED},30,0.9)` },
  ],
  calculate: (model, at, confidence, data) => predict(RELIABILITY, model, at, confidence, data),
});

const lifeCdf = worksheetFunction({
  id: "LIFE.CDF",
  help: "Unreliability: the fraction of units that have failed by an age. Accurate also when it is tiny.",
  parameters: [MODEL, AT, BOUNDS_CONFIDENCE, FITTED_DATA],
  returns: SHAPE_OF("at"),
  examples: [
    { about: "The fraction that fails within a warranty of 200 hours.", formula: `LIFE.CDF(${GIVEN},200)` },
  ],
  calculate: (model, at, confidence, data) => predict(UNRELIABILITY, model, at, confidence, data),
});

const lifeQuantile = worksheetFunction({
  id: "LIFE.QUANTILE",
  help: "A B-life: the age by which a given fraction of units has failed.",
  parameters: [
    MODEL,
    range("fraction", "The fraction failed, or a range of them: 0.1 for B10, 0.5 for the median."),
    BOUNDS_CONFIDENCE,
    FITTED_DATA,
  ],
  returns: SHAPE_OF("fraction"),
  examples: [{ about: "B10, with 90% bounds.", formula: `LIFE.QUANTILE(${FITTED},0.1,0.9)` }],
  calculate: (model, fraction, confidence, data) => predict(QUANTILE, model, fraction, confidence, data),
});

const lifeMean = worksheetFunction({
  id: "LIFE.MEAN",
  keywords: ["MTBF", "MTTF"],
  help: "Mean life (MTTF), or the mean life still ahead of a unit that has reached an age.",
  parameters: [
    MODEL,
    optional(range("age", "The age already reached, or a range of them. Omit for a new unit.")),
    BOUNDS_CONFIDENCE,
    FITTED_DATA,
  ],
  returns: SHAPE_OF("age"),
  examples: [
    { about: "The life left in a unit that has run 800 hours.", formula: `LIFE.MEAN(${GIVEN},800)` },
  ],
  calculate: (model, age, confidence, data) => predict(MEAN, model, age ?? [[0]], confidence, data),
});

function rateByAge(kind: "density" | "hazard"): Prediction {
  return {
    ...BY_AGE,
    value(model, age) {
      const rate = model[kind](age);
      if (rate !== Infinity) return rate;
      throw new NoAnswerError(
        `The ${kind} is infinite at age ${age} under this model, or too large for a cell.`,
      );
    },
  };
}

const lifePdf = worksheetFunction({
  id: "LIFE.PDF",
  help: "Probability density: the fraction of all units that fail per unit of time, at an age.",
  parameters: [MODEL, AT],
  returns: "A value for each cell of `at`, in its shape.",
  examples: [{ about: "The density at two ages.", formula: `LIFE.PDF(${GIVEN},{500,1000})` }],
  calculate: (model, at) => estimates(rateByAge("density"), readModel(model).model, at),
});

const lifeHazard = worksheetFunction({
  id: "LIFE.HAZARD",
  help: "Failure rate: failures per unit of time among the units that have survived to an age. For a power law from REPAIR.FIT, the repairs per unit of time of an asset of that age.",
  parameters: [MODEL, AT],
  returns: "A value for each cell of `at`, in its shape.",
  examples: [{ about: "A failure rate that rises with age.", formula: `LIFE.HAZARD(${GIVEN},{500,1000})` }],
  calculate: (model, at) => estimates(rateByAge("hazard"), readModelOrPowerLaw(model).model, at),
});

export const PREDICTION_FUNCTIONS = [lifeSurv, lifeCdf, lifeQuantile, lifeMean, lifePdf, lifeHazard];
