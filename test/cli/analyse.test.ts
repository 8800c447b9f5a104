// The command around the wizard's code: flags, exit codes and what it prints. Counts: test/fixtures/sheets/sheets.json.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "../../cli/commands";
import { Problem } from "../../cli/problem";
import { saveXlsx } from "../../workbook";
import { temporaryFolder } from "../support/build";

const folder = temporaryFolder();
const sheet = (name) => join(__dirname, "../fixtures/sheets", name);

async function run(...args) {
  const log = jest.spyOn(console, "log").mockImplementation();
  try {
    await runCommand("no build", ["analyse", "--question", "kaplan-meier", ...args]);
    return { code: process.exitCode ?? 0, printed: log.mock.calls.join("\n") };
  } finally {
    log.mockRestore();
    process.exitCode = undefined;
  }
}

const asJson = async (...args) => JSON.parse((await run("--json", ...args)).printed);

test("an open question exits with 2, and says how to answer it", async () => {
  const { code, printed } = await run(sheet("register.csv"));
  expect(code).toBe(2);
  expect(printed).toContain("Suggested: --answer asOf=2026-10-31");
  expect(await run(sheet("register.csv"), "--answer", "asOf=2026-10-31")).toEqual(
    await run(sheet("register.csv"), "--accept"),
  );
});

test("a result is printed in lines that fit a terminal", async () => {
  const { code, printed } = await run(sheet("register.csv"), "--accept");
  expect(code).toBe(0);
  expect(printed).toMatch(/^ {2}Failures +32$/m);
  expect(printed.replaceAll("\n", " ")).toContain("26 were removed (Scheduled, Upgrade)");
  expect(printed.split("\n").filter((line) => line.length > 100)).toEqual([]);
});

test("answers choose columns and values", async () => {
  const answers = ["statusMarks=Failed|Upgrade|Scheduled", "filter=E", "filterMarks=north,South"];
  const found = await asJson(
    sheet("register.csv"),
    "--accept",
    ...answers.flatMap((answer) => ["--answer", answer]),
  );
  expect([found.failures, found.suspensions]).toEqual([58, 12]);
});

test("a cell that needs correcting is a question, which --accept does not settle", async () => {
  const { questions } = await asJson(sheet("failed-without-date.csv"), "--accept");
  expect(questions).toEqual([{ id: "cells", text: expect.stringContaining("!C22 is empty") }]);
});

test("of several sheets, the one that suits is read, unless one is named", async () => {
  const cellsOf = (rows) =>
    rows.flatMap((cells, row) => cells.map((value, column) => ({ row, column, value })));
  const sheets = [
    {
      name: "Notes",
      cells: cellsOf([
        ["Who", "What"],
        ["Stores", "Sent the list"],
      ]),
    },
    { name: "Old", cells: cellsOf([["Hours"], [5], [9]]) },
    {
      name: "New",
      cells: cellsOf([
        ["Hours", "Status"],
        [5, "F"],
        [8, "S"],
        [9, "F"],
        [12, "F"],
      ]),
    },
  ];
  const path = join(folder, "three.xlsx");
  const saved = await saveXlsx(
    { sheets, styles: [], names: [], customXmlParts: [], activeSheet: 0 },
    { functionNames: [] },
  );
  writeFileSync(path, saved);
  expect(await asJson(path)).toMatchObject({
    failures: 3,
    cautions: expect.arrayContaining(["Old!A1:A3 was not used."]),
  });
  expect((await asJson(path, "--sheet", "old")).failures).toBe(2);
});

test("--out never replaces a file", async () => {
  const out = join(folder, "report.xlsx");
  await run(sheet("plain.csv"), "--out", out);
  const written = readFileSync(out);
  await expect(run(sheet("counts.csv"), "--out", out)).rejects.toThrow("is there already");
  expect(readFileSync(out).equals(written)).toBe(true);
});

test.each([
  [[], /needs a table/],
  [["missing.csv"], /missing.csv: There is no such file/],
  [[folder], /It is a folder/],
  [[sheet("plain.csv"), "--question", "weibull"], /no question "weibull". Use life-distribution/],
  [[sheet("plain.csv"), "--answer", "time"], /takes ID=VALUE/],
  [[sheet("plain.csv"), "--answer", "time=Miles"], /time cannot be "Miles". Use "Serial number"/],
  [[sheet("plain.csv"), "--answer", "colour=red"], /Nothing here asks for "colour"/],
  [[sheet("register.csv"), "--answer", "asOf=03/04/2026"], /Write it as 2026-10-31/],
  [[sheet("durations.xlsx"), "--sheet", "Data"], /has no sheet "Data"/],
  [[sheet("plain.csv"), "--out", "report.pdf"], /must end in .xlsx/],
])("wrong request %#: the cause is named", async (args, cause) => {
  const error = await run(...args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Problem);
  expect(error.message).toMatch(cause);
});
