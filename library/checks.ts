// Types do not bind a caller in JavaScript, so the library checks all that it is given.
import type { Domain } from "../src/distributions/domains";
import { InputError } from "../src/errors";
import { listed } from "../src/wording";

type Rule = Omit<Domain, "link">;

export const FRACTION: Rule = { wanted: "a fraction between 0 and 1", holds: (x) => x > 0 && x < 1 };

export function whole(least: number, most: number): Rule {
  return {
    wanted: `a whole number from ${least} to ${most.toLocaleString("en-US")}`,
    holds: (x) => Number.isInteger(x) && x >= least && x <= most,
  };
}

const shown = (given: unknown) => (typeof given === "string" ? JSON.stringify(given) : String(given));

export function checked(name: string, given: unknown, { holds, wanted }: Rule): number {
  if (typeof given === "number" && holds(given)) return given;
  throw new InputError(`${name} must be ${wanted}, not ${shown(given)}.`);
}

export function oneOf<Word extends string>(name: string, given: unknown, words: readonly Word[]): Word {
  if (words.includes(given as Word)) return given as Word;
  throw new InputError(`${name} must be ${listed(words.map(shown), "or")}, not ${shown(given)}.`);
}

/** Refuses a misspelt key, which would otherwise leave its default in force without a word. */
export function withKeys<T extends object>(name: string, given: T, keys: readonly (keyof T & string)[]): T {
  if (typeof given !== "object" || given === null) {
    throw new InputError(`${name} must be an object with ${listed(keys)}, not ${shown(given)}.`);
  }
  for (const key of Object.keys(given)) oneOf(`A key of ${name}`, key, keys);
  return given;
}

export const confidenceOf = (given = 0.95) => checked("confidence", given, FRACTION);
