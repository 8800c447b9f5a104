import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { analysisWithId } from "../../analysis/questions";
import { loadTable } from "../excel/loadTable";
import type { DataTable } from "../../analysis/reading/table";
import { resolveNames } from "../excel/names";
import { readParts, type Part } from "../excel/customXml";
import { filledPart, readCells, tableAround } from "../excel/read";
import type { Area } from "../../analysis/address";
import { isError } from "../../analysis/cell";
import type { Analysis } from "../../analysis/questions/analysis";
import type { Arrangement } from "../../analysis/reading/arrangement";
import type { Answer } from "../../analysis/answers/field";
import { rolesAt, type Draft } from "../../analysis/answers/study";
import {
  fromXml,
  inputName,
  nameOf,
  namesOf,
  NewerError,
  reportName,
  XML_NAMESPACE,
  type StoredRecord,
} from "./record";

/** An analysis in the workbook, and where its cells are now. */
export interface Saved {
  readonly part: Part;
  readonly record: StoredRecord;
  readonly analysis: Analysis;
  readonly arrangement?: Arrangement;
  readonly areas: ReadonlyMap<string, Area>;
  /** The name of its report's sheet, unless that is gone. */
  readonly sheet?: string;
  /** Why its data cannot be read. */
  readonly trouble?: string;
}

export interface Unreadable {
  readonly part: Part;
  readonly trouble: string;
  readonly isNewer: boolean;
}

export const isReadable = (entry: Saved | Unreadable): entry is Saved => "record" in entry;

/** The areas of one table's columns, by role. */
function columnsOf({ record, arrangement, areas }: Omit<Saved, "trouble">, place: number) {
  return (arrangement ? rolesAt(arrangement, place) : []).flatMap((role) =>
    (record.columns[role.id] ?? []).map((key) => ({ role, area: areas.get(nameOf(record.id, key)) })),
  );
}

function troubleWith(saved: Omit<Saved, "trouble">, place: number): string | undefined {
  const columns = columnsOf(saved, place);
  const first = columns[0]?.area;
  const lost = columns.find(({ area }) => !area);
  if (lost || !first)
    return `Its data are gone${lost ? ` (“${lost.role.label}”)` : ""}. Edit it to choose the data again.`;
  const isInLine = (area?: Area) =>
    area?.sheet === first.sheet && area.row === first.row && area.rows === first.rows && area.columns === 1;
  if (columns.every(({ area }) => isInLine(area))) return undefined;
  return "Its columns no longer line up, as cells were moved in some of them. Edit it to choose the data again.";
}

async function open(part: Part): Promise<Saved> {
  const record = fromXml(part.xml);
  const analysis = analysisWithId(record.analysis);
  const arrangement = analysis?.arrangements.find(({ id }) => id === record.layout);
  const roles =
    arrangement?.tables.flatMap((_, place) => rolesAt(arrangement, place).map(({ id }) => id)) ?? [];
  const isKnown =
    (arrangement || analysis?.arrangements.length === 0) &&
    Object.keys(record.columns).every((id) => roles.includes(id));
  if (!analysis || !isKnown) throw new NewerError();
  const areas = await resolveNames(namesOf(record));
  const saved = {
    part,
    record,
    analysis,
    arrangement,
    areas,
    sheet: areas.get(reportName(record.id))?.sheet,
  };
  return {
    ...saved,
    trouble: arrangement?.tables.map((_, place) => troubleWith(saved, place)).find(Boolean),
  };
}

/** Every stored analysis, the newest first. One that cannot be read does not hide the others. */
export async function listSaved(): Promise<(Saved | Unreadable)[]> {
  const readable: Saved[] = [];
  const others: Unreadable[] = [];
  for (const part of await readParts(XML_NAMESPACE)) {
    try {
      readable.push(await open(part));
    } catch (error) {
      // A hitch in Excel must not make a sound analysis look damaged.
      if (!(error instanceof InputError)) throw error;
      others.push({ part, trouble: error.message, isNewer: error instanceof NewerError });
    }
  }
  return [...readable.sort((a, b) => b.record.created.localeCompare(a.record.created)), ...others];
}

export async function isReportSheet(name: string): Promise<boolean> {
  return (await listSaved()).filter(isReadable).some(({ sheet }) => sheet === name);
}

/** The analysis as it is now, since the user or a co-author may have changed things since it was listed. */
export async function refreshed({ part }: Saved): Promise<Saved> {
  const now = (await readParts(XML_NAMESPACE)).find(({ xml }) => xml === part.xml);
  if (!now)
    throw new InputError("This analysis was changed or deleted meanwhile. Open it again from the list.");
  return open(now);
}

async function loadSavedTable(saved: Saved, place: number, watch: Watch): Promise<DataTable | undefined> {
  if (troubleWith(saved, place)) return undefined;
  const { header = false, grows = false } = saved.record.tables[place] ?? {};
  const areas = columnsOf(saved, place).flatMap(({ area }) => area ?? []);
  const [left, right] = [Math.min, Math.max].map((pick) => pick(...areas.map(({ column }) => column)));
  const named = { ...areas[0], column: left, columns: right - left + 1 };
  const filled = await filledPart(named);
  let end = filled ? filled.row + filled.rows : named.row;
  if (end <= named.row + Number(header)) return undefined;
  if (grows && end === named.row + named.rows) {
    const last = await tableAround({ ...named, row: end - 1 });
    end = Math.max(end, last.row + last.rows);
  }
  // The neighbouring columns come along, so that an edit can choose among them.
  const around = await tableAround(named);
  const column = Math.min(left, around.column);
  const columns = Math.max(right + 1, around.column + around.columns) - column;
  return loadTable({ ...named, column, columns, rows: end - named.row }, header, watch);
}

/** What stands in the report's input cells now. */
async function inputsOnSheet({ record, areas }: Saved): Promise<Record<string, Answer>> {
  const answers: Record<string, Answer> = {};
  for (const field of record.inputs) {
    const area = areas.get(inputName(record.id, field));
    if (!area) continue;
    const [[cell]] = await readCells({ ...area, rows: 1, columns: 1 });
    answers[field] = isError(cell) ? cell.error : cell;
  }
  return answers;
}

/** The analysis as a draft, with today's data and inputs. A table whose data are gone is left out. */
export async function reopen(saved: Saved, watch: Watch): Promise<Draft> {
  const { analysis, arrangement, record } = saved;
  const tables: (DataTable | undefined)[] = [];
  const roles: Record<string, number[]> = {};
  for (const place of arrangement?.tables.keys() ?? []) {
    const table = await loadSavedTable(saved, place, watch);
    tables.push(table);
    for (const { role, area } of columnsOf(saved, place)) {
      if (table && area) (roles[role.id] ??= []).push(area.column - table.area.column);
    }
  }
  return {
    analysis,
    arrangement,
    tables,
    roles,
    title: record.title,
    isReleased: record.firstReading,
    answers: { ...record.answers, ...(await inputsOnSheet(saved)) },
  };
}
