// The wizard's steps on untidy sheets. Expected values: R, by test/fixtures/taskpane/expected.R.
import { censoring as expected } from "../../fixtures/taskpane/expected.json";
import { rowsOf } from "../../analysis/support";
import { openPane, type Pane } from "./pane";

const { hours, failed, entry } = expected;
const LIFE = "How long does it last?";
const B10 = "B10 life (hours)";

let pane: Pane;
beforeAll(async () => (pane = await openPane()));

test("titles, totals and bad cells are found, and a click goes to the cell", async () => {
  const rows = rowsOf({
    Serial: hours.map((_, i) => 7000 + i),
    "Life (hours)": hours,
    State: failed.map((f) => (f ? "code 7" : "code 3")),
  });
  await pane.book.addSheet("Untidy", [["Pump test, line 2"], ...rows, [null, "=SUM(B3:B14)"]]);
  await pane.book.setCells("B5", [["lost"]]);
  await pane.ask(LIFE, "A4");
  await pane.shows("Untidy, A2:C14");
  await pane.shows("The cells in B15, under the data, are left out.");
  expect(await pane.button("Next").isDisabled()).toBe(true);
  expect(await pane.violations()).toEqual([]);

  await pane.press("B5");
  await pane.book.page.waitForFunction("playground.book.selection[0].row === 4");
  expect(await pane.book.selection()).toMatchObject({ sheet: "Untidy", row: 4, column: 1 });
  await pane.book.setCells("B5", [[hours[2]]]);
  await pane.press("Check again");
  await pane.next();

  await pane.shows("Tick the values that mean a failure.");
  await pane.answer({ "code 7": true });
  await pane.shows("7 failed");
  await pane.shows("5 still running");
  await pane.next();
  const report = await pane.insert("Untidy report");
  expect(await report.figure(B10)).toBeNear(expected.status);

  // A status that was never explained must not pass for a suspension.
  await pane.book.setCells("Untidy!C3", [["leaked"]]);
  expect(await report.headline()).toMatch(/^No result/);
  await pane.book.deleteSheet(report.name);
});

test("going back, and to another tab, loses nothing", async () => {
  await pane.book.addSheet("Failures", rowsOf({ hours }));
  await pane.ask(LIFE, "A2");
  await pane.next();
  await pane.answer({ "Unlisted units still running": 30, "Age of the units still running": 2500 });
  await pane.shows("30 still running");
  await pane.next();
  await pane.press("More options");
  await pane.answer({ Confidence: 80 });
  await pane.press("Question");
  await pane.tab("Help");
  await pane.tab("Wizard");
  await pane.frame.getByRole("button", { name: LIFE }).click();
  await pane.next();
  await pane.next();
  const report = await pane.insert("Survivors");
  expect(await report.figure(B10)).toBeNear(expected.survivors);
  expect(await pane.book.value("Survivors!A5")).toContain("Bounds: Simulation, 80% confidence");

  await report.setInput("Unlisted units still running", 0);
  expect(await report.figure(B10)).toBeNear(expected.complete);
  await pane.book.deleteSheet(report.name);
});

test.each([
  [
    "Stopped",
    { hours },
    { "No: the test stopped at a set age": true, "Age when the test stopped": 1400, "Units on test": 20 },
    expected.stoppedAt1400,
  ],
  [
    "Inspected",
    { hours },
    { "No: at regular inspections": true, "Age between inspections": 400 },
    expected.inspectedEvery400,
  ],
  ["Entered late", { hours, entry }, {}, expected.lateEntry],
])("the sheet's own formulas give the same: %s", async (sheet, columns, answers, life) => {
  await pane.book.addSheet(sheet, rowsOf(columns));
  await pane.ask(LIFE, "A2");
  await pane.next();
  await pane.answer(answers);
  await pane.next();
  const report = await pane.insert(`${sheet} report`);
  expect(await report.figure(B10)).toBeNear(life, 1e-5);
  expect(await report.errors()).toEqual([]);
  await pane.book.deleteSheet(report.name);
});

