import type { Watch } from "../../functions/runtime/calculate";
import project from "../../package.json";
import { messageOf } from "../excel/errors";
import { hostDescription } from "../excel/host";
import { addNames, deleteNames, resolveNames } from "../excel/names";
import { addPart, deletePart, readParts } from "../excel/customXml";
import { readCells, readDateShift, readSpills } from "../excel/read";
import { addSheet, deleteSheet, fillSheet, renameSheet } from "../excel/sheets";
import { withNamespace } from "../../analysis/formula/print";
import { siteNamespace } from "../namespace";
import { box } from "../../analysis/address";
import { isError, type Cell } from "../../analysis/cell";
import { nameOf, newId } from "../store/record";
import { unusedSheetName } from "../store/transaction";
import { describe, FIRST_PROBE_COLUMN, LIVES, meets, PROBES, TEXTS } from "./probes";
import { tryRealReport } from "./realReport";

const PART_NAMESPACE = "urn:wearout:self-check";
const PATIENCE_MS = 20_000;
const DATA = box(0, 0, LIVES.length);

/** The probes' columns, once none is busy or the time is up. Excel has no dependable event for this. */
async function settledColumns(sheet: string, signal?: AbortSignal): Promise<Cell[][]> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const rows = await readCells({ sheet, ...box(0, FIRST_PROBE_COLUMN, 3, PROBES.length) }, { signal });
    const columns = PROBES.map((_, column) => rows.map((row) => row[column]));
    const isSettled = ([first]: Cell[], i: number) =>
      PROBES[i].explain
        ? first !== "" && !(isError(first) && /BUSY|GETTING/.test(first.error))
        : meets(PROBES[i], columns[i]);
    if (columns.every(isSettled) || Date.now() > deadline) return columns;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

async function partSurvives(): Promise<boolean> {
  const id = await addPart(`<check xmlns="${PART_NAMESPACE}">kept</check>`);
  try {
    return (await readParts(PART_NAMESPACE)).some((part) => part.id === id && part.xml.includes(">kept<"));
  } finally {
    await deletePart(id);
  }
}

/** Tries, on a scratch sheet, what Wearout assumes of Excel. The report holds nothing of the user's data. */
export async function selfCheck({ signal }: Watch): Promise<{ report: string; failures: number }> {
  const lines: string[] = [];
  let failures = 0;
  const record = (about: string, fault?: string) => {
    if (fault) failures++;
    lines.push(fault ? `FAILED  ${about}: ${fault}` : `ok      ${about}`);
  };
  const attempt = async (about: string, test: () => Promise<unknown>) => {
    record(about, await test().then((passed) => (passed === false ? "no" : undefined), messageOf));
  };

  const name = nameOf(newId(), "check");
  let sheet = await unusedSheetName("Wearout self-check");
  await addSheet(sheet);
  try {
    const formulas = PROBES.map(({ formula }) => ({
      formula: `=${withNamespace(formula, siteNamespace()).replaceAll("NAME", name)}`,
    }));
    const cells = [
      { row: 0, column: 0, content: LIVES.map((life, row) => [life, TEXTS[row]]) },
      { row: 0, column: FIRST_PROBE_COLUMN, content: [formulas] },
    ];
    await attempt("A name can be defined", () => addNames(new Map([[name, { sheet, ...DATA }]])));
    await attempt("Formulas can be written", () => fillSheet({ name: sheet, cells, styles: [] }));
    (await settledColumns(sheet, signal)).forEach((column, i) => {
      const { about, explain } = PROBES[i];
      if (explain) lines.push(`note    ${about}: ${explain(column)}`);
      else record(about, meets(PROBES[i], column) ? undefined : `got ${column.map(describe).join(", ")}`);
    });
    await attempt("Text stays text", async () =>
      (await readCells({ sheet, ...DATA, column: 1 })).every(([cell], row) => cell === TEXTS[row]),
    );
    await attempt(
      "A spill's range can be found",
      async () => (await readSpills(sheet, [box(0, FIRST_PROBE_COLUMN)]))[0]?.rows === 3,
    );
    await attempt("The date system can be found", async () => [0, 1462].includes(await readDateShift()));
    await attempt("A colour scale can be set", async () => {
      return (await fillSheet({ name: sheet, cells: [], styles: [], heatMaps: [DATA] })).length === 0;
    });
    await attempt("A name follows its sheet's new name", async () => {
      const renamed = await unusedSheetName("Wearout's check");
      await renameSheet(sheet, renamed);
      sheet = renamed;
      return (await resolveNames([name])).get(name)?.sheet === renamed;
    });
    await attempt("A custom XML part is stored and read back", partSurvives);
    await attempt("A real report is inserted, agrees with its preview, and is removed", async () => {
      const { refused, trouble } = await tryRealReport({ signal });
      lines.push(`note    Formatting that Excel refused: ${refused.join("; ") || "none"}`);
      if (trouble) throw new Error(trouble);
    });
  } finally {
    await attempt("The scratch sheet is removed", () =>
      deleteNames([name]).finally(() => deleteSheet(sheet)),
    );
  }
  return {
    report: [`Wearout ${project.version}, ${hostDescription()}`, navigator.userAgent, "", ...lines].join(
      "\n",
    ),
    failures,
  };
}
