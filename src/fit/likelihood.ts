import type { Intervals, Points, Sample } from "../data/sample";
import type { Search, Term, Terms } from "../distributions/distribution";
import { addScaled, logOfDifference, newJet, type Jet } from "../numeric/jet";
import type { Objective } from "../numeric/maximise";
import type { Work } from "../work";

/** Rows between pauses. */
const STRIDE = 4096;

function addPoints(total: Jet, jet: Jet, term: Term, points: Points, sign: number, from: number): void {
  const { x, weight } = points;
  const to = Math.min(x.length, from + STRIDE);
  if (term.sum && to > from) {
    term.sum(points, from, to, jet);
    return addScaled(total, jet, sign);
  }
  for (let i = from; i < to; i++) {
    term(x[i], jet);
    addScaled(total, jet, sign * weight[i]);
  }
}

/** Gives a function that writes ln(R(from) − R(to)); `from` is −Infinity for a left-censored life. */
export function intervalTerm(terms: Terms, variables: number): (from: number, to: number, out: Jet) => void {
  const { logReliability, logUnreliability } = terms;
  const [atStart, atEnd] = [newJet(variables), newJet(variables)];
  return (from, to, out) => {
    const isOpen = from === -Infinity;
    logReliability(to, atEnd);
    // The difference is taken in whichever tail keeps its digits.
    if (logUnreliability && atEnd[0] > -Math.LN2) {
      logUnreliability(to, atEnd);
      if (isOpen) atStart[0] = -Infinity;
      else logUnreliability(from, atStart);
      logOfDifference(out, atEnd, atStart, variables);
    } else {
      if (isOpen) atStart.fill(0);
      else logReliability(from, atStart);
      logOfDifference(out, atStart, atEnd, variables);
    }
  };
}

function addIntervals(
  total: Jet,
  variables: number,
  terms: Terms,
  { x, to, weight }: Intervals,
  from: number,
): void {
  const [term, jet] = [intervalTerm(terms, variables), newJet(variables)];
  for (let i = from; i < Math.min(x.length, from + STRIDE); i++) {
    term(x[i], to[i], jet);
    addScaled(total, jet, weight[i]);
  }
}

/**
 * The one likelihood, with its derivatives: ln f at each failure, ln R at each suspension, ln(R − R) over
 * each interval, less ln R at each late entry (Meeker and Escobar, 1998, chapters 2 and 11).
 */
export function* logLikelihood(sample: Sample, terms: Terms, variables: number): Work<Jet> {
  const { exact, suspended, intervals, entered } = sample;
  const total = newJet(variables);
  const jet = newJet(variables);
  const longest = Math.max(exact.x.length, suspended.x.length, intervals.x.length, entered.x.length);
  for (let from = 0; from < longest; from += STRIDE) {
    addPoints(total, jet, terms.logDensity, exact, 1, from);
    addPoints(total, jet, terms.logReliability, suspended, 1, from);
    addPoints(total, jet, terms.logReliability, entered, -1, from);
    if (from < intervals.x.length) addIntervals(total, variables, terms, intervals, from);
    if (longest > 64) yield;
  }
  return total;
}

export function likelihoodOf(sample: Sample, search: Search): Objective {
  return (point) => logLikelihood(sample, search.terms(point), point.length);
}
