import { InputError } from "../../src/errors";
import { listed } from "../../src/wording";
import { isBlank, isFault, quote, type Grid } from "../cells/grid";
import { optional, range, value, worksheetFunction, type WorksheetFunction } from "../definition";
import { outcomeOf } from "../outcome";

export const MOST_ARGUMENTS = 12;

/** Stands for an error value, which Excel passes to no function. */
export const UNUSABLE = "#error";

/** The cells that a row of an argument came from, such as `B14 (Hours)`, if `where` tells. */
function cellsBehind(where: Grid, argument: string, row: number, column?: number): string | undefined {
  const all = where.filter(([name]) => name === argument);
  const named = (column && all.length > 1 ? all.slice(column - 1, column) : all).flatMap(
    ([, first, heading]) => {
      const [, letters, top] = /^\$?([A-Z]+)\$?(\d+)$/i.exec(String(first)) ?? [];
      return letters
        ? [`${letters}${Number(top) + row - 1}${isBlank(heading) || heading === 0 ? "" : ` (${heading})`}`]
        : [];
    },
  );
  if (named.length === 0) return undefined;
  return named.length === 1 ? `Cell ${named[0]}` : `The row of ${listed(named.slice(0, 3))}`;
}

function unusableRow({ parameters }: WorksheetFunction, args: readonly (Grid | null)[]): string | undefined {
  for (const [index, { name }] of parameters.entries()) {
    const grid = args[index] ?? [];
    const row = grid.findIndex((cells) => cells.includes(UNUSABLE));
    if (row < 0) continue;
    const column = grid[row].length > 1 ? `, column ${grid[row].indexOf(UNUSABLE) + 1}` : "";
    return `${name} row ${row + 1}${column} holds an error, or something that cannot be read there. Correct it.`;
  }
  return undefined;
}

/** `LIFE.WHY`, for the functions that `all` gives. */
export const lifeWhy = (all: () => readonly WorksheetFunction[]) =>
  worksheetFunction({
    id: "LIFE.WHY",
    help: "The message behind a Wearout function's error, as text that a cell can show. Reports use it to say why they have no result.",
    keywords: ["error message", "#VALUE!", "#N/A"],
    parameters: [
      value("name", 'The name of the function that gives the error, such as "WEIBULL.MLE".'),
      optional(
        range(
          "where",
          "To name cells in place of rows: a row for each range, with its argument's name, its first cell's address and its heading.",
        ),
      ),
      ...Array.from({ length: MOST_ARGUMENTS }, (_, i) =>
        optional(range(`argument${i + 1}`, `The function's argument number ${i + 1}.`)),
      ),
    ],
    returns: `The message, or empty text if the call has a result. Excel passes no error value to a function, so give a range that may hold one as \`IFERROR(range,"${UNUSABLE}")\`.`,
    examples: [
      {
        about: "Which cell spoils a fit of lives that start in B2.",
        formula: 'LIFE.WHY("WEIBULL.MLE",{"times","B2","Hours"},{120;-3;800})',
      },
    ],
    *calculate(name, where, ...given) {
      const definition = all().find(({ id }) => id === String(name).trim().toUpperCase());
      if (!definition)
        throw new InputError(`name cannot be ${quote(name)}. Give a function's name, such as "WEIBULL.MLE".`);
      const args = given as (Grid | null)[];
      let message = unusableRow(definition, args);
      if (!message) {
        const outcome = yield* outcomeOf(definition, args);
        message = isFault(outcome) ? outcome.message : "";
      }
      return message.replace(
        /(\w+) row (\d+)(?:, column (\d+))?/g,
        (place, argument, row, column) =>
          cellsBehind(where ?? [], argument, Number(row), column && Number(column)) ?? place,
      );
    },
  });
