import type { Area, CaseStudy, Result } from "./caseStudy";
import { LOOKS, type Look } from "./looks";

/** A range to format, and what its first cell holds. Where blocks overlap, the later one adds to the earlier. */
export interface Block extends Area {
  /** A string is text, whatever it looks like. */
  readonly value?: string | number;
  /** With the `=`. Its result fills the block, unless the block is merged. */
  readonly formula?: string;
  readonly look?: Look;
  readonly numberFormat?: string;
  readonly merged?: true;
}

/** What goes on a case study's sheet besides its data. Lengths are in points. */
export interface Layout {
  /** Where the data start, in the first row. */
  readonly dataColumn: number;
  readonly blocks: readonly Block[];
  readonly columnWidths: readonly number[];
  readonly rowHeight: number;
}

const WIDTH = {
  gap: 9,
  figureLabel: 174,
  figure: 54,
  resultLabel: 120,
  result: 66,
  notes: 420,
  character: 5,
};
const PANEL_COLUMNS = 5;
/** Columns of data past which the title and the results would be out of sight. */
const WIDE_DATA = 8;
const FIRST_SECTION_ROW = 4;
const FOOTNOTE_CHARACTERS_A_LINE = 62;
const FOOTNOTE_MARKS = "¹²³⁴⁵⁶⁷⁸⁹";

const area = (row: number, column: number, rows = 1, columns = 1): Area => ({ row, column, rows, columns });

/** No sheet here is wider than two letters. */
function addressOf(row: number, column: number): string {
  const letter = (index: number) => String.fromCharCode(65 + index);
  return `${column < 26 ? "" : letter(Math.floor(column / 26) - 1)}${letter(column % 26)}${row + 1}`;
}

/** Blocks stacked down the sheet from one column, and the references to those that formulas use. */
class Panel {
  readonly blocks: Block[] = [];
  row = FIRST_SECTION_ROW;

  constructor(
    readonly column: number,
    private readonly references: Map<string, string>,
  ) {}

  /** Adds a block placed relative to the panel's next free row. */
  put(at: Area, content: Omit<Block, keyof Area>): void {
    this.blocks.push({ ...content, ...at, row: this.row + at.row, column: this.column + at.column });
  }

  heading(value: string, columns: number): void {
    this.put(area(0, 0, 1, columns), { value, look: LOOKS.heading });
    this.row++;
  }

  /** Makes `[id]` stand for a cell of the next free row, or with `#` for what spills from it. */
  name(id: string, column: number, suffix = ""): void {
    this.references.set(id, addressOf(this.row, this.column + column) + suffix);
  }
}

function addFigures(panel: Panel, { figures }: CaseStudy): void {
  const remarks = [...new Set(figures.flatMap((figure) => figure.remark ?? []))];
  const isPublished = figures.some(({ published }) => published !== undefined);
  panel.heading(isPublished ? "Ours beside the published figures" : "Main figures", 3);
  panel.put(area(0, 0), { value: "figure", look: LOOKS.header });
  panel.put(area(0, 1), { value: "Wearout", look: LOOKS.numberHeader });
  panel.put(area(0, 2), { value: isPublished ? "published" : undefined, look: LOOKS.numberHeader });
  panel.row++;
  for (const { label, formula, published, numberFormat, remark } of figures) {
    const mark = remark ? ` ${FOOTNOTE_MARKS[remarks.indexOf(remark)]}` : "";
    panel.put(area(0, 0, 1, 3), { value: label + mark, look: LOOKS.row });
    panel.put(area(0, 1), { formula, numberFormat, look: LOOKS.answer });
    panel.put(area(0, 2), { value: published, numberFormat, look: LOOKS.published });
    panel.row++;
  }
  panel.row++;
  remarks.forEach((remark, index) => {
    const lines = Math.ceil(remark.length / FOOTNOTE_CHARACTERS_A_LINE);
    const value = `${FOOTNOTE_MARKS[index]} ${remark}`;
    panel.put(area(0, 0, lines, 3), { value, look: LOOKS.note, merged: true });
    panel.row += lines;
  });
}

function addInputs(panel: Panel, { inputs }: CaseStudy): void {
  if (!inputs) return;
  panel.heading("Inputs to change", 3);
  for (const { id, label, value, numberFormat } of inputs) {
    panel.put(area(0, 0, 1, 3), { value: label, look: LOOKS.row });
    panel.put(area(0, 1), { value, numberFormat, look: LOOKS.input });
    panel.name(id, 1);
    panel.row++;
  }
  panel.row++;
}

function formatTable(panel: Panel, { rows, columns, hasHeader, formats, notes }: Result): void {
  panel.put(area(0, 0, rows), { look: LOOKS.label });
  panel.put(area(0, 1, rows, columns - 1), { look: LOOKS.number });
  if (hasHeader) panel.put(area(0, 0, 1, columns), { look: LOOKS.header });
  for (const { numberFormat, ...at } of formats) panel.put(at, { numberFormat });
  if (notes === "column") panel.put(area(0, columns - 1, rows), { look: LOOKS.text });
  if (notes === "row") panel.put(area(rows - 1, 1), { look: LOOKS.label });
}

