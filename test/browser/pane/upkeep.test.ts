// From a raw export of work orders: 14 pumps, whose parts have a Weibull life.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openFile, type Pane } from "./pane";

const name = "work-orders.csv";

let pane: Pane;
let sheet: string;
beforeAll(async () => {
  pane = await openFile({ name, buffer: readFileSync(join(__dirname, "../../fixtures/sheets", name)) });
  sheet = await pane.book.activeSheet();
});

test("when to replace, with the pumps that are overdue", async () => {
  await pane.toPreview("When should I replace it?", `${sheet}!A2`, {
    "Cost of a planned replacement": 1,
    "Cost of a failure": 5,
  });
  expect(await pane.headline()).toMatch(/Replacing at 229 days saves 35%.*Due now: 3 running units/);
  const report = await pane.insert();
  expect((await report.row("P-002"))[0]).toBe(487);
  expect(await report.errors()).toEqual([]);

  await report.setInput("Cost of a failure", 1.5);
  expect(await report.headline()).toContain("do not show that replacing early pays");
  expect(await report.row("none")).toEqual(["", "", ""]);
});

test("how many spares, with a planned age typed into the report", async () => {
  await pane.toPreview("How many spares do I need?", `${sheet}!A2`, {
    "Time the stock must last (days)": 300,
  });
  expect(await pane.headline()).toMatch(/^Hold 12 spares .* The 14 units in service/);
  const report = await pane.insert();
  expect(await report.errors()).toEqual([]);

  // Each pump is then changed at least three times.
  await report.setInput("Age of planned replacement", 100);
  expect(await report.figure("Spares to stock")).toBeGreaterThanOrEqual(3 * 14);
});

test("a pump that an asset list shows as scrapped needs no spare, and one scrapped later drops out", async () => {
  const pumps = Array.from({ length: 14 }, (_, i) => `P-${String(i + 1).padStart(3, "0")}`);
  const [NEW, LATER] = [44_000, 44_100];
  const rows = [...pumps, "P-900", "P-901"].map((pump) => [NEW, pump === "P-900" ? LATER : null, pump]);
  await pane.addDatedSheet("Pumps", [["Installed", "Scrapped", "Asset"], ...rows], 2);
  await pane.ask("How many spares do I need?", `${sheet}!A2`);
  await pane.ready();
  await pane.field("The data hold").selectOption({ label: "Work orders, and a list of the assets" });
  await pane.book.select("Pumps!A2");
  await pane.frame
    .getByRole("region", { name: "Assets" })
    .getByRole("button", { name: "Use the selection" })
    .click();
  await pane.next();
  await pane.next();
  await pane.answer({ "Time the stock must last (days)": 300 });
  const report = await pane.insert();
  expect(await report.figure("Units in service")).toBe(15);
  await pane.book.setCells("Pumps!B17", [[LATER]]);
  expect([await report.figure("Units in service"), await report.errors()]).toEqual([14, []]);
});
