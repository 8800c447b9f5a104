import type { Distribution } from "../distributions/distribution";
import { IDENTITY, LOG, type Link } from "../distributions/domains";
import { meanRemainingLife } from "../distributions/hazardModel";
import { attempt } from "../errors";

/** Something that a distribution's parameters determine, and on which bounds can be put. */
export interface Quantity {
  /** May throw `NoAnswerError`. */
  value(parameters: readonly number[]): number;
  /** The value on the scale where its estimate is most nearly normal; NaN where there is none. */
  linked(parameters: readonly number[]): number;
  fromLinked(linked: number): number;
  /** Set for a quantile: the fraction failed at it, and how the linked value follows from that age. */
  readonly quantile?: { readonly fraction: number; toLinked(age: number): number };
  /** Set for a reliability or an unreliability, whose linked value is the height on probability paper. */
  readonly isHeight?: true;
  /** The age of such a height. */
  readonly age?: number;
  /** Set when the value is a numerical integral, and so slow to find. */
  readonly isIntegral?: true;
}

function through(link: Link, value: Quantity["value"], quantile?: Quantity["quantile"]): Quantity {
  const linked = (parameters: readonly number[]) => {
    const found = attempt(() => value(parameters));
    return typeof found === "number" ? link.to(found) : NaN;
  };
  return { value, linked, fromLinked: link.from, quantile };
}

const ageLink = ({ paper }: Distribution) => (paper.isLog ? LOG : IDENTITY);

/** `estimate` is the parameter's own: on the edge of its range, the usual link would be infinite. */
export function parameterOf({ parameters }: Distribution, index: number, estimate: number): Quantity {
  const { domain, quantile } = parameters[index];
  const [least, greatest] = [domain.link.from(-Infinity), domain.link.from(Infinity)];
  const clipped: Link = { to: IDENTITY.to, from: (linked) => Math.min(greatest, Math.max(least, linked)) };
  return through(
    Number.isFinite(domain.link.to(estimate)) ? domain.link : clipped,
    (values) => values[index],
    quantile && { fraction: quantile.fraction, toLinked: quantile.isLog ? Math.log : domain.link.to },
  );
}

export function quantileOf(distribution: Distribution, fraction: number): Quantity {
  const link = ageLink(distribution);
  return through(link, (parameters) => distribution.model(parameters).quantile(fraction), {
    fraction,
    toLinked: link.to,
  });
}

/** The mean life, or the mean remaining life at `age`. */
export function meanOf(distribution: Distribution, age = 0): Quantity {
  if (age === 0) return through(ageLink(distribution), (parameters) => distribution.model(parameters).mean());
  const remaining = through(LOG, (parameters) => meanRemainingLife(distribution.model(parameters), age));
  return { ...remaining, isIntegral: true };
}

export function reliabilityOf(
  distribution: Distribution,
  age: number,
  kind: "reliability" | "unreliability" = "reliability",
): Quantity {
  const { model, standardise, paper } = distribution;
  return {
    value: (parameters) => model(parameters)[kind](age),
    linked: (parameters) =>
      standardise ? standardise(parameters, age) : Math.log(model(parameters).cumulativeHazard(age)),
    fromLinked(height) {
      const hazard = paper.standard.cumulativeHazard(height);
      return kind === "reliability" ? Math.exp(-hazard) : -Math.expm1(-hazard);
    },
    isHeight: true,
    age,
  };
}
