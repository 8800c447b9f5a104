import { settledOn } from "../data/ageSearch";
import type { LifeData } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import { requireExactAges, summarise } from "../data/summary";
import { NoAnswerError } from "../errors";
import { extent, sum } from "../numeric/elementary";
import { chiSquareSurvival } from "../numeric/gamma";
import { counted, rounded } from "../wording";
import type { Work } from "../work";
import { endOfTest, expectedFailures, observedFailures } from "./classCounts";
import { defaultClasses, LEAST_EXPECTED } from "./defaultClasses";
import { estimatedIn, type Hypothesis } from "./hypothesis";
import { failureAges, isCoarse } from "./rounding";

export interface ChiSquareTest {
  readonly statistic: number;
  readonly degrees: number;
  readonly pValue: number;
  readonly classes: number;
  readonly smallestExpected: number;
  readonly notes: readonly string[];
}

/** Compares the failures in each class with those expected. `given` are the ascending inner limits. */
export function* chiSquareTest(
  hypothesis: Hypothesis,
  data: LifeData,
  given?: readonly number[],
): Work<ChiSquareTest> {
  const { units, suspensions, inexact, lastAge } = summarise(data);
  const end = endOfTest(data);
  const breaks = given?.map((age) => settledOn([lastAge], age));
  if (end === undefined)
    requireExactAges(
      data,
      "With early suspensions or late entry, this test",
      "Compare distributions by AICc.",
    );
  const { model, lives, limits } = breaks
    ? {
        model: hypothesis.model,
        lives: data,
        limits: breaks.filter((age) => age > 0 && age < (end ?? lastAge)),
      }
    : yield* defaultClasses(hypothesis, data, end);
  yield;
  const observed = Array.from(observedFailures(data, limits));
  const expected = Array.from(expectedFailures(model, lives, limits, end));
  if (end !== undefined && suspensions > 0) {
    const survivors = units * model.reliability(end);
    // A default class of survivors that expects too few joins the one before.
    const k = breaks || survivors >= LEAST_EXPECTED ? observed.length : observed.length - 1;
    [observed[k], expected[k]] = [(observed[k] ?? 0) + suspensions, (expected[k] ?? 0) + survivors];
  }

  const { fitted } = hypothesis;
  const used = expected.filter((count, k) => count > 0 || observed[k] > 0);
  // Counts that must add up to the units lose one degree of freedom; hazards run do not.
  const degrees = used.length - estimatedIn(hypothesis) - Number(end !== undefined);
  if (degrees < 1) {
    const wayOut = breaks
      ? "Give more breaks within the data"
      : "There are too few failures: use KS.TEST or AD.TEST";
    throw new NoAnswerError(`The test has no degree of freedom left with ${used.length} classes. ${wayOut}.`);
  }
  const statistic = sum(
    expected.map((count, k) => (observed[k] === count ? 0 : (observed[k] - count) ** 2 / count)),
  );
  const [smallestExpected] = extent(used);
  const unused = breaks?.filter((age) => age > (end ?? lastAge)).length;
  const notes = [
    smallestExpected < LEAST_EXPECTED * (1 - 1e-9) &&
      `A class expects only ${rounded(smallestExpected, 2)}, fewer than ${LEAST_EXPECTED}, so the p-value is rough.`,
    !!unused && `Left out ${counted(unused, "break")} past the end of the data.`,
    !!breaks &&
      inexact === 0 &&
      isCoarse(failureAges(riskSets(data))) &&
      "Many failures tie, and with breaks their ages are taken as exact. If they were rounded, leave breaks out: a right model may be rejected.",
    end === undefined &&
      "Units left or entered at several ages, so each class expects the hazard run within it.",
    fitted &&
      fitted.method !== "mle" &&
      "The p-value is too small for a fit that is not by mle: use KS.TEST or AD.TEST.",
  ].filter((note) => typeof note === "string");
  const pValue = statistic < Infinity ? chiSquareSurvival(statistic, degrees) : 0;
  return { statistic, degrees, pValue, classes: used.length, smallestExpected, notes };
}
