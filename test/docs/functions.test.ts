import { FUNCTIONS } from "../../functions/catalog";
import { isFault } from "../../functions/cells/grid";
import { calculateFormula } from "../../scripts/reference/formula";
import { referenceMarkdown } from "../../scripts/reference/markdown";
import { readText, ROOT } from "../support/build";

test.each(FUNCTIONS)("$id has examples, and they give results", ({ id, examples }) => {
  expect(examples.length).toBeGreaterThan(0);
  for (const { formula } of examples) {
    expect(formula).toContain(`${id}(`);
    // The longest formula that Excel takes.
    expect(formula.length).toBeLessThan(8192);
    expect(calculateFormula(formula).flat().filter(isFault)).toEqual([]);
  }
});

test("docs/functions.md is current (npm run docs rewrites it)", () => {
  expect(readText(ROOT, "docs/functions.md")).toBe(referenceMarkdown());
});
