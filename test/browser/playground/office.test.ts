// The stand-in for Office.js, called from the pane's frame as the pane calls it.
import { openPlayground } from "../support/playground";

let playground;
let sheets = 0;
beforeAll(async () => {
  playground = await openPlayground({ start: "blank" });
});
beforeEach(() => playground.addSheet(`Try${++sheets}`));

/** Runs `batch(context, activeSheet)` in `Excel.run`. An error comes back as its code, or else its message. */
async function run(batch, where = playground) {
  const start = `(context) => (${batch})(context, context.workbook.worksheets.getActiveWorksheet())`;
  const outcome = `Excel.run(async (c) => (${start})(c)).catch((error) => error.code ?? error.message)`;
  return (await where.pane()).evaluate(outcome);
}

test.each([
  ["PropertyNotLoaded", "a read before load", (_, sheet) => sheet.getCell(0, 0).values],
  ["PropertyNotLoaded", "a read before sync", (_, sheet) => sheet.load("name").name],
  [
    "PropertyNotLoaded",
    "isNullObject before sync",
    (c) => c.workbook.names.getItemOrNullObject("a").isNullObject,
  ],
  ["ValueNotLoaded", "a result before sync", (_, sheet) => sheet.charts.getCount().value],
  [
    "InvalidArgument",
    "an array of the wrong shape",
    (_, sheet) => (sheet.getRange("A1:B2").values = [[1, 2]]),
  ],
  [
    "InvalidArgument",
    "a bad enum",
    (_, sheet) => (sheet.getCell(0, 0).format.horizontalAlignment = "Middle"),
  ],
  [
    "InvalidArgument",
    "a range off the sheet",
    (_, sheet) => void sheet.getRangeByIndexes(1, 0, 1_048_576, 1),
  ],
  ["InvalidArgument", "a broken formula", (_, sheet) => (sheet.getCell(0, 0).formulas = [["=SUM(1"]])],
  ["InvalidArgument", "a / in a sheet's name", (_, sheet) => (sheet.name = "<b>x</b>")],
  [
    "InvalidArgument",
    "a name like a cell",
    (c, sheet) => void c.workbook.names.add("B10", sheet.getCell(0, 0)),
  ],
  ["InvalidArgument", "broken XML", (c) => void c.workbook.customXmlParts.add("<a>")],
  ["ItemAlreadyExists", "a sheet's name in another case", (c) => void c.workbook.worksheets.add("SHEET1")],
  ["ItemNotFound", "a missing sheet", (c) => void c.workbook.worksheets.getItem("None")],
  ["InvalidObjectPath", "using a null object", (c) => c.workbook.names.getItemOrNullObject("none").delete()],
  [
    "RangeExceedsLimit",
    "reading over 5 million cells",
    (_, sheet) => void sheet.getRange("A:E").load("values"),
  ],
  [
    "The playground has no Range.colour",
    "a misspelt property",
    (_, sheet) => (sheet.getCell(0, 0).colour = 1),
  ],
])("%s is thrown on %s", async (code, _, batch) => {
  expect(await run(batch)).toContain(code);
});

test("nothing happens before sync, and a step that fails stops those after it", async () => {
  const seen = await run(async (context, sheet) => {
    sheet.getRange("A1").values = [[1]];
    const early = parent.playground.book.activeSheet.values()(0, 0) ?? "empty";
    sheet.getRange("A2").values = [[]];
    sheet.getRange("A3").values = [[3]];
    return [early, await context.sync().catch((error) => error instanceof OfficeExtension.Error)];
  });
  expect(seen).toEqual(["empty", true]);
  expect(await playground.values("A1:A3")).toEqual([[1], [null], [null]]);
});

