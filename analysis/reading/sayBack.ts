import { listed } from "../../src/wording";
import { boxAddress } from "../address";
import { rolesAt, type Study } from "../answers/study";
import type { Expr } from "../formula/expr";
import { joined } from "../formula/words";
import { shown } from "./columnKinds";
import { rolesInUse } from "./problems";
import { breaksRole, chosenValues, filterInWords, rowRoles } from "./rows";
import { NEAR_ROWS, tableAddress, type DataColumn, type DataTable } from "./table";

/** The columns of a table that have no role. */
export function unusedColumns(study: Study, place: number): DataColumn[] {
  const used = [...rolesInUse(study, place), rowRoles(place)[0]].flatMap((role) => study.data(role));
  return (study.draft.tables[place]?.columns ?? []).filter(
    (column) => !used.includes(column) && (column.kind !== "empty" || column.heading),
  );
}

const MOST_NAMED = 6;

function names(columns: readonly DataColumn[]): string {
  const quoted = columns.map(({ name }) => `“${shown(name)}”`);
  return listed(
    quoted.length > MOST_NAMED + 1
      ? [...quoted.slice(0, MOST_NAMED), `${quoted.length - MOST_NAMED} more`]
      : quoted,
  );
}

/** For an arrangement with no words of its own: each role with its columns. */
function rolesInWords(study: Study, source: string): string {
  const { arrangement, tables } = study.draft;
  const roles = tables
    .flatMap((_, place) => (arrangement ? rolesAt(arrangement, place) : []))
    .filter((role) => study.has(role) && !role.later);
  return `From ${source}. ${roles.map((role) => `${role.label}: ${names(study.data(role))}.`).join(" ")}`;
}

/** The columns that stand beside the lives, such as a group or a cost. */
function furtherColumns(study: Study): string {
  const roles = (study.draft.arrangement?.extra ?? []).filter((role) => study.has(role));
  return roles.map((role) => ` ${role.label}: ${names(study.data(role))}.`).join("");
}

/** Totals and footnotes right under a table. */
function aboutCellsBelow(table?: DataTable): string {
  const isNear = table?.below && table.below.row <= table.area.row + table.area.rows + NEAR_ROWS;
  return isNear ? ` ${boxAddress(table.below)}, under the data, was left out.` : "";
}

/** What was read, for the pane and the printed page: sheet, columns, filter, and what meant failure. */
export function sayBack(study: Study): Expr {
  const { arrangement, tables } = study.draft;
  if (!arrangement) return "";
  return study.once("said back", () => {
    const source = listed(tables.flatMap((table) => (table ? [tableAddress(table)] : [])));
    const filters = tables.flatMap((_, place) => filterInWords(study, place) ?? []);
    const hasBreaks = tables.some((_, place) => study.has(breaksRole(place)));
    const unused = tables.flatMap((_, place) => unusedColumns(study, place));
    const blocks = tables.flatMap(
      (table) => table?.columns.filter((column) => column.isFilledDown && !unused.includes(column)) ?? [],
    );
    return joined([
      arrangement.sayBack?.(study, source) ?? rolesInWords(study, source),
      arrangement.sayBack ? furtherColumns(study) : "",
      filters.length > 0 ? ` Only rows where ${listed(filters)} were read.` : "",
      blocks.length > 0 ? ` Each ${names(blocks)} holds for the rows under it.` : "",
      ...tables.map(aboutCellsBelow),
      hasBreaks ? " Subtotals and repeated headers were left out." : "",
      unused.length > 0 ? ` ${names(unused)} ${unused.length === 1 ? "was" : "were"} not used.` : "",
    ]);
  });
}

/** A report's title, which names its data: "Life distribution: Register, North". */
export function titleOf(study: Study): string {
  const { analysis, arrangement, tables, title } = study.draft;
  const sheet = arrangement && tables.find(Boolean)?.area.sheet;
  if (title?.trim() || !sheet) return title?.trim() || analysis.name;
  const chosen = chosenValues(study, 0) ?? [];
  return `${analysis.name}: ${[sheet, ...(chosen.length <= 2 ? chosen.map(shown) : [])].join(", ")}`;
}
