// Expected values: R, by test/fixtures/taskpane/expected.R.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import expected from "../../fixtures/taskpane/expected.json";
import { RELEASED_WALKS } from "../../analysis/walks";
import { ROOT } from "../support/browser";
import { openFile, openPane, Report, type Pane } from "./pane";

const { data, changed, before, after } = expected.kaplanMeier;
const FIGURE = "Still working at that age";

/** A workbook with the sheets Data and Survival. */
async function withReport() {
  const pane = await openPane();
  await pane.book.addSheet("Data", data);
  await pane.toPreview("What share survives to each age?", "A2", { "Age of interest": 26 });
  return [pane, await pane.insert("Survival")] as const;
}

/** What the add-in has put in the workbook. */
async function inventory({ book }: Pane) {
  const { sheets, names, customXmlParts } = await book.workbook();
  const defined = names.map(({ name, formula }) => name + formula.replaceAll("'", ""));
  return {
    sheets: sheets.map(({ name }) => name),
    names: defined,
    parts: customXmlParts.map(({ xml }) => xml),
  };
}

test("a colleague opens the file, finds the analysis after renames and insertions, and edits it", async () => {
  const [first, report] = await withReport();
  await report.setInput("Age of interest", 10);
  await first.book.renameSheet("Data", "Turbines, 1997");
  await first.book.renameSheet("Survival", "Summary");
  await first.book.insertRows("Turbines, 1997!A1:A3");
  await first.book.insertColumns("Turbines, 1997!B1");
  await first.book.insertColumns("Turbines, 1997!A1");

  const pane = await first.reopenedElsewhere();
  await pane.shows("Sheet “Summary”");
  await pane.book.setCells(
    "Turbines, 1997!B4",
    changed.map(([weeks, ...rest]) => [weeks, null, ...rest]),
  );
  await pane.command("Survival", "Edit");
  expect(await pane.field("Age of interest").inputValue()).toBe("10");
  await pane.answer({ "Age of interest": 26 });
  await pane.next();
  await pane.press("Update the report");
  await pane.press("Replace");
  const edited = await pane.written();
  expect(edited.name).toBe("Summary");
  expect(await edited.figure(FIGURE)).toBeNear(after);
  const { sheets, names, parts } = await inventory(pane);
  expect([sheets, parts.length]).toEqual([["Sheet1", "Turbines, 1997", "Summary"], 1]);
  expect(names).toHaveLength((await inventory(first)).names.length);
});

test("a rebuild asks about what was typed; a duplicate is its own; a frozen copy stays; deleting leaves nothing", async () => {
  const [pane, report] = await withReport();
  await pane.command("Survival", "Rebuild");
  expect(await pane.frame.getByRole("alertdialog").innerText()).not.toContain("You typed");
  await pane.press("Cancel");

  await pane.book.setCells("Survival!E12", [["Ask Ana"]]);
  await pane.command("Survival", "Rebuild");
  await pane.shows("You typed on that sheet, in E12.");
  expect(await pane.violations()).toEqual([]);
  await pane.press("Keep both");
  const copy = await pane.written();
  expect(await pane.book.value("Survival!E12")).toBe("Ask Ana");
  await copy.setInput("Age of interest", 3);
  expect([await report.figure(FIGURE), await copy.figure(FIGURE)]).toBeNear([before, 1]);

  await pane.command("Survival", "Freeze a copy");
  await pane.shows("The frozen copy is on the sheet");
  const frozen = await pane.written();
  await pane.book.setCells("Data!A1", changed);
  expect([await frozen.figure(FIGURE), await report.figure(FIGURE)]).toBeNear([before, after]);
  const { cells, charts } = await frozen.sheet();
  expect([cells.filter(({ formula }) => formula), charts.length]).toEqual([[], 1]);
  expect((await frozen.rows()).flat().join()).toMatch(
    /Frozen copy, .* on \d+ \w+ \d{4}.*Kaplan-Meier estimate/,
  );

  await pane.command("Survival", "Go to");
  await pane.book.page.waitForFunction("playground.book.activeSheet.name === 'Survival'");
  await pane.remove("Survival");
  await pane.remove("Survival copy");
  expect(await inventory(pane)).toEqual({
    sheets: ["Sheet1", "Data", frozen.name],
    names: [],
    parts: [],
  });
});

test("data that outgrow the report are warned of, and a rebuild takes them in", async () => {
  const [pane, report] = await withReport();
  await pane.book.setCells(`Data!A${data.length + 1}`, Array(1200).fill([90, "S", 1]));
  expect(await report.caution()).toContain("Rebuild it");
  await pane.command("Survival", "Rebuild");
  await pane.press("Replace");
  await pane.written();
  expect([await report.caution(), await report.figure("Still running (suspensions)")]).toEqual([
    "",
    61 + 1200,
  ]);
});

