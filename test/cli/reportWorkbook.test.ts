import { join } from "node:path";
import { analyse } from "../../analysis/analyse";
import { textIn } from "../../analysis/report/results";
import { reportWorkbook } from "../../cli/reportWorkbook";
import { readFileTables } from "../../cli/tables";
import { openFile } from "../../workbook";
import { parseArea } from "../../workbook/address";
import { ROOT } from "../support/build";

test("the saved workbook has the report as values and charts, and the data", async () => {
  const { tables } = await readFileTables(join(ROOT, "examples/data/tyres.csv"));
  const { results } = await analyse([tables[0].table], {
    question: "life-distribution",
    answers: {},
    accept: true,
  });
  const bytes = await reportWorkbook(results, "=Tyres", tables);
  const { workbook } = await openFile(new File([bytes], "report.xlsx"), { functionNames: [] });
  const [report, data] = workbook.sheets;
  const cellAt = (row, column) => report.cells.find((cell) => cell.row === row && cell.column === column);

  expect(data.cells.map(({ value }) => value)).toEqual(tables[0].sheet.cells.map(({ value }) => value));
  expect(report.cells.filter(({ formula }) => formula)).toEqual([]);
  expect([0, 2, 3].map((row) => cellAt(row, 0).value)).toEqual([
    "=Tyres",
    textIn(results, results.report.headline),
    expect.stringContaining("A1:B128"),
  ]);
  expect(workbook.styles[cellAt(2, 0).style]).toMatchObject({ bold: true, wrapText: true });
  expect(report.merges).toContain("A3:J3");

  // Each label of the probability plot's scale has a text and a point, and no other point has one.
  const percents = report.charts[0].series.find(({ name }) => name === "Percent failed");
  const { row, column, rows } = parseArea(percents.values.address);
  const drawn = [...Array(rows).keys()].filter((i) => typeof cellAt(row + i, column)?.value === "number");
  expect(Object.keys(percents.pointLabels).map(Number)).toEqual(drawn);
  expect(Object.values(percents.pointLabels).map(({ text }) => text)).toContain("10%");
});
