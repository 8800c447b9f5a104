import { InputError } from "../../src/errors";
import { LIMITS } from "../../src/limits";
import {
  livesToTest,
  timeToTest,
  unitsToTest,
  widestInterval,
  type Requirement,
} from "../../src/planning/demonstration";
import { checkInterval } from "../../src/planning/inspection";
import { readModel } from "../cells/model";
import {
  FRACTION,
  POSITIVE,
  readConfidence,
  readNumber,
  readOptionalNumber,
  wholeNumber,
} from "../cells/options";
import { optional, value, worksheetFunction } from "../definition";
import { CONFIDENCE, MODEL } from "./parameters";

const REQUIREMENT = [
  value("reliability", "The fraction that must survive one mission, such as 0.9."),
  value("confidence", "One-sided confidence with which the test must show it, such as 0.9."),
] as const;

const FAILURES = optional(
  value("failures", "How many units may fail with the test still passed. Default 0."),
);
const SHAPE_HELP = "The Weibull shape expected of the product, from earlier tests or like products.";
const UNITS = wholeNumber(1, LIMITS.units);

const KEYWORDS = ["zero failures", "no failures", "demonstration", "sample size"];

const readFailures = (given: unknown) =>
  readOptionalNumber("failures", given, wholeNumber(0, 1_000_000)) ?? 0;

function readRequirement(reliability: unknown, confidence: unknown, failures: unknown): Requirement {
  return {
    reliability: readNumber("reliability", reliability, FRACTION),
    confidence: readNumber("confidence", confidence, FRACTION),
    failures: readFailures(failures),
  };
}

const planUnits = worksheetFunction({
  id: "PLAN.UNITS",
  help: "How many units to test to show a reliability at a confidence level. Testing each for longer than one mission needs fewer.",
  parameters: [
    ...REQUIREMENT,
    FAILURES,
    optional(value("shape", `${SHAPE_HELP} Needed when lives is not 1.`)),
    optional(value("lives", "How long each unit is tested, in mission lengths. Default 1.")),
  ],
  keywords: KEYWORDS,
  returns: "The smallest whole number of units, by the exact binomial distribution.",
  examples: [
    { about: "90% reliability at 90% confidence, with no failure.", formula: "PLAN.UNITS(0.9,0.9)" },
    { about: "The same, testing for two missions at a shape of 2.", formula: "PLAN.UNITS(0.9,0.9,0,2,2)" },
  ],
  calculate(reliability, confidence, failures, shape, lives) {
    const requirement = readRequirement(reliability, confidence, failures);
    const knownShape = readOptionalNumber("shape", shape, POSITIVE);
    const length = readOptionalNumber("lives", lives, POSITIVE) ?? 1;
    if (length !== 1 && knownShape === undefined) {
      throw new InputError("shape is needed when lives is not 1: it says how much a longer test is worth.");
    }
    return unitsToTest(requirement, knownShape, length);
  },
});

const planLives = worksheetFunction({
  id: "PLAN.LIVES",
  help: "How long to test the units you have, in mission lengths, to show a reliability at a confidence level.",
  parameters: [
    ...REQUIREMENT,
    value("units", "How many units go on test."),
    value("shape", SHAPE_HELP),
    FAILURES,
  ],
  keywords: KEYWORDS,
  returns: "The test length for each unit, as a multiple of the mission.",
  examples: [
    { about: "Six units, a shape of 2, and 90% at 90% confidence.", formula: "PLAN.LIVES(0.9,0.9,6,2)" },
  ],
  calculate: (reliability, confidence, units, shape, failures) =>
    livesToTest(
      readRequirement(reliability, confidence, failures),
      readNumber("units", units, UNITS),
      readNumber("shape", shape, POSITIVE),
    ),
});

const planWidth = worksheetFunction({
  id: "PLAN.WIDTH",
  help: "How precise a test of this many units will be: the widest confidence interval on the fraction failed, if all run to failure.",
  parameters: [value("units", "How many units go on test."), CONFIDENCE],
  returns: "The width of the two-sided beta-binomial interval at the middle rank, as a fraction.",
  examples: [{ about: "Twenty units at 90% confidence.", formula: "PLAN.WIDTH(20,0.9)" }],
  calculate: (units, confidence) =>
    widestInterval(readNumber("units", units, UNITS), readConfidence(confidence)),
});

const planMtbf = worksheetFunction({
  id: "PLAN.MTBF",
  help: "The total test time that shows a mean time between failures at a confidence level, where the failure rate is constant.",
  parameters: [
    value("mtbf", "The mean time between failures to show, in any unit."),
    REQUIREMENT[1],
    optional(value("failures", "How many failures the test may have and still be passed. Default 0.")),
  ],
  keywords: ["MTBF", "MTTF", "chi-square", ...KEYWORDS],
  returns:
    "The test time summed over all units, in the unit of `mtbf`. Failed units are repaired or replaced, and the test ends at that time.",
  examples: [
    { about: "1,000 hours at 90% confidence, with two failures allowed.", formula: "PLAN.MTBF(1000,0.9,2)" },
  ],
  calculate: (mtbf, confidence, failures) =>
    timeToTest(
      readNumber("mtbf", mtbf, POSITIVE),
      readNumber("confidence", confidence, FRACTION),
      readFailures(failures),
    ),
});

const planInspect = worksheetFunction({
  id: "PLAN.INSPECT",
  help: "How often to check standby or protective equipment, whose failure stays hidden until it is checked or needed.",
  parameters: [
    MODEL,
    value("availability", "The share of the time that it must be in working order, such as 0.99."),
  ],
  keywords: ["failure finding", "proof test", "inspection interval", "PFD"],
  returns:
    "The longest interval between checks that keeps this mean availability. A check takes no time, and leaves the unit as good as new.",
  examples: [
    {
      about: "A standby pump that fails once in 10 years: the years between checks.",
      formula: 'PLAN.INSPECT(LIFE.MODEL("exponential",0.1),0.99)',
    },
  ],
  calculate: (model, availability) =>
    checkInterval(readModel(model).model, readNumber("availability", availability, FRACTION)),
});

export const PLANNING_FUNCTIONS = [planUnits, planLives, planWidth, planMtbf, planInspect];
