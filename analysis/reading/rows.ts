// Which rows of a table are meant: those that the user chose, less subtotals and repeated headers.
import { counted, listed } from "../../src/wording";
import { marksId, roleField, type Field, type Marks, type MarksField } from "../answers/field";
import type { Study } from "../answers/study";
import { isError, type Plain } from "../cell";
import { dataColumn, op, shows, sum, when, type Expr } from "../formula/expr";
import { shown } from "./columnKinds";
import { keyOf } from "./profile";
import type { Role } from "./role";
import type { DataColumn, DataTable } from "./table";

const rowRole = (id: string, place: number, label: string): Role => ({
  id: place === 0 ? id : `${id}${String.fromCharCode(65 + place)}`,
  label,
  holds: "label",
  optional: true,
  later: true,
  shares: true,
});

export const filterRole = (place: number): Role => ({
  ...rowRole("filter", place, "Only some rows"),
  none: "All rows",
});
export const breaksRole = (place: number) => rowRole("breaks", place, "Subtotals");
export const rowRoles = (place: number) => [filterRole(place), breaksRole(place)];

/** More would not fit in a formula. */
export const MOST_TICKED = 100;
/** More would not be read through. */
const MOST_LISTED = 1000;

/** Whether each cell of `column` shows one of `values`, whatever its case and spacing. */
export function showsAny(column: Expr, values: readonly Plain[]): Expr {
  if (values.length === 0) return false;
  return values.length === 1
    ? shows(column, values[0])
    : op(sum(values.map((value) => shows(column, value))), ">", 0);
}

export const ticked = (marks: Marks) => marks.flatMap(([value, isTicked]) => (isTicked ? [value] : []));

function filterMarks(study: Study, place: number): MarksField {
  const role = filterRole(place);
  const { distinct } = study.data(role)[0];
  const values = distinct && distinct.length <= MOST_LISTED ? distinct : [];
  const field: MarksField = {
    kind: "marks",
    id: marksId(role),
    label: "Rows to analyse",
    hint: "The report follows these values, also in rows that are added later.",
    prompt: "Tick the values of the rows to analyse.",
    values,
    initial: values.map(({ value }) => [value, false]),
  };
  const { length } = ticked(study.marks(field));
  if (values.length === 0) return { ...field, objection: "This column has too many values. Choose another." };
  if (length > MOST_TICKED) return { ...field, objection: `Tick ${MOST_TICKED} values at most.` };
  return length === 0 ? { ...field, objection: field.prompt } : field;
}

/** The values of the rows that the user chose; undefined if all rows are meant. */
export function chosenValues(study: Study, place: number): Plain[] | undefined {
  return study.has(filterRole(place)) ? ticked(study.marks(filterMarks(study, place))) : undefined;
}

const MOST_NAMED = 8;

/** "“Site” is North or South". */
export function filterInWords(study: Study, place: number): string | undefined {
  const values = chosenValues(study, place);
  return (
    values &&
    `“${study.data(filterRole(place))[0].name}” is ${listed(values.length > MOST_NAMED ? [...values.slice(0, MOST_NAMED - 1).map(shown), `${values.length - MOST_NAMED + 1} other values`] : values.map(shown), "or")}`
  );
}

function aboutHiddenRows(study: Study, place: number): string {
  const hidden = counted(study.draft.tables[place]?.hidden?.length ?? 0, "row");
  const filter = filterInWords(study, place);
  return filter
    ? `The sheet has ${hidden} hidden or filtered out. Are only the visible rows meant, where ${filter}, or all rows?`
    : `The sheet has ${hidden} hidden or filtered out, and no column's values set them apart. Are all rows meant? If not, copy the visible ones to a new sheet.`;
}

/** Asks which rows of one table are meant. */
export function filterQuestions(study: Study, place: number): Field[] {
  if (!study.draft.tables[place] || !study.draft.arrangement) return [];
  const column = roleField(filterRole(place));
  const asked = study.isOpen(column) ? { ...column, ask: aboutHiddenRows(study, place) } : column;
  return study.has(column.role) ? [asked, filterMarks(study, place)] : [asked];
}

/** A column of TRUE for the rows that are meant; undefined if all are. */
export function isKept(study: Study, place: number): Expr | undefined {
  return study.once(`kept ${place}`, () => {
    const cellsOf = (role: Role) => study.asWritten(study.sources(role)[0].source, study.data(role)[0]);
    const values = chosenValues(study, place);
    const isChosen = values ? showsAny(cellsOf(filterRole(place)), values) : true;
    const labels = study.has(breaksRole(place)) ? study.draft.tables[place]?.breaks?.labels : undefined;
    if (!values && !labels) return undefined;
    return dataColumn(
      "Row is analysed",
      labels ? when(showsAny(cellsOf(breaksRole(place)), labels), false, isChosen) : isChosen,
    );
  });
}

const keyIn = ({ cells }: DataColumn, row: number) => {
  const cell = cells[row];
  return isError(cell) ? cell.error : keyOf(cell);
};

/** The rows of a table that are meant, counted within it. */
export function keptRows(study: Study, place: number): readonly number[] {
  return study.once(`kept rows ${place}`, () => {
    const rows = study.draft.tables[place]?.rows ?? [];
    const values = chosenValues(study, place);
    if (!values) return rows;
    const [keys, [column]] = [new Set(values.map(keyOf)), study.data(filterRole(place))];
    return rows.filter((row) => keys.has(keyIn(column, row)));
  });
}

/** The column with the fewest values that tells the visible rows from the hidden, so that a formula can follow it. */
export function filterOfVisibleRows(table: DataTable): { column: number; marks: Marks } | undefined {
  const hidden = new Set(table.hidden);
  const [visibleRows, hiddenRows] = [false, true].map((isHidden) =>
    table.rows.filter((row) => hidden.has(row) === isHidden),
  );
  const candidates = table.columns
    .filter(({ distinct }) => distinct && distinct.length <= MOST_LISTED)
    .sort((a, b) => Number(a.distinct?.length) - Number(b.distinct?.length));
  for (const column of candidates) {
    const visible = new Set(visibleRows.map((row) => keyIn(column, row)));
    if (visible.size === 0 || visible.size > MOST_TICKED) continue;
    if (hiddenRows.some((row) => visible.has(keyIn(column, row)))) continue;
    return {
      column: column.index,
      marks: (column.distinct ?? []).map(({ value }) => [value, visible.has(keyOf(value))]),
    };
  }
  return undefined;
}
