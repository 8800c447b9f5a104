// Each analysis, from raw cells to its report, in harsh mode. Expected values: R, by test/fixtures/taskpane/expected.R.
import { parseArea } from "../../../workbook/address";
import expected from "../../fixtures/taskpane/expected.json";
import { WALKS } from "../../analysis/walks";
import { expectEngineForecast } from "./engineClaims";
import { openPane, SHORT_DELAY, type Pane, type Report } from "./pane";

let pane: Pane;
beforeAll(async () => (pane = await openPane({ harsh: "", delay: SHORT_DELAY })));

/** A frozen copy is calculated as the preview is, so this holds the pane against the grid, cell by cell. */
async function expectSameWhenFrozen(report: Report) {
  await pane.command(await report.title(), "Freeze a copy");
  const copy = await pane.written();
  const plain = (cell) => (typeof cell === "number" ? Number(cell.toPrecision(10)) : (cell ?? ""));
  const body = async (sheet: Report) => (await sheet.rows()).slice(2).map((row) => row.map(plain));
  expect(await body(copy)).toEqual(await body(report));
  await pane.book.deleteSheet(copy.name);
}

/** The numbers that each series of each chart plots. */
async function plotted(report: Report) {
  const { charts, cells } = await report.sheet();
  const numbersIn = ({ address }) => {
    const { row, column, rows } = parseArea(address);
    return cells
      .filter(
        (cell) =>
          cell.column === column &&
          cell.row >= row &&
          cell.row < row + rows &&
          typeof cell.value === "number",
      )
      .map(({ value }) => value);
  };
  const pointsOf = ({ xValues, values }) =>
    numbersIn(values).length > 0 ? [xValues, values].flatMap(numbersIn) : [];
  return charts.map(({ series }) => series.map(pointsOf));
}

test.each(WALKS)("$id", async (walk) => {
  const { changed, headline, figure, before, after } = walk;
  const sheet = await pane.walkToPreview(walk);
  const previewed = await pane.headline();
  expect(previewed).toContain(headline);
  expect(await pane.violations()).toEqual([]);

  const report = await pane.insert();
  expect(await report.headline()).toBe(previewed);
  expect(await report.figure(figure)).toBeNear(before);
  expect(await report.errors()).toEqual([]);
  const drawn = await plotted(report);
  expect(drawn.length).toBeGreaterThan(0);
  expect(drawn.flat().filter((numbers) => numbers.length === 0)).toEqual([]);
  await expectSameWhenFrozen(report);

  // One cell changes, and a row is added under the table.
  await pane.book.setCells(`${sheet}!A1`, changed);
  expect(await report.figure(figure)).toBeNear(after);
  (await plotted(report)).forEach((chart, i) => expect(chart).not.toEqual(drawn[i]));
  expect((await pane.book.errors(report.name)).filter((error) => error.endsWith("#SPILL!"))).toEqual([]);
  await pane.remove(await report.title());
});

test("test-plan", async () => {
  await pane.ask("How many units must I test?");
  expect(await pane.headline()).toContain("Test 22 units");
  const report = await pane.insert();
  expect(await report.figure("Units to test")).toBe(22);
  await expectSameWhenFrozen(report);
  await report.setInput("Reliability to show", 0.95);
  expect(await report.figure("Units to test")).toBe(Math.ceil(Math.log(0.1) / Math.log(0.95)));
  await pane.remove(await report.title());
});

test("a warranty forecast from monthly sales and a list of claims on another sheet", async () => {
  const { sales, claims } = expected.engines;
  await pane.book.addSheet("Claims", claims);
  await pane.book.addSheet("Sales", sales);
  const report = await expectEngineForecast(pane);
  await expectSameWhenFrozen(report);
  await pane.remove(await report.title());
});
