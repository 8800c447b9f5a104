// The function reference, the sample data, the self-check, and a site with a prefix.
import { join } from "node:path";
import { serve } from "../../../cli/server";
import { writeSite } from "../../../cli/site";
import expected from "../../fixtures/taskpane/expected.json";
import { DIST, temporaryFolder } from "../../support/build";
import { newContext } from "../support/browser";
import { Playground } from "../support/playground";
import { openPane, Pane } from "./pane";

const folder = temporaryFolder();

async function insertExample(pane: Pane, id: string) {
  await pane.tab("Functions");
  await pane.frame.getByRole("searchbox").fill(id);
  await pane.frame.getByRole("button", { name: new RegExp(`^${id}`) }).click();
  await pane.button("Insert in the selected cell").first().click();
}

async function selfCheck(pane: Pane) {
  await pane.tab("Help");
  await pane.press("Run the self-check");
  return pane.field("Self-check report").inputValue();
}

test("the reference is searched, and an example goes only into an empty cell", async () => {
  const pane = await openPane();
  await pane.book.setCells("A1", [["mine"]]);
  await pane.book.select("A1");
  await insertExample(pane, "WEIBULL.MLE");
  await pane.shows("A1 is not empty.");
  await pane.book.select("C2");
  await pane.button("Insert in the selected cell").first().click();
  await pane.shows("The example is in C2.");
  expect(await pane.book.values("A1:C2")).toEqual([
    ["mine", null, null],
    [null, null, "weibull"],
  ]);

  await pane.frame.getByRole("searchbox").fill("nevada chart");
  await pane.shows("WARRANTY.NEVADA");
  expect(await pane.frame.getByText("PCA.EIGEN").count()).toBe(0);
});

test("a case study is inserted as sample data, with formulas that work", async () => {
  const pane = await openPane();
  await pane.tab("Help");
  await pane.press("Insert Lamps");
  await pane.shows("The data are on the sheet “Lamps”");
  expect(await pane.book.values("Lamps!A1:A21")).toEqual(expected.lotAcceptance.data);
  expect(await pane.book.errors()).toEqual([]);
});

test.each(["PC", "OfficeOnline"] as const)(
  "the self-check passes on %s, and leaves nothing",
  async (platform) => {
    const pane = await openPane({ platform });
    const report = await selfCheck(pane);
    expect(report).not.toContain("FAILED");
    expect(report).toContain(`on ${platform}`);
    expect(report).toContain(`12,000 cells: ${platform === "PC" ? "yes" : "no"}`);
    const { sheets, names, customXmlParts } = await pane.book.workbook();
    expect([sheets.length, names, customXmlParts]).toEqual([1, [], []]);
  },
);

test("on a site with a prefix, every formula that the pane writes has it", async () => {
  const root = join(folder, "site");
  writeSite(DIST, root, { url: "https://example.com/wearout", namespace: "ACME" });
  const server = await serve({ root });
  try {
    const book = new Playground(
      await (await newContext({ viewport: { width: 1440, height: 900 } })).newPage(),
    );
    await book.page.goto(new URL("playground/index.html?start=blank", server.url).href);
    await book.calculated();
    const pane = new Pane(book, await book.pane());
    await insertExample(pane, "WEIBULL.MLE");
    await pane.shows("The example is in A1.");
    expect([await book.formula("A1"), await book.value("A1")]).toEqual([
      expect.stringMatching(/^=ACME\.WEIBULL\.MLE\(/),
      "weibull",
    ]);
    expect(await selfCheck(pane)).not.toContain("FAILED");

    const { data, before } = expected.kaplanMeier;
    await book.addSheet("Data", data);
    await pane.toPreview("What share survives to each age?", "A2", { "Age of interest": 26 });
    const report = await pane.insert();
    expect(await report.figure("Still working at that age")).toBeNear(before);
    expect(JSON.stringify(await report.sheet())).toContain("ACME.KM.SURV(");
  } finally {
    await server.close();
  }
});
