// A row for each reading: the unit, its age or the date, and what was measured.
import { namesWear } from "../../../../functions/cells/vocabulary/measureWords";
import { namesAsset, namesIdentifier, namesInstalling, namesOtherDate, namesRemark } from "../../../../functions/cells/vocabulary/recordWords";
import { listed } from "../../../../src/wording";
import { assign, columnFor, noSurerThan, type Assigned } from "../../assign";
import { countOfValues, examined, isDates, isIdentifier, isNamedAsAge, isNumbers, keyAt, looksLikeCounts } from "../../columnKinds";
import { likely, possible, sure, type Clue, type Role } from "../../role";
import type { DataColumn, DataTable } from "../../table";
import { isNamedAsStress } from "../stress";
import { clockOf, NEW_AT, unitNames, UNITS, wearArrangement, WEAR_STRESS, WHEN } from "./readings";

const READING: Role = {
  id: "reading",
  label: "Reading",
  hint: "Tread depth, wall thickness, crack length, light output.",
  holds: "number",
  mayBeEmpty: true,
};

/** How many different sets of values these columns have. */
const combinations = (columns: readonly DataColumn[], table: DataTable) =>
  new Set(examined(table).map((row) => columns.map((column) => keyAt(column, row)).join("\n"))).size;

const isNamedAsUnit = ({ heading }: DataColumn) => namesAsset(heading) || namesIdentifier(heading);

/** Columns whose values come back as those of units do: one named so first, then text, then the finest. */
function unitColumns(table: DataTable): DataColumn[] {
  const mayName = (column: DataColumn) =>
    column.kind === "text"
      ? !namesRemark(column.heading)
      : isNumbers(column) && column.isWhole && !isNamedAsAge(column) && !isNamedAsStress(column) &&
        (isNamedAsUnit(column) || looksLikeCounts(column) || column.least > 0.9 * column.most);
  const rank = (column: DataColumn) => (isNamedAsUnit(column) ? 0 : column.kind === "text" ? 1 : 2);
  return table.columns
    .filter((column) => mayName(column) && countOfValues(column) > 1 && 1.5 * countOfValues(column) <= column.filled)
    .sort((a, b) => rank(a) - rank(b) || countOfValues(b) - countOfValues(a));
}

/** The other roles, given the units: a time and a reading change within a unit, and the rest do not. */
function assignFor(units: readonly DataColumn[], table: DataTable): Assigned {
  const count = combinations(units, table);
  const changing = table.columns.filter(
    (column) => (isNumbers(column) || isDates(column)) && combinations([...units, column], table) - count > count / 4 + column.gaps,
  );
  const moves = (test: (column: DataColumn) => boolean) => (column: DataColumn) => changing.includes(column) && test(column);
  const stays = (test: (column: DataColumn) => boolean) => (column: DataColumn) => !changing.includes(column) && test(column);
  const isMeasure = (column: DataColumn) => isNumbers(column) && !isNamedAsAge(column) && !column.isMoney;
  const isByDate = !changing.some(isNamedAsAge) && changing.some(isDates);
  const clues: [Role, Clue[]][] = [
    [WHEN, [
      sure(moves(isNamedAsAge)),
      sure(moves((column) => isDates(column) && !namesOtherDate(column.heading))),
      possible(moves((column) => column.isWhole && column.least >= 0 && !namesWear(column.heading))),
      possible(moves(() => true)),
    ]],
    [READING, [
      sure(moves((column) => isMeasure(column) && namesWear(column.heading))),
      likely(moves((column) => isMeasure(column) && !column.isWhole)),
      likely(moves((column) => isMeasure(column) && !isIdentifier(column) && changing.some((other) => isNamedAsAge(other) || isDates(other)))),
      possible(moves(isNumbers)),
    ]],
    [NEW_AT, [
      sure(stays((column) => namesInstalling(column.heading) && (isByDate ? isDates(column) : isNamedAsAge(column) && !/\bin\b/i.test(column.heading)))),
      possible(stays((column) => isByDate && isDates(column))),
    ]],
    [WEAR_STRESS, [sure(stays(isNamedAsStress))]],
  ];
  const roles = [UNITS, ...clues.map(([role, own]) => ({ ...role, clues: own }))];
  return assign(table, roles, { [UNITS.id]: units.map(({ index }) => index).sort((a, b) => a - b) });
}

function explain(table: DataTable): Assigned {
  const [first, ...others] = unitColumns(table);
  if (!first) return { roles: {}, doubts: {} };
  const found = assignFor([first], table);
  const when = columnFor(found, WHEN, table);
  if (!when) return found;
  // Readings that share a unit and a time are of different places, if another column tells them apart.
  const isUnique = (units: DataColumn[]) => combinations([...units, when], table) > 0.9 * examined(table).length;
  if (isUnique([first])) {
    const rival = others.find((other) => isUnique([other]) && combinations([first, other], table) > countOfValues(first));
    const isDoubtful = !isNamedAsUnit(first) && (first.kind !== "text" || rival?.kind === "text");
    return isDoubtful ? { ...found, doubts: { ...found.doubts, [UNITS.id]: [first.index] } } : found;
  }
  const alone = others.find((other) => isUnique([other]));
  const second = others.find((other) => isUnique([first, other]));
  if (second) return assignFor(alone ? [alone] : [first, second], table);
  return noSurerThan({ ...found, doubts: { ...found.doubts, [UNITS.id]: [first.index] } }, "likely");
}

export const longReadings = wearArrangement({
  id: "readings",
  label: "A row for each reading",
  tables: [{ label: "Your data", roles: [UNITS, WHEN, READING, NEW_AT, WEAR_STRESS] }],
  explain,
  read: (study) => ({ units: unitNames(study), times: study.column(WHEN), readings: study.column(READING) }),
  clock: (study) => clockOf(study.data(WHEN)[0]),
  ageUnit: (study) => study.data(WHEN)[0]?.unit ?? "",
  readingColumns: (study) => study.data(READING),
  inWords(study) {
    const [reading, when, units] = [READING, WHEN, UNITS].map((role) => listed(study.data(role).map(({ name }) => `“${name}”`)));
    return `${reading} was read on each ${units}, by ${when}.`;
  },
});
