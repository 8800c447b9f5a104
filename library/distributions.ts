import { DISTRIBUTION_NAMES, DISTRIBUTIONS } from "../src/distributions";
import type { Distribution } from "../src/distributions/distribution";
import { givenFit, type Fit } from "../src/fit/fit";
import { checked, oneOf, withKeys } from "./checks";
import { publish, type LifeModel } from "./lifeModel";

interface ParameterNames {
  weibull: "shape" | "scale";
  lognormal: "mu" | "sigma";
  exponential: "rate";
  gamma: "shape" | "scale";
  loglogistic: "shape" | "scale";
  normal: "mu" | "sigma";
  gumbel: "mu" | "sigma";
  weibull3: "shape" | "scale" | "location";
  "weibull+exponential": "rate" | "shape" | "scale";
  "defective weibull": "fraction" | "shape" | "scale";
  "weibull mixture": "fraction" | "shape 1" | "scale 1" | "shape 2" | "scale 2";
}

export type DistributionName = keyof ParameterNames;

/** Something for each parameter of a distribution, by name. */
export type ByParameter<Name extends DistributionName, Value = number> = Name extends unknown
  ? Readonly<Record<ParameterNames[Name], Value>>
  : never;

export interface DistributionModel<Name extends DistributionName = DistributionName> extends LifeModel {
  readonly distribution: Name;
  readonly parameters: ByParameter<Name>;
}

export function distributionOf(name: DistributionName): Distribution {
  return DISTRIBUTIONS[DISTRIBUTION_NAMES.indexOf(oneOf("distribution", name, DISTRIBUTION_NAMES))];
}

export function publishDistribution<Name extends DistributionName, Details extends object>(
  fit: Fit,
  details: Details,
): DistributionModel<Name> & Details {
  const { distribution, parameters } = fit;
  const named = distribution.parameters.map(({ name }, i) => [name, parameters[i]]);
  return publish(
    { model: distribution.model(parameters), fit },
    {
      distribution: distribution.name as Name,
      parameters: Object.freeze(Object.fromEntries(named)) as ByParameter<Name>,
      ...details,
    },
  );
}

/**
 * A distribution with known parameters, such as a supplier's.
 * @example givenModel("weibull", { shape: 2.5, scale: 1200 }).reliability(500) // 0.894
 */
export function givenModel<Name extends DistributionName>(
  distribution: Name,
  parameters: ByParameter<Name>,
): DistributionModel<Name> {
  const chosen = distributionOf(distribution);
  const names = chosen.parameters.map(({ name }) => name);
  const given = withKeys<Record<string, number>>("parameters", parameters, names);
  const values = chosen.parameters.map(({ name, domain }) => checked(name, given[name], domain));
  return publishDistribution(givenFit(chosen, values), {});
}
