import { nodesUnder, orElse, type Expr } from "../formula/expr";
import { rowAt, rowCount } from "../formula/value";
import { box, columnLetters, type Box } from "../address";
import type { ChartPlan, SheetPlan, Style } from "./plan";
import type { InputField } from "../answers/study";
import { displayFor, displaysFor } from "./formats";
import { LOOKS, ROW_HEIGHT, WIDTH } from "./looks";
import { Places } from "./places";
import type { Chart, Table } from "./report";
import { cellIn, contentsOf, slicesOf, textIn, valueOf, type Results } from "./results";

export interface Setting {
  readonly sheetName: string;
  readonly title: string;
  /** The line under the title. */
  readonly subtitle: string;
  /** How formulas reach our functions and the data. Without this the sheet gets values. */
  readonly live?: { readonly namespace: string; nameOf(key: string): string };
}

const PAGE_COLUMNS = 10;
/** Where the right half of the page starts. */
const MIDDLE = 4;
const CHART_ROWS = 17;
/** Under the tall rows at the top of the page. */
const WORKINGS_ROW = 6;
/** What fits on one line of a number's column. */
const HEADING_CHARACTERS = 11;
const PAGE_WIDTH = WIDTH.label + (PAGE_COLUMNS - 1) * WIDTH.number;

/** Past this, a copy of the data beside the report would cost more than reading them again in each formula. */
const MOST_ROWS_COPIED = 20_000;
const MOST_ROWS_FORMATTED = 2000;

function inputFormat(field: InputField): string {
  if (field.kind !== "number") return "General";
  return field.is === "percent" ? "0.0#%" : field.is === "date" ? "yyyy-mm-dd" : "General";
}

/** A report being laid out from the top down. Its workings stand to its right, off the printed page. */
class Page {
  readonly places = new Places();
  readonly styles: { box: Box; style: Style }[] = [];
  readonly lists: { box: Box; values: string[] }[] = [];
  readonly heatMaps: Box[] = [];
  readonly inputs = new Map<string, Box>();
  readonly columns: number;
  row = 0;

  constructor(
    readonly results: Results,
    readonly isLive: boolean,
  ) {
    this.columns = Math.max(PAGE_COLUMNS, ...results.report.tables.map(({ formats }) => formats.length));
  }

  style(cells: Box, style: Style): void {
    this.styles.push({ box: cells, style });
  }

  line(text: Expr, style: Style, column = 0, columns = PAGE_COLUMNS): void {
    this.places.put(text, this.row, column);
    this.style(box(this.row, column, 1, columns), style);
  }

  /** Excel does not fit the height of merged cells, so it is set for today's text and a little more. */
  paragraph(text: Expr, length: number, style: Style): void {
    const size = style.size ?? 11;
    const lines = Math.ceil(((length + 40) * size * 0.53) / PAGE_WIDTH);
    this.line(text, { ...style, height: Math.min(400, lines * size * 1.35 + size) });
    this.row++;
  }

  figuresAndInputs(): void {
    const { report, study } = this.results;
    this.line("Results", LOOKS.heading, 0, MIDDLE - 1);
    if (study.inputs.size > 0) this.line("Inputs", LOOKS.heading, MIDDLE, PAGE_COLUMNS - MIDDLE);
    const top = this.row + 1;
    const order = [...study.questions, ...study.options].map(({ id }) => id);
    const inputs = [...study.inputs].sort(([, a], [, b]) => order.indexOf(a.id) - order.indexOf(b.id));
    inputs.forEach(([input, field], index) => {
      this.row = top + index;
      const cell = box(this.row, PAGE_COLUMNS - 1);
      this.line(field.label, LOOKS.row, MIDDLE, PAGE_COLUMNS - MIDDLE);
      // A frozen copy's inputs change nothing, so they must not look as if they did.
      this.line(
        input,
        { ...(this.isLive ? LOOKS.input : LOOKS.figure), numberFormat: inputFormat(field) },
        cell.column,
        1,
      );
      this.inputs.set(field.id, cell);
      if (field.kind === "choice")
        this.lists.push({ box: cell, values: field.choices.map(({ value }) => value) });
    });
    report.figures.forEach(({ label, value, format }, index) => {
      this.row = top + index;
      this.line(label, LOOKS.row, 0, MIDDLE - 1);
      const { code } = displayFor(format, [cellIn(this.results, value)]);
      this.line(value, { ...LOOKS.figure, numberFormat: code }, MIDDLE - 2, 1);
    });
    this.row = top + Math.max(inputs.length, report.figures.length) + 1;
  }

  /** Two charts to a band. One left over takes the whole width. */
  chartPlaces(count: number): Box[] {
    const top = this.row;
    this.row += Math.ceil(count / 2) * (CHART_ROWS + 1);
    return Array.from({ length: count }, (_, index) => {
      const row = top + Math.floor(index / 2) * (CHART_ROWS + 1);
      if (index % 2 === 1) return box(row, MIDDLE, CHART_ROWS, PAGE_COLUMNS - MIDDLE);
      return box(row, 0, CHART_ROWS, index === count - 1 ? PAGE_COLUMNS : MIDDLE);
    });
  }

