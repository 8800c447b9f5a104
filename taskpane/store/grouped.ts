import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { groupRows } from "../../analysis/reading/group";
import { loadTable } from "../excel/loadTable";
import { firstDataRow } from "../../analysis/reading/table";
import { COUNT, NAME } from "../../analysis/reading/arrangements/roles";
import { LOOKS } from "../../analysis/report/looks";
import { box } from "../../analysis/address";
import type { Study, Draft } from "../../analysis/answers/study";
import { insertSheet } from "./transaction";

export const canBeGrouped = ({ draft }: Study) => draft.arrangement?.tables[0].roles.includes(COUNT) ?? false;

/** Copies the data, grouped into counts, to a new sheet, and gives the draft that reads them there. */
export async function groupIntoCounts(study: Study, watch: Watch): Promise<{ draft: Draft; note: string }> {
  const { arrangement, tables } = study.draft;
  const [table] = tables;
  const roles =
    arrangement?.tables[0].roles.filter((role) => role !== COUNT && role !== NAME && study.has(role)) ?? [];
  const columns = roles.map((role) => ({ role, column: study.data(role)[0] }));
  const [counts] = study.data(COUNT);
  if (
    !table ||
    counts?.cells.some((cell, row) => typeof cell === "string" && cell !== "" && row >= firstDataRow(table))
  ) {
    throw new InputError("Grouping needs counts that are stored as numbers. Convert the column.");
  }
  const grouped = await groupRows(columns, counts, firstDataRow(table), watch.signal);
  if (!grouped)
    throw new InputError(
      "Too many different rows remain, even with ages rounded. Use desktop Excel for these data.",
    );

  const rounding = grouped.digits ? ` Ages are rounded to ${grouped.digits} significant digits.` : "";
  const note = `Grouped from the sheet “${table.area.sheet}”.${rounding} This copy does not follow the original.`;
  const whole = box(0, 0, grouped.rows.length + 1, columns.length + 1);
  const dates = columns.flatMap(({ column }, index) =>
    column.kind === "date" ? [box(1, index, grouped.rows.length)] : [],
  );
  const plan = {
    name: "Grouped data",
    cells: [
      {
        row: 0,
        column: 0,
        content: [[...columns.map(({ column }) => column.name), "count"], ...grouped.rows],
      },
      { row: 0, column: whole.columns + 1, content: [[note]] },
    ],
    styles: [
      { box: { ...whole, rows: 1 }, style: { ...LOOKS.header, width: 72 } },
      ...dates.map((cells) => ({ box: cells, style: { numberFormat: "yyyy-mm-dd" } })),
    ],
  };
  const copy = await loadTable({ sheet: (await insertSheet(plan, watch)).sheet, ...whole }, true, watch);
  const assignment = Object.fromEntries([...roles, COUNT].map(({ id }, index) => [id, [index]]));
  return { draft: { ...study.draft, tables: [copy], roles: assignment }, note };
}
