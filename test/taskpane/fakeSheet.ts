import { excel } from "../../playground/office/excel";
import { Hardships } from "../../playground/office/hardships";

/**
 * Installs the playground's `Excel`, in harsh mode, over one empty sheet with no grid and no calculation. Gives
 * the sheet, which holds what is written to it as plain data.
 */
export function installFakeSheet(refused: string[] = []) {
  const eachCell = ({ row, column, rows, columns }, visit) => {
    for (let r = row; r < row + rows; r++)
      for (let c = column; c < column + columns; c++) visit(r, c, `${r},${c}`);
  };
  const note = (what) => (area, size) =>
    void sheet.layout.add(JSON.stringify([what, area.row, area.column, size]));
  const sheet = {
    name: "Report",
    cells: {},
    styles: {},
    layout: new Set(),
    extras: {},
    values: () => (row, column) => sheet.cells[`${row},${column}`],
    styleAt: (row, column) => sheet.styles[`${row},${column}`] ?? {},
    positionOf: (row, column) => ({ top: 15 * row, left: 64 * column }),
    write: (area, entryAt) => eachCell(area, (r, c, key) => (sheet.cells[key] = entryAt(r, c) ?? undefined)),
    restyle: (area, change) =>
      eachCell(area, (r, c, key) => (sheet.styles[key] = change(sheet.styleAt(r, c), r, c))),
    setColumnWidth: note("width"),
    setRowHeight: note("height"),
    merge: note("merge"),
    showGridlines: (isShown) => sheet.layout.add(`gridlines ${isShown}`),
  };
  const hardships = new Hardships("");
  // Waiting out a cell in edit mode takes real time.
  for (const hardship of ["sheets", "editing"]) hardships.on.delete(hardship);
  for (const call of refused) hardships.refused.add(call);
  const book = { sheetNamed: () => sheet, changedByAddIn() {} };
  Object.assign(globalThis, { Excel: excel({ book, hardships, platform: "PC" }) });
  return { sheet, hardships };
}