test("damaged, newer and orphaned analyses get a message, are kept, and hide no other", async () => {
  const [pane, report] = await withReport();
  const [xml] = (await inventory(pane)).parts;
  const others = [
    xml.replace('"columns"', '"colums"'),
    xml.replace('version="2"', 'version="3"'),
    xml.replace("kaplan-meier", "growth-curve"),
    xml.replace(/"id":"\w+"/, '"id":"00000000"').replace('"Survival"', '"Orphan"'),
  ];
  await pane.frame.evaluate(
    (parts) => Excel.run(async ({ workbook }) => parts.forEach((part) => workbook.customXmlParts.add(part))),
    others,
  );
  await pane.tab("Wizard");
  await pane.tab("Analyses");
  await pane.shows("This stored analysis is damaged");
  await pane.shows("Its data are gone");
  expect(await pane.frame.getByText("made with a newer Wearout").count()).toBe(2);
  expect(await pane.violations()).toEqual([]);

  await pane.command("Survival", "Rebuild");
  await pane.press("Replace");
  await pane.written();
  expect(await report.figure(FIGURE)).toBeNear(before);
  const kept = (await inventory(await pane.reopenedElsewhere())).parts;
  expect(kept).toEqual(expect.arrayContaining(others));
});

test("an analysis whose sheet is gone is rebuilt, and one whose data are gone is given others", async () => {
  const [pane, report] = await withReport();
  await pane.book.deleteSheet("Survival");
  await pane.tab("Wizard");
  await pane.tab("Analyses");
  await pane.shows("No report sheet");
  await pane.press("Rebuild");
  await pane.written();
  expect(await report.figure(FIGURE)).toBeNear(before);

  await pane.book.deleteSheet("Data");
  expect(await report.headline()).toMatch(/^No result/);
  await pane.book.addSheet("Newer data", changed);
  await pane.command("Survival", "Edit");
  await pane.press("Use the selection");
  await pane.next();
  await pane.next();
  await pane.next();
  await pane.press("Update the report");
  await pane.press("Replace");
  await pane.written();
  expect(await report.figure(FIGURE)).toBeNear(after);
});

test("whichever request to Excel fails, nothing half-made is left and the old report stays", async () => {
  const [pane, report] = await withReport();
  const whole = await inventory(pane);
  await pane.frame.evaluate(() => {
    const { run } = Excel;
    Excel.run = (options, batch) =>
      run(options, (context) => {
        const sync = context.sync.bind(context);
        const failing = (passed) =>
          --window["syncsLeft"] === 0 ? Promise.reject(new Error("Excel gave up.")) : sync(passed);
        return batch(new Proxy(context, { get: (target, key) => (key === "sync" ? failing : target[key]) }));
      });
  });
  const outcome = pane.frame.getByText(/Excel gave up|is on the sheet/);
  await pane.command("Survival", "Edit");
  await pane.next();

  let failures = 0;
  for (; ; failures++) {
    await pane.press("Update the report");
    await pane.button("Replace").waitFor();
    await pane.frame.evaluate((syncsLeft) => Object.assign(window, { syncsLeft }) && null, failures + 1);
    await pane.press("Replace");
    if ((await outcome.innerText()).includes("is on the sheet")) break;
    expect(await inventory(pane)).toEqual(whole);
  }
  expect(failures).toBeGreaterThan(15);
  expect(await report.figure(FIGURE)).toBeNear(before);
});

test("formatting that Excel refuses costs no report, and is told of", async () => {
  const pane = await openPane();
  await pane.frame.evaluate(() => {
    const { run } = Excel;
    const refusal = Object.assign(new Error("Not here."), { code: "UnsupportedOperation" });
    const guarded = (object) =>
      new Proxy(object, {
        get(target, key) {
          if (key === "pageLayout") throw refusal;
          if (key === "getItem") return (name) => guarded(target.getItem(name));
          return key === "workbook" || key === "worksheets" ? guarded(target[key]) : target[key];
        },
      });
    Excel.run = (options, batch) => run(options, (context) => batch(guarded(context)));
  });
  await pane.ask("How many units must I test?");
  const report = await pane.insert();
  await pane.shows("This Excel refused the page setup");
  expect(await report.figure("Units to test")).toBe(22);
});

test("a workbook saved by the first release opens whole, and every analysis in it can be edited", async () => {
  const buffer = readFileSync(join(ROOT, "test/fixtures/taskpane/version1.xlsx"));
  const pane = await openFile({ name: "version1.xlsx", buffer });
  const figures = [
    ...RELEASED_WALKS,
    { id: "test-plan", figure: "Units to test", before: 22 },
    { id: "nevada", figure: "Claims to come", before: expected.nevada.claims },
    { id: "sales and claims", figure: "Claims to come", before: expected.engines.toCome },
    { id: "dates", figure: "B10 life (days)", before: expected.censoring.status },
  ];
  for (const { id, figure, before } of figures) {
    const report = new Report(pane.book, id);
    expect(await report.figure(figure)).toBeNear(before);
    await pane.command(id, "Edit");
    const previewed = await pane.figures();
    expect(parseFloat(previewed[figure].replace(",", ""))).toBeNear(
      previewed[figure].endsWith("%") ? 100 * before : before,
      0.01,
    );
  }

  await pane.command("dates", "Rebuild");
  expect(await pane.frame.getByRole("alertdialog").innerText()).not.toContain("You typed");
  await pane.press("Replace");
  expect(await (await pane.written()).figure("B10 life (days)")).toBeNear(expected.censoring.status);
});
