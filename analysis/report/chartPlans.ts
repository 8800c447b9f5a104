import { box, boxAddress, type Box } from "../address";
import { isError } from "../cell";
import type { Places } from "./places";
import type { CellsPlan, ChartPlan, LabelsPlan } from "./plan";
import type { Chart, Series, Slice } from "./report";
import { cellsIn, type Results } from "./results";

const quoted = (text: string) => `"${text.slice(0, 255).replaceAll('"', '""')}"`;

/** Turns a report's charts into plans, on the cells that `places` has given their data. */
export class ChartPlanner {
  private readonly filled = new Map<string, CellsPlan>();

  /** A live sheet gives `spare`: a cell past its workings, from which pinned labels may take columns. */
  constructor(
    private readonly results: Results,
    private readonly places: Places,
    private spare?: Box,
  ) {}

  get standIns(): CellsPlan[] {
    return [...this.filled.values()];
  }

  plan({ series, legend = false, ...chart }: Chart, place: Box): ChartPlan {
    const placed = series.map((one) => ({
      ...one,
      x: this.plotted(one.x),
      y: this.plotted(one.y),
      labels: this.labels(one),
    }));
    return { ...chart, legend, place, series: placed };
  }

  /** Every point gets a number, since one without may take no label. */
  private plotted(slice: Slice, cells = this.places.boxOf(slice)): Box {
    const content = cellsIn(this.results, slice).map((cell) => [typeof cell === "number" ? cell : 1]);
    this.filled.set(boxAddress(cells), { row: cells.row, column: cells.column, content });
    return cells;
  }

  private labels({ x, y, labels }: Series): LabelsPlan | undefined {
    if (!labels) return undefined;
    const [xs, ys] = [x, y].map((slice) => cellsIn(this.results, slice));
    const isDrawn = (i: number) => typeof xs[i] === "number" && typeof ys[i] === "number";
    const texts = cellsIn(this.results, labels.cells).map((cell, i) =>
      isError(cell) || !isDrawn(i) ? "" : String(cell),
    );
    if (!this.spare) return { side: labels.side, texts };

    const { row, column } = this.spare;
    this.spare = box(row, column + 3);
    const [names, ...places] = [labels.cells, x, y].map((slice) => boxAddress(this.places.boxOf(slice), "$"));
    const find = (text: string, among: string) =>
      text === "" ? "=NA()" : `=INDEX(${among},MATCH(TRUE,${names}&""=${quoted(text)},0))`;
    const pinned = {
      x: this.plotted(x, box(row, column, texts.length)),
      y: this.plotted(y, box(row, column + 1, texts.length)),
      cells: {
        row,
        column,
        content: texts.map((text) => places.map((among) => ({ formula: find(text, among) }))),
      },
    };
    return { side: labels.side, texts, cells: this.places.boxOf(labels.cells), pinned };
  }
}
