// Expected values: test/fixtures/sheets/sheets.json.
import { join } from "node:path";
import { analyse } from "../../analysis/analyse";
import { readFileTables } from "../../cli/tables";
import sheets from "../fixtures/sheets/sheets.json";

async function outcomeOf({ files, question, answers }, accept) {
  const read = await Promise.all(
    files.map((file) => readFileTables(join(__dirname, "../fixtures/sheets", file))),
  );
  const tables = read.flatMap((file) => file.tables.map(({ table }) => table));
  const outcome = await analyse(tables, { question, answers, accept });
  return outcome.findings ?? outcome.unsettled;
}

test.each(sheets.filter(({ kind }) => kind === "ask"))("$files raises /$about/", async (sheet) => {
  const { questions = [], cautions } = await outcomeOf(sheet, false);
  expect([...questions.map(({ text }) => text), ...cautions].join("\n")).toMatch(
    new RegExp(sheet.about, "i"),
  );
});

test.each(sheets.filter(({ kind }) => kind !== "ask"))("$files is read rightly ($kind)", async (sheet) => {
  const first = await outcomeOf(sheet, false);
  expect(first.questions?.length ?? 0).toBeLessThanOrEqual(sheet.kind === "clear" ? 0 : 3);
  const found = first.questions ? await outcomeOf(sheet, true) : first;
  for (const count of ["failures", "suspensions"])
    if (count in sheet) expect(found[count]).toBe(sheet[count]);
  for (const [pattern, wanted, tolerance] of sheet.figures) {
    const [, figure] = Object.entries(found.figures).find(([label]) => new RegExp(pattern, "i").test(label));
    expect(Math.abs(figure - wanted)).toBeLessThanOrEqual(tolerance * wanted);
  }
});
