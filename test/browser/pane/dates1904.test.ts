// The wizard where Excel says that dates count from 1904. Expected values: R, by test/fixtures/taskpane/expected.R.
import expected from "../../fixtures/taskpane/expected.json";
import { rowsOf } from "../../analysis/support";
import { expectEngineForecast } from "./engineClaims";
import { openPane, type Pane } from "./pane";

const serial = (date: string) => (Date.parse(date) - Date.parse("1904-01-01")) / 86_400_000;

let pane: Pane;
beforeAll(async () => {
  pane = await openPane();
  await pane.frame.evaluate((value) => {
    const { run } = Excel;
    const functions = { date: () => ({ load: () => ({ value }) }) };
    const having = (object, key, member) =>
      new Proxy(object, { get: (_, asked) => (asked === key ? member : object[asked]) });
    Excel.run = (options, batch) =>
      run(options, (context) =>
        batch(having(context, "workbook", having(context.workbook, "functions", functions))),
      );
  }, serial("2000-01-01"));
});

test("units still running are aged to the date that was typed", async () => {
  const { hours, failed, status } = expected.censoring;
  const installed = hours.map((days, i) => serial("2023-03-15") - days - (failed[i] ? 10 : 0));
  const removed = failed.map((hasFailed) => (hasFailed ? serial("2023-03-05") : ""));
  await pane.addDatedSheet("Dates", rowsOf({ installed, removed }), 2);
  await pane.ask("How long does it last?", "A2");
  await pane.next();
  expect(await pane.field("Records run until").inputValue()).toBe("2023-03-05");
  await pane.answer({ "Records run until": "2023-03-15" });
  await pane.next();
  expect(await (await pane.insert()).figure("B10 life (days)")).toBeNear(status);
});

test("sales and claims fall in their own months, whether dates or text", async () => {
  const { sales, claims } = expected.engines;
  await pane.book.addSheet(
    "Claims",
    claims.map(([sold, ...rest], row) => [row % 2 ? serial(`${sold}-15`) : sold, ...rest]),
  );
  await pane.addDatedSheet(
    "Sales",
    sales.map(([month, sold], row) => [row ? serial(`${month}-01`) : month, sold]),
    1,
  );
  await expectEngineForecast(pane);
});
