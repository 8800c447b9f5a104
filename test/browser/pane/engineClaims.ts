import expected from "../../fixtures/warranty/expected.json";
import type { Pane } from "./pane";

/** Walks the engines' forecast from the sheets Sales (the active one) and Claims, and holds it against R. */
export async function expectEngineForecast(pane: Pane) {
  await pane.ask("How many claims are coming?", "A2");
  await pane.shows("Sales, A1:B30");
  await pane.book.select("Claims!B3");
  await pane.frame
    .getByRole("region", { name: "Claims" })
    .getByRole("button", { name: "Use the selection" })
    .click();
  await pane.next();
  expect(await pane.field("Records run until").inputValue()).toBe("1999-05-31");
  await pane.answer({ "Use in a month": 12_891.96 });
  await pane.shows("35 failed");
  await pane.next();
  const report = await pane.insert();
  expect(await report.figure("Claims to come")).toBeNear(expected.engines, 1e-5);
  return report;
}
