// The wizard where Excel says that dates count from 1904. Expected values: R, by test/fixtures/taskpane/expected.R.
import expected from "../../fixtures/taskpane/expected.json";
import { rowsOf } from "../../taskpane/support";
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

async function addDatedSheet(name, rows, dates) {
  await pane.book.addSheet(name, rows);
  await pane.frame.evaluate(
    ([name, rows, columns]) =>
      Excel.run({}, async ({ workbook }) => {
        const cells = workbook.worksheets.getItem(name).getRangeByIndexes(1, 0, rows, columns);
        cells.numberFormat = Array(rows).fill(Array(columns).fill("d/m/yyyy"));
      }),
    [name, rows.length - 1, dates],
  );
}

test("units still running are aged to the date that was typed", async () => {
  const { hours, failed, status } = expected.censoring;
  const installed = hours.map((days, i) => serial("2023-03-15") - days - (failed[i] ? 10 : 0));
  const removed = failed.map((hasFailed) => (hasFailed ? serial("2023-03-05") : ""));
  await addDatedSheet("Dates", rowsOf({ installed, removed }), 2);
  await pane.ask("How long does it last?", "A2");
  await pane.next();
  expect(await pane.field("Records run until").inputValue()).toBe("2023-03-05");
  await pane.answer({ "Records run until": "2023-03-15" });
  await pane.next();
  expect(await (await pane.insert()).figure("B10 life (days)")).toBeNear(status);
});

test("sales and claims fall in their own months, whether dates or text", async () => {
  const { sales, claims, toCome } = expected.engines;
  await pane.book.addSheet(
    "Claims",
    claims.map(([sold, ...rest], row) => [row % 2 ? serial(`${sold}-15`) : sold, ...rest]),
  );
  await addDatedSheet(
    "Sales",
    sales.map(([month, sold], row) => [row ? serial(`${month}-01`) : month, sold]),
    1,
  );
  await pane.ask("How many claims are coming?", "A2");
  await pane.shows("Sales, A1:B30");
  await pane.pickTable("Claims", "Claims!B3");
  await pane.next();
  expect(await pane.field("Records run until").inputValue()).toBe("1999-05-01");
  await pane.answer({ "Use in a month": 12_891.96 });
  await pane.shows("35 failed");
  await pane.next();
  expect(await (await pane.insert()).figure("Claims to come")).toBeNear(toCome, 1e-5);
});
