import { mapCells } from "../calculation/values";
import type { Chart, RangeReference } from "../../workbook/chart";
import { drawChart } from "../charts/drawChart";
import { parseArea } from "../../workbook/address";
import * as Univer from "../univer";
import type { Book } from "./book";
import { pixels } from "./cells";
import { referencesIn } from "./extras";

/** Draws the active sheet's charts over the grid. Clicks and the wheel pass through to the cells. */
export class ChartLayer {
  private readonly clip = Object.assign(document.createElement("div"), { className: "charts" });
  private readonly plane = this.clip.appendChild(document.createElement("div"));
  private readonly drawn = new WeakMap<Chart, { from: string; element: HTMLElement }>();
  private readonly subscriptions;

  constructor(private readonly book: Book) {
    book.addEventListener("results", () => this.draw());
    this.subscriptions = [
      book.workbook.activeSheet$.subscribe(() => this.draw()),
      this.render?.scene.afterRender$.subscribe(() => this.follow()),
    ];
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription?.unsubscribe();
    this.clip.remove();
  }

  private get render() {
    return this.book.injector
      .get(Univer.IRenderManagerService)
      .getRenderUnitById(this.book.workbook.getUnitId());
  }

  private draw(): void {
    const charts = this.book.workbook.getActiveSheet(true) ? (this.book.activeSheet.extras.charts ?? []) : [];
    this.plane.replaceChildren(...charts.map((chart) => this.elementOf(chart)));
    this.follow();
  }

  private readonly valuesOf = ({ sheet, address }: Partial<RangeReference>): unknown[] => {
    const [area, valueAt] = [parseArea(address ?? ""), this.book.sheetNamed(sheet ?? "")?.values()];
    return area && valueAt ? mapCells(area, (row, column) => valueAt(row, column) ?? null).flat() : [];
  };

  private elementOf(chart: Chart): HTMLElement {
    const from = JSON.stringify([chart, [...referencesIn(chart)].map(this.valuesOf)]);
    const known = this.drawn.get(chart);
    if (known?.from === from) return known.element;
    const element = Object.assign(document.createElement("div"), { className: "chart" });
    element.dataset.chart = chart.name;
    for (const length of ["left", "top", "width", "height"] as const) {
      element.style[length] = `${pixels(chart[length])}px`;
    }
    element.append(drawChart(chart, this.valuesOf));
    this.drawn.set(chart, { from, element });
    return element;
  }

  /** Keeps the layer over the scrolling part of the canvas, at the grid's scroll and zoom. */
  private follow(): void {
    const { render } = this;
    const viewport = render?.scene.getViewport("viewMain");
    const skeleton = render?.with(Univer.SheetSkeletonManagerService).getCurrentSkeleton();
    const parent = render?.engine.getCanvasElement().parentElement;
    if (!render || !viewport || !skeleton || !parent) return;
    if (this.clip.parentElement !== parent) parent.append(this.clip);
    const { scaleX: zoom } = render.scene.getAncestorScale();
    const x = (skeleton.rowHeaderWidthAndMarginLeft - viewport.viewportScrollX) * zoom - viewport.left;
    const y = (skeleton.columnHeaderHeightAndMarginTop - viewport.viewportScrollY) * zoom - viewport.top;
    Object.assign(this.clip.style, { left: `${viewport.left}px`, top: `${viewport.top}px` });
    this.plane.style.transform = `translate(${x}px, ${y}px) scale(${zoom})`;
  }
}
