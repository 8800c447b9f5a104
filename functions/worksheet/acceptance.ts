import { InputError } from "../../src/errors";
import { meanOf, parameterOf, quantileOf, type Quantity } from "../../src/fit/quantities";
import type { Bounded } from "../../src/model";
import { listed } from "../../src/wording";
import { storedBounds } from "../cells/bounds";
import { cellsOf, isLabel, readNumbers, refuse } from "../cells/column";
import { isEmpty } from "../cells/empty";
import { normalise, quote, type Grid } from "../cells/grid";
import { readModel } from "../cells/model";
import type { StoredFit } from "../cells/modelTable";
import { readOptionalNumber, type Rule } from "../cells/options";
import { orEmpty } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { FITTED_DATA } from "./parameters";

const ONE_SIDED: Rule = {
  wanted: "a fraction from 0.5 up to 1, such as 0.95",
  holds: (x) => x >= 0.5 && x < 1,
};

function quantityNamed({ distribution, parameters }: StoredFit, name: string): Quantity | undefined {
  const index = distribution.parameters.findIndex((parameter) => parameter.name === name);
  if (index >= 0) return parameterOf(distribution, index, parameters[index]);
  if (name === "mean") return meanOf(distribution);
  const percent = name === "median" ? 50 : Number(/^b ?(\d*[.,]?\d+)$/.exec(name)?.[1].replace(",", "."));
  return percent > 0 && percent < 100 ? quantileOf(distribution, percent / 100) : undefined;
}

function readRequirements(stored: StoredFit, quantities: Grid, minimums: Grid) {
  const [names, limits] = [cellsOf("quantities", quantities), cellsOf("minimums", minimums)];
  if (names.rows.length !== limits.rows.length) {
    throw new InputError(
      `quantities has ${names.rows.length} cells, but minimums has ${limits.rows.length}. Give a minimum for each.`,
    );
  }
  const quantityIn = (cell: unknown) =>
    typeof cell === "string" ? quantityNamed(stored, normalise(cell)) : undefined;
  const start = Number(isLabel(limits.rows[0][0]) && !quantityIn(names.rows[0][0]));
  const least = readNumbers(limits, { start });
  const requirements = names.rows.flatMap(([cell], i) => {
    if (i < start || (isEmpty(cell) && !least[i])) return [];
    const known = listed(
      [...stored.distribution.parameters.map(({ name }) => name), "mean", "a B-life such as B10"],
      "or",
    );
    const quantity = quantityIn(cell) ?? refuse(names, i, `is ${quote(cell)}. Use ${known}.`);
    // An empty cell may arrive as 0, and would pass any lot.
    if (!least[i]) refuse(limits, i, "is empty or 0. Enter the least value that the standard allows.");
    return [{ name: String(cell).trim(), quantity, minimum: least[i] }];
  });
  if (requirements.length === 0)
    throw new InputError("quantities is empty. List what the standard sets, such as B10.");
  return requirements;
}

function verdictOn({ estimate, lower }: Bounded, minimum: number, hasFailed: boolean): string {
  // A life that the model never reaches is longer than any minimum.
  // With no failure, a Weibayes estimate only assumes one, and shows nothing against the lot.
  if (estimate < minimum && hasFailed) return "fail";
  return lower >= minimum ? "pass" : "not shown";
}

export const lifeAccept = worksheetFunction({
  id: "LIFE.ACCEPT",
  help: "Does the lot meet its standard? pass: the lower confidence bound meets the minimum. not shown: only the estimate does, so test more units. fail: neither.",
  parameters: [
    range("model", "The whole table spilled by a fit, such as E2#, or the nested call."),
    range(
      "quantities",
      'What the standard sets: a parameter such as "shape", "mean", or any B-life such as "B3".',
    ),
    range("minimums", "The least value allowed for each quantity."),
    optional(value("confidence", "One-sided confidence level of the lower bound. Default 0.95.")),
    FITTED_DATA,
  ],
  returns:
    "The columns `quantity`, `minimum`, `estimate`, `lower` and `verdict`, a row for each quantity. The bound is by the method in the model's `bounds` row. With no bound, as for given parameters, the best verdict is `not shown`.",
  examples: [
    {
      about: "A standard that asks for B10 of 700 and a shape of 4.",
      formula: 'LIFE.ACCEPT(WEIBULL.MLE({980;1150;1260;1340;1420;1510;1600;1750}),{"B10";"shape"},{700;4})',
    },
  ],
  *calculate(model, quantities, minimums, confidence, data) {
    const { stored } = readModel(model);
    if (!stored)
      throw new InputError(
        "model has no confidence bounds, so it cannot pass a lot. Give a fitted distribution.",
      );
    const requirements = readRequirements(stored, quantities, minimums);
    const level = readOptionalNumber("confidence", confidence, ONE_SIDED) ?? 0.95;
    const twoSided = Math.max(1e-12, 2 * level - 1);
    const bounded = yield* storedBounds(
      stored,
      requirements.map(({ quantity }) => quantity),
      twoSided,
      data,
    );
    return [
      ["quantity", "minimum", "estimate", "lower", "verdict"],
      ...requirements.map(({ name, minimum }, i) => [
        name,
        minimum,
        orEmpty(bounded[i].estimate),
        orEmpty(bounded[i].lower),
        verdictOn(bounded[i], minimum, stored.fit.failures !== 0),
      ]),
    ];
  },
});
