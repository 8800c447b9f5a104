import { layOut, type Block, type CaseStudy } from "../../examples";
import { InputError } from "../../src/errors";
import { readCells, readFormulas, selection } from "../excel/read";
import { fillSheet } from "../excel/sheets";
import { withNamespace } from "../../analysis/formula/print";
import { siteNamespace } from "../namespace";
import { box, cellAddress } from "../../analysis/address";
import type { Style } from "../../analysis/report/plan";
import { insertSheet, type Written } from "./transaction";

function styleOf({ look = {}, numberFormat, merged }: Block): Style {
  const { fontSize: size, bold, color, fill, indent, rule, horizontalAlignment } = look;
  const align = horizontalAlignment && (horizontalAlignment === "left" ? "Left" : "Right");
  return { size, bold, color, fill, indent, rule, align, numberFormat, paragraph: merged };
}

/** A new sheet with a case study's data, credit and live formulas. */
export function insertCaseStudy(study: CaseStudy): Promise<Written> {
  const { dataColumn, blocks, columnWidths } = layOut(study, siteNamespace());
  const contents = blocks.flatMap(({ row, column, formula, value }) => {
    const content = formula ? { formula } : value;
    return content === undefined ? [] : [{ row, column, content: [[content]] }];
  });
  return insertSheet({
    name: study.sheetName,
    cells: [{ row: 0, column: dataColumn, content: study.data }, ...contents],
    styles: [
      ...blocks.map((block) => ({ box: block, style: styleOf(block) })),
      ...columnWidths.map((width, column) => ({ box: box(0, column), style: { width } })),
    ],
  });
}

/** Writes an example into the selected cell, if that is empty. Resolves with the cell's address. */
export async function insertExample(formula: string): Promise<string> {
  const cell = { ...(await selection()), rows: 1, columns: 1 };
  const address = cellAddress(cell.row, cell.column);
  const [[[typed]], [[shown]]] = [await readFormulas(cell), await readCells(cell)];
  if (typed !== "" || shown !== "")
    throw new InputError(`${address} is not empty. Select an empty cell with room under it.`);
  const content = [[{ formula: `=${withNamespace(formula, siteNamespace())}` }]];
  await fillSheet({ name: cell.sheet, cells: [{ ...cell, content }], styles: [] });
  return address;
}
