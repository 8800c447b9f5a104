import { distributionNamed, requireParameters } from "../../src/distributions";
import type { Distribution } from "../../src/distributions/distribution";
import { InputError } from "../../src/errors";
import { BOUNDS_METHODS, type BoundsKind } from "../../src/fit/bounds";
import { METHODS, type Fit } from "../../src/fit/fit";
import type { Figure, Report } from "../../src/fit/report";
import { isBlank, normalise, quote, type Grid, type ResultCell, type Table } from "./grid";
import { numberIn, readOptionalWord } from "./options";
import { noteText, orEmpty } from "./results";

export const MODEL_HEADINGS = ["estimate", "std error", "lower", "upper"];

function pairsOf({ parameters }: Distribution): [number, number, string][] {
  return parameters.flatMap((first, i) =>
    parameters
      .slice(i + 1)
      .map((second, k): [number, number, string] => [i, i + 1 + k, `cov(${first.name}, ${second.name})`]),
  );
}

export function figureRow({ name, estimate, error, lower, upper }: Figure): ResultCell[] {
  return [name, ...[estimate, error, lower, upper].map(orEmpty)];
}

/** The model table. It feeds other functions, so it never holds an error. `coefficients` follow the parameters. */
export function modelTable(
  { fit, request, parameters, lives, notes }: Report,
  coefficients: readonly Figure[] = [],
): Table {
  const { distribution, errors, correlation } = fit;
  const hasBounds = request.kind !== "none";
  const covariance = (i: number, j: number) =>
    errors[i] * errors[j] > 0 ? errors[i] * correlation[i][j] * errors[j] : NaN;
  return [
    [distribution.name, ...MODEL_HEADINGS],
    ...[...parameters, ...coefficients, ...lives].map(figureRow),
    ["failures", orEmpty(fit.failures)],
    ["suspensions", orEmpty(fit.suspensions)],
    ["log-likelihood", orEmpty(fit.logLikelihood)],
    ["AICc", orEmpty(fit.aicc)],
    ["r-squared", orEmpty(fit.rSquared)],
    ["method", fit.method],
    ["bounds", hasBounds ? request.kind : ""],
    ["confidence", hasBounds ? request.confidence : ""],
    ...pairsOf(distribution).map(([i, j, label]) => [label, orEmpty(covariance(i, j))]),
    ["note", noteText(notes)],
  ];
}

/** Undefined when the row or the column is missing. */
export function cellIn(rows: Grid, label: string, column = 1): unknown {
  const row =
    rows.find((cells) => cells[0] === label) ??
    rows.find((cells) => typeof cells[0] === "string" && normalise(cells[0]) === label.toLowerCase());
  return row?.[column];
}

/** A figure that a model table cannot do without. */
export function estimateIn(rows: Grid, label: string): number {
  const cell = cellIn(rows, label);
  const value = numberIn(cell);
  if (Number.isFinite(value)) return value;
  throw incomplete(
    cell === undefined ? `has no ${label} row` : `has ${quote(cell)} for its ${label}, not a number`,
  );
}

/** A model table as read back, by label. Only what is asked for is read, since a sheet may ask a thousand times. */
export class StoredFit {
  readonly parameters: number[];

  private constructor(
    readonly distribution: Distribution,
    private readonly rows: Grid,
  ) {
    this.parameters = distribution.parameters.map(({ name }) => estimateIn(rows, name));
    requireParameters(distribution, this.parameters);
  }

  /** Undefined unless the first cell names a distribution. */
  static read(rows: Grid): StoredFit | undefined {
    const [[name]] = rows;
    const distribution =
      typeof name === "string" ? (distributionNamed(name) ?? distributionNamed(normalise(name))) : undefined;
    return distribution && new StoredFit(distribution, rows);
  }

  private word<Word extends string>(label: string, words: readonly Word[]): Word | undefined {
    return readOptionalWord(`The model's ${label}`, cellIn(this.rows, label), words);
  }

  /** A table with no method and no errors, as typed by hand, holds given parameters. */
  private get method(): Fit["method"] {
    const method = this.word("method", [...METHODS, "weibayes", "given"] as const);
    const hasErrors = this.distribution.parameters.some(
      ({ name }) => numberIn(cellIn(this.rows, name, 2)) > 0,
    );
    if (!method && hasErrors) throw incomplete("has no method row");
    return method ?? "given";
  }

  get bounds(): BoundsKind {
    if (this.method === "given") return "none";
    const kind = this.word("bounds", [...BOUNDS_METHODS, "chi-square"] as const);
    if (!kind) throw incomplete("has no bounds row");
    return kind;
  }

  /** The whole fit. An empty error is 0: a parameter that is known, or rests on a boundary. */
  get fit(): Fit {
    const { distribution, parameters, method } = this;
    const number = (label: string, column = 1) => {
      const cell = cellIn(this.rows, label, column);
      const value = isBlank(cell) ? 0 : numberIn(cell);
      if (method === "given") return column === 1 ? NaN : 0;
      if (cell === undefined || Number.isNaN(value))
        throw incomplete(`lacks ${column === 1 ? "its" : "the std error of its"} ${label}`);
      return value;
    };
    const errors = distribution.parameters.map(({ name }) => number(name, 2));
    const correlation = errors.map((_, i) => errors.map((_, j) => Number(i === j)));
    for (const [i, j, label] of pairsOf(distribution)) {
      const value = errors[i] * errors[j] > 0 ? number(label) / errors[i] / errors[j] : 0;
      if (!(Math.abs(value) < 1.001)) throw incomplete(`has a ${label} that its std errors do not allow`);
      correlation[i][j] = correlation[j][i] = value;
    }
    const [failures, suspensions] = [number("failures"), number("suspensions")];
    const unread = { logLikelihood: NaN, aicc: NaN, rSquared: NaN, positions: "benard", notes: [] } as const;
    return { distribution, parameters, errors, correlation, method, failures, suspensions, ...unread };
  }
}

export function incomplete(complaint: string): InputError {
  return new InputError(`model ${complaint}. Select the whole table as the fit spilled it, for example E2#.`);
}
