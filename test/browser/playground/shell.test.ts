import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/browser";
import { openPlayground } from "../support/playground";

const csv = (name, text) => ({ name, buffer: Buffer.from(text, "latin1") });
const LAMPS = csv("Lâmpadas.csv", "horas;situação\r\n1394,5;falha\r\n1451;=1+1\r\n");

/** Puts `record` where the playground keeps its work, or without one reads what is there. */
function stored(playground, record?) {
  return playground.page.evaluate(async (record) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("wearout-playground"));
    const store = database.transaction("playground", "readwrite").objectStore("playground");
    return done(record ? store.put(record, "work") : store.get("work"));
  }, record);
}

async function addOneOfEach(playground) {
  await playground.addSheet(`O'Hare "A"`, [
    [3, "=SEQUENCE(A1)", "=SUM(B1#)", "'=1+1", "007", true, "=SUM(counted)"],
    ["<b>x</b>"],
  ]);
  await (
    await playground.pane()
  ).evaluate(() =>
    Excel.run(async ({ workbook }) => {
      const sheet = workbook.worksheets.getActiveWorksheet();
      workbook.names.add("counted", sheet.getRange("B1:B9"));
      workbook.customXmlParts.add('<analysis xmlns="urn:try">é &amp; more</analysis>');
      sheet.getRange("A1").format.fill.color = "#FFFF00";
      sheet.getRange("C1").numberFormat = [["0.0%"]];
      sheet.charts.add("ColumnClustered", sheet.getRange("B1:B3"), "Columns");
    }),
  );
  await playground.type("A1", "4");
}

async function expectOneOfEach(playground) {
  expect(await playground.values("A1:G1")).toEqual([[4, 1, 10, "=1+1", "007", true, 10]]);
  expect([await playground.value("A2"), await playground.formula("C1")]).toEqual(["<b>x</b>", "=SUM(B1#)"]);
  const { sheets, styles, customXmlParts } = await playground.workbook();
  const styleAt = (column) =>
    styles[sheets.at(-1).cells.find((cell) => !cell.row && cell.column === column).style];
  expect([styleAt(0).fill, styleAt(2).numberFormat]).toEqual(["#FFFF00", "0.0%"]);
  expect(customXmlParts).toMatchObject([{ xml: expect.stringContaining("é &amp; more") }]);
  expect(await playground.page.locator(".chart svg").count()).toBe(1);
  await playground.type("A1", "2");
  expect(await playground.values("B3:G3")).toEqual([Array(6).fill(null)]);
  expect(await playground.value("G1")).toBe(3);
}

test("work is all there after a reload", async () => {
  const playground = await openPlayground({ start: "blank" });
  await addOneOfEach(playground);
  const before = await playground.workbook();
  await playground.reload();
  expect(await playground.workbook()).toEqual(before);
  await expectOneOfEach(playground);
});

test("a saved .xlsx opens whole in a fresh browser", async () => {
  const first = await openPlayground();
  await addOneOfEach(first);
  const file = await first.save();
  expect(file.name).toBe("Case studies.xlsx");
  const second = await openPlayground({ start: "blank" });
  await second.open(file);
  expect(await second.sheetValues("Tyres")).toEqual(await first.sheetValues("Tyres"));
  await expectOneOfEach(second);
});

test("opening a file or the case studies asks before changes are lost", async () => {
  const playground = await openPlayground({ start: "blank" });
  const press = (name) => playground.page.getByRole("button", { name, exact: true }).click();
  await playground.type("A2", "99");
  await playground.reload();
  await playground.chooseFile(LAMPS);
  await press("Cancel");
  expect(await playground.value("A2")).toBe(99);

  await playground.chooseFile(csv("broken.xlsx", "PK\x03\x04 and no more"));
  await playground.page.locator(".notice.error").waitFor();
  expect(await playground.value("A2")).toBe(99);

  await playground.chooseFile(LAMPS);
  const download = playground.page.waitForEvent("download");
  await press("Save, then open");
  expect((await download).suggestedFilename()).toBe("Book1.xlsx");
  expect(await playground.values("A1:B3")).toEqual([
    ["horas", "situação"],
    [1394.5, "falha"],
    [1451, "=1+1"],
  ]);
  expect(await playground.page.title()).toContain("Lâmpadas");

  await playground.type("A2", "1");
  await press("Case studies");
  await press("Don't save");
  expect(await playground.value("Tyres!A2")).toBe(8.5);
});

test("a second tab does not write over the first one's work unless told to", async () => {
  const first = await openPlayground({ start: "blank" });
  const second = await openPlayground({ start: "blank", context: first.page.context() });
  const storedAge = async () => (await stored(first)).workbook.sheets[0].cells.find((c) => c.row === 1).value;
  await first.setCells("A2", [[11]]);
  await first.kept();
  await second.setCells("A2", [[22]]);
  await second.page.getByText("perhaps from another tab").waitFor();
  expect(await storedAge()).toBe(11);
  await second.page.getByRole("button", { name: "Keep this workbook instead" }).click();
  await second.page.getByText("Kept in this browser").waitFor();
  expect(await storedAge()).toBe(22);
});

test("stored work from version 1 opens; newer or damaged work is left as it is", async () => {
  const playground = await openPlayground({ start: "blank" });
  const version1 = JSON.parse(
    readFileSync(join(ROOT, "test/fixtures/playground/work-version-1.json"), "utf8"),
  );
  await stored(playground, version1);
  await playground.reload();
  await expectOneOfEach(playground);
  await playground.kept();

  const damaged = { ...version1, workbook: { ...version1.workbook, names: null } };
  for (const [record, reason] of [
    [{ ...version1, version: 2 }, "newer version"],
    [damaged, "cannot be shown"],
  ]) {
    await stored(playground, record);
    await playground.reload();
    await playground.page.getByRole("alert").getByText(reason).waitFor();
    await playground.setCells("A2", [[1]]);
    await playground.page.getByText("Not kept", { exact: true }).waitFor();
    expect(await stored(playground)).toEqual(record);
  }
});

test("the pane can be resized, put away and turned dark, and the header has no axe violations", async () => {
  const playground = await openPlayground({ start: "blank" });
  const { page } = playground;
  const paneWidth = async () => (await playground.pane()).evaluate(() => innerWidth);
  const splitter = page.getByRole("separator", { name: "Task pane width" });
  await splitter.press("ArrowLeft");
  expect(await paneWidth()).toBeGreaterThan(390);
  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(1400, 400);
  await page.mouse.up();
  expect(await paneWidth()).toBe(320);

  await page.addScriptTag({ path: require.resolve("axe-core") });
  const violations = () =>
    page.evaluate(async () => (await axe.run("#header, #splitter")).violations.map((v) => v.id));
  expect(await violations()).toEqual([]);
  await page.getByRole("button", { name: "Dark theme" }).click();
  expect(await (await playground.pane()).evaluate(() => Office.context.officeTheme.isDarkTheme)).toBe(true);
  expect(await violations()).toEqual([]);

  await page.getByRole("button", { name: "Task pane" }).click();
  expect(await page.locator("#pane").isVisible()).toBe(false);
  await playground.setCells("Z1", [["=LIFE.DATA({5})"]]);
  expect(await playground.value("Z2")).toBe(5);
});
