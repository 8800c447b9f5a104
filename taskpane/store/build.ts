import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { messageOf } from "../excel/errors";
import type { Group } from "../excel/host";
import { addNames, deleteNames } from "../excel/names";
import { addPart, deletePart } from "../excel/customXml";
import { addSheet, deleteSheet, fillSheet, renameSheet } from "../excel/sheets";
import { Calculator } from "../../analysis/formula/calculator";
import { siteNamespace } from "../namespace";
import { frozenSubtitle, layOut } from "../../analysis/report/layOut";
import { calculateReport, type Results } from "../../analysis/report/results";
import { box, type Area } from "../../analysis/address";
import { firstFault } from "../../analysis/answers/checks";
import { definitionOf } from "../../analysis/answers/stored";
import { titleOf } from "../../analysis/reading/sayBack";
import type { Study } from "../../analysis/answers/study";
import { inputName, nameOf, namesOf, newId, reportName, toXml, type StoredRecord } from "./record";
import { isReadable, listSaved, reopen, type Saved } from "./saved";
import {
  allOrNothing,
  asOneStep,
  insertSheet,
  showSheet,
  unusedSheetName,
  type OnFailure,
  type Written,
} from "./transaction";
import { fingerprintsOf } from "./typed";
import { MANUAL, verify } from "./verify";

const LIVE = "Live report: it follows the data and the yellow cells, and needs the Wearout add-in.";

/** Whether some stored analysis reads its data from `sheet`. */
async function holdsData(sheet: string): Promise<boolean> {
  return (await listSaved()).filter(isReadable).some(({ record, areas }) =>
    Object.values(record.columns)
      .flat()
      .some((key) => areas.get(nameOf(record.id, key))?.sheet === sheet),
  );
}

async function requireOnlyAReport({ sheet }: Saved, study?: Study): Promise<void> {
  if (sheet && (study?.bindings.some(({ area }) => area.sheet === sheet) || (await holdsData(sheet)))) {
    throw new InputError(
      `The sheet “${sheet}” holds the data of an analysis, so Wearout will not remove it.`,
    );
  }
}

export async function remove(saved: Saved): Promise<void> {
  await requireOnlyAReport(saved);
  if (saved.sheet) await deleteSheet(saved.sheet);
  await deletePart(saved.part.id);
  await deleteNames(namesOf(saved.record));
}

interface Identity {
  readonly title: string;
  readonly sheetName: string;
  readonly created: string;
}

/** Writes a report's sheet, names and record. */
async function write(
  results: Results,
  { title, sheetName, created }: Identity,
  watch: Watch,
  onFailure: OnFailure,
  group?: Group,
) {
  const [{ study }, id] = [results, newId()];
  const live = { namespace: siteNamespace(), nameOf: (key: string) => nameOf(id, key) };
  const { plan, inputs, checks } = layOut(results, { sheetName, title, subtitle: LIVE, live });
  const record: StoredRecord = {
    id,
    title,
    created,
    ...definitionOf(study),
    inputs: [...inputs.keys()],
    written: fingerprintsOf(plan),
  };
  const areas = new Map<string, Area>([
    // Many rows, so that the name outlives the deletion of some.
    [reportName(id), { sheet: sheetName, ...box(0, 0, 100, plan.printedColumns) }],
    ...study.bindings.map(({ source, area }) => [nameOf(id, source.key), area] as const),
    ...[...inputs].map(([field, cell]) => [inputName(id, field), { sheet: sheetName, ...cell }] as const),
  ]);

  await addSheet(sheetName, group);
  onFailure(() => deleteSheet(sheetName));
  onFailure(() => deleteNames([...areas.keys()]));
  await addNames(areas, group);
  const part = await addPart(toXml(record), group);
  onFailure(() => deletePart(part));
  const refused = await fillSheet(plan, watch, group);
  await showSheet(sheetName);
  return { sheet: sheetName, refused, checks, part };
}

/** A new report stays whatever its check finds, since it may only need F9 or a restart. */
async function insert(results: Results, title: string, watch: Watch): Promise<Built> {
  const identity = { title, sheetName: await unusedSheetName(title), created: new Date().toISOString() };
  const { checks, ...written } = await asOneStep((...steps) => write(results, identity, watch, ...steps));
  const trouble = await verify(written.sheet, checks, watch).catch(
    (error: Error) =>
      `It was not compared with the preview. ${error.name === "AbortError" ? "The check was cancelled." : messageOf(error)}`,
  );
  return { ...written, trouble };
}

/** The old report goes only once the new one is whole and agrees with its preview. */
async function replace(results: Results, title: string, watch: Watch, old: Saved): Promise<Built> {
  await requireOnlyAReport(old, results.study);
  const written = await allOrNothing(async (onFailure) => {
    const oldName = old.sheet;
    const aside = oldName && (await unusedSheetName("Replaced report"));
    if (oldName && aside) {
      await renameSheet(oldName, aside);
      onFailure(() => renameSheet(aside, oldName));
    }
    const sheetName = oldName && title === old.record.title ? oldName : await unusedSheetName(title);
    const identity = { title, sheetName, created: old.record.created };
    const { checks, ...written } = await write(results, identity, watch, onFailure);
    const trouble = await verify(sheetName, checks, watch);
    if (aside && trouble && trouble !== MANUAL)
      throw new InputError(
        `The report is kept as it was, since the new one failed its check. There, ${trouble}`,
      );
    await deletePart(old.part.id);
    onFailure(() => addPart(old.part.xml));
    // Last, since it alone cannot be undone.
    if (aside) await deleteSheet(aside);
    return { ...written, trouble };
  });
  // The new report is whole by now, and a stale name does no harm.
  await deleteNames(namesOf(old.record)).catch(() => undefined);
  return written;
}

/** With the id of the part that stores the analysis. */
type Built = Written & { readonly part: string };

/** Writes the report, its names and its record, or nothing, and then reads its results back. */
export function build(
  results: Results,
  wantedTitle: string | undefined,
  watch: Watch,
  replaced?: Saved,
): Promise<Built> {
  const title = wantedTitle?.trim() || titleOf(results.study);
  return replaced ? replace(results, title, watch, replaced) : insert(results, title, watch);
}

/** The report of a stored analysis, on today's data and inputs. */
export async function recalculate(saved: Saved, watch: Watch): Promise<Results> {
  if (saved.trouble) throw new InputError(saved.trouble);
  const draft = await reopen(saved, watch);
  const fault = firstFault(draft);
  if (fault) throw new InputError(`This analysis needs an edit first. ${fault}`);
  return calculateReport(draft, new Calculator(), watch);
}

/** A sheet of values and charts, calculated afresh so that no cell is caught busy or stale. */
export async function freeze(saved: Saved, watch: Watch): Promise<Written> {
  const { title } = saved.record;
  const subtitle = frozenSubtitle();
  const sheetName = `${title.slice(0, 20).trim()} frozen`;
  return insertSheet(layOut(await recalculate(saved, watch), { sheetName, title, subtitle }).plan, watch);
}
