import { CASE_STUDIES, layOut, type Block, type CaseStudy } from "../../examples";
import { areaAddress } from "../../workbook/address";
import { IndexedSet } from "../../workbook/indexedSet";
import type { Cell, CellStyle, Sheet, Workbook } from "../../workbook/workbook";

function styleOf({ look: { rule, ...look } = {}, numberFormat }: Block): CellStyle {
  return {
    ...look,
    ...(numberFormat && { numberFormat }),
    ...(rule && { borders: { bottom: { style: "thin", color: rule } } }),
  };
}

function studySheet(study: CaseStudy, namespace: string, styles: IndexedSet<CellStyle>): Sheet {
  const { dataColumn, blocks, columnWidths, rowHeight } = layOut(study, namespace);
  const cells = new Map<string, Cell>();
  const cellAt = (row: number, column: number): Cell => {
    const cell = cells.get(`${row},${column}`) ?? { row, column };
    cells.set(`${row},${column}`, cell);
    return cell;
  };
  study.data.forEach((values, row) =>
    values.forEach((value, column) => {
      if (value !== "") cellAt(row, dataColumn + column).value = value;
    }),
  );
  const looks = new Map<Cell, CellStyle>();
  for (const block of blocks) {
    const { row, column, rows, columns, value, formula } = block;
    if (value !== undefined) cellAt(row, column).value = value;
    if (formula) cellAt(row, column).formula = formula;
    for (let i = 0; i < rows * columns; i++) {
      const cell = cellAt(row + Math.floor(i / columns), column + (i % columns));
      looks.set(cell, { ...looks.get(cell), ...styleOf(block) });
    }
  }
  for (const cell of cells.values()) {
    cell.style = styles.indexOf({ verticalAlignment: "center", ...looks.get(cell) });
  }
  const merges = blocks.filter((block) => block.merged).map(areaAddress);
  return {
    name: study.sheetName,
    cells: [...cells.values()],
    showGridlines: false,
    defaultRowHeight: rowHeight,
    rowHeights: { 0: 24 },
    columnWidths: { ...columnWidths },
    ...(merges.length > 0 && { merges }),
    print: { orientation: "landscape", fitToPages: { wide: 1, tall: 0 } },
  };
}

/** The case studies, a sheet each. The formulas have no values yet. */
export function openingWorkbook(namespace = ""): Workbook {
  const styles = new IndexedSet<CellStyle>();
  const sheets = CASE_STUDIES.map((study) => studySheet(study, namespace, styles));
  return { sheets, styles: styles.values, names: [], customXmlParts: [], activeSheet: 0 };
}

export function blankWorkbook(): Workbook {
  return {
    sheets: [{ name: "Sheet1", cells: [] }],
    styles: [],
    names: [],
    customXmlParts: [],
    activeSheet: 0,
  };
}
