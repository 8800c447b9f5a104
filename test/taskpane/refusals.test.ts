// Excel refuses each formatting call in turn, on a sheet that uses them all.
import { box } from "../../analysis/address";
import { LOOKS } from "../../analysis/report/looks";
import { messageOf } from "../../taskpane/excel/errors";
import { fillSheet } from "../../taskpane/excel/sheets";
import { installFakeSheet } from "./fakeSheet";

const [X, Y, TEXTS, PINNED_X, PINNED_Y] = [10, 11, 12, 14, 15].map((column) => box(0, column, 3));
const cells = ({ row, column }, content) => ({ row, column, content });
const series = (look, more = {}) => ({ name: look, x: X, y: Y, look, color: "#112233", ...more });
const labels = {
  side: "Left",
  texts: ["1%", "10%", ""],
  cells: TEXTS,
  pinned: { x: PINNED_X, y: PINNED_Y, cells: cells(PINNED_X, [[{ formula: "=K1" }, { formula: "=L1" }]]) },
};
const chart = (kind, more) => ({
  kind,
  title: "A title of well over thirty-one characters",
  place: box(5, 0, 10, 4),
  x: { title: "Age", min: 0, max: 1, bare: true },
  y: { title: "Failed", format: "0%", log: true },
  legend: true,
  ...more,
});
const PLAN = {
  name: "Report",
  cells: [cells(box(0, 0), [["Title", 0.5]]), cells(X, [[{ formula: "=LIFE.PAPER(A1,B1)" }]])],
  standIns: [X, Y, PINNED_X, PINNED_Y].map((at) => cells(at, [[1], [2], [3]])),
  styles: [
    { box: box(0, 0, 1, 3), style: { ...LOOKS.headline, height: 30 } },
    { box: box(1, 1), style: { ...LOOKS.input, numberFormat: "0.0%", width: 70 } },
  ],
  charts: [
    chart("scatter", {
      series: [series("unseen", { labels, unlisted: true }), series("dashes"), series("points")],
    }),
    chart("bars", { series: [series("bars")] }),
  ],
  lists: [{ box: box(1, 1), values: ["a", "b"] }],
  heatMaps: [box(2, 1)],
  printedColumns: 4,
};

async function written(...refusedCalls: string[]) {
  const { sheet, hardships } = installFakeSheet(refusedCalls);
  const refused = await fillSheet(PLAN);
  return { sheet, refused, seen: [...hardships.seen], axis: sheet.extras.charts?.[0]?.series[0] };
}

/** Without these there is no sheet, and without the next no chart. */
const ESSENTIAL =
  /^(WorksheetCollection\.getItem|Worksheet\.getRangeByIndexes|Range\.formulas|ChartCollection\.getCount)$/;
const MAKES_A_CHART =
  /^(Chart(Series)?Collection\.|ChartSeries\.(set|delete)|Chart\.setPosition|Worksheet\.getCell)/;
const LABELS = /^(ChartPoint|ChartDataLabel\.formula)/;
const setsSomething = (call) => !/\.(getItem|getItemAt)$/.test(call);

test("with nothing refused, the labels are linked though their cells have no result yet", async () => {
  const { sheet, refused, seen, axis } = await written();
  expect(refused).toEqual([]);
  expect(Object.values(axis.pointLabels).map(({ cell }) => cell.address)).toEqual(["M1", "M2", "M3"]);
  expect(sheet.cells).toEqual({ "0,0": "Title", "0,1": 0.5, "0,10": { formula: "=LIFE.PAPER(A1,B1)" } });
  expect(seen).toContain("Chart.plotVisibleOnly");
});

test("a refusal costs only its own setting, and is told with its place", async () => {
  const whole = await written();
  const calls = whole.seen.filter(
    (call) => !ESSENTIAL.test(call) && !LABELS.test(call) && setsSomething(call),
  );
  expect(calls.length).toBeGreaterThan(45);
  for (const call of calls) {
    const { sheet, refused, seen, axis } = await written(call);
    expect([call, sheet.cells]).toEqual([call, whole.sheet.cells]);
    expect(refused.join()).toContain(`(${call})`);
    if (MAKES_A_CHART.test(call)) {
      expect(sheet.extras.charts ?? []).toEqual([]);
      continue;
    }
    expect([call, Object.keys(axis.pointLabels)]).toEqual([call, ["0", "1", "2"]]);
    const lost = whole.seen.filter((other) => !seen.includes(other));
    expect([call, lost]).toEqual([
      call,
      call === "ConditionalFormatCollection.add" ? ["ColorScaleConditionalFormat.criteria"] : [],
    ]);
  }
});

test("where one point takes no label, the series gives all of them one", async () => {
  const { refused, axis } = await written("ChartPoint.hasDataLabel");
  expect(refused).toEqual([]);
  expect(axis.pointLabels[1].cell.address).toBe("M2");
});

test("where labels cannot be linked they are plain text, on cells that keep each at its place", async () => {
  const { sheet, refused, axis } = await written("ChartDataLabel.formula");
  expect([axis.pointLabels[0].text, axis.pointLabels[1].text]).toEqual(["1%", "10%"]);
  expect([axis.xValues.address, axis.values.address]).toEqual(["O1:O3", "P1:P3"]);
  expect(sheet.cells["0,15"]).toEqual({ formula: "=L1" });
  expect(refused).toEqual([expect.stringContaining("labels that follow the data")]);
});

test("where labels take no text at all, none shows a coordinate in its place", async () => {
  const { refused, axis } = await written("ChartDataLabel.formula", "ChartDataLabel.text");
  expect([axis.pointLabels, axis.dataLabels]).toEqual([undefined, undefined]);
  expect(refused).toEqual([expect.stringContaining("probability plot's scale")]);
});

test("a refused formula is an error that says where it arose", async () => {
  expect(await written("Range.formulas").catch(messageOf)).toContain("(GeneralException at Range.formulas)");
});
