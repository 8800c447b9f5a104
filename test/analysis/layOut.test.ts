import fc from "fast-check";
import { format } from "numfmt";
import { ANALYSES } from "../../analysis/questions";
import { displayFor } from "../../analysis/report/formats";
import { layOut } from "../../analysis/report/layOut";
import { freeSheetName } from "../../analysis/address";
import { withAnswers } from "../../analysis/answers/draft";
import { Study } from "../../analysis/answers/study";
import { draftOf, previewOf } from "./support";
import { WALKS } from "./walks";

const SETTING = { sheetName: "Report", title: "=1+1", subtitle: "" };
const LIVE = { namespace: "ACME", nameOf: (key) => `Data_${key}` };
const contentsOf = (plan) => plan.cells.flatMap(({ content }) => content.flat());

describe.each(ANALYSES.map(({ id }) => id))("the sheet of %s", (id) => {
  let [live, frozen] = [];
  beforeAll(async () => {
    const { data, options = {} } = WALKS.find((walk) => walk.id === id) ?? {};
    const draft = await draftOf(id, data);
    const asked = new Study(draft).options.filter(({ label }) => label in options);
    const { results } = await previewOf(
      withAnswers(draft, Object.fromEntries(asked.map(({ id, label }) => [id, options[label]]))),
    );
    [live, frozen] = [{ ...SETTING, live: LIVE }, SETTING].map((setting) => layOut(results, setting).plan);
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

test("the pane shows the digits that the sheet's number format does", () => {
  const sizes = fc.tuple(fc.integer({ min: 1, max: 999_983 }), fc.integer({ min: -9, max: 4 }), fc.boolean());
  const kinds = fc.constantFrom("number", "whole", "percent", "fraction", "p-value");
  fc.assert(
    fc.property(sizes, kinds, ([digits, power, isNegative], kind) => {
      const number = (isNegative ? -1 : 1) * (digits / 1.001) * 10 ** power;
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