test("ages come from dates", async () => {
  const installed = hours.map((days) => 45_000 - days);
  await pane.addDatedSheet("Dates", rowsOf({ installed, removed: failed.map((f) => (f ? 45_000 : "")) }), 2);
  await pane.toPreview(LIFE, "A2");
  const report = await pane.insert("Dated");
  expect(await report.figure("B10 life (days)")).toBeNear(expected.status);
  await pane.book.deleteSheet(report.name);
});

test("a fault that only a function finds is given by its row on the sheet", async () => {
  await pane.book.addSheet("Lower");
  await pane.book.setCells("C10", rowsOf({ hours: [5, "7+", 9, 12], status: [..."FFFS"] }));
  await pane.ask(LIFE, "C11");
  await pane.next();
  await pane.shows("Row 12 of “Lower”");
  await pane.book.setCells("C12", [[7]]);
  await pane.press("Check again");
  await pane.shows("3 failed");
});

test("where no distribution fits, one click goes over to Kaplan-Meier", async () => {
  const humps = Array.from({ length: 40 }, (_, i) => (i % 2 ? 100 : 1000) * (1 + i / 200));
  await pane.book.addSheet("Humps", rowsOf({ hours: humps }));
  await pane.toPreview(LIFE, "A2");
  await pane.shows("No distribution fits");
  await pane.press("Use Kaplan-Meier instead");
  await pane.shows("50% still work at");
});

test("a column inserted after the preview is noticed, and nothing is written", async () => {
  await pane.book.addSheet("Shifting", rowsOf({ price: entry, hours }));
  await pane.toPreview("What share survives to each age?", "A2");
  await pane.next();
  const sheets = await pane.book.sheetNames();
  await pane.book.insertColumns("A1");
  await pane.press("Insert the report");
  await pane.shows("The data changed after they were read.");
  expect(await pane.book.sheetNames()).toEqual(sheets);
});

test("a report is not taken for the next analysis's data", async () => {
  await pane.ask("How many units must I test?");
  await pane.insert();
  await pane.ask(LIFE);
  await pane.frame.getByRole("progressbar").waitFor({ state: "detached" });
  expect(await pane.frame.getByText("Click any cell of the table").isVisible()).toBe(true);
});

test("with nothing selected, it says what to do", async () => {
  await pane.ask(LIFE, "Sheet1!A1");
  await pane.press("Use the selection");
  await pane.shows("No data are selected.");
});

test("headers, causes, sheet names and titles stay text", async () => {
  const [formula, quoted, markup] = ["=1+1", `O'Hare "A"`, "<b>x</b>"];
  const causes = hours.map((_, i) => [`'${formula}`, `'${formula}`, quoted, markup][i % 4]);
  await pane.book.addSheet(quoted, rowsOf({ [`'${formula}`]: hours, [markup]: causes }));
  await pane.toPreview("Which failure mode costs most?", "A2", { "Unit of age": `"&A1&"` });
  expect(await pane.headline()).toContain(`“${formula}” costs most`);
  expect(await pane.frame.locator("b").count()).toBe(0);
  const modes = await pane.insert(formula);
  expect(modes.name).toBe(formula);
  expect((await modes.rows())[0][0]).toBe(formula);
  expect(await modes.headline()).toContain(`“${formula}” costs most`);
  expect([await modes.figure(quoted), await modes.figure(markup)]).toEqual([3, 3]);
  expect(await modes.figure(`Mean life, all causes ("&A1&")`)).toEqual(expect.any(Number));

  await pane.toPreview("Are these groups different?", `${quoted}!A2`);
  const groups = await pane.insert(markup);
  expect([await groups.figure(formula), await groups.figure(quoted)]).toEqual([6, 3]);
  await pane.shows(markup);
  expect(await pane.frame.locator("b").count()).toBe(0);

  const reopened = await pane.reopenedElsewhere();
  await reopened.command(markup, "Rebuild");
  await reopened.press("Replace");
  const rebuilt = await reopened.written();
  expect(await rebuilt.rows()).toEqual(await groups.rows());
  expect((await rebuilt.sheet()).charts[0].series.map(({ name }) => name.trim())).toEqual([
    formula,
    quoted,
    markup,
  ]);
});
