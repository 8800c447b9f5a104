import { FUNCTIONS } from "../../functions/catalog";
import { isFault } from "../../functions/cells/grid";
import { calculateFormula } from "../../scripts/reference/formula";
import { referenceMarkdown } from "../../scripts/reference/markdown";
import { readText, ROOT } from "../support/build";

/** LIFE.PLOT fills its spare rows with #N/A. */
const PADDING = /^No point here/;

test.each(FUNCTIONS)("$id has examples, and they give results", ({ id, examples }) => {
  expect(examples.length).toBeGreaterThan(0);
  for (const { formula } of examples) {
    expect(formula).toContain(`${id}(`);
    // The longest formula that Excel takes.
    expect(formula.length).toBeLessThan(8192);
    const faults = calculateFormula(formula).flat().filter(isFault);
    expect(faults.filter(({ message }) => !PADDING.test(message))).toEqual([]);
  }
});

test("docs/functions.md is current (npm run docs rewrites it)", () => {
  expect(readText(ROOT, "docs/functions.md")).toBe(referenceMarkdown());
});
