import { distinctPoints, failurePoints, type Sample } from "../data/sample";
import type { LocationSpread } from "./locationScale";

/** A part this many times narrower than the rest needs `ENOUGH_AGES` distinct failure ages behind it. */
const NARROW = 10;
const ENOUGH_AGES = 6;

/**
 * True when a Weibull part of a model has shrunk onto a few failures. Any sample has such clusters, and
 * the likelihood has a peak at each that can top the real one (Hathaway, 1985).
 */
export function isSpike(sample: Sample, [location, spread]: LocationSpread, usualSpread: number): boolean {
  // The central 99% of the part.
  const covered = distinctPoints(failurePoints(sample)).x.filter(
    (x) => x > location - 5.3 * spread && x < location + 1.7 * spread,
  );
  return spread * NARROW < usualSpread && covered.length < ENOUGH_AGES;
}
