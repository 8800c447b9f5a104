import type { Area } from "../../workbook/address";
import { CellMap } from "./cellMap";
import type { SheetArea } from "./values";

/** A range such as A1:XFD1048576 would otherwise hang the page. */
const MOST_CELLS = 10_000_000;

/** The cells that a formula reads, gathered into runs down each column. */
export class Reads {
  readonly areas: SheetArea[] = [];
  private readonly latest = new CellMap<Area>();

  private count = 0;

  addArea(area: SheetArea): void {
    this.countCells(area.rows * area.columns);
    this.areas.push(area);
  }

  add(sheet: string, row: number, column: number): void {
    this.countCells(1);
    const run = this.latest.get(sheet, 0, column);
    if (run && row >= run.row && row <= run.row + run.rows) {
      run.rows = Math.max(run.rows, row - run.row + 1);
      return;
    }
    const area = { sheet, row, column, rows: 1, columns: 1 };
    this.areas.push(area);
    this.latest.set({ sheet, row: 0, column }, area);
  }

  private countCells(cells: number): void {
    this.count += cells;
    if (this.count > MOST_CELLS) throw new Error("it reads over 10 million cells.");
  }
}
