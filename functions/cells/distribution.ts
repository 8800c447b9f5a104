import { DISTRIBUTION_NAMES, distributionNamed } from "../../src/distributions";
import type { Distribution } from "../../src/distributions/distribution";
import { readWord } from "./options";

export function readDistribution(given: unknown, argument = "distribution"): Distribution {
  return distributionNamed(readWord(argument, given, DISTRIBUTION_NAMES)) as Distribution;
}
