import { InputError } from "../../src/errors";
import type { CostMethod, Costs } from "../../src/maintenance/costRate";
import type { Grid } from "../cells/grid";
import { readModel, readModelOrPowerLaw } from "../cells/model";
import { NOT_NEGATIVE, POSITIVE, readNumber, readOptionalNumber, readOptionalWord } from "../cells/options";
import { optional, value } from "../definition";

export const COSTS = [
  value("plannedCost", "The cost of one planned replacement: the part, labour and planned downtime."),
  value(
    "failureCost",
    "The whole cost of one failure, with the replacement, lost production and damage. Under minimal repair, the cost of one repair.",
  ),
] as const;

export const DISCOUNT = optional(
  value(
    "discount",
    "A continuous discount rate per unit of age: for 8% a year and ages in months, LN(1.08)/12. A cost rate is then the even one of the same present value. Default 0.",
  ),
);

/** Reads the arguments that the `COST` functions share. */
export function readPolicy<Method extends CostMethod>(
  model: Grid,
  [plannedCost, failureCost, discount]: readonly unknown[],
  givenMethod: unknown,
  methods: readonly Method[],
) {
  const method = readOptionalWord("method", givenMethod, methods) ?? ("renewal" as const);
  const read = method === "minimal repair" ? readModelOrPowerLaw(model) : readModel(model);
  const costs: Costs = {
    planned: readNumber("plannedCost", plannedCost, POSITIVE),
    failure: readNumber("failureCost", failureCost, POSITIVE),
    discount: readOptionalNumber("discount", discount, NOT_NEGATIVE),
  };
  if (costs.discount && (method === "simple" || method === "approximate"))
    throw new InputError(`method "${method}" cannot discount. Use renewal, or leave discount out.`);
  return { read, costs, method };
}
