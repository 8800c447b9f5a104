import { FAILED, INTERVAL, LEFT, type LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import { counted } from "../wording";

/** In variables of which 1 is a large step, a variance past this leaves an estimate all but free. */
const FLAT_VARIANCE = 1e3;

const WAY_OUT = "Use a distribution with fewer parameters, or lives known at more ages.";

/**
 * How many figures the data give of a distribution, counted up to `enough`. Inspections give the reliability at
 * each of their ages, or only its ratios if no unit was watched from new. An exact age adds the density there.
 */
function figuresIn({ time, status, end, entry }: LifeData, enough: number): number {
  const [inspected, failed] = [new Set<number>(), new Set<number>()];
  let isFromNew = false;
  for (let i = 0; i < time.length && inspected.size + failed.size <= enough; i++) {
    if (status[i] === FAILED) failed.add(time[i]);
    else if (time[i] > 0) inspected.add(time[i]);
    if (end && status[i] === INTERVAL) inspected.add(end[i]);
    if (entry?.[i]) inspected.add(entry[i]);
    else isFromNew ||= status[i] === LEFT || time[i] > 0 || status[i] === INTERVAL;
  }
  return inspected.size + failed.size - Number(!isFromNew);
}

/** Why the data cannot determine so many `parameters`, if their count alone shows it. */
export function tooFewFigures(parameters: number, data: LifeData): string | undefined {
  const figures = figuresIn(data, parameters);
  if (figures >= parameters) return undefined;
  return `The data give ${counted(figures, "independent figure")} for ${counted(parameters, "parameter")}`;
}

/** The reason to give when a search finds no maximum on such data. */
export const notDetermined = (tooFew: string) => `${tooFew}, so they are not determined. ${WAY_OUT}`;

/** What the user must know if other values of the `parameters` estimated would fit as well. `covariance` is that of a search's variables. */
export function identificationNotes(
  parameters: number,
  data: LifeData,
  covariance: readonly number[][] = [],
): string[] {
  const isFlat = covariance.some((row, i) => row[i] > FLAT_VARIANCE);
  const cause =
    tooFewFigures(parameters, data) ?? (isFlat ? "The likelihood is almost flat along a ridge" : undefined);
  if (cause)
    return [
      `${cause}, so the parameters are not identified: very different values fit about as well. ${WAY_OUT}`,
    ];
  // With exact ages and up to two parameters, the note on few failures has said it.
  if ((parameters < 3 && summarise(data).inexact === 0) || figuresIn(data, parameters) > parameters)
    return [];
  return [
    `The data give only as many independent figures as there are parameters, ${parameters}, so they cannot show whether this distribution suits them.`,
  ];
}
