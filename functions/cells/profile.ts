import type { Stress } from "../../src/accelerated/relations";
import { InputError } from "../../src/errors";
import { requireWithin } from "../../src/limits";
import { rounded } from "../../src/wording";
import { requireOneUnit } from "./ages";
import { columnOf, isFigure, readNumbers, refuse } from "./column";
import { isEmpty } from "./empty";
import type { Grid } from "./grid";
import { readStresses, type StressRequest } from "./stresses";
import { headingMatcher, headingSays } from "./vocabulary/headings";
import { isOpenEnd } from "./vocabulary/placeholders";

const MOST_STEPS = 10_000;

/** A column of start ages may come first, and must then agree with the ends. */
function requireStartsAgree(grid: Grid, rows: readonly number[], ends: readonly number[]): void {
  const column = columnOf("profile", grid, 0);
  const starts = readNumbers(column, { start: rows[0] });
  rows.forEach((row, step) => {
    const expected = ends[step - 1] ?? 0;
    if (Math.abs((starts[row] || 0) - expected) <= 1e-9 * expected) return;
    refuse(
      column,
      row,
      `must be ${expected}, where that step starts. Give only each step's end age and its stress.`,
    );
  });
}

const namesLength = headingMatcher("duration*, length, dwell, hold, duracao, duracion, duree, *dauer");
const namesTotal = headingMatcher("cumul*, total, elapsed");

/** Refuses a header which says that column `at` holds something other than the steps' ends. */
function requireEndHeading(grid: Grid, row: number, at: number): void {
  const [heading, next] = [at, at + 1].map((index) => String(grid[row]?.[index] ?? ""));
  if (headingSays(heading, "end")) return;
  const column = columnOf("profile", grid, at);
  if (headingSays(heading, "start"))
    refuse(column, row, "heads the steps' starts. Give the age at which each step ends.");
  if (namesLength(heading) && !namesTotal(heading))
    refuse(column, row, 'heads the steps\' lengths. Give their running total, headed "end".');
  if (!headingSays(heading, "age") && (headingSays(next, "end") || headingSays(next, "age")))
    refuse(
      column,
      row,
      "heads a stress. Put the age at which each step ends first, and the stress after it.",
    );
}

/** Reads the steps of a test whose oldest unit reached `lastAge`, under `agesHeading`: when each ends, and its stresses. */
export function readProfile(
  request: StressRequest,
  grid: Grid,
  lastAge: number,
  agesHeading: unknown,
): { ends: number[]; stresses: Stress[]; notes: string[] } {
  const { effects } = request;
  const at = grid[0].length - effects.length - 1;
  const rows = Array.from(grid.keys()).filter((row) => !grid[row].every(isEmpty));
  rows.splice(
    0,
    rows.findIndex((row) => grid[row].some(isFigure)),
  );
  if ((at !== 0 && at !== 1) || rows.length < 2) {
    const stress = effects.length > 1 ? "its temperature and its other stress" : "and its stress";
    throw new InputError(
      `profile needs a row for each of two or more steps: the age at which it ends, ${stress}.`,
    );
  }
  requireWithin(rows.length, MOST_STEPS, "steps in profile", "Merge steps of like stress.");

  const column = columnOf("profile", grid, at);
  requireEndHeading(grid, rows[0] - 1, at);
  requireOneUnit([agesHeading, grid[rows[0] - 1]?.[at]]);
  const lastRow = rows[rows.length - 1];
  const isOpen = isOpenEnd(grid[lastRow][at]);
  const numbers = readNumbers(
    { ...column, rows: isOpen ? grid.slice(0, lastRow) : grid },
    { start: rows[0] },
  );
  const ends = rows.map((row) => numbers[row] ?? Infinity);
  ends.forEach((end, step) => {
    const previous = ends[step - 1] ?? 0;
    if (!(end > previous))
      refuse(
        column,
        rows[step],
        `must be above ${previous}: it is the age at which the step ends, counted from the start of the test.`,
      );
  });
  if (lastAge > ends[ends.length - 1] * (1 + 1e-9)) {
    const fault = `ends the test at ${ends.at(-1)}, but a unit ran to ${rounded(lastAge, 9)}`;
    refuse(column, lastRow, `${fault}. Add the missing step, or clear this cell if the last step ran on.`);
  }
  if (at === 1) requireStartsAgree(grid, rows, ends);
  const columns = effects.map((_, j) => columnOf("profile", grid, at + 1 + j));
  return { ends, ...readStresses(request, columns, rows) };
}
