import { box, type Box } from "../address";
import type { InputField } from "../answers/study";
import type { Expr } from "../formula/expr";
import { firstRows, rowCount } from "../formula/value";
import { displayFor, displaysFor, shown } from "./formats";
import { LOOKS, WIDTH } from "./looks";
import { Places } from "./places";
import type { Style } from "./plan";
import type { Table } from "./report";
import { cellIn, textIn, valueOf, type Results } from "./results";

const PAGE_COLUMNS = 10;
/** Where the right half of the page starts. */
const MIDDLE = 4;
const CHART_ROWS = 17;
const PAGE_WIDTH = WIDTH.label + (PAGE_COLUMNS - 1) * WIDTH.number;
const MOST_ROWS_FORMATTED = 2000;

/** In points, for bold text of size 11 in a wide font. */
const [CHARACTER, PADDING] = [6.4, 9];

function inputFormat(field: InputField): string {
  if (field.kind !== "number") return "General";
  return field.is === "percent" ? "0.0#%" : field.is === "date" ? "yyyy-mm-dd" : "General";
}

/** The lines that `text` takes in a column, if it breaks only at spaces. */
function linesOf(text: string, width: number): number {
  let [lines, used] = [0, Infinity];
  for (const word of text.split(" ")) {
    used += word.length + 1;
    if (used * CHARACTER + PADDING > width) [lines, used] = [lines + 1, word.length];
  }
  return lines;
}

/** The printed part of a report, laid out from the top down. */
export class Page {
  readonly places = new Places();
  readonly styles: { box: Box; style: Style }[] = [];
  readonly lists: { box: Box; values: string[] }[] = [];
  readonly heatMaps: Box[] = [];
  readonly inputs = new Map<string, Box>();
  readonly columns: number;
  /** Of each column. */
  readonly widths: number[];
  row = 0;

  constructor(
    readonly results: Results,
    readonly isLive: boolean,
  ) {
    this.columns = Math.max(PAGE_COLUMNS, ...results.report.tables.map(({ formats }) => formats.length));
    this.widths = Array.from({ length: this.columns }, (_, c) => (c === 0 ? WIDTH.label : WIDTH.number));
  }

  style(cells: Box, style: Style): void {
    this.styles.push({ box: cells, style });
  }

  /** In too narrow a column a number shows as ####, and a heading breaks inside a word. */
  private makeRoom(column: number, text: string): void {
    const needed = Math.min(WIDTH.widest, Math.ceil(text.length * CHARACTER + PADDING));
    this.widths[column] = Math.max(this.widths[column], needed);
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
      const [cell, numberFormat] = [box(this.row, PAGE_COLUMNS - 1), inputFormat(field)];
      this.line(field.label, LOOKS.row, MIDDLE, PAGE_COLUMNS - MIDDLE);
      // A frozen copy's inputs change nothing, so they must not look as if they did.
      this.line(input, { ...(this.isLive ? LOOKS.input : LOOKS.figure), numberFormat }, cell.column, 1);
      this.makeRoom(
        cell.column,
        numberFormat === "General" ? String(input.value).slice(0, 18) : numberFormat,
      );
      this.inputs.set(field.id, cell);
      if (field.kind === "choice")
        this.lists.push({ box: cell, values: field.choices.map(({ value }) => value) });
    });
    report.figures.forEach(({ label, value, format }, index) => {
      this.row = top + index;
      this.line(label, LOOKS.row, 0, MIDDLE - 1);
      const cell = cellIn(this.results, value);
      const display = displayFor(format, [cell]);
      this.line(value, { ...LOOKS.figure, numberFormat: display.code }, MIDDLE - 2, 1);
      this.makeRoom(MIDDLE - 2, shown(cell, display));
      // A label runs on into the empty column beside it.
      this.makeRoom(0, textIn(this.results, label).slice(Math.ceil(WIDTH.number / CHARACTER) + 4));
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
    const endsInWords = table.formats.at(-1) === "words";
    this.line(table.title, LOOKS.heading, 0, Math.max(columns, PAGE_COLUMNS));
    const top = ++this.row;
    this.places.put(table.value, top, 0, "spill");
    const displays = displaysFor(table, value, rows - 1);
    const [header, ...body] = firstRows(value, rows).map((cells) => cells.slice(0, columns));
    header.forEach((heading, c) =>
      String(heading)
        .split(" ")
        .forEach((word) => this.makeRoom(c, word)),
    );
    body.forEach((cells, r) =>
      cells
        .slice(0, columns - Number(endsInWords))
        .forEach((cell, c) => this.makeRoom(c, shown(cell, displays[r][c]))),
    );
    const lines = Math.min(
      5,
      Math.max(...header.map((heading, c) => linesOf(String(heading), this.widths[c]))),
    );
    this.style(box(top, 0, 1, columns), {
      ...LOOKS.header,
      ...(lines > 1 && { wrap: true, height: 15 * lines }),
    });
    this.style(box(top, 0, rows, columns), { align: "Right" });
    this.style(box(top, 0, rows), { align: "Left" });
    this.style(box(top + 1, 0, rows - 1, columns), {
      numberFormat: displays.map((row) => row.map(({ code }) => code)),
    });
    if (endsInWords) this.style(box(top, columns - 1, rows), { align: "Left", indent: 1 });
    if (table.heatMap) this.heatMaps.push(box(top + 1, 1, rows - 1, columns - 1));
    this.row += rows + 1;
  }
}
