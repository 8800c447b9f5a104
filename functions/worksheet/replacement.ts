import { weibull } from "../../src/distributions/weibull";
import { InputError, NoAnswerError } from "../../src/errors";
import { discountNotes, fewFailuresNotes, pastDataNotes } from "../../src/maintenance/cautions";
import { COST_METHODS, costRate, ratesAt, type CostMethod, type Costs } from "../../src/maintenance/costRate";
import { approximateReplacement, bestReplacement } from "../../src/maintenance/replacement";
import { leastSaving } from "../../src/maintenance/risk";
import { rounded } from "../../src/wording";
import type { Work } from "../../src/work";
import { evidenceIn, failuresListed } from "../cells/evidence";
import type { Grid } from "../cells/grid";
import type { ReadModel } from "../cells/model";
import { NOT_NEGATIVE, readPoints } from "../cells/options";
import { faultFor, noteText, orEmpty } from "../cells/results";
import { choice, optional, range, worksheetFunction } from "../definition";
import { COSTS, DISCOUNT, readPolicy } from "./costs";
import { costRisk } from "./costRisk";
import { MODEL } from "./parameters";

const METHOD = optional(
  choice(
    "method",
    '"renewal" (default): each unit is replaced at that age, or when it fails. "block": all are replaced at that interval, whatever their age. "minimal repair": a failed unit is patched and keeps its age. "simple" and "approximate" are the handbook shortcuts.',
    COST_METHODS,
  ),
);

const EXAMPLE_MODEL = 'LIFE.MODEL("weibull",3.4,34)';

function weibullParameters({ stored }: ReadModel): [shape: number, scale: number] {
  if (stored?.distribution === weibull) return [stored.parameters[0], stored.parameters[1]];
  throw new InputError('method "approximate" needs a two-parameter Weibull model. Use renewal.');
}

/** A table cut down to its estimates still has a best age. */
function evidenceIfWhole(read: ReadModel) {
  try {
    return evidenceIn(read);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Why the data behind the model may not bear out its best `age`. */
function* doubtsAbout(
  table: Grid,
  read: ReadModel,
  costs: Costs,
  method: CostMethod,
  age?: number,
): Work<string[]> {
  const evidence = evidenceIfWhole(read);
  const few = fewFailuresNotes(evidence?.failures ?? failuresListed(table));
  if (!evidence || evidence.method === "given" || age === undefined) return few;
  const policy = {
    costs,
    method: method === "simple" || method === "approximate" ? "renewal" : method,
  } as const;
  const isShown = (yield* leastSaving(evidence, policy, 0.95, age)) > 0;
  const notShown = "The data do not show enough wear-out to be sure that this age pays: see COST.RISK.";
  return [...(isShown ? [] : [notShown]), ...few, ...pastDataNotes(evidence, age)];
}

const costOpt = worksheetFunction({
  id: "COST.OPT",
  help: "The age at which to replace a part so that planned replacements and failures together cost least, and what that saves. It says so when running to failure is best.",
  parameters: [MODEL, ...COSTS, METHOD, DISCOUNT],
  keywords: ["preventive maintenance", "PM interval", "overhaul", "block replacement"],
  returns:
    "The rows `age`, `cost rate` (per unit of age), `run-to-failure rate`, `saving` (a fraction), `reliability` (at that age) and `note`, each a label and a value. Where replacing early cannot pay, `age` is the text `run to failure` and `saving` is 0. A figure that the model cannot give is empty, and the note says why. The note also says when the data do not show that the age pays, when they hold few failures, and when it lies past them.",
  examples: [
    { about: "A failure costs three times a planned change.", formula: `COST.OPT(${EXAMPLE_MODEL},1,3)` },
    {
      about: "A machine that costs 5,000 and is repaired for 800 each time.",
      formula: `COST.OPT(${EXAMPLE_MODEL},5000,800,"minimal repair")`,
    },
    {
      about: "All lamps changed together, with money discounted at 1% a month.",
      formula: `COST.OPT(${EXAMPLE_MODEL},1,5,"block",0.01)`,
    },
  ],
  *calculate(model, plannedCost, failureCost, method, discount) {
    const {
      read,
      costs,
      method: chosen,
    } = readPolicy(model, [plannedCost, failureCost, discount], method, COST_METHODS);
    const { age, rate, runToFailureRate, saving, notes } =
      chosen === "approximate"
        ? approximateReplacement(read.model, costs, ...weibullParameters(read))
        : yield* bestReplacement(read.model, costs, chosen);
    const doubts = yield* doubtsAbout(model, read, costs, chosen, age);
    return [
      ["age", age ?? "run to failure"],
      ["cost rate", orEmpty(rate)],
      ["run-to-failure rate", orEmpty(runToFailureRate)],
      ["saving", orEmpty(saving)],
      ["reliability", age === undefined || read.powerLaw ? "" : read.model.reliability(age)],
      ["note", noteText([...doubts, ...notes, ...discountNotes(read.model, costs)])],
    ];
  },
});

const costCurve = worksheetFunction({
  id: "COST.CURVE",
  help: "The long-run cost per unit of age if parts are replaced at a given age. Chart it to see how much it matters to miss the best age.",
  parameters: [
    MODEL,
    ...COSTS,
    range("at", "The replacement ages to cost: one, or a range."),
    METHOD,
    DISCOUNT,
  ],
  returns:
    "A cost rate for each age, in the shape of `at`. It is `#N/A` at age 0, and past the end of a Kaplan-Meier curve.",
  examples: [
    { about: "Four ages around the best.", formula: `COST.CURVE(${EXAMPLE_MODEL},1,3,{15;20;25;30})` },
  ],
  *calculate(model, plannedCost, failureCost, at, method, discount) {
    const {
      read,
      costs,
      method: chosen,
    } = readPolicy(model, [plannedCost, failureCost, discount], method, COST_METHODS);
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

export const REPLACEMENT_FUNCTIONS = [costOpt, costCurve, costRisk];
