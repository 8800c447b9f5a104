import { MAX_COLUMNS, MAX_ROWS } from "../address";
import { DEFAULT_COLUMN_WIDTH, DEFAULT_ROW_HEIGHT, type Sheet } from "../workbook";

/** Files give a column's width in digits of the default font, 7 pixels each. */
export const POINTS_PER_CHARACTER = 5.25;
/** Drawings are measured in English Metric Units. */
export const EMU_PER_POINT = 12_700;

export const roundPoints = (points: number) => Math.round(points * 100) / 100;

/** Converts between distances along a sheet's columns or rows, in points, and their indexes. */
class Ruler {
  private readonly hidden: Set<number>;

  constructor(
    private readonly count: number,
    private readonly usual: number,
    private readonly sizes: Record<number, number> = {},
    hidden: readonly number[] = [],
  ) {
    this.hidden = new Set(hidden);
  }

  private size(index: number): number {
    return this.hidden.has(index) ? 0 : (this.sizes[index] ?? this.usual);
  }

  start(index: number): number {
    let distance = 0;
    for (let i = 0; i < Math.min(index, this.count); i++) distance += this.size(i);
    return distance;
  }

  locate(distance: number): { index: number; offset: number } {
    let [index, offset] = [0, Math.max(distance, 0)];
    while (offset >= this.size(index) && index < this.count - 1) offset -= this.size(index++);
    return { index, offset };
  }
}

export function rulers(sheet: Sheet): { across: Ruler; down: Ruler } {
  const { defaultColumnWidth = DEFAULT_COLUMN_WIDTH, defaultRowHeight = DEFAULT_ROW_HEIGHT } = sheet;
  return {
    across: new Ruler(MAX_COLUMNS, defaultColumnWidth, sheet.columnWidths, sheet.hiddenColumns),
    down: new Ruler(MAX_ROWS, defaultRowHeight, sheet.rowHeights, sheet.hiddenRows),
  };
}
