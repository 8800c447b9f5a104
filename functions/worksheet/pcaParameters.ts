import { InputError } from "../../src/errors";
import type { Basis } from "../../src/pca/components";
import { isEmpty } from "../cells/empty";
import { readNumber, readOptionalWord, wholeNumber } from "../cells/options";
import { choice, optional, range, value } from "../definition";

export const LIVES = range(
  "lives",
  "A row for each machine and a column for each part, with the parts' names as an optional header. Write 7000+ for a part that was still working at 7000, and leave an unknown life empty.",
);

export const STATUS = optional(
  range(
    "status",
    "A mark for each life: F or 1 if the part failed, S or 0 if it was still working. Marking only the suspensions with S is enough. Omit if all failed, or if lives holds the marks.",
  ),
);

const BASES = ["covariance", "correlation"] as const;
const ANY_BASES = [...BASES, "matrix"] as const;
const BASIS_HELP =
  '"covariance" (default) lets parts whose lives vary more weigh more; "correlation" weighs all parts alike';
export const BASIS = optional(choice("basis", `${BASIS_HELP}.`, BASES));
export const BASIS_OR_MATRIX = optional(
  choice(
    "basis",
    `${BASIS_HELP}; "matrix" if lives already is a covariance or correlation matrix.`,
    ANY_BASES,
  ),
);
export const COMPONENTS = optional(
  value("components", "How many components to show, from the first. Default: all."),
);

export const EXAMPLE_LIVES =
  '{"belt","pump","seal";410,520,300;480,610,390;350,500,310;620,700,450;540,690,380;450,540,360}';

export const EXAMPLE_FLEET =
  '{"machine","belt","pump","seal";"A",410,520,300;"B",480,610,390;"C",350,500,"";"D","600+","600+",450;"E",540,690,380;"F",450,540,360;"G",390,"430+",280}';

export const componentName = (index: number) => `PC${index + 1}`;

export const readAnyBasis = (given: unknown) => readOptionalWord("basis", given, ANY_BASES) ?? "covariance";

export function readBasis(given: unknown): Basis {
  const basis = readAnyBasis(given);
  if (basis !== "matrix") return basis;
  throw new InputError(
    'basis "matrix" cannot serve here, since a matrix holds no machines. Give their lives, with covariance or correlation.',
  );
}

/** The first `given` of `all` components. */
export function leading<T>(all: T[], given: unknown): T[] {
  return isEmpty(given) ? all : all.slice(0, readNumber("components", given, wholeNumber(1, all.length)));
}
