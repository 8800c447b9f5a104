import { InputError } from "../errors";
import { counted, listed } from "../wording";
import { defectiveWeibull } from "./defectiveWeibull";
import type { Distribution } from "./distribution";
import { exponential } from "./exponential";
import { gamma } from "./gamma";
import { gumbel } from "./gumbel";
import { loglogistic } from "./loglogistic";
import { lognormal } from "./lognormal";
import { normal } from "./normal";
import { weibull } from "./weibull";
import { weibull3 } from "./weibull3";
import { weibullMixture } from "./weibullMixture";
import { weibullPlusExponential } from "./weibullPlusExponential";

export const DISTRIBUTIONS: readonly Distribution[] = [
  weibull,
  lognormal,
  exponential,
  gamma,
  loglogistic,
  normal,
  gumbel,
  weibull3,
  weibullPlusExponential,
  defectiveWeibull,
  weibullMixture,
];

export const DISTRIBUTION_NAMES = DISTRIBUTIONS.map(({ name }) => name);

export function distributionNamed(name: string): Distribution | undefined {
  return DISTRIBUTIONS[DISTRIBUTION_NAMES.indexOf(name)];
}

/** Throws unless `values` are valid parameters, in order, of `distribution`. */
export function requireParameters({ name, parameters }: Distribution, values: readonly number[]): void {
  if (values.length !== parameters.length) {
    const names = listed(parameters.map((parameter) => parameter.name));
    throw new InputError(
      `${name} takes ${counted(parameters.length, "parameter")} (${names}), not ${values.length}.`,
    );
  }
  parameters.forEach(({ name, domain }, i) => {
    if (!domain.holds(values[i])) throw new InputError(`${name} must be ${domain.wanted}, not ${values[i]}.`);
  });
}
