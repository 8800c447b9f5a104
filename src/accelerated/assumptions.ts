import type { LifeData } from "../data/lifeData";
import type { LocationScale } from "../distributions/locationScale";
import { NoAnswerError } from "../errors";
import { findPeak } from "../fit/mle";
import { SIGNIFICANCE } from "../goodness/hypothesis";
import { chiSquareSurvival } from "../numeric/gamma";
import { Design } from "../regression/design";
import { gather, gatherLives } from "../regression/gather";
import { regressLives, type LifeRegression } from "../regression/lifeRegression";
import { pInWords } from "../regression/terms";
import { attemptWork, type Work } from "../work";
import type { Stress } from "./relations";
import type { StressDesign } from "./stressDesign";

/** More levels than this are a stress that varies freely, and too thin to fit one by one. */
const MOST_LEVELS = 50;

/** The p-value of a likelihood ratio test, in words, if it is significant. */
function significant(gain: number, degrees: number): string | undefined {
  const pValue = degrees > 0 && gain > 0 ? chiSquareSurvival(2 * gain, degrees) : 1;
  return pValue > SIGNIFICANCE ? undefined : pInWords(pValue);
}

/** The rows of each level; none if there are too many. */
function rowsByLevel([{ values }, second]: readonly Stress[]): number[][] {
  const levels: number[][] = [];
  for (let row = 0; row < values.length; row++) {
    const level = levels.find(
      ([i]) => values[i] === values[row] && second?.values[i] === second?.values[row],
    );
    if (level) level.push(row);
    else if (levels.push([row]) > MOST_LEVELS) return [];
  }
  return levels;
}

/** The relation, fitted to some rows alone. */
function refit(
  { family }: LocationScale,
  { stresses, offsets }: StressDesign,
  data: LifeData,
  rows: Uint32Array,
) {
  const pick = (values: Float64Array) => gather(values, rows, new Float64Array(rows.length));
  const factors = stresses.map(({ effect, values }) => ({ name: "", values: pick(values).map(effect.term) }));
  return regressLives(family, new Design(factors, rows.length), data, offsets && pick(offsets));
}

/**
 * Tests by likelihood ratio, on the levels that can be fitted alone, what the model assumes: that the lines
 * are parallel, and spaced as the relation says.
 */
export function* assumptionNotes(
  distribution: LocationScale,
  test: StressDesign,
  data: LifeData,
  whole: LifeRegression,
): Work<string[]> {
  const { family } = distribution;
  const levels: number[][] = [];
  let apart = 0;
  for (const rows of rowsByLevel(test.stresses)) {
    const peak = yield* attemptWork(findPeak(distribution, gatherLives(data, new Uint32Array(rows))));
    if (peak instanceof NoAnswerError) continue;
    levels.push(rows);
    apart += peak.top.value;
  }
  if (levels.length < 2) return [];

  const rows = new Uint32Array(([] as number[]).concat(...levels));
  const own = gatherLives(data, rows);
  const codes = new Uint8Array(rows.length);
  levels.reduce((from, { length }, level) => (codes.fill(level, from), from + length), 0);
  const freed = new Design([{ name: "level", levels: levels.map(() => ""), codes }], rows.length);
  const parallel = yield* regressLives(family, freed, own);
  if (!parallel) return [];
  const related = rows.length === data.time.length ? whole : yield* refit(distribution, test, own, rows);
  const shapes = !family.spread && significant(apart - parallel.logLikelihood, levels.length - 1);
  const spacing =
    related?.ridges.length === 0 &&
    significant(parallel.logLikelihood - related.logLikelihood, levels.length - test.design.size);
  return [
    shapes &&
      `The shape differs between stress levels (${shapes}): they may fail in different ways, and then the extrapolation does not hold.`,
    spacing &&
      `The lives at the levels do not follow this relation (${spacing}). Try another, or leave out the highest level.`,
  ].filter((note) => typeof note === "string");
}