  table(table: Table): void {
    const value = valueOf(this.results, table.value);
    const columns = table.formats.length;
    const rows = table.rows ?? Math.min(MOST_ROWS_FORMATTED, rowCount(value) + 200);
    this.line(table.title, LOOKS.heading, 0, Math.max(columns, PAGE_COLUMNS));
    const top = ++this.row;
    this.places.put(table.value, top, 0, "spill");
    const displays = displaysFor(table, value, rows - 1);
    const longest = Math.max(...rowAt(value, 0).map((heading, c) => (c > 0 ? String(heading).length : 0)));
    const lines = Math.min(4, Math.ceil(longest / HEADING_CHARACTERS));
    this.style(box(top, 0, 1, columns), {
      ...LOOKS.header,
      ...(lines > 1 && { wrap: true, height: 15 * lines }),
    });
    this.style(box(top, 0, rows), { align: "Left" });
    this.style(box(top, 1, rows, columns - 1), { align: "Right" });
    this.style(box(top + 1, 0, rows - 1, columns), {
      numberFormat: displays.map((row) => row.map(({ code }) => code)),
    });
    if (table.formats.at(-1) === "words")
      this.style(box(top, columns - 1, rows), { align: "Left", indent: 1 });
    if (table.heatMap) this.heatMaps.push(box(top + 1, 1, rows - 1, columns - 1));
    this.row += rows + 1;
  }

  /** Single values share one list. Every table gets columns of its own, so that no spill can meet another. */
  workings(roots: readonly Expr[]): void {
    const { isLive } = this;
    const isLarge = this.results.study.bindings.some(({ table }) => table.area.rows > MOST_ROWS_COPIED);
    const plotted = slicesOf(this.results.report).map(({ of }) => of);
    const first = this.columns + 1;
    let [listed, column] = [0, isLive ? first + 3 : first];
    for (const node of isLive ? nodesUnder(roots) : plotted) {
      if (this.places.has(node) || (node.kind !== "working" && node.kind !== "cells")) continue;
      const shape = node.kind === "working" ? node.shape : "table";
      if (shape === "data" && isLarge) continue;
      if (shape === "value") {
        this.places.put(node.title, WORKINGS_ROW + listed, first);
        this.places.put(node, WORKINGS_ROW + listed++, first + 1);
        continue;
      }
      this.places.put(node.title, WORKINGS_ROW - 1, column);
      this.places.put(node, WORKINGS_ROW, column, "spill");
      column += node.columns + 1;
    }
    if (column === first) return;
    this.places.put(
      isLive ? "Workings: the report and its charts are calculated from these cells" : "Chart data",
      1,
      first,
    );
    this.style(box(1, first, 1, column - first), LOOKS.small);
    this.style(box(WORKINGS_ROW - 1, first, 1, column - first), { ...LOOKS.working, width: WIDTH.working });
    if (isLive) this.style(box(0, first), { width: 2 * WIDTH.working });
  }

  chart({ series, legend = false, ...chart }: Chart, place: Box): ChartPlan {
    const placed = series.map(({ x, y, labels, ...rest }) => ({
      ...rest,
      x: this.places.boxOf(x),
      y: this.places.boxOf(y),
      labels: labels && { side: labels.side, cells: this.places.boxOf(labels.cells) },
    }));
    return { ...chart, legend, place, series: placed };
  }
}

/** The plan of a report's sheet, and the cell of each input, by its field's id. */
export function layOut(results: Results, { sheetName, title, subtitle, live }: Setting) {
  const { report, caution, study } = results;
  const page = new Page(results, live !== undefined);
  const lengthOf = (text: Expr) => textIn(results, text).length;
  if (live) for (const { source } of study.bindings) page.places.name(source, live.nameOf(source.key));

  page.line(title, LOOKS.title);
  page.row++;
  page.line(subtitle, LOOKS.small);
  page.row++;
  const failure = `No result. Point at the first error in the workings, from column ${columnLetters(page.columns + 1)}, to read why.`;
  page.paragraph(
    live ? orElse(report.headline, failure) : report.headline,
    lengthOf(report.headline),
    LOOKS.headline,
  );
  page.paragraph(live ? orElse(report.method) : report.method, lengthOf(report.method), LOOKS.method);
  page.paragraph(caution, lengthOf(caution) + 100, LOOKS.caution);
  const firstPlainRow = page.row;
  page.figuresAndInputs();
  const chartPlaces = page.chartPlaces(report.charts.length);
  report.tables.forEach((table) => page.table(table));

  page.workings([...contentsOf(report), caution]);
  page.style(box(0, 0), { width: WIDTH.label });
  page.style(box(0, 1, 1, page.columns - 1), { width: WIDTH.number });
  const plainRows = { box: box(firstPlainRow, 0, page.row - firstPlainRow), style: { height: ROW_HEIGHT } };

  const plan: SheetPlan = {
    name: sheetName,
    cells: live ? page.places.asFormulas(live.namespace) : page.places.asValues(results, page.columns),
    styles: [plainRows, ...page.styles],
    charts: report.charts.map((chart, index) => page.chart(chart, chartPlaces[index])),
    lists: live ? page.lists : [],
    heatMaps: page.heatMaps,
    printedColumns: page.columns,
  };
  return { plan, inputs: page.inputs };
}
