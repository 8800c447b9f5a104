import { columnOf, readNumbers } from "../../functions/cells/column";
import { isBlank, quote } from "../../functions/cells/grid";
import { markShownBy, parseNumberText } from "../../functions/cells/numberText";
import { eachIndex } from "../breathe";
import { box, type Area } from "../address";
import { isError, type Cell } from "../cell";
import type { Assignment, Role } from "./role";
import { dataRows, firstDataRow, type DataTable } from "./table";

export interface Problem {
  readonly cell: Area;
  /** Follows the cell's address. */
  readonly message: string;
  /** The row is left out, and the analysis can go on. */
  readonly isSkipped: boolean;
}

export interface Problems {
  /** The first of each kind. */
  readonly listed: Problem[];
  errors: number;
  skipped: number;
}

const MOST_LISTED = 50;

type Finding = readonly [message: string, isSkipped?: boolean] | undefined;

/** Reads single cells as the worksheet functions would within their column, which settles the decimal mark. */
async function numberReader(cells: readonly Cell[], role: Role, signal?: AbortSignal) {
  let witness = "";
  const look = (cell: Cell) => {
    const number = typeof cell === "string" && !witness && parseNumberText(cell);
    if (number && markShownBy(number)) witness = cell as string;
  };
  await eachIndex(cells.length, (index) => look(cells[index]), signal);
  return (cell: Cell): number | string => {
    if (typeof cell === "number") return cell;
    let complaint: string | undefined;
    const values = readNumbers(columnOf(role.id, [[witness], [cell]], 0), {
      report: (_, row, text) => row === 1 && (complaint = text),
      onSuspension: role.holds === "age" ? () => undefined : undefined,
    });
    return complaint ?? values[1];
  };
}

function judge(cell: Cell, role: Role, asNumber: (cell: Cell) => number | string): Finding {
  if (isError(cell)) return [`holds the error ${cell.error}. Correct it or clear the cell.`];
  const { holds } = role;
  if (holds === "status" || holds === "label" || holds === "month") return undefined;
  if (holds === "date") {
    return typeof cell === "number" || cell === ""
      ? undefined
      : [`is ${quote(cell)}, which Excel does not take as a date. Enter it as one.`];
  }
  if (isBlank(cell)) {
    if (role.several || role.later) return undefined;
    return holds === "number" ? ["is empty. Fill it in."] : ["is empty, so its row is skipped.", true];
  }
  const number = asNumber(cell);
  if (typeof number === "string") return [number];
  if (holds === "number") return undefined;
  if (number < 0) return [`is ${number}, but cannot be negative.`];
  if (holds === "count" && !Number.isInteger(number)) return [`is ${number}, but a count is a whole number.`];
  return number === 0 && !role.several && !role.later ? ["is 0, so its row is skipped.", true] : undefined;
}

/** Lists the cells of `table` that its roles cannot use, and adds them to `found`. */
export async function findProblems(
  table: DataTable,
  roles: readonly Role[],
  assignment: Assignment,
  found: Problems,
  signal?: AbortSignal,
): Promise<void> {
  const used = [];
  for (const role of roles) {
    for (const index of assignment[role.id] ?? []) {
      const { cells } = table.columns[index];
      used.push({ role, index, cells, asNumber: await numberReader(cells, role, signal) });
    }
  }
  const columns = used;
  const [from, to] = columns.filter(({ role }) => role.holds === "date");

  const add = (row: number, index: number, [message, isSkipped = false]: NonNullable<Finding>) => {
    if (found[isSkipped ? "skipped" : "errors"]++ >= MOST_LISTED) return;
    const { sheet, row: top, column: left } = table.area;
    found.listed.push({ cell: { sheet, ...box(top + row, left + index) }, message, isSkipped });
  };
  const checkRow = (row: number) => {
    if (columns.every(({ cells }) => cells[row] === "")) return;
    let isSkipped = false;
    for (const { role, index, cells, asNumber } of columns) {
      const finding = judge(cells[row], role, asNumber);
      if (finding && !(finding[1] && isSkipped)) add(row, index, finding);
      isSkipped ||= finding?.[1] ?? false;
    }
    if (!to) return;
    const [start, end] = [from.cells[row], to.cells[row]];
    if (start === "") add(row, from.index, ["is empty, so its row is skipped.", true]);
    else if (typeof end === "number" && end < Number(start))
      add(row, to.index, ["is before the start date."]);
  };
  await eachIndex(dataRows(table), (index) => checkRow(firstDataRow(table) + index), signal);
}
