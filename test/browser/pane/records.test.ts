// Records as people keep them, from the file to a live report. Expected values: test/fixtures/sheets/sheets.json.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import sheets from "../../fixtures/sheets/sheets.json";
import { openFile, openPane } from "./pane";

const LIFE = "How long does it last?";
const shapeOf = (name) => sheets.find(({ files }) => files[0] === name).figures[0][1];

const open = (name) =>
  openFile({ name, buffer: readFileSync(join(__dirname, "../../fixtures/sheets", name)) });

test("a register with dates typed as text: planned removals are no failures, and later rows join in", async () => {
  const pane = await open("text-dates.xlsx");
  await pane.ask(LIFE, "A2");
  await pane.ready();
  await pane.book.screenshot("register-data", "#pane");
  await pane.next();
  await pane.shows("Until what date do the records run?");
  await pane.shows("32 failed (Failed); 26 were removed (Scheduled, Upgrade); 12 still ran on 31 Oct 2026");
  expect(await pane.violations()).toEqual([]);
  await pane.book.screenshot("register-censoring", "#pane");
  await pane.next();
  const report = await pane.insert();
  expect(await report.title()).toBe("Life distribution: Sheet");
  expect(await report.figure("Shape")).toBeNear(shapeOf("text-dates.xlsx"), 1e-5);
  expect((await report.rows()).flat().join()).toContain("70 units from Sheet!A1:E71");

  await pane.book.setCells("Sheet!A72", [[30_000, "'2026-11-20", "'2026-12-05", "Failed", "North"]]);
  expect([await report.figure("Failures"), await report.errors()]).toEqual([33, []]);
  expect(await report.caution()).toContain("dates after “Records run until”");
  await pane.book.setCells("Sheet!C72", [["soon"]]);
  expect(await report.headline()).toMatch(/C72.*no date/);
});

test("a work-order export leads with its questions, and becomes lives", async () => {
  const pane = await open("work-orders.csv");
  await pane.book.select("A2");
  await pane.tab("Analyses");
  // A list shown before Excel answers would be put in order under the user's click.
  await pane.frame.evaluate(() => {
    const { run } = Excel;
    const answered = new Promise((answer) => Object.assign(window, { answer }));
    Excel.run = (...args) => answered.then(() => run(...args));
  });
  await pane.press("New analysis");
  await pane.shows("Looking at the selection");
  expect(await pane.frame.getByRole("button", { name: LIFE }).count()).toBe(0);
  await pane.frame.evaluate("answer()");
  await pane.shows("For your table on “work-orders”");
  await pane.book.screenshot("orders-question", "#pane");
  await pane.frame.getByRole("button", { name: LIFE }).click();
  await pane.shows("a time that is no life");
  await pane.book.screenshot("orders-data", "#pane");
  await pane.next();
  await pane.shows("Is it known when the assets were new? If not");
  await pane.ready();
  await pane.book.screenshot("orders-censoring", "#pane");
  await pane.next();
  const report = await pane.insert();
  expect([await report.figure("Failures"), await report.figure("Shape")]).toEqual([
    55,
    expect.closeTo(shapeOf("work-orders.csv"), 4),
  ]);
  await pane.book.screenshot("orders-report");
});

test("filtered rows are asked about, and the choice is stored and stays live", async () => {
  const pane = await openPane();
  const rows = [
    ["Site", "Failures", "Suspensions"],
    ["North", 5, 9],
    ["South", 1, 2],
    [],
    ["North", 7, 12],
    ["North", 11, null],
  ];
  await pane.book.addSheet("Lists", rows);
  await pane.book.hideRows("A3");
  await pane.ask("What share survives to each age?", "A2");
  await pane.shows("Are only the visible rows meant, where “Site” is North");
  await pane.book.screenshot("filter-data", "#pane");
  await pane.next();
  await pane.next();
  const report = await pane.insert("North");
  expect(await report.figure("Failures")).toBe(3);
  await pane.book.setCells("Lists!A7", [
    ["north", 6],
    ["South", 3],
  ]);
  expect(await report.figure("Failures")).toBe(4);
  await pane.command("North", "Edit");
  expect((await pane.figures()).Failures).toBe("4");
});

test("spans of ages in one cell become a live report", async () => {
  const pane = await openPane();
  const rows = [
    ["Failed between (hours)", "Seals"],
    ["<250", 4],
    ["250-500", 11],
    ["500-1000", 23],
    ["1000+", 12],
  ];
  await pane.book.addSheet("Seals", rows);
  await pane.toPreview(LIFE, "A2");
  const report = await pane.insert();
  // R: survreg on the four intervals, with the counts as weights.
  expect(await report.figure("B10 life (hours)")).toBeNear(275.8814265);
  await pane.book.setCells("Seals!A6", [["1000-2000", 5]]);
  expect([await report.figure("Failures"), await report.errors()]).toEqual([43, []]);
});
