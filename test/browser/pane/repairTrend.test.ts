// Expected values: R, by examples/data/pumps.R.
import { caseStudy } from "../../support/formula";
import { openPane } from "./pane";

/** The generated pumps as a maintenance system exports them: newest first, with planned work among the breakdowns. */
function workOrders() {
  const [, ...breakdowns] = caseStudy("pumps");
  const rows = breakdowns.flatMap(([order, pump, installed, date, site, cost], i) => [
    [date, installed, order, pump, site, "Corrective", cost],
    ...(i % 5 ? [] : [[date - 20, installed, order + 90_000, pump, site, "Preventive", 150]]),
  ]);
  const header = ["Reported", "Installed", "Work order", "Equipment", "Site", "Order type", "Total cost"];
  return [header, ...rows.reverse()];
}

test("from a work-order export to a live report on the trend", async () => {
  const [pane, rows] = [await openPane(), workOrders()];
  await pane.addDatedSheet("Orders", rows, 2);
  await pane.ask("Is it getting better or worse?", "A2");
  await pane.next();
  await pane.answer({ "Records run until": "2025-12-31" });
  await pane.next();
  const previewed = await pane.headline();
  expect(previewed).toMatch(
    /Getting worse.*62 repairs in the next year.*“P-07” fails more than chance explains/,
  );
  expect(await pane.violations()).toEqual([]);

  const report = await pane.insert();
  expect(await report.headline()).toBe(previewed);
  expect(await report.figure("Shape (above 1 is worsening)")).toBeNear(1.72356224);
  expect(await report.errors()).toEqual([]);
  expect((await report.sheet()).charts).toHaveLength(4);

  await pane.book.setCells(`Orders!A${rows.length + 1}`, [
    [46_020, 44_548, 1, "P-07", "Mill", "Corrective", 900],
  ]);
  expect(await report.figure("Repairs")).toBe(154);
});
