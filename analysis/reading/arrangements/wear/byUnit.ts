// A row for each inspection, with its age or date, and a column for each unit, as a test bench logs them.
import { namesLimit } from "../../../../functions/cells/vocabulary/measureWords";
import { namesSummary } from "../../../../functions/cells/vocabulary/recordWords";
import { sideBySide } from "../../../formula/expr";
import { assign, columnFor, heldAs, type Assigned } from "../../assign";
import { countOfValues, isDates, isNamedAsAge, isNumbers } from "../../columnKinds";
import { likely, possible, sure, type Role } from "../../role";
import type { DataColumn, DataTable } from "../../table";
import { isNamedAsStress } from "../stress";
import { clockOf, wearArrangement, WHEN } from "./readings";

const climbs = (column: DataColumn) =>
  column.isRising && column.filled > 1 && countOfValues(column) === column.filled;
const isUnit = (column: DataColumn) =>
  isNumbers(column) && !isNamedAsAge(column) && !namesSummary(column.heading) && !namesLimit(column.heading);

const TIMES: Role = {
  ...WHEN,
  clues: [
    sure((column) => climbs(column) && isNamedAsAge(column)),
    sure((column) => climbs(column) && isDates(column)),
    possible((column) => climbs(column) && isNumbers(column)),
  ],
};

const EACH_UNIT: Role = {
  id: "eachUnit",
  label: "Readings",
  hint: "A column for each unit, headed by its name.",
  holds: "number",
  several: 2,
  clues: [likely((column, table) => isUnit(column) && column.index > 0 && !isOddOne(column, table))],
};

/** The one column named as a stress logs the bench, and is no unit. */
const isOddOne = (column: DataColumn, table: DataTable) =>
  isNamedAsStress(column) && table.columns.filter(isNamedAsStress).length === 1;

function explain(table: DataTable): Assigned {
  const found = assign(table, [TIMES, EACH_UNIT]);
  const times = columnFor(found, TIMES, table);
  return times && table.columns.some(({ kind }) => kind === "text") ? heldAs(found, "possible") : found;
}

export const readingsByUnit = wearArrangement({
  id: "units across",
  label: "A row for each inspection, and a column for each unit",
  tables: [{ label: "Your data", roles: [TIMES, EACH_UNIT] }],
  explain,
  read: (study) => ({
    units: sideBySide(study.data(EACH_UNIT).map(({ name }) => name)),
    times: study.column(TIMES),
    readings: sideBySide(study.columns(EACH_UNIT)),
  }),
  clock: (study) => clockOf(study.data(TIMES)[0]),
  ageUnit: (study) => study.data(TIMES)[0]?.unit ?? "",
  readingColumns: (study) => study.data(EACH_UNIT),
  inWords: (study) => `Each column is a unit, read by “${study.data(TIMES)[0].name}”.`,
});
