import type { Distribution } from "../../src/distributions/distribution";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { Model } from "../../src/model";
import { decisionDiagram } from "../../src/system/diagram";
import { parseStructure, partsOf, shortened, structureError } from "../../src/system/structure";
import { systemModel } from "../../src/system/systemModel";
import { counted, listed } from "../../src/wording";
import { columnOf, readNumbers } from "./column";
import { readDistribution } from "./distribution";
import { isEmpty } from "./empty";
import { normalise, quote, type Grid, type Table } from "./grid";
import { labelKey } from "./labels";

interface Part {
  readonly name: string;
  readonly distribution: Distribution;
  readonly parameters: number[];
}

export interface System {
  readonly structure: string;
  readonly parts: readonly Part[];
  readonly model: Model;
}

/** For each of `keys`, the row of `grid` that defines that part; other rows, such as a header, are ignored. */
function rowsOfParts(argument: string, grid: Grid, start: number, keys: Set<string>): Map<string, number> {
  const rowOf = new Map<string, number>();
  for (let i = start; i < grid.length; i++) {
    const [name, distribution] = grid[i];
    const key = isEmpty(name) ? "" : labelKey(name);
    if (!keys.has(key) || labelKey(distribution) === "distribution") continue;
    if (rowOf.has(key)) {
      throw new InputError(
        `${argument} row ${i + 1} defines ${quote(name)} twice. Give each part one row, under its own name.`,
      );
    }
    rowOf.set(key, i);
  }
  return rowOf;
}

function readParts(argument: string, grid: Grid, rows: readonly number[]): Part[] {
  const used = rows.map((i) => grid[i]);
  const numbers = grid[0]
    .slice(2)
    .map((_, k) =>
      readNumbers({ ...columnOf(argument, grid, k + 2), rows: used, position: (i) => [rows[i], k + 2] }),
    );
  return used.map(([name, distributionName], i) => {
    const where = `${argument} row ${rows[i] + 1} (${quote(name)})`;
    const distribution = readDistribution(distributionName, `The distribution in ${where}`);
    const values = numbers.map((column) => column[i]);
    const names = distribution.parameters.map((parameter) => parameter.name);
    const takes = `${distribution.name} takes ${counted(names.length, "parameter")}: ${listed(names)}`;
    if (values.slice(names.length).some(Boolean))
      throw new InputError(`${where} has too many numbers: ${takes}.`);
    distribution.parameters.forEach(({ name: parameter, domain }, k) => {
      if (k >= values.length || Number.isNaN(values[k]))
        throw new InputError(`${where} has no ${parameter}: ${takes}.`);
      if (!domain.holds(values[k]))
        throw new InputError(`${where}: ${parameter} must be ${domain.wanted}, not ${values[k]}.`);
    });
    return { name: String(name).trim(), distribution, parameters: values.slice(0, names.length) };
  });
}

/** Reads a structure and, from row `start` of `grid` on, rows of a name, a distribution and its parameters. */
export function readSystem(text: unknown, argument: string, grid: Grid, start = 0): System {
  if (isEmpty(text))
    throw new InputError('structure is empty. Give text such as "series(pump, parallel(a, b))".');
  if (grid[0].length < 3) {
    throw new InputError(
      `${argument} needs a row for each part, with columns for its name, distribution and parameters.`,
    );
  }
  const structure = parseStructure(String(text));
  const mentions = partsOf(structure);
  const keys = new Set(mentions.map(({ name }) => labelKey(name)));
  requireWithin(keys.size, LIMITS.parts, "parts in structure", "Model a subsystem as one part.");
  const rowOf = rowsOfParts(argument, grid, start, keys);
  const missing = mentions.find(({ name }) => !rowOf.has(labelKey(name)));
  if (missing) {
    const unknown = `unknown part ${shortened(missing.name)}`;
    throw structureError(missing.at, `${unknown}. Add its row to ${argument}, or look for a missing comma.`);
  }
  const parts = readParts(argument, grid, [...rowOf.values()]);
  const indexOf = new Map([...rowOf.keys()].map((key, index) => [key, index]));
  const diagram = decisionDiagram(structure, (name) => indexOf.get(labelKey(name)) as number);
  const models = parts.map(({ distribution, parameters }) => distribution.model(parameters));
  return { structure: String(text).trim(), parts, model: systemModel(diagram, models) };
}

/** The table of `SYSTEM.MODEL`. */
export function systemTable({ structure, parts }: System): Table {
  const most = Math.max(...parts.map(({ parameters }) => parameters.length));
  return [
    ["system", structure],
    ["part", "distribution", ...Array.from({ length: most }, (_, k) => `p${k + 1}`)],
    ...parts.map(({ name, distribution, parameters }) => [name, distribution.name, ...parameters]),
  ];
}

/** The model in a table of `SYSTEM.MODEL`; undefined for another kind of table. */
export function readSystemTable(rows: Grid): Model | undefined {
  const [[label, structure]] = rows;
  return normalise(String(label)) === "system" ? readSystem(structure, "model", rows, 1).model : undefined;
}
