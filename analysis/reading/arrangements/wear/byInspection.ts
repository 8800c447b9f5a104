// A row for each unit, and a column for each inspection, whose heading gives the age or the date.
import { parseDateText } from "../../../../functions/cells/dateText";
import { numberIn } from "../../../../functions/cells/options";
import { headingWords } from "../../../../functions/cells/vocabulary/headings";
import { namesNew } from "../../../../functions/cells/vocabulary/measureWords";
import { namesInstalling } from "../../../../functions/cells/vocabulary/recordWords";
import { unitOfWord } from "../../../../functions/cells/vocabulary/units";
import { extent } from "../../../../src/numeric/elementary";
import { roleField, type ChoiceField, type Field } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { call, cellOf, op, sideBySide, sum, when, type Expr } from "../../../formula/expr";
import { assign, heldAs, type Assigned } from "../../assign";
import { countOfValues, isDates, isIdentifier, isNumbers } from "../../columnKinds";
import { likely, sure, type Role } from "../../role";
import type { DataColumn, DataTable } from "../../table";
import { isNamedAsStress } from "../stress";
import { areYears, NEW_AT, unitNames, UNITS, wearArrangement, WEAR_STRESS } from "./readings";

/** What a heading says of when its column was read. A date is of the 1900 system, read day first and month first. */
function momentIn({ heading }: DataColumn): { age?: number; dates?: number[] } | undefined {
  const words = heading.split(" ");
  const texts =
    /^[\d.,]+$/.test(heading) && !/\..*\./.test(heading) ? [] : words.map((_, i) => words.slice(i).join(" "));
  const date = texts
    .filter((text) => /\D/.test(text))
    .map(parseDateText)
    .find(Boolean);
  if (date) return { dates: [date.dmy, date.mdy] };
  const figures = heading.match(/\d+(?:[.,\u00a0 ]\d{3}\b)*(?:[.,]\d+)?k?(?!\d)/g) ?? [];
  if (figures.length !== 1) return figures.length === 0 && namesNew(heading) ? { age: 0 } : undefined;
  const [figure] = figures;
  const isThousands = figure.endsWith("k") && !heading.includes(`${figure}m`);
  const digits = figure.replace("k", "");
  const isGrouped = /^[1-9]\d{0,2}([.,\u00a0 ]\d{3})+$/.test(digits);
  return {
    age: (isGrouped ? Number(digits.replace(/\D/g, "")) : numberIn(digits)) * (isThousands ? 1000 : 1),
  };
}

const isInspection = (column: DataColumn) => isNumbers(column) && momentIn(column) !== undefined;

const INSPECTIONS: Role = {
  id: "inspections",
  label: "Readings",
  hint: "A column for each inspection, headed by its age or date.",
  holds: "number",
  several: 2,
  clues: [sure(isInspection)],
};

const namesRow = (column: DataColumn) => !isInspection(column) && countOfValues(column) === column.filled;
const ROLES: Role[] = [
  INSPECTIONS,
  {
    ...NEW_AT,
    clues: [
      sure(
        (column) =>
          (isDates(column) || areYears(column.least, column.most)) && namesInstalling(column.heading),
      ),
    ],
  },
  { ...WEAR_STRESS, clues: [sure(isNamedAsStress)] },
  {
    ...UNITS,
    optional: true,
    clues: [likely((column) => column.kind === "text" || (namesRow(column) && isIdentifier(column)))],
  },
];

const unitOfHeadings = (columns: readonly DataColumn[]) =>
  columns
    .flatMap(({ heading }) => headingWords(heading.replace(/\d/g, " ")))
    .map(unitOfWord)
    .find(Boolean);

/** Dates typed as dates arrive as serial numbers, which unlike ages are seldom round. */
function clockIn(columns: readonly DataColumn[]) {
  const moments = columns.map(momentIn);
  if (moments.some((moment) => moment?.dates)) return "date";
  const ages = moments.map((moment) => moment?.age ?? 0).filter(Boolean);
  const [least, most] = extent(ages);
  if (ages.every(Number.isInteger) && areYears(least, most)) return "year";
  return least > 25_000 && most < 60_000 && ages.some((age) => age % 100 !== 0) && !unitOfHeadings(columns)
    ? "date"
    : "age";
}

/** "Reading 1", "Reading 2" count the inspections, and give no age. */
const onlyCount = (columns: readonly DataColumn[]) =>
  !unitOfHeadings(columns) && columns.every((column, i) => momentIn(column)?.age === i + 1);

