import { isSameAge } from "../../../src/data/ties";
import { InputError } from "../../../src/errors";
import { readAges } from "../ages";
import { afterHeadings, columnOf, isLabel, refuse, type Column } from "../column";
import { isEmpty } from "../empty";
import { quote, type Grid } from "../grid";
import { isDate } from "../months";
import { AS_NUMBER, type Events } from "./events";
import { namelessIn, refuseTotals } from "./names";

/** An argument given as two columns, of asset and value. */
export interface AssetList {
  readonly assets: Column;
  readonly values: Column;
  /** By asset: its row in the list and its value, NaN if that is empty. */
  readonly entries: Map<number, { row: number; value: number }>;
}

/** Reads the list, and adds its assets to `names`. An asset may be listed again with the same value or none. */
export function readAssetList(argument: string, grid: Grid, { names, unit }: Events): AssetList {
  if (grid[0].length !== 2) {
    throw new InputError(
      `${argument} is ${grid.length} × ${grid[0].length} cells. Give one value, or two columns: the asset and its value.`,
    );
  }
  const [assets, values] = [columnOf(argument, grid, 0), columnOf(argument, grid, 1)];
  const top = grid.slice(0, afterHeadings(values));
  const firstText = top.findIndex(([, cell]) => isLabel(cell) && (/^\W*\d/.test(cell) || isDate(cell)));
  const start = firstText < 0 ? top.length : firstText;
  const numbers = readAges(values, { start, wayOut: AS_NUMBER }, unit);
  const isNameless = namelessIn(assets, start);
  const entries: AssetList["entries"] = new Map();
  for (let row = start; row < grid.length; row++) {
    const [name, value] = [grid[row][0], numbers[row]];
    if (isEmpty(name) && !value) continue;
    if (isNameless(name)) refuse(assets, row, "is empty. Name the asset, or clear the row.");
    if (value < 0) refuse(values, row, `is ${value}, but a date, age or reading cannot be negative.`);
    const asset = names.indexOf(name);
    const earlier = entries.get(asset);
    if (earlier?.value && value && !isSameAge(earlier.value, value)) {
      const other = `row ${earlier.row + 1} gives ${quote(name)} ${earlier.value}`;
      refuse(values, row, `is ${value}, but ${other}. Keep one value for each asset.`);
    }
    if (!earlier || Number.isNaN(earlier.value) || value > earlier.value) entries.set(asset, { row, value });
  }
  refuseTotals(assets, names);
  return { assets, values, entries };
}
