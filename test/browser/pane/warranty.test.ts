import { readFileSync } from "node:fs";
import { join } from "node:path";
import expected from "../../fixtures/warranty/expected.json";
import { openPane, SHORT_DELAY } from "./pane";

test("a warranty chart with totals gives its forecast, and the timing is a live input", async () => {
  const rows = readFileSync(join(__dirname, "../../fixtures/sheets/nevada-with-totals.csv"), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
  const pane = await openPane({ harsh: "", delay: SHORT_DELAY });
  await pane.book.addSheet("Returns", rows);
  await pane.toPreview("How many claims are coming?", "B2");
  const report = await pane.insert();
  expect(await report.figure("Claims so far")).toBe(592);
  expect(await report.figure("Claims to come")).toBeNear(expected.middle, 1e-5);
  await report.setInput("When units go into service", "end");
  expect(await report.figure("Claims to come")).toBeNear(expected.end, 1e-5);
});
