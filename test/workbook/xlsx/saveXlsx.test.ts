import fc from "fast-check";
import { saveXlsx } from "../../../workbook";
import { openingWorkbook } from "../../../playground/shell/openingWorkbook";
import { fixture, open, OPTIONS, rowsOf, unzip } from "../support";
import { EVERYTHING } from "./everything";

const reopen = async (workbook) => open(await saveXlsx(workbook, OPTIONS), "saved.xlsx");
const oneCell = (cell) => ({
  ...EVERYTHING,
  names: [],
  activeSheet: 0,
  sheets: [{ name: "S", cells: [{ row: 0, column: 0, ...cell }] }],
});

/** With each cell's style in place of its index, and the cells in order. */
function spelledOut({ styles, sheets, ...rest }) {
  const spell = (cells) =>
    cells
      .map((cell) => ({ ...cell, style: styles[cell.style] }))
      .sort((a, b) => a.row - b.row || a.column - b.column);
  return { ...rest, sheets: sheets.map((sheet) => ({ ...sheet, cells: spell(sheet.cells) })) };
}

/** A chart comes back with Excel's defaults filled in; all else comes back exactly. */
function expectWhole(opened, saved) {
  const withoutCharts = (workbook) => ({
    ...workbook,
    sheets: workbook.sheets.map((sheet) => ({ ...sheet, charts: undefined })),
  });
  expect(spelledOut(withoutCharts(opened))).toEqual(spelledOut(withoutCharts(saved)));
  expect(opened.sheets.map(({ charts }) => charts ?? [])).toMatchObject(
    saved.sheets.map(({ charts }) => charts ?? []),
  );
}

test("a saved workbook opens whole, and a second save changes nothing", async () => {
  const { workbook, notes } = await reopen(EVERYTHING);
  expectWhole(workbook, EVERYTHING);
  expect(notes).toEqual([expect.stringContaining("hidden rows")]);
  expect(spelledOut((await reopen(workbook)).workbook)).toEqual(spelledOut(workbook));
});

test("a workbook saved by version 0.1 opens whole", async () => {
  expectWhole((await open(fixture("saved-by-0.1.xlsx"))).workbook, EVERYTHING);
});

test("the case studies open whole", async () => {
  const workbook = openingWorkbook();
  expectWhole((await reopen(workbook)).workbook, workbook);
});

test("a spill is stored as a dynamic array, and text that looks like a formula as text", async () => {
  const parts = await unzip(await saveXlsx(EVERYTHING, OPTIONS));
  expect(parts["xl/worksheets/sheet2.xml"]).toContain(
    '<c r="A1" cm="1"><f t="array" ref="A1:B1">_xldudf_LIFE_SURV(_xldudf_WEIBULL_MLE(Hours),{10,20})</f><v>0.75</v></c>',
  );
  expect(parts["xl/metadata.xml"]).toContain('fDynamic="1"');
  expect(parts["xl/worksheets/sheet1.xml"]).not.toContain("<f>");
});

test("any text and any number survive a save", async () => {
  const codeUnit = fc.oneof(
    fc.constantFrom("_x0041", "_", "\r", " ", "&", "]]>"),
    fc.nat(0xffff).map((code) => String.fromCharCode(code)),
  );
  const value = fc.oneof(
    fc.string({ unit: codeUnit }),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
  );
  const values = fc.sample(value, { seed: 3, numRuns: 2000 });
  const workbook = {
    ...oneCell({}),
    sheets: [{ name: "S", cells: values.map((value, row) => ({ row, column: 0, value })) }],
  };
  expect(rowsOf(await reopen(workbook)).flat()).toEqual(values);
});

test("an error that files cannot hold is stored as #VALUE!", async () => {
  expect(rowsOf(await reopen(oneCell({ formula: "=A2:A3", value: { error: "#SPILL!" } })))).toEqual([
    [{ error: "#VALUE!" }],
  ]);
});

test("text too long for Excel is refused by its cell", async () => {
  await expect(saveXlsx(oneCell({ value: "x".repeat(32_768) }), OPTIONS)).rejects.toThrow(
    /S!A1 holds more than/,
  );
});
