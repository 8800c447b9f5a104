// Every analysis in harsh mode, on each platform.
import expected from "../../fixtures/taskpane/expected.json";
import { STARTS } from "../../analysis/starts";
import { WALKS } from "../../analysis/walks";
import { openPane, Report, SHORT_DELAY, type Pane } from "./pane";

const LIFE = "How long does it last?";
const TYRES = expected.lifeDistribution;

/** Drawing the grid is much of a walk's time. */
const SMALL = { width: 800, height: 600 };

const undoSteps = (pane: Pane) => pane.book.withHardships((hardships) => hardships.undoSteps);

/** The texts that the active sheet's probability plot shows. */
const scaleOf = (pane: Pane) =>
  pane.book.page.locator('[data-chart="Probability plot"] text').allTextContents();

describe.each(["PC", "Mac", "OfficeOnline"] as const)("on %s", (platform) => {
  let pane: Pane;
  beforeAll(
    async () => (pane = await openPane({ platform, harsh: "", delay: SHORT_DELAY, viewport: SMALL })),
  );

  // analyses.test.ts takes the walks further, on the PC's settings.
  const starts = STARTS.filter(({ id }) => platform !== "PC" || !WALKS.some((walk) => walk.id === id));

  test.each(starts)("$id", async (start) => {
    const sheet = await pane.walkToPreview(start);
    const previewed = await pane.headline();
    const stepsBefore = await undoSteps(pane);
    const report = await pane.insert();
    expect(await report.headline()).toBe(previewed);
    if (start.figure) expect(await report.figure(start.figure)).toBeNear(start.before);
    expect(await report.errors()).toEqual([]);
    if (platform === "OfficeOnline") expect((await undoSteps(pane)) - stepsBefore).toBe(1);
    for (const name of start.data ? [report.name, sheet] : [report.name]) await pane.book.deleteSheet(name);
  });
});

describe("a life report", () => {
  async function previewed(options) {
    const pane = await openPane({ harsh: "", delay: SHORT_DELAY, ...options });
    await pane.book.addSheet("Tyres", TYRES.data);
    await pane.toPreview(LIFE, "A2");
    await pane.ready();
    return pane;
  }

  test("in real time has a scale that follows the data, and a banner that names a bad cell", async () => {
    const pane = await previewed({ delay: 500 });
    expect(await undoSteps(pane)).toBe(0);
    const report = await pane.insert();
    expect(await report.headline()).toBe("Wear-out. 10% fail by 17.7 months.");
    await pane.book.page.locator('[data-chart="Probability plot"]').getByText("10%").waitFor();
    expect(await scaleOf(pane)).toEqual(expect.arrayContaining(["1%", "50%", "20"]));
    expect(await scaleOf(pane)).not.toContain("0");

    await pane.book.withHardships((hardships) => hardships.on.delete("slow"));
    await pane.book.setCells("Tyres!A2", [[900]]);
    expect(await scaleOf(pane)).toContain("1000");
    await pane.book.insertRows("Tyres!A1");
    await pane.book.setCells("Tyres!A9", [[-3]]);
    expect(await report.headline()).toMatch(
      /^No result\. Cell A9 \(months\) is -3, but a life cannot be negative/,
    );
    await pane.book.setCells("Tyres!A9", [["=1/0"]]);
    expect(await report.headline()).toMatch(/^No result\. Cell A9 \(months\) holds an error/);
  });

  test("where labels cannot be linked has a scale of plain text, which is never wrong", async () => {
    const pane = await previewed({ platform: "OfficeOnline" });
    await pane.insert();
    await pane.shows("refused chart labels that follow the data");
    await pane.book.calculated();
    expect(await scaleOf(pane)).toEqual(expect.arrayContaining(["10%", "20"]));
    await pane.book.setCells(
      "Tyres!A2",
      TYRES.data.slice(1).map(([months]) => [1000 * months]),
    );
    expect(await scaleOf(pane)).toContain("10%");
    expect(await scaleOf(pane)).not.toContain("20");
  });

  test("that something stops names the cause, and leaves nothing half done", async () => {
    const pane = await previewed({ harsh: "workbook,manual" });
    const turn = (from, to?) =>
      pane.book.withHardships(({ on }, [from, to]) => void (on.delete(from), on.add(to)), [from, to]);
    await pane.next();
    await pane.press("Insert the report");
    expect(await pane.outcome()).toContain("The workbook is protected");
    await turn("workbook");

    await pane.book.startTyping("Tyres!D1", "note");
    await pane.pressWithoutFocus("Insert the report");
    await pane.shows("Press Enter in the sheet");
    await pane.pressWithoutFocus("Cancel");
    await pane.shows("Cancelled. Nothing was changed.");
    await pane.book.finishTyping();
    expect(await pane.book.sheetNames()).toEqual(["Sheet1", "Tyres"]);

    await pane.press("Insert the report");
    expect(await pane.outcome()).toContain("calculation is set to manual");
    await pane.book.page.keyboard.press("F9");
    await turn("manual");
    const report = new Report(pane.book, await pane.book.activeSheet());
    expect(await report.figure("B10 life (months)")).toBeNear(TYRES.before);

    // The old report must outlive a rebuild that Excel cannot calculate.
    await turn("", "metadata");
    await pane.command(await report.title(), "Rebuild");
    await pane.press("Replace");
    expect(await pane.outcome()).toMatch(/kept as it was.*#NAME\?.*restart Excel/);
    expect(await pane.book.sheetNames()).toEqual(["Sheet1", "Tyres", report.name]);
    expect(await report.figure("B10 life (months)")).toBeNear(TYRES.before);
  });
});

test("the cell menu starts a new analysis, and a web view that is too old says so", async () => {
  const pane = await openPane();
  await pane.tab("Help");
  await pane.frame.evaluate(() => new Promise((completed) => analyseSelection({ completed })));
  await pane.frame.getByRole("button", { name: LIFE }).waitFor();

  const page = await pane.book.page.context().newPage();
  await page.addInitScript(() => delete Array.prototype.toSorted);
  const html = await (await page.request.get(pane.frame.url())).text();
  await page.goto("about:blank");
  await page.setContent(html.replace(/<script[^>]* src=.*<\/script>/g, ""));
  expect(await page.getByRole("alert").innerText()).toContain("too old for Wearout");
});
