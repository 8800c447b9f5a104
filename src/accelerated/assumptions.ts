import type { LifeData } from "../data/lifeData";
import type { Frame, LocationScale } from "../distributions/locationScale";
import { NoAnswerError } from "../errors";
import { findPeak } from "../fit/mle";
import { SIGNIFICANCE } from "../goodness/hypothesis";
import { chiSquareSurvival } from "../numeric/gamma";
import { rounded } from "../wording";
import { attemptWork, type Work } from "../work";
import { regress, type Level } from "./regression";

/** More levels than this are a stress that varies freely, and too thin to fit one by one. */
const MOST_LEVELS = 50;

/** The p-value of a likelihood ratio test, in words, if it is significant. */
function significant(gain: number, degrees: number): string | undefined {
  const pValue = degrees > 0 && gain > 0 ? chiSquareSurvival(2 * gain, degrees) : 1;
  if (pValue > SIGNIFICANCE) return undefined;
  return pValue < 0.001 ? "p < 0.001" : `p = ${rounded(pValue, 2)}`;
}

/**
 * Tests by likelihood ratio, on the levels that can be fitted alone, what the model assumes: that the lines
 * are parallel, and spaced as the relation says.
 */
export function* assumptionNotes(
  distribution: LocationScale,
  frame: Frame,
  all: readonly (Level & { data: LifeData })[],
): Work<string[]> {
  if (all.length > MOST_LEVELS) return [];
  const { family } = distribution;
  const levels: Level[] = [];
  let apart = 0;
  for (const level of all) {
    const peak = yield* attemptWork(findPeak(distribution, level.data));
    if (peak instanceof NoAnswerError) continue;
    levels.push(level);
    apart += peak.top.value;
  }
  if (levels.length < 2) return [];

  const freed = levels.map((level, i) => ({ ...level, design: levels.map((_, j) => Number(i === j)) }));
  const parallel = yield* regress(
    family,
    frame,
    freed,
    levels.map(() => 0),
  );
  if (parallel.outcome !== "maximum") return [];
  const { design } = levels[0];
  const related = yield* regress(
    family,
    frame,
    levels,
    design.map(() => 0),
  );
  const shapes = !family.spread && significant(apart - parallel.value, levels.length - 1);
  const spacing =
    related.outcome === "maximum" &&
    significant(parallel.value - related.value, levels.length - design.length);
  return [
    shapes &&
      `The shape differs between stress levels (${shapes}): they may fail in different ways, and then the extrapolation does not hold.`,
    spacing &&
      `The lives at the levels do not follow this relation (${spacing}). Try another, or leave out the highest level.`,
  ].filter((note) => typeof note === "string");
}
