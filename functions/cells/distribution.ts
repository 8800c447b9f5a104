import { DISTRIBUTION_NAMES, distributionNamed } from "../../src/distributions";
import type { Distribution } from "../../src/distributions/distribution";
import { normalise } from "./grid";
import { readWord } from "./options";

export function readDistribution(given: unknown, argument = "distribution"): Distribution {
  const name = typeof given === "string" ? normalise(given).replace(/ ?\+ ?/, "+") : "";
  return (
    distributionNamed(name) ??
    (distributionNamed(readWord(argument, given, DISTRIBUTION_NAMES)) as Distribution)
  );
}