function addResult(panel: Panel, result: Result): void {
  const { id, heading, formula, rows, columns, notes, spareRows = 0 } = result;
  panel.heading(heading, Math.max(columns, PANEL_COLUMNS));
  panel.put(area(0, 0, rows, columns), { formula, look: LOOKS.row });
  formatTable(panel, result);
  panel.name(id, 0, "#");
  panel.row += rows + spareRows;
  if (notes === "row") {
    // A note has no room in its one cell, so it is hidden there and repeated under the table.
    panel.put(area(-1, 1), { numberFormat: ";;;" });
    const note = `VLOOKUP("note",[${id}],2,FALSE)`;
    panel.put(area(0, 0, 2, PANEL_COLUMNS), { formula: note, look: LOOKS.note, merged: true });
    panel.row++;
  }
  panel.row++;
}

function addTryIt(panel: Panel, { tryIt }: CaseStudy, withNamespace: (formula: string) => string): void {
  if (!tryIt) return;
  panel.heading(`Type =${withNamespace(tryIt.formula)} here:`, tryIt.columns);
  formatTable(panel, { ...tryIt, hasHeader: false });
  panel.put(area(0, 0), { look: LOOKS.prompt });
  panel.row += tryIt.rows + 1;
}

function dataBlocks({ data, dataFormats = [] }: CaseStudy): Block[] {
  return data[0].flatMap((heading, column) => {
    if (heading === "") return [];
    const look = typeof data[1][column] === "number" ? LOOKS.numberHeader : LOOKS.textHeader;
    const body = area(1, column, data.length - 1);
    const numberFormat = dataFormats[column];
    return [
      { ...area(0, column), look },
      { ...body, numberFormat, look: look === LOOKS.textHeader ? LOOKS.text : undefined },
    ];
  });
}

function dataWidths({ data }: CaseStudy): number[] {
  return data[0].map((_, column) => {
    const longest = Math.max(...data.map((row) => String(row[column]).length));
    return longest === 0 ? WIDTH.gap : Math.ceil((longest * WIDTH.character + 15) / 3) * 3;
  });
}

/** From the left: the data, the figures and the spilled tables. Wide data, which would hide the rest, go last. */
export function layOut(study: CaseStudy, namespace = ""): Layout {
  const withNamespace = (formula: string) =>
    namespace ? formula.replace(/\b[A-Z]+\.[A-Z]+\(/g, (call) => `${namespace}.${call}`) : formula;
  const resultColumns = Math.max(...study.results.map((result) => result.columns), PANEL_COLUMNS);
  const hasNoteColumn = study.results.some(({ notes }) => notes === "column");
  const panelWidths = [
    ...[WIDTH.figureLabel, WIDTH.figure, WIDTH.figure, WIDTH.gap, WIDTH.resultLabel],
    ...Array<number>(resultColumns - 2).fill(WIDTH.result),
    hasNoteColumn ? WIDTH.notes : WIDTH.result,
  ];
  const [rows, columns] = [study.data.length, study.data[0].length];
  const isWide = columns > WIDE_DATA;
  const dataColumn = isWide ? panelWidths.length + 1 : 0;
  const dataAddress = `${addressOf(0, dataColumn)}:${addressOf(rows - 1, dataColumn + columns - 1)}`;

  const references = new Map([["data", dataAddress]]);
  const left = new Panel(isWide ? 0 : columns + 1, references);
  const right = new Panel(left.column + 4, references);
  addInputs(left, study);
  addFigures(left, study);
  addTryIt(right, study, withNamespace);
  for (const result of study.results) addResult(right, result);

  const resolve = (formula: string) =>
    `=${withNamespace(formula).replace(/\[(\w+)\]/g, (text, id: string) => references.get(id) ?? text)}`;
  const blocks: Block[] = [
    ...dataBlocks(study).map((block) => ({ ...block, column: dataColumn + block.column })),
    { ...area(0, left.column), value: study.title, look: LOOKS.title },
    {
      ...area(1, left.column),
      value: study.about + (isWide ? ` The data are to the right, in ${dataAddress}.` : ""),
    },
    { ...area(2, left.column), value: study.credit, look: LOOKS.credit },
    ...left.blocks,
    ...right.blocks,
  ];
  const [first, second] = isWide ? [panelWidths, dataWidths(study)] : [dataWidths(study), panelWidths];
  return {
    dataColumn,
    blocks: blocks.map((block) => (block.formula ? { ...block, formula: resolve(block.formula) } : block)),
    columnWidths: [...first, WIDTH.gap, ...second],
    rowHeight: 16.5,
  };
}
