import { weibull } from "../../src/distributions/weibull";
import { InputError, NoAnswerError } from "../../src/errors";
import { COST_METHODS, costRate, ratesAt, type Costs } from "../../src/maintenance/costRate";
import { approximateReplacement, bestReplacement } from "../../src/maintenance/replacement";
import { rounded } from "../../src/wording";
import { readModel, type ReadModel } from "../cells/model";
import { NOT_NEGATIVE, POSITIVE, readNumber, readOptionalWord, readPoints } from "../cells/options";
import { faultFor, noteText, orEmpty } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { MODEL } from "./parameters";

const COSTS = [
  value("plannedCost", "The cost of one planned replacement: the part, labour and planned downtime."),
  value(
    "failureCost",
    "The whole cost of one failure, with the replacement, lost production and damage. Under minimal repair, the cost of one repair.",
  ),
] as const;

const METHOD = optional(
  value(
    "method",
    '"renewal" (default): a failed unit is replaced. "minimal repair": it is patched and keeps its age. "simple" and "approximate" are the handbook shortcuts.',
  ),
);

const EXAMPLE_MODEL = 'LIFE.MODEL("weibull",3.4,34)';

function readCosts(planned: unknown, failure: unknown): Costs {
  return {
    planned: readNumber("plannedCost", planned, POSITIVE),
    failure: readNumber("failureCost", failure, POSITIVE),
  };
}

const readMethod = (given: unknown) => readOptionalWord("method", given, COST_METHODS) ?? "renewal";

function weibullParameters({ stored }: ReadModel): [shape: number, scale: number] {
  if (stored?.distribution === weibull) return [stored.parameters[0], stored.parameters[1]];
  throw new InputError('method "approximate" needs a two-parameter Weibull model. Use renewal.');
}

const costOpt = worksheetFunction({
  id: "COST.OPT",
  help: "The age at which to replace a part so that planned replacements and failures together cost least, and what that saves. It says so when running to failure is best.",
  parameters: [MODEL, ...COSTS, METHOD],
  returns:
    "The rows `age`, `cost rate` (per unit of age), `run-to-failure rate`, `saving` (a fraction), `reliability` (at that age) and `note`, each a label and a value. Where replacing early cannot pay, `age` is the text `run to failure` and `saving` is 0. A figure that the model cannot give is empty, and the note says why.",
  examples: [
    { about: "A failure costs three times a planned change.", formula: `COST.OPT(${EXAMPLE_MODEL},1,3)` },
    {
      about: "A machine that costs 5,000 and is repaired for 800 each time.",
      formula: `COST.OPT(${EXAMPLE_MODEL},5000,800,"minimal repair")`,
    },
  ],
  *calculate(model, plannedCost, failureCost, method) {
    const read = readModel(model);
    const [costs, chosen] = [readCosts(plannedCost, failureCost), readMethod(method)];
    const { age, rate, runToFailureRate, saving, notes } =
      chosen === "approximate"
        ? approximateReplacement(read.model, costs, ...weibullParameters(read))
        : yield* bestReplacement(read.model, costs, chosen);
    return [
      ["age", age ?? "run to failure"],
      ["cost rate", orEmpty(rate)],
      ["run-to-failure rate", orEmpty(runToFailureRate)],
      ["saving", orEmpty(saving)],
      ["reliability", age === undefined ? "" : read.model.reliability(age)],
      ["note", noteText(notes)],
    ];
  },
});

const costCurve = worksheetFunction({
  id: "COST.CURVE",
  help: "The long-run cost per unit of age if parts are replaced at a given age. Chart it to see how much it matters to miss the best age.",
  parameters: [MODEL, ...COSTS, range("at", "The replacement ages to cost: one, or a range."), METHOD],
  returns:
    "A cost rate for each age, in the shape of `at`. It is `#N/A` at age 0, and past the end of a Kaplan-Meier curve.",
  examples: [
    { about: "Four ages around the best.", formula: `COST.CURVE(${EXAMPLE_MODEL},1,3,{15;20;25;30})` },
  ],
  *calculate(model, plannedCost, failureCost, at, method) {
    const read = readModel(model);
    const [costs, chosen] = [readCosts(plannedCost, failureCost), readMethod(method)];
    if (chosen === "approximate") weibullParameters(read);
    const ages = readPoints("at", at, NOT_NEGATIVE);
    const { horizon } = read.model;
    const rates = yield* ratesAt(costRate(read.model, costs, chosen), ages, horizon);
    const [atZero, pastData] = [
      "at is 0 or empty: replacing at age 0 has no finite cost rate. Use an age above 0.",
      `at is past the end of the data, ${rounded(horizon, 6)}. Fit a distribution to extrapolate.`,
    ].map((message) => faultFor(new NoAnswerError(message)));
    const cellAt = (i: number) => {
      if (Number.isNaN(ages[i])) return "";
      return ages[i] === 0 ? atZero : ages[i] > horizon ? pastData : rates[i];
    };
    return at.map((row, i) => row.map((_, j) => cellAt(i * row.length + j)));
  },
});

export const REPLACEMENT_FUNCTIONS = [costOpt, costCurve];
