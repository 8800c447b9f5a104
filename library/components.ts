import { POSITIVE } from "../src/distributions/domains";
import { InputError } from "../src/errors";
import { LIMITS, requireWithin } from "../src/limits";
import { principalComponents as decompose } from "../src/pca/components";
import { firstComponentLife as lifeOf } from "../src/pca/life";
import { moments } from "../src/pca/moments";
import { finish } from "../src/work";
import { checked, oneOf, withKeys } from "./checks";

/** For each part by name, its life in each machine. Every part lists the machines in the same order. */
export type PartLives<Part extends string = string> = Readonly<Record<Part, ArrayLike<number>>>;

export interface ComponentOptions {
  /** Default `covariance`. */
  readonly basis?: "covariance" | "correlation";
}

export interface PrincipalComponent<Part extends string = string> {
  readonly eigenvalue: number;
  /** Its fraction of the total variance. */
  readonly share: number;
  /** The eigenvector: of length 1, with a positive sum. */
  readonly loadings: Readonly<Record<Part, number>>;
}

function analyse(given: PartLives, options: ComponentOptions) {
  const { basis = "covariance" } = withKeys("options", options, ["basis"]);
  const names = Object.keys(given ?? {});
  const machines = given?.[names[0]]?.length;
  // An array could as well be a list of machines, which would give other numbers.
  if (Array.isArray(given) || names.length < 2 || !(machines >= 2)) {
    throw new InputError(
      "lives must be an object that names two parts or more, each with its lives in two machines or more.",
    );
  }
  requireWithin(names.length, LIMITS.parts, "parts", "Analyse a group of parts at a time.");
  requireWithin(names.length * machines, LIMITS.componentLives, "lives", "Take a sample of the machines.");
  const columns = names.map((name) => {
    if (given[name]?.length !== machines) {
      throw new InputError(`lives.${name} must list ${machines} machines, as lives.${names[0]} does.`);
    }
    return Float64Array.from(given[name], (life, i) => checked(`lives.${name}[${i}]`, life, POSITIVE));
  });
  const lives = { names, columns };
  return {
    lives,
    spread: finish(moments(lives)),
    basis: oneOf("basis", basis, ["covariance", "correlation"]),
  };
}

/** The ways in which the lives of a machine's parts vary together, the strongest first. */
export function principalComponents<Part extends string>(
  lives: PartLives<Part>,
  options: ComponentOptions = {},
): PrincipalComponent<Part>[] {
  const { spread, basis } = analyse(lives, options);
  return finish(decompose(spread, basis)).map(({ eigenvalue, share, vector }) => {
    const loadings = Object.fromEntries(spread.names.map((name, i) => [name, vector[i]]));
    return { eigenvalue, share, loadings: loadings as Record<Part, number> };
  });
}

/**
 * Each machine's first component as a life, in the unit of the data. It is typical wear, and not the time
 * to the first breakdown. Throws `NoAnswerError` if the parts do not wear together.
 */
export function firstComponentLife(lives: PartLives, options: ComponentOptions = {}): number[] {
  const analysed = analyse(lives, options);
  return Array.from(finish(lifeOf(analysed.lives, analysed.spread, analysed.basis)).life);
}
