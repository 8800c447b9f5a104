import type { LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import type { Bounded } from "../model";
import { counted, listed, rounded } from "../wording";
import type { Work } from "../work";
import { boundsOn, type BoundsRequest } from "./bounds";
import { standardErrorOf } from "./bounds/fisher";
import { LARGE_SAMPLE_NOTE, MOST_FAILURES_SIMULATED } from "./bounds/likelihoodRatio";
import type { Fit } from "./fit";
import { meanOf, parameterOf, quantileOf } from "./quantities";

/** NaN marks a figure that does not exist, and Infinity a bound that the data leave open. */
export interface Figure extends Bounded {
  readonly name: string;
  readonly error: number;
}

/** What a model table shows. */
export interface Report {
  readonly fit: Fit;
  readonly request: BoundsRequest;
  readonly parameters: readonly Figure[];
  /** The mean, B10 and the median. */
  readonly lives: readonly Figure[];
  readonly notes: readonly string[];
}

/** Below this many failures, Fisher bounds miss clearly more often than they claim. */
export const FEW_FAILURES = 20;
/** A figure this many times the oldest age rests on the distribution's form, not on the data. */
export const FAR_PAST = 2;

/** Follows "Only 5 failures". Reports that do not use the fit's own bounds take it out. */
export const tooNarrowFor = (better: "likelihood" | "simulation") =>
  `, so fisher bounds are too narrow: use ${better} bounds.`;

function failureNotes({ failures, method }: Fit, { kind, data }: BoundsRequest): string[] {
  if (kind === "simulation" && failures > MOST_FAILURES_SIMULATED) return [LARGE_SAMPLE_NOTE];
  if (!(failures > 0 && failures < FEW_FAILURES) || method === "weibayes") return [];
  const few = `Only ${counted(failures, "failure")}`;
  if (kind !== "fisher" || !data) return [`${few}, so the estimates are rough.`];
  return [few + tooNarrowFor(summarise(data).inexact > 0 ? "likelihood" : "simulation")];
}

function extrapolationNotes(lives: readonly Figure[], data: LifeData): string[] {
  const { lastAge } = summarise(data);
  const far = lives
    .filter(({ estimate }) => estimate > FAR_PAST * lastAge && estimate < Infinity)
    .map(({ name }) => name);
  return far.length > 0
    ? [`Extrapolated far past the data, which end at ${rounded(lastAge, 6)}: ${listed(far)}.`]
    : [];
}

function gapNotes(figures: readonly Figure[], lives: readonly Figure[]): string[] {
  const names = (list: readonly Figure[], test: (figure: Figure) => boolean) =>
    listed(list.filter(test).map(({ name }) => name));
  const missing = names(lives, ({ estimate }) => !Number.isFinite(estimate));
  const open = names(
    figures,
    ({ estimate, lower, upper }) => Number.isFinite(estimate) && Math.max(-lower, upper) === Infinity,
  );
  const negative = names(lives, ({ estimate }) => estimate < 0);
  return [
    missing && `This model has no finite ${missing}.`,
    open && `An empty bound is one that the data do not limit: ${open}.`,
    negative &&
      `This distribution allows negative ages, and gives one for ${negative}: it does not suit these lives.`,
  ].filter(Boolean);
}

function centreNotes({ method }: Fit, { kind }: BoundsRequest): string[] {
  if (method === "mle" || (kind !== "likelihood" && kind !== "simulation")) return [];
  return [`These bounds lie around the mle fit, so an estimate by ${method} may fall outside them.`];
}

/** Bounds the parameters and the headline lives of a fit, and says what the user must know of them. */
export function* report(fitted: Fit, request: BoundsRequest): Work<Report> {
  const { distribution, parameters } = fitted;
  const { data } = request;
  const named = [
    ...distribution.parameters.map(
      ({ name }, i) => [name, parameterOf(distribution, i, parameters[i])] as const,
    ),
    ["mean", meanOf(distribution)] as const,
    ["B10", quantileOf(distribution, 0.1)] as const,
    ["median", quantileOf(distribution, 0.5)] as const,
  ];
  const bounded = yield* boundsOn(
    fitted,
    named.map(([, quantity]) => quantity),
    request,
  );
  const figures = named.map(([name, quantity], i): Figure => {
    const error = (fitted.errors[i] ?? standardErrorOf(fitted, quantity.value)) || NaN;
    const ceiling = data && distribution.parameters[i]?.isThreshold ? summarise(data).firstFailure : Infinity;
    return { name, error, ...bounded[i], upper: Math.min(bounded[i].upper, ceiling) };
  });
  const lives = figures.slice(parameters.length);
  const notes = [
    ...fitted.notes,
    ...failureNotes(fitted, request),
    ...centreNotes(fitted, request),
    ...(data ? extrapolationNotes(lives, data) : []),
    ...gapNotes(figures, lives),
  ];
  return { fit: fitted, request, parameters: figures.slice(0, parameters.length), lives, notes };
}
