import { distributionNamed } from "../../src/distributions";
import type { Distribution } from "../../src/distributions/distribution";
import { exponential } from "../../src/distributions/exponential";
import { attempt, InputError, NoAnswerError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { Model } from "../../src/model";
import type { FailureMode } from "../../src/modes/competingRisks";
import { firstOf } from "../../src/modes/firstOf";
import { isEmpty } from "./empty";
import { normalise, quote, type Grid, type Table } from "./grid";
import { numberIn } from "./options";
import { noteText, orEmpty } from "./results";

/** A constant rate is one of these with a shape of 1, so it can stand in their columns. */
const HOLD_A_CONSTANT_RATE = ["weibull", "gamma", "weibull3", "defective weibull"];

function parameterCells(asked: Distribution, mode: FailureMode): (number | "")[] {
  if (mode.distribution === asked) return [...mode.parameters];
  const [rate] = mode.parameters;
  const asShapeOne = { fraction: 1, shape: 1, scale: 1 / rate, location: 0 };
  const known: Partial<Record<string, number>> = HOLD_A_CONSTANT_RATE.includes(asked.name)
    ? asShapeOne
    : { rate };
  return asked.parameters.map(({ name }) => known[name] ?? "");
}

/** The table of `MODES.FIT`. Notes on the data as a whole go in its first row. */
export function modesTable(
  asked: Distribution,
  modes: readonly FailureMode[],
  notes: readonly string[],
): Table {
  return [
    ["cause", "distribution", "failures", ...asked.parameters.map(({ name }) => name), "B10", "gain", "note"],
    ...modes.map((mode, i) => {
      const b10 = attempt(() => mode.model.quantile(0.1));
      return [
        mode.label,
        mode.distribution.name,
        mode.failures,
        ...parameterCells(asked, mode),
        b10 instanceof NoAnswerError ? "" : orEmpty(b10),
        orEmpty(mode.gain),
        noteText([...(i === 0 ? notes : []), ...mode.notes]),
      ];
    }),
  ];
}

/** The unit's model from a table of `MODES.FIT`; undefined for another kind of table. */
export function readModesTable([header, ...rows]: Grid): Model | undefined {
  const headings = header.map((cell) => normalise(String(cell)));
  if (headings[0] !== "cause" || !headings.includes("distribution")) return undefined;

  function modeIn(row: Grid[number], i: number): Model {
    const cell = (heading: string) => row[headings.indexOf(heading)];
    const fault = (complaint: string) =>
      new InputError(`model row ${i + 2} ${complaint}. Select the whole table as MODES.FIT spilled it.`);
    const distribution = distributionNamed(normalise(String(cell("distribution"))));
    if (!distribution) throw fault(`has ${quote(cell("distribution"))} for its distribution`);
    const parameters = distribution.parameters.map(({ name, domain }) => {
      const value = distribution === exponential ? constantRate(cell) : numberIn(cell(name));
      if (!domain.holds(value)) throw fault(`has no ${name} that is ${domain.wanted}`);
      return value;
    });
    return distribution.model(parameters);
  }

  requireWithin(
    rows.filter((row) => !row.every(isEmpty)).length,
    LIMITS.labels,
    "causes in model",
    "Merge rare ones.",
  );
  const modes = rows.flatMap((row, i) => (row.every(isEmpty) ? [] : [modeIn(row, i)]));
  if (modes.length === 0) throw new InputError("model lists no cause. Select the whole table of MODES.FIT.");
  return firstOf(modes);
}

/** Where a table has no column for it, the rate follows from the scale or the B10. */
function constantRate(cell: (heading: string) => unknown): number {
  if (!isEmpty(cell("rate"))) return numberIn(cell("rate"));
  return isEmpty(cell("scale")) ? -Math.log(0.9) / numberIn(cell("b10")) : 1 / numberIn(cell("scale"));
}