function explain(table: DataTable): Assigned {
  const found = assign(table, ROLES);
  const [names, all] = [UNITS, INSPECTIONS].map(({ id }) =>
    (found.roles[id] ?? []).map((index) => table.columns[index]),
  );
  // Among dates, a reading when new has no place unless its day is known.
  const dated = all.filter((column) => momentIn(column)?.age !== 0);
  const isUndated = clockIn(all) !== "age" && !found.roles[NEW_AT.id]?.length && dated.length > 1;
  const columns = isUndated ? dated : all;
  const own = names.find(namesRow);
  const roles = {
    ...found.roles,
    [UNITS.id]: (own ? [own] : names.slice(0, 2)).map(({ index }) => index),
    [INSPECTIONS.id]: columns.map(({ index }) => index),
  };
  return heldAs({ ...found, roles }, onlyCount(columns) ? "possible" : "sure");
}

/** Asked only where both orders give dates that rise from left to right. */
function orderField(study: Study): ChoiceField | undefined {
  const dates = study
    .data(INSPECTIONS)
    .flatMap((column) => [momentIn(column)?.dates].filter((both) => !!both));
  if (dates.every(([dayFirst, monthFirst]) => dayFirst === monthFirst)) return undefined;
  const rises = [0, 1].map((k) => dates.every((both, i) => both[k] > (dates[i - 1]?.[k] ?? 0)));
  const span = (k: number) => Math.abs(dates[dates.length - 1][k] - dates[0][k]) || 0;
  const isMonthFirst = rises[0] === rises[1] ? span(1) > 2 * span(0) : rises[1];
  return {
    kind: "choice",
    id: "headingOrder",
    label: "Dates in the headings",
    ask:
      rises[0] === rises[1]
        ? `Does “${study.data(INSPECTIONS).at(-1)?.name}” have the day or the month first?`
        : undefined,
    initial: isMonthFirst ? "mdy" : "dmy",
    choices: [
      { value: "dmy", label: "Day first" },
      { value: "mdy", label: "Month first" },
    ],
  };
}

function questions(study: Study): Field[] {
  const columns = study.data(INSPECTIONS);
  const isAged = clockIn(columns) === "age";
  const undated = columns.find(
    (column) => !momentIn(column) || (!isAged && momentIn(column)?.age === 0 && !study.has(NEW_AT)),
  );
  const objection = `“${undated?.name}” does not say when it was read. Head it with the age or date, or leave it out.`;
  return undated ? [{ ...roleField(INSPECTIONS), objection }] : [orderField(study) ?? []].flat();
}

/** A heading that is a number is read from its cell. That of new units, among dates, is when each was new. */
function timesOf(study: Study): Expr {
  const [columns, field] = [study.data(INSPECTIONS), orderField(study)];
  const order = Number(field !== undefined && study.answer(field) === "mdy");
  return sideBySide<Expr>(
    columns.map((column, i) => {
      const { age = NaN, dates } = momentIn(column) ?? {};
      if (dates) return dates[order] - study.dateShift;
      if (age === 0 && clockIn(columns) !== "age") return study.column(NEW_AT);
      return typeof column.cells[0] === "number" ? cellOf(study.sources(INSPECTIONS)[i].source, 1, 1) : age;
    }),
  );
}

export const readingsByInspection = wearArrangement({
  id: "inspections",
  label: "A row for each unit, and a column for each inspection",
  tables: [{ label: "Your data", roles: [ROLES[3], ...ROLES.slice(0, 3)] }],
  explain,
  questions,
  read(study) {
    const columns = study.columns(INSPECTIONS);
    const isRead = columns.map((column) => call("ISNUMBER", column));
    const rows = when(
      sum(isRead),
      op(
        "Row ",
        "&",
        op(call("SEQUENCE", call("ROWS", columns[0])), "+", study.tableOf(INSPECTIONS)?.area.row ?? 0),
      ),
    );
    return {
      units: study.has(UNITS) ? unitNames(study) : rows,
      times: timesOf(study),
      readings: sideBySide(columns),
    };
  },
  clock: (study) => clockIn(study.data(INSPECTIONS)),
  ageUnit: (study) => unitOfHeadings(study.data(INSPECTIONS)) ?? "",
  readingColumns: (study) => study.data(INSPECTIONS),
  inWords(study) {
    const columns = study.data(INSPECTIONS);
    const what = onlyCount(columns) ? "number is taken as the age" : `heading is its ${clockIn(columns)}`;
    return `Each of ${columns.length} columns is an inspection, whose ${what}.`;
  },
});
