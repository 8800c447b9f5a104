import { existsSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { analyse } from "../analysis/analyse";
import { InputError } from "../src/errors";
import { Problem } from "./problem";
import { reportWorkbook } from "./reportWorkbook";
import { readFileTables, type FileTables } from "./tables";
import { findingsText, unsettledText } from "./textReport";

export interface AnalyseFlags {
  readonly question: string;
  readonly sheet?: string;
  readonly answer?: readonly string[];
  readonly accept?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

const QUESTIONS_ARE_OPEN = 2;

function answersIn(pairs: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, id, value] = /^(\w+)=([^]*)$/.exec(pair) ?? [];
      if (!id) throw new Problem(`--answer takes ID=VALUE, such as asOf=2026-10-31, not "${pair}".`);
      return [id, value];
    }),
  );
}

function requireNewWorkbook(out: string): void {
  if (!/\.xlsx$/i.test(out)) throw new Problem(`--out names a workbook, so "${out}" must end in .xlsx.`);
  if (existsSync(out))
    throw new Problem(`${out} is there already, and is left as it is. Give --out another name.`);
}

async function run(
  paths: readonly string[],
  { question, sheet, answer = [], accept, json, out }: AnalyseFlags,
) {
  if (out !== undefined) requireNewWorkbook(out);
  const answers = answersIn(answer);
  const files: FileTables[] = [];
  // A text file has only the one sheet.
  for (const path of paths)
    files.push(await readFileTables(path, paths.length > 1 && !/\.xls[xm]$/i.test(path) ? undefined : sheet));
  const read = files.flatMap(({ tables }) => tables);
  const outcome = await analyse(
    read.map(({ table }) => table),
    { question, answers, accept },
  );
  const notes = files.flatMap((file) => file.notes);

  if ("unsettled" in outcome) {
    const unsettled = { ...outcome.unsettled, cautions: [...notes, ...outcome.unsettled.cautions] };
    console.log(json ? JSON.stringify(unsettled, undefined, 2) : unsettledText(unsettled));
    process.exitCode = QUESTIONS_ARE_OPEN;
    return;
  }
  const findings = { ...outcome.findings, cautions: [...notes, ...outcome.findings.cautions] };
  const used = read.filter(({ table }) => outcome.results.study.draft.tables.includes(table));
  if (out !== undefined)
    await writeFile(out, await reportWorkbook(outcome.results, findings.title, used), { flag: "wx" });
  console.log(json ? JSON.stringify(findings, undefined, 2) : findingsText(findings, outcome.results.report));
}

/** Runs the wizard's own code on the tables of some files. */
export const analyseFiles = (paths: readonly string[], flags: AnalyseFlags) =>
  run(paths, flags).catch((error: unknown) => {
    throw error instanceof InputError ? new Problem(error.message) : error;
  });
