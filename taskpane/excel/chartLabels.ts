import { cellAddress, quotedSheet, type Box } from "../../analysis/address";
import type { CellsPlan, LabelsPlan } from "../../analysis/report/plan";
import { setting, type Formatter } from "./formatting";
import { rangeAt } from "./host";

interface Labelled {
  readonly sheetName: string;
  sheet(): Excel.Worksheet;
  series(): Excel.ChartSeries;
}

/** Excel may take a name or label that starts with = for a formula. */
export const asChartText = (text: string) => (/^[=+\-@]/.test(text) ? ` ${text}` : text).slice(0, 255);

/**
 * Labels a series' points, whose cells must hold numbers meanwhile. Where Excel links no label to a cell, they
 * get plain text, and this resolves with the formulas that keep each at its right place.
 */
export async function addLabels(
  formatter: Formatter,
  { sheetName, sheet, series }: Labelled,
  { side, texts, cells, pinned }: LabelsPlan,
): Promise<CellsPlan | undefined> {
  const point = (index: number) => series().points.getItemAt(index);
  const [all, inUse] = [[...texts.keys()], [...texts.keys()].filter((index) => texts[index] !== "")];
  const each = (indexes: number[], change: (point: Excel.ChartPoint, index: number) => unknown) =>
    formatter.tryTo(() => indexes.forEach((index) => change(point(index), index)));
  const show = async (indexes: number[]) =>
    (await each(indexes, (one) => (one.hasDataLabel = true))) &&
    formatter.tryTo(() => (series().hasDataLabels = true));
  const place = (indexes: number[]) =>
    formatter.apply(
      indexes.flatMap((i) => setting("label positions", () => point(i).dataLabel, { position: side })),
    );
  const link = ({ row, column }: Box) =>
    each(
      all,
      ({ dataLabel }, i) =>
        (dataLabel.formula = `=${quotedSheet(sheetName)}!${cellAddress(row + i, column, "$")}`),
    );

  const unlinked = cells && ((await show(all)) || (await link(cells)));
  if (cells && !unlinked) return void (await place(all));
  const refusal =
    (pinned &&
      (await formatter.tryTo(() => {
        series().setValues(rangeAt(sheet(), pinned.y));
        series().setXAxisValues(rangeAt(sheet(), pinned.x));
      }))) ||
    (await show(inUse)) ||
    (await each(inUse, ({ dataLabel }, i) => (dataLabel.text = asChartText(texts[i]))));
  if (refusal) {
    // Labels without their text would show coordinates, which a reader might take for the scale.
    await formatter.tryTo(() => (series().hasDataLabels = false));
    formatter.note("the labels of a chart, such as the probability plot's scale", refusal);
  } else {
    await place(inUse);
    formatter.note("chart labels that follow the data, so rebuild after a large change", unlinked);
  }
  return pinned?.cells;
}
