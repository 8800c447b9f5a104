import { columnLetters, type Box } from "../../analysis/address";
import { HEAT, type SheetPlan, type Style } from "../../analysis/report/plan";
import { setting, type Formatter, type Setting } from "./formatting";
import { rangeAt } from "./host";

function styleSettings(range: () => Excel.Range, { rows, columns }: Box, style: Style): Setting[] {
  const { bold, size, color, numberFormat, paragraph, rule } = style;
  const format = () => range().format;
  const formats =
    typeof numberFormat === "string" ? Array(rows).fill(Array(columns).fill(numberFormat)) : numberFormat;
  const merging: Setting[] = paragraph ? [["merged cells", () => range().merge()]] : [];
  return [
    ...setting("fonts", () => format().font, { bold, size, color }),
    ...setting("cell colours", () => format().fill, { color: style.fill }),
    ...setting("row and column sizes", format, { rowHeight: style.height, columnWidth: style.width }),
    ...setting("number formats", range, { numberFormat: formats }),
    ...merging,
    ...setting("alignments", format, {
      horizontalAlignment: style.align,
      indentLevel: style.indent,
      wrapText: style.wrap ?? paragraph,
      verticalAlignment: paragraph ? "Center" : undefined,
    }),
    ...setting(
      "borders",
      () => format().borders.getItem("EdgeBottom"),
      rule ? { style: "Continuous", color: rule } : {},
    ),
  ];
}

function pageSettings(sheet: () => Excel.Worksheet, columns: number): Setting[] {
  const what = "the page setup";
  return [
    ...setting(what, sheet, { showGridlines: false }),
    [what, () => sheet().pageLayout.setPrintArea(`A:${columnLetters(columns - 1)}`)],
    ...setting(what, () => sheet().pageLayout, {
      zoom: { horizontalFitToPages: 1, verticalFitToPages: 100 },
    }),
  ];
}

function addHeatMap(range: Excel.Range): void {
  const [minimum, midpoint, maximum] = HEAT.map((color, i) => ({
    type: "Number" as const,
    formula: `=${i - 1}`,
    color,
  }));
  range.conditionalFormats.add("ColorScale").colorScale.criteria = { minimum, midpoint, maximum };
}

/** All of a plan's formatting but its charts. */
export async function styleCells(formatter: Formatter, sheet: () => Excel.Worksheet, plan: SheetPlan) {
  const { styles, lists = [], heatMaps = [], printedColumns } = plan;
  await formatter.apply([
    ...styles.flatMap(({ box, style }) => styleSettings(() => rangeAt(sheet(), box), box, style)),
    ...(printedColumns ? pageSettings(sheet, printedColumns) : []),
  ]);
  // These add something each time, so each gets one try.
  for (const { box, values } of lists) {
    const rule = { list: { inCellDropDown: true, source: values.join(",") } };
    formatter.note("lists", await formatter.tryTo(() => (rangeAt(sheet(), box).dataValidation.rule = rule)));
  }
  for (const box of heatMaps)
    formatter.note("colour scales", await formatter.tryTo(() => addHeatMap(rangeAt(sheet(), box))));
}
