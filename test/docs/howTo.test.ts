import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseA1Ref } from "@borgar/fx";
import { CASE_STUDIES, layOut } from "../../examples";
import { isFault } from "../../functions/cells/grid";
import { calculateFormula } from "../../scripts/reference/formula";
import { readText, ROOT } from "../support/build";
import { cellAt } from "../support/formula";

const FOLDER = join(ROOT, "docs/how-to");
/** `G9  =COST.CURVE(…)`, perhaps followed by `→` and its values. */
const STEP = /^([A-Z]+\d+) +=(.+?)(?: +→ +(.+))?$/;

/** `value` as `shown` writes it: to as many decimals, and as a percentage if it is one. */
function writtenLike(value, shown) {
  if (typeof value !== "number") return typeof value === "boolean" ? String(value).toUpperCase() : value;
  const [, decimals = "", percent] = /(?:\.(\d+))?(%?)$/.exec(shown);
  return (percent ? 100 * value : value).toFixed(decimals.length) + percent;
}

/** An empty sheet beside the playground's case studies. */
function newSheet() {
  const spills = new Map();
  const taken = new Set();
  const cells = (reference) => {
    if (reference.endsWith("#")) return spills.get(reference);
    const { context, range } = parseA1Ref(reference);
    const study = CASE_STUDIES.find(({ sheetName }) => sheetName === context[0]);
    const left = range.left - layOut(study).dataColumn;
    const right = left + range.right - range.left;
    if (left < 0 || right >= study.data[0].length) throw new Error(`${reference} lies outside the data.`);
    return study.data.slice(range.top, range.bottom + 1).map((row) => row.slice(left, right + 1));
  };
  return (anchor, formula) => {
    const result = calculateFormula(formula, cells);
    const { top, left } = parseA1Ref(anchor).range;
    const covered = result.flatMap((row, i) => row.map((_, j) => `R${top + i + 1}C${left + j + 1}`));
    expect(covered.filter((cell) => taken.has(cell))).toEqual([]);
    expect(result.flat().filter(isFault)).toEqual([]);
    for (const cell of covered) taken.add(cell);
    spills.set(`${anchor}#`, result);
    return result;
  };
}

/** A table shows some rows and columns of the result above it. Empty headings mean labels and values. */
function expectExcerpt(result, markdown) {
  const [[, ...headings], , ...rows] = markdown.split("\n").map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const calculated = rows.map(([label, ...shown]) => {
    const row = result.findIndex(([first]) => String(first) === label);
    return [label, ...headings.map((heading, k) => writtenLike(cellAt(result, row, heading || 1), shown[k]))];
  });
  expect(rows).toEqual(calculated);
}

test.each(readdirSync(FOLDER))("the formulas of %s give what the page shows", (page) => {
  const enter = newSheet();
  let result;
  for (const block of readText(FOLDER, page).trim().split("\n\n")) {
    if (block.startsWith("|")) expectExcerpt(result, block);
    if (!block.startsWith("```")) continue;
    for (const line of block.split("\n").slice(1, -1)) {
      const [, anchor, formula, values] = STEP.exec(line);
      result = enter(anchor, formula);
      const shown = values?.split(/ +/);
      if (shown) expect(shown).toEqual(result.flat().map((value, k) => writtenLike(value, shown[k])));
    }
  }
  expect(result).toBeDefined();
});
