// A row for each reading: the unit, its age or the date, and what was measured.
import { namesWear } from "../../../../functions/cells/vocabulary/measureWords";
import {
  namesAsset,
  namesIdentifier,
  namesInstalling,
  namesOtherDate,
  namesRemark,
} from "../../../../functions/cells/vocabulary/recordWords";
import { sum } from "../../../../src/numeric/elementary";
import { PATHS, Trend } from "../../../../src/wear/paths";
import { listed } from "../../../../src/wording";
import { assign, columnFor, noSurerThan, type Assigned } from "../../assign";
import {
  countOfValues,
  examined,
  isDates,
  isIdentifier,
  isNamedAsAge,
  isNumbers,
  looksLikeCounts,
} from "../../columnKinds";
import { likely, possible, sure, type Clue, type Role } from "../../role";
import type { DataColumn, DataTable } from "../../table";
import { isNamedAsStress } from "../stress";
import { clockOf, keyIn, NEW_AT, unitNames, UNITS, wearArrangement, WEAR_STRESS, WHEN } from "./readings";

const READING: Role = {
  id: "reading",
  label: "Reading",
  hint: "Tread depth, wall thickness, crack length, light output.",
  holds: "number",
  mayBeEmpty: true,
};

const MOST_TRIED = 4;

/** How many different sets of values these columns have. */
const combinations = (columns: readonly DataColumn[], table: DataTable) =>
  new Set(examined(table).map((row) => keyIn(columns, row))).size;

const isNamedAsUnit = ({ heading }: DataColumn) => namesAsset(heading) || namesIdentifier(heading);

/** Columns whose values come back as those of units do: one named so first, then text, then the finest. */
function unitColumns(table: DataTable): DataColumn[] {
  const mayName = (column: DataColumn) =>
    column.kind === "text"
      ? !namesRemark(column.heading)
      : isNumbers(column) &&
        column.isWhole &&
        !isNamedAsAge(column) &&
        !isNamedAsStress(column) &&
        (isNamedAsUnit(column) || looksLikeCounts(column) || column.least > 0.9 * column.most);
  const rank = (column: DataColumn) => (isNamedAsUnit(column) ? 0 : column.kind === "text" ? 1 : 2);
  return table.columns
    .filter(
      (column) =>
        mayName(column) && countOfValues(column) > 1 && 1.5 * countOfValues(column) <= column.filled,
    )
    .sort((a, b) => rank(a) - rank(b) || countOfValues(b) - countOfValues(a));
}

/** The other roles, given the units: a time and a reading change within a unit, and the rest do not. */
function assignFor(units: readonly DataColumn[], table: DataTable): Assigned {
  const count = combinations(units, table);
  const changing = table.columns.filter(
    (column) =>
      (isNumbers(column) || isDates(column)) &&
      combinations([...units, column], table) - count > count / 4 + column.gaps,
  );
  const moves = (test: (column: DataColumn) => boolean) => (column: DataColumn) =>
    changing.includes(column) && test(column);
  const stays = (test: (column: DataColumn) => boolean) => (column: DataColumn) =>
    !changing.includes(column) && test(column);
  const isMeasure = (column: DataColumn) => isNumbers(column) && !isNamedAsAge(column) && !column.isMoney;
  const isByDate = !changing.some(isNamedAsAge) && changing.some(isDates);
  const clues: [Role, Clue[]][] = [
    [
      WHEN,
      [
        sure(moves(isNamedAsAge)),
        sure(
          moves(
            (column) =>
              isDates(column) && !namesOtherDate(column.heading) && !namesInstalling(column.heading),
          ),
        ),
        sure(moves((column) => isDates(column) && !namesOtherDate(column.heading))),
        possible(moves((column) => column.isWhole && column.least >= 0 && !namesWear(column.heading))),
        possible(moves(() => true)),
      ],
    ],
    [
      READING,
      [
        sure(moves((column) => isMeasure(column) && namesWear(column.heading))),
        likely(moves((column) => isMeasure(column) && !column.isWhole)),
        likely(
          moves(
            (column) =>
              isMeasure(column) &&
              !isIdentifier(column) &&
              changing.some((other) => isNamedAsAge(other) || isDates(other)),
          ),
        ),
        possible(moves(isNumbers)),
      ],
    ],
    [
      NEW_AT,
      [
        sure(
          stays(
            (column) =>
              namesInstalling(column.heading) &&
              (isByDate ? isDates(column) : isNamedAsAge(column) && !/\bin\b/i.test(column.heading)),
          ),
        ),
        possible(stays((column) => isByDate && isDates(column))),
      ],
    ],
    [WEAR_STRESS, [sure(stays(isNamedAsStress))]],
  ];
  const roles = [UNITS, ...clues.map(([role, own]) => ({ ...role, clues: own }))];
  return assign(table, roles, { [UNITS.id]: units.map(({ index }) => index).sort((a, b) => a - b) });
}

/** The variance of the readings about a straight line for each unit; Infinity if there are too few to tell. */
function scatterOf(
  units: readonly DataColumn[],
  when: DataColumn,
  reading: DataColumn,
  table: DataTable,
): number {
  const groups = new Map<string, { ages: number[]; readings: number[] }>();
  for (const row of examined(table)) {
    const unit = keyIn(units, row);
    const own = groups.get(unit) ?? { ages: [], readings: [] };
    own.ages.push(when.values[row]);
    own.readings.push(reading.values[row]);
    groups.set(unit, own);
  }
  const trends = Array.from(groups.values(), (own) => new Trend(PATHS[0], own));
  const spare = sum(trends.map(({ count }) => Math.max(0, count - 2)));
  return spare > 0 ? sum(trends.map(({ squares }) => squares)) / spare : Infinity;
}

/** Another column, or a pair such as vehicle and wheel, names the units if their readings then keep far better to a line. */
function explain(table: DataTable): Assigned {
  const [first, ...others] = unitColumns(table).slice(0, MOST_TRIED);
  if (!first) return { roles: {}, doubts: {} };
  const found = assignFor([first], table);
  const [when, reading] = [WHEN, READING].map((role) => columnFor(found, role, table));
  if (!when || !reading) return found;
  const scatter = (units: DataColumn[]) => scatterOf(units, when, reading, table);
  const units = [...others.map((other) => [other]), ...others.map((other) => [first, other])].reduce(
    (best, rival) => (scatter(rival) < scatter(best) / 2 ? rival : best),
    [first],
  );
  const best = units.length === 1 && units[0] === first ? found : assignFor(units, table);
  const isReadOnce = combinations([...units, when], table) > 0.9 * examined(table).length;
  const isEvident = isReadOnce && units.some((column) => isNamedAsUnit(column) || column.kind === "text");
  const asked = { ...best, doubts: { ...best.doubts, [UNITS.id]: best.roles[UNITS.id] } };
  return isEvident ? best : noSurerThan(asked, "likely");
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
    const [reading, when, units] = [READING, WHEN, UNITS].map((role) =>
      listed(study.data(role).map(({ name }) => `“${name}”`)),
    );
    return `${reading} was read on each ${units}, by ${when}.`;
  },
});