test("values are parsed as if typed, and read back with their types", async () => {
  const read = await run(async (context, sheet) => {
    sheet.getRange("F1").numberFormat = [["@"]];
    const range = sheet.getRange("A1:H1");
    range.values = [["=1+1", "'=1+1", "007", "1997-02-01", "=NA()", "007", "'#N/A", null]];
    range.load("values, valueTypes, formulas, numberFormat");
    await context.sync();
    return [range.values[0], range.valueTypes[0].join(), range.formulas[0][0], range.numberFormat[0][3]];
  });
  expect(read).toEqual([
    [2, "=1+1", 7, 35_462, "#N/A", "007", "#N/A", ""],
    "Double,String,Double,Double,Error,String,String,Empty",
    "=1+1",
    "yyyy-mm-dd",
  ]);
});

test("the selection, the block around a cell, the used part and a spill are found", async () => {
  await playground.setCells("B2", [["hours", null, "=SEQUENCE(5)"], [1, "F"], [2]]);
  await playground.setCells("B20", [["apart"]]);
  await playground.click("C3");
  const boxes = await run(async (context, sheet) => {
    const ranges = [
      context.workbook.getSelectedRange(),
      sheet.getRange("B3").getSurroundingRegion(),
      sheet.getRange("B5:D1048576").getUsedRangeOrNullObject(true),
      sheet.getRange("D2").getSpillingToRangeOrNullObject(),
      sheet.getRange("B2").getSpillingToRangeOrNullObject(),
    ].map((range) => range.load("rowIndex, columnIndex, rowCount, columnCount"));
    await context.sync();
    return ranges.map((r) => r.isNullObject || [r.rowIndex, r.columnIndex, r.rowCount, r.columnCount].join());
  });
  expect(boxes).toEqual(["2,2,1,1", "1,1,5,3", "4,1,16,3", "1,3,5,1", true]);
});

test("a name follows a renamed sheet and inserted rows, and has no range once its sheet is gone", async () => {
  const whereIsIt = () =>
    run(async (context) => {
      const range = context.workbook.names.getItemOrNullObject("LIVES").getRangeOrNullObject();
      range.load("rowIndex, rowCount");
      await context.sync();
      if (range.isNullObject) return "gone";
      const sheet = range.worksheet.load("name");
      await context.sync();
      return [sheet.name, range.rowIndex, range.rowCount];
    });
  await playground.setCells("A2", [[1], [2]]);
  await run((context, sheet) => void context.workbook.names.add("lives", sheet.getRange("A2:A5000")));
  await run((_, sheet) => void (sheet.name = `O'Hare "A"`));
  await playground.insertRows("A1:A2");
  await playground.insertRows("A5");
  expect(await whereIsIt()).toEqual([`O'Hare "A"`, 3, 5000]);
  await playground.setCells("Sheet1!Z1", [["=SUM(lives)"]]);
  expect(await playground.value("Sheet1!Z1")).toBe(3);
  await run((_, sheet) => sheet.delete());
  expect(await whereIsIt()).toBe("gone");
  expect(await playground.value("Sheet1!Z1")).toMatchObject({ error: "#REF!" });
});

test("custom XML parts are found by namespace, and deleted by id", async () => {
  const texts = await run(async (context) => {
    const parts = context.workbook.customXmlParts;
    const first = parts.add('<a xmlns="urn:ours">1</a>').load("id");
    parts.add('<x:a xmlns:x="urn:ours">2</x:a>');
    parts.add('<a xmlns="urn:theirs"/>');
    await context.sync();
    parts.getItem(first.id).delete();
    const ours = parts.getByNamespace("urn:ours").load("items/id");
    await context.sync();
    const xml = ours.items.map((part) => part.getXml());
    await context.sync();
    return xml.map(({ value }) => value);
  });
  expect(texts).toEqual(['<x:a xmlns:x="urn:ours">2</x:a>']);
});

