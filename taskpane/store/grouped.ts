import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { box } from "../../analysis/address";
import type { Study, Draft } from "../../analysis/answers/study";
import { unitField } from "../../analysis/questions/shared/lives";
import { COUNT, NAME } from "../../analysis/reading/arrangements/roles";
import { groupRows } from "../../analysis/reading/group";
import { formOf, valuesOf } from "../../analysis/reading/notation";
import type { Role } from "../../analysis/reading/role";
import { filterInWords, keptRows } from "../../analysis/reading/rows";
import type { DataColumn } from "../../analysis/reading/table";
import { LOOKS } from "../../analysis/report/looks";
import { loadTable } from "../excel/loadTable";
import { insertSheet } from "./transaction";

export const canBeGrouped = ({ draft: { arrangement } }: Study) =>
  arrangement?.tables.length === 1 && arrangement.tables[0].roles.includes(COUNT);

/** A column's cells in the rows that are meant, with numbers and dates as the report reads them. */
function asRead(study: Study, role: Role, column: DataColumn) {
  // A mark such as the + of 7000+ must stay with its number.
  const valueAt = formOf(role, column) === "text" || column.hasMarks ? () => NaN : valuesOf(study, column);
  const cells = keptRows(study, 0).map((row) => {
    const value = valueAt(row);
    return Number.isNaN(value) ? column.cells[row] : value;
  });
  return { role, column: { ...column, cells } };
}

/** Copies the data, grouped into counts, to a new sheet, and gives the draft that reads them there. */
export async function groupIntoCounts(study: Study, watch: Watch): Promise<{ draft: Draft; note: string }> {
  const { draft } = study;
  const columnsOf = (role: Role) => study.data(role).map((column) => asRead(study, role, column));
  const roles = draft.arrangement?.tables[0].roles.filter((role) => role !== COUNT && role !== NAME) ?? [];
  const columns = roles.flatMap(columnsOf);
  const counts = columnsOf(COUNT)[0]?.column;
  if (counts?.cells.some((cell) => typeof cell !== "number" && cell !== ""))
    throw new InputError(`Grouping needs a number or nothing in each cell of “${counts.name}”.`);
  const grouped = await groupRows(columns, counts, 0, watch.signal);
  if (!grouped) {
    throw new InputError(
      "Too many different rows remain, even with ages rounded. Analyse only some rows, or use desktop Excel or the command line.",
    );
  }

  const filter = filterInWords(study, 0);
  const rounding = grouped.digits ? ` Ages are rounded to ${grouped.digits} significant digits.` : "";
  const note = `Grouped from the sheet “${draft.tables[0]?.area.sheet}”${filter ? `, where ${filter}` : ""}.${rounding} This copy does not follow the original.`;
  const whole = box(0, 0, grouped.rows.length + 1, columns.length + 1);
  const dates = columns.flatMap(({ role, column }, index) =>
    formOf(role, column) === "date" ? [box(1, index, grouped.rows.length)] : [],
  );
  const header = [...columns.map(({ column }) => column.name), "count"];
  const plan = {
    name: "Grouped data",
    cells: [
      { row: 0, column: 0, content: [header, ...grouped.rows] },
      { row: 0, column: whole.columns + 1, content: [[note]] },
    ],
    styles: [
      { box: { ...whole, rows: 1 }, style: { ...LOOKS.header, width: 72 } },
      ...dates.map((cells) => ({ box: cells, style: { numberFormat: "yyyy-mm-dd" } })),
    ],
  };
  const copy = await loadTable({ sheet: (await insertSheet(plan, watch)).sheet, ...whole }, true, watch);
  const assignment: Record<string, number[]> = {};
  [...columns.map(({ role }) => role), COUNT].forEach(({ id }, index) => (assignment[id] ??= []).push(index));
  // The copy has plain numbers, where a format or the cells' text may have told the unit.
  const unit = unitField(study);
  const answers = { ...draft.answers, ...(dates.length === 0 && { [unit.id]: study.answer(unit) }) };
  return { draft: { ...draft, tables: [copy], roles: assignment, answers, doubts: undefined }, note };
}
