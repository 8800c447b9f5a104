import { parseAmount } from "../../functions/cells/amountText";
import { parseDateText } from "../../functions/cells/dateText";
import { quote } from "../../functions/cells/grid";
import { box, type Area } from "../address";
import type { Study } from "../answers/study";
import { eachIndex } from "../breathe";
import { isError } from "../cell";
import { trimmed } from "../formula/natives";
import type { Finding } from "./arrangement";
import { formOf, valuesOf, wordsForDates } from "./notation";
import { isGap, withoutSuffix } from "./profile";
import type { Role } from "./role";
import { keptRows } from "./rows";
import type { DataColumn } from "./table";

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

type Complaint = Omit<Finding, "column"> | undefined;

const fault = (message: string): Complaint => ({ message });
const skips = (what: string): Complaint => ({
  message: `is ${what}, so its row is skipped.`,
  isSkipped: true,
});

function aboutDate(cell: string, { convention }: DataColumn, words: readonly string[]): Complaint {
  if (words.includes(trimmed(cell))) return undefined;
  const date = parseDateText(cell);
  if (!date) return fault(`is ${quote(cell)}, which is no date. Correct it or clear the cell.`);
  if ((convention !== "dmy" && convention !== "mdy") || !Number.isNaN(date[convention])) return undefined;
  return fault(
    `is ${quote(cell)}, but the other dates have the ${convention === "dmy" ? "day" : "month"} first.`,
  );
}

function aboutNumberText(cell: string, number: number, role: Role, { unit }: DataColumn): Complaint {
  const amount = parseAmount(cell);
  if (!amount || (amount.mark && role.holds !== "age"))
    return fault(`is ${quote(cell)}, which is not a number. Correct it or clear the cell.`);
  if (Number.isNaN(number))
    return fault(`is ${quote(cell)}, but other cells have the other decimal mark. Use one mark.`);
  if (amount.unit && amount.unit !== unit)
    return fault(`is in ${amount.unit}, but other cells are in ${unit}. Use one unit.`);
  return undefined;
}

function aboutNumber(number: number, { holds, several, later, mayBeEmpty }: Role): Complaint {
  if (holds === "number") return undefined;
  if (number < 0) return fault(`is ${number}, but cannot be negative.`);
  if (holds === "count" && !Number.isInteger(number))
    return fault(`is ${number}, but a count is a whole number.`);
  return number === 0 && holds !== "moment" && !several && !later && !mayBeEmpty ? skips("0") : undefined;
}

/** Gives what a role has against a cell of its column. */
function cellCheck(study: Study, role: Role, column: DataColumn): (row: number) => Complaint {
  const [form, valueAt, words] = [formOf(role, column), valuesOf(study, column), wordsForDates(role, column)];
  return (row) => {
    const cell = withoutSuffix(column.cells[row], form === "number" ? column.suffix : undefined);
    if (isError(cell)) return fault(`holds the error ${cell.error}. Correct it or clear the cell.`);
    if (form === "text") return undefined;
    if (typeof cell === "boolean")
      return fault(`is ${quote(cell)}, which is not a ${form}. Correct it or clear the cell.`);
    const isTyped = typeof cell === "string" && !isGap(cell);
    const complaint =
      isTyped &&
      (form === "date" ? aboutDate(cell, column, words) : aboutNumberText(cell, valueAt(row), role, column));
    if (complaint) return complaint;
    if (!Number.isNaN(valueAt(row))) return form === "number" ? aboutNumber(valueAt(row), role) : undefined;
    if (role.several || role.later || role.mayBeEmpty) return undefined;
    const what = cell === "" ? "empty" : typeof cell === "string" ? quote(cell) : "no date";
    return role.holds === "number" ? fault(`is ${what}. Fill it in.`) : skips(what);
  };
}

/** The roles whose columns are read, given the answers so far. */
export function rolesInUse(study: Study, place: number): Role[] {
  const isAsked = (role: Role) =>
    study.questions.some((field) => field.kind === "role" && field.id === role.id);
  const roles = study.draft.arrangement?.tables[place].roles ?? [];
  return roles.filter((role) => study.has(role) && (!role.later || isAsked(role)));
}

/** Lists the cells that cannot be used as they are, among the rows that are meant. */
export async function problemsOf(study: Study, signal?: AbortSignal): Promise<Problems> {
  const found: Problems = { listed: [], errors: 0, skipped: 0 };
  const { arrangement, tables } = study.draft;
  for (const [place, table] of tables.entries()) {
    if (!table || !arrangement) continue;
    const checks = rolesInUse(study, place)
      .filter((role) => !role.isOnlyShown)
      .flatMap((role) =>
        study.data(role).map((column) => ({ column, check: cellCheck(study, role, column) })),
      );
    const checkWhole = arrangement.check?.(study, place);
    const add = (row: number, { column, message, isSkipped = false }: Finding) => {
      if (found[isSkipped ? "skipped" : "errors"]++ >= MOST_LISTED) return;
      const { sheet, row: top, column: left } = table.area;
      found.listed.push({ cell: { sheet, ...box(top + row, left + column.index) }, message, isSkipped });
    };
    const checkRow = (row: number) => {
      if (checks.every(({ column }) => column.cells[row] === "")) return;
      let [isSkipped, isSound] = [false, true];
      for (const { column, check } of checks) {
        const complaint = check(row);
        if (!complaint) continue;
        if (!(complaint.isSkipped && isSkipped)) add(row, { column, ...complaint });
        [isSkipped, isSound] = [isSkipped || Boolean(complaint.isSkipped), false];
      }
      const finding = isSound && checkWhole?.(row);
      if (finding) add(row, finding);
    };
    const rows = keptRows(study, place);
    await eachIndex(rows.length, (index) => checkRow(rows[index]), signal);
  }
  return found;
}

/** A function counts rows from the top of its range, but the user sees the sheet's numbers. */
export function withSheetRows(message: string, { draft }: Study): string {
  return message.replace(/^(\w+) row (\d+)/, (found, argument: string, row: string) => {
    const place = draft.arrangement?.tables.findIndex(({ feeds }) => feeds?.test(argument)) ?? -1;
    const area = draft.tables[Math.max(0, place)]?.area;
    return area && Number(row) <= area.rows
      ? `Row ${area.row + Number(row)} of “${area.sheet}” (${argument})`
      : found;
  });
}
