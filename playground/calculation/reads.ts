import type { Area } from "../files/address";
import { CellMap } from "./cellMap";
import type { SheetArea } from "./values";

/** The cells that a formula reads, gathered into runs down each column. */
export class Reads {
  readonly areas: SheetArea[] = [];
  private readonly latest = new CellMap<Area>();

  add(sheet: string, row: number, column: number): void {
    const run = this.latest.get(sheet, 0, column);
    if (run && row >= run.row && row <= run.row + run.rows) {
      run.rows = Math.max(run.rows, row - run.row + 1);
      return;
    }
    const area = { sheet, row, column, rows: 1, columns: 1 };
    this.areas.push(area);
    this.latest.set({ sheet, row: 0, column }, area);
  }
}
