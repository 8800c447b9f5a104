import fc from "fast-check";
import { format } from "numfmt";
import { displayFor } from "../../analysis/report/formats";
import { layOut } from "../../analysis/report/layOut";
import { Calculator } from "../../analysis/formula/calculator";
import { cells } from "../../analysis/formula/expr";
import { tripsOf } from "../../bench/traffic";
import { box, freeSheetName } from "../../analysis/address";
import { withAnswers } from "../../analysis/answers/draft";
import { Study } from "../../analysis/answers/study";
import { serialOf } from "../../functions/cells/vocabulary/dates";
import { draftOf, previewOf } from "./support";
import { STARTS } from "./starts";

const SETTING = { sheetName: "Report", title: "=1+1", subtitle: "" };
const LIVE = { namespace: "ACME", nameOf: (key) => `Data_${key}` };
const contentsOf = (plan) => plan.cells.flatMap(({ content }) => content.flat());

describe.each(STARTS)("the sheet of $id", ({ id, data, dates = 0, asked, options }) => {
  let [live, frozen, trips] = [];
  beforeAll(async () => {
    const answered = (draft, fields, given = {}) => {
      const known = new Study(draft)[fields].filter(({ label }) => label in given);
      const answerTo = ({ label, is }) => (is === "date" ? serialOf(Date.parse(given[label])) : given[label]);
      return withAnswers(draft, Object.fromEntries(known.map((field) => [field.id, answerTo(field)])));
    };
    const draft = await draftOf(id, data, {}, data?.[0].slice(0, dates));
    const { results } = await previewOf(answered(answered(draft, "questions", asked), "options", options));
    [live, frozen] = [{ ...SETTING, live: LIVE }, SETTING].map((setting) => layOut(results, setting).plan);
    trips = await tripsOf(results, new Calculator());
  });

  test("needs no error inside a function's spill, and no chain of over five calls", () => {
    expect(trips.filter(({ spillsAnError, link }) => spillsAnError || link > 5)).toEqual([]);
  });

  test("has a number at each point of its charts while they are made", () => {
    const filled = live.standIns.map(({ row, column, content }) => box(row, column, content.length));
    const plotted = live.charts.flatMap(({ series }) => series.flatMap(({ x, y }) => [x, y]));
    expect(filled).toEqual(expect.arrayContaining(plotted));
    expect(contentsOf({ cells: live.standIns }).filter((cell) => !Number.isFinite(cell))).toEqual([]);
  });

  test("has formulas that Excel takes, with the site's prefix", () => {
    const formulas = contentsOf(live).flatMap((content) => content.formula ?? []);
    expect(Math.max(...formulas.map((formula) => formula.length))).toBeLessThanOrEqual(8192);
    const ours = formulas.flatMap((formula) => formula.match(/[A-Z.]+\.[A-Z]+\(/g) ?? []);
    expect(ours.length).toBeGreaterThan(0);
    expect(ours.filter((name) => !/^ACME\.[A-Z]+\.[A-Z]+\($/.test(name))).toEqual([]);
  });

  test("has no function of ours in a merged cell, where its array would have no room to spill", () => {
    const merged = live.styles.filter(({ style }) => style.paragraph).map(({ box }) => box.row);
    const paragraphs = live.cells.filter(({ row, column }) => column === 0 && merged.includes(row));
    expect(paragraphs.length).toBeGreaterThanOrEqual(3);
    expect(JSON.stringify(paragraphs)).not.toContain("ACME.");
  });

  test("has only values once frozen, and no table runs into another", () => {
    expect(contentsOf(frozen).filter((content) => content.formula)).toEqual([]);
    const places = frozen.cells.flatMap(({ row, column, content }) =>
      content.flatMap((cells, r) => cells.map((_, c) => `${row + r},${column + c}`)),
    );
    expect(new Set(places).size).toBe(places.length);
  });
});

test("a large life report reads its data in one call, and passes on a short table", async () => {
  const rows = Array.from({ length: 21_000 }, (_, i) => [1 + (i % 40), i % 3 ? "running" : "failed"]);
  const { results } = await previewOf(draftOf("kaplan-meier", [["hours", "status"], ...rows]));
  const formulas = contentsOf(layOut(results, { ...SETTING, live: LIVE }).plan).flatMap(
    ({ formula }) => formula ?? [],
  );
  expect(formulas.join().match(/LIFE\.(DATA|COUNTS)\(/g)).toHaveLength(1);
  const trips = await tripsOf(results, new Calculator());
  expect(trips.filter(({ sent, returned }) => sent + returned > 50_000)).toMatchObject([
    { name: "LIFE.COUNTS" },
  ]);
});

test("a column is wide enough for the longest word of its heading", async () => {
  const { results } = await previewOf(draftOf("test-plan"));
  const value = cells("Table", [["a", "mean log-likelihood", "b"]]);
  const report = {
    ...results.report,
    tables: [{ title: "Table", value, formats: ["text", "text", "text"], rows: 2 }],
    charts: [],
  };
  const values = new Map([...results.values, [value, { columns: 3, cells: value.args }]]);
  const { styles } = layOut({ ...results, report, values }, SETTING).plan;
  const widthOf = (column) =>
    styles.find(({ box, style }) => style.width && box.column === column).style.width;
  // Bold Calibri 11 takes about 5.3 points a letter.
  expect(widthOf(1)).toBeGreaterThan(5.3 * "log-likelihood".length + 6);
  expect(widthOf(3)).toBe(64);
});

test("the pane shows the digits that the sheet's number format does", () => {
  const sizes = fc.tuple(fc.integer({ min: 1, max: 999_983 }), fc.integer({ min: -9, max: 4 }), fc.boolean());
  const kinds = fc.constantFrom("number", "whole", "percent", "fraction", "p-value");
  fc.assert(
    fc.property(sizes, kinds, ([digits, power, isNegative], kind) => {
      const number = (isNegative && kind !== "p-value" ? -1 : 1) * (digits / 1.001) * 10 ** power;
      const { code, show } = displayFor(kind, [number]);
      expect(show(number)).toBe(format(code, number));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("any title gives a sheet name that Excel accepts and that is free", () => {
  const titles = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 50 }),
    fc.string(),
    fc.constant("History"),
  );
  fc.assert(
    fc.property(titles, (title) => {
      const first = freeSheetName(title, []);
      const second = freeSheetName(title, [first]);
      expect(second.toLowerCase()).not.toBe(first.toLowerCase());
      for (const name of [first, second]) expect(name).toMatch(/^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i);
    }),
    { seed: 1 },
  );
});
