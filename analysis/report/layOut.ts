import { box, columnLetters } from "../address";
import { orElse, type Expr } from "../formula/expr";
import { ChartPlanner } from "./chartPlans";
import { headlineOrCause } from "./failure";
import { LOOKS, ROW_HEIGHT } from "./looks";
import { Page } from "./page";
import type { SheetPlan, Style } from "./plan";
import { checksOf } from "./readBack";
import { contentsOf, textIn, type Results } from "./results";
import { placeWorkings, WORKINGS_ROW } from "./workings";

export interface Setting {
  readonly sheetName: string;
  readonly title: string;
  /** The line under the title. */
  readonly subtitle: string;
  /** How formulas reach our functions and the data. Without this the sheet gets values. */
  readonly live?: { readonly namespace: string; nameOf(key: string): string };
}

export function frozenSubtitle(): string {
  const today = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  return `Frozen copy, calculated by Wearout on ${today}. It does not follow the data, and needs no add-in.`;
}

/** A live banner keeps room for the cause of a failure. */
const CAUSE_LENGTH = 160;

/** The plan of a report's sheet, the cell of each input by its field's id, and what a live sheet should show. */
export function layOut(results: Results, { sheetName, title, subtitle, live }: Setting) {
  const { report, reading, caution, study } = results;
  const page = new Page(results, live !== undefined);
  const lengthOf = (text: Expr) => textIn(results, text).length;
  if (live) for (const { source } of study.bindings) page.places.name(source, live.nameOf(source.key));

  page.line(title, LOOKS.title);
  page.row++;
  page.line(subtitle, LOOKS.small);
  page.row++;
  const hint = `Point at the first error in the workings, from column ${columnLetters(page.columns + 1)}, to read why.`;
  const banner = live ? headlineOrCause(study, report.headline, hint) : report.headline;
  const bannerRow = page.row;
  page.paragraph(banner, Math.max(lengthOf(report.headline), live ? CAUSE_LENGTH : 0), LOOKS.headline);
  const explain = (text: Expr, style: Style) =>
    page.paragraph(live ? orElse(text) : text, lengthOf(text), style);
  if (reading !== "") explain(reading, LOOKS.reading);
  explain(report.method, LOOKS.method);
  page.paragraph(caution, lengthOf(caution) + 100, LOOKS.caution);
  const firstPlainRow = page.row;
  page.figuresAndInputs();
  const chartPlaces = page.chartPlaces(report.charts.length);
  report.tables.forEach((table) => page.table(table));

  const freeColumn = placeWorkings(page, [...contentsOf(report), reading, caution, banner]);
  page.widths.forEach((width, column) => page.style(box(0, column), { width }));
  const plainRows = { box: box(firstPlainRow, 0, page.row - firstPlainRow), style: { height: ROW_HEIGHT } };
  const planner = new ChartPlanner(results, page.places, live && box(WORKINGS_ROW, freeColumn));
  const charts = report.charts.map((chart, index) => planner.plan(chart, chartPlaces[index]));

  const plan: SheetPlan = {
    name: sheetName,
    cells: live ? page.places.asFormulas(live.namespace) : page.places.asValues(results, page.columns),
    standIns: planner.standIns,
    styles: [plainRows, ...page.styles],
    charts,
    lists: live ? page.lists : [],
    heatMaps: page.heatMaps,
    printedColumns: page.columns,
  };
  return { plan, inputs: page.inputs, checks: live ? checksOf(page, bannerRow) : [] };
}