test("formats add up, and can be taken off", async () => {
  await run((_, sheet) => {
    const range = sheet.getRange("B2:C3");
    Object.assign(range.format.font, { bold: true, size: 14, color: "#aa0000" });
    Object.assign(range.format, {
      columnWidth: 90,
      rowHeight: 30,
      horizontalAlignment: "Right",
      indentLevel: 2,
    });
    range.format.borders.getItem("EdgeBottom").color = "#0000FF";
    range.format.fill.color = "#FFFF00";
    range.format.font.bold = false;
    sheet.getRange("E1:F1").merge();
  });
  const { sheets, styles } = await playground.workbook();
  expect(sheets.at(-1)).toMatchObject({
    columnWidths: { 1: 90, 2: 90 },
    rowHeights: { 2: 30 },
    merges: ["E1:F1"],
  });
  const look = { fontSize: 14, color: "#AA0000", fill: "#FFFF00", horizontalAlignment: "right", indent: 2 };
  const [top, , , bottom] = sheets.at(-1).cells.map(({ style }) => styles[style]);
  expect([top, bottom]).toEqual([
    look,
    { ...look, borders: { bottom: { style: "thin", color: "#0000FF" } } },
  ]);
});

test("a chart lies on its cells, scrolls with them, and follows its data through edits and renames", async () => {
  await playground.setCells("A1", [[1, "=A1:A3^2"], [2], [3]]);
  await run((_, sheet) => {
    const chart = sheet.charts.add("XYScatter", sheet.getRange("B1:B3"), "Columns");
    chart.series.add("squares").setValues(sheet.getRange("B1:B3"));
    chart.setPosition(sheet.getRange("D2"), sheet.getRange("I16"));
  });
  const chart = playground.page.locator(".chart");
  const box = await chart.boundingBox();
  expect([box.width, box.height]).toEqual([6 * 64, 15 * 20]);
  await playground.page.mouse.click(box.x + 3, box.y + 3);
  expect(await playground.selection()).toMatchObject({ row: 1, column: 3 });

  await playground.renameSheet(`Try${sheets}`, "Plotted");
  await playground.insertRows("A1:A2");
  const [{ top, series }] = (await playground.workbook()).sheets.at(-1).charts;
  expect([top, series[1].values]).toEqual([45, { sheet: "Plotted", address: "B3:B5" }]);
  await playground.type("A5", "30");
  await chart.getByText("800", { exact: true }).waitFor();

  await playground.page.evaluate(() => void playground.book.facade.getActiveSheet().scrollToCell(3, 1));
  await playground.page.waitForFunction(({ x, y }) => {
    const now = document.querySelector(".chart").getBoundingClientRect();
    return Math.round(x - now.x) === 64 && Math.round(y - now.y) === 20;
  }, box);
  await playground.select("Sheet1!A1");
  expect(await chart.count()).toBe(0);
});

test("a batch is refused while a cell is being edited, unless it is told to wait", async () => {
  await playground.startTyping("A1", "12");
  expect(await run((_, sheet) => void sheet.load("name"))).toBe("InvalidOperationInCellEditMode");
  const waiting = (await playground.pane()).evaluate(() =>
    Excel.run({ delayForCellEdit: true }, async (context) => {
      const cell = context.workbook.worksheets.getActiveWorksheet().getCell(0, 0).load("values");
      await context.sync();
      return cell.values;
    }),
  );
  await playground.page.keyboard.press("Enter");
  expect(await waiting).toEqual([[12]]);
});

test("the web's size limits and the dark theme can be tried", async () => {
  const web = await openPlayground({ start: "blank", platform: "OfficeOnline", theme: "dark" });
  await web.addSheet("Big");
  const context = await (await web.pane()).evaluate(() => Office.context);
  expect(context).toMatchObject({ platform: "OfficeOnline", officeTheme: { isDarkTheme: true } });
  const write = (_, sheet) => void (sheet.getRange("A1:A200").values = Array(200).fill(["x".repeat(30_000)]));
  expect(await run(write, web)).toBe("RequestPayloadSizeLimitExceeded");
  expect(await run((_, sheet) => void sheet.getRange("A1:B900000").load("values"), web)).toBe(
    "ResponsePayloadSizeLimitExceeded",
  );
});
