// Both questions, from raw cells to a live report. Expected values: R, by examples/data/bearings.R and treads.R.
import { caseStudy } from "../../support/formula";
import { openPane, type Pane } from "./pane";

let pane: Pane;
beforeAll(async () => (pane = await openPane()));

async function inserted(headline: string) {
  const previewed = await pane.headline();
  expect(previewed).toContain(headline);
  expect(await pane.violations()).toEqual([]);
  const report = await pane.insert();
  expect(await report.headline()).toBe(previewed);
  expect(await report.errors()).toEqual([]);
  expect((await report.sheet()).charts).toHaveLength(2);
  return report;
}

test("what makes it last longer", async () => {
  await pane.book.addSheet("Register", caseStudy("bearings"));
  await pane.toPreview("What makes it last longer?", "A2");
  const report = await inserted("Load (kN) matters most");
  expect(await report.row("Supplier")).toContain(
    "Supplier B lasts 1.57 times as long as A, between 1.29 and 1.90.",
  );
  for (const [label, value] of Object.entries({ Supplier: "B", Site: "Mill", "Load (kN)": 20 }))
    await report.setInput(`What if: ${label}`, value);
  expect(await report.figure("What if: B10 life (hours)")).toBeNear(3287.3756);
  await report.setInput("What if: Supplier", "A");
  expect(await report.figure("What if: B10 life (hours)")).toBeNear(2097.8775);
});

test("when will it wear out", async () => {
  await pane.book.addSheet("Readings", caseStudy("treads"));
  await pane.ask("When will it wear out?", "A2");
  await pane.next();
  await pane.answer({ "Worn out at a reading of": 3 });
  await pane.next();
  const report = await inserted("The next to reach it is “T10”, 5,137 km after its last reading.");
  expect(await report.figure("B10 life (km)")).toBeNear(86_811.633);
  await report.setInput("Worn out at a reading of", 4);
  expect(await report.figure("B10 life (km)")).toBeNear(78_901.969);
});
