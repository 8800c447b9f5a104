import fc from "fast-check";
import { FileError } from "../../../workbook/workbook";
import { cellsOf, fixture, open, partsAround, rowsOf, zip } from "../support";

const openRows = async (rows) => open(await zip(partsAround(rows)), "rows.xlsx");

test.each(["xlsxwriter.xlsx", "xlsxwriter-1904.xlsx", "libreoffice.xlsx"])("opens %s", async (name) => {
  const { workbook, notes } = await open(fixture(name), name);
  const [sheet] = workbook.sheets;
  const cells = cellsOf(sheet);
  // Excel's serial number for 31 January 2024 is 45322.
  expect([cells.A6.value, cells.B4.value, cells.B1.value, cells.F1.value]).toEqual([
    45322,
    1394.5,
    "São Paulo",
    1.5,
  ]);
  expect(cells.G1).toMatchObject({ value: "=1+1" });
  expect([cells.G1.formula, cells.C5.formula, cells.E1.formula]).toEqual([
    undefined,
    "=$B5/24",
    "=SUM($B$4:$B$6)",
  ]);
  expect(workbook.styles[cells.A1.style]).toMatchObject({ bold: true, fill: "#FFFF00" });
  expect(sheet.columnWidths[0]).toBeCloseTo(90, 0);
  expect(workbook.names).toEqual([{ name: "Life", formula: "=Pumps!$B$4:$B$6" }]);
  expect(sheet.charts).toMatchObject([
    { chartType: "XYScatter", series: [{ name: "Life", values: { sheet: "Pumps", address: "B4:B6" } }] },
  ]);
  for (const lost of ["comments", "conditional formats", "charts other than", "Tables became"]) {
    expect(notes.join(" ")).toContain(lost);
  }
  expect(notes.join(" ").includes("1904")).toBe(name.includes("1904"));
});

test("reads cells with no address, and every type of value", async () => {
  const cells = [
    '<c t="inlineStr"><is><r><t>軸</t></r><r><t>受</t></r><rPh><t>ジク</t></rPh></is></c>',
    '<c t="d"><v>2024-01-31T18:00:00</v></c><c t="b"><v>0</v></c><c t="e"><v>#DIV/0!</v></c>',
    "<c><v>1.5E+3</v></c><c><v>NaN</v></c><c><v/></c><c><v>0x10</v></c>",
  ];
  expect(rowsOf(await openRows(`<row/><row>${cells.join("")}</row>`))).toEqual([
    [],
    ["軸受", 45322.75, false, { error: "#DIV/0!" }, 1500, "NaN", null, "0x10"],
  ]);
});

test("moves a shared formula to each of its cells", async () => {
  const { workbook } = await openRows(
    '<row><c r="B1"><f t="shared" ref="B1:C2" si="0">LOG10(A1)+$A1+S!A$1&amp;"A1"</f></c></row><row><c r="C2"><f t="shared" si="0"/></c></row>',
  );
  expect(cellsOf(workbook.sheets[0]).C2.formula).toBe('=LOG10(B2)+$A2+S!B$1&"A1"');
});

test("a formula on another workbook gives way to its value, with a note", async () => {
  const { workbook, notes } = await openRows('<row><c r="B1"><f>[1]Rates!A1*2</f><v>7</v></c></row>');
  expect(workbook.sheets[0].cells).toEqual([{ row: 0, column: 1, value: 7 }]);
  expect(notes).toEqual([expect.stringContaining("last values: S!B1")]);
});

test.each([
  ['<row><c t="s"><v>3</v></c></row>', /text of S!A1 is missing/],
  ['<row><c r="A1048577"><v>1</v></c></row>', /outside the grid/],
  ["<row><c><v>1</c></row>", /damaged: its part xl\/sheet.xml/],
])("refuses the rows %s", async (rows, message) => {
  await expect(openRows(rows)).rejects.toThrow(message);
});

test("a changed byte never changes a value unnoticed", async () => {
  const whole = await zip(partsAround("<row><c><v>1394.5</v></c><c><v>340</v></c></row>"), { level: 0 });
  const digit = whole.indexOf("1394.5");
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), async (at, bits) => {
      const changed = Buffer.from(whole);
      changed[at] ^= bits;
      const outcome = await open(changed, "changed.xlsx").catch((error) => error);
      if (!(outcome instanceof FileError)) expect(rowsOf(outcome)).toEqual([[1394.5, 340]]);
    }),
    { seed: 4, numRuns: 300, examples: [[digit, 2]] },
  );
});

test("an older formula keeps to one cell of a range, or to its value, and an array formula to all", async () => {
  const cells = [
    "<f>A1:A9*2</f><v>4</v>",
    '<f t="array" ref="B1">SUM(A1:A9*2)</f><v>90</v>',
    "<f>SUMPRODUCT(IF(A1:A9,1))</f><v>1</v>",
  ];
  const { workbook, notes } = await openRows(`<row>${cells.map((cell) => `<c>${cell}</c>`).join("")}</row>`);
  expect(workbook.sheets[0].cells.map(({ formula, value }) => formula ?? value)).toEqual([
    "=@A1:A9*2",
    "=SUM(A1:A9*2)",
    1,
  ]);
  expect(notes).toEqual([expect.stringMatching(/^Older formulas.*last values: S!C1/)]);
});
