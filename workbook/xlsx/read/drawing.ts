import type { Chart } from "../../chart";
import type { Sheet } from "../../workbook";
import { EMU_PER_POINT, roundPoints, rulers } from "../geometry";
import { readChart, type Frame } from "./chart";
import type { Context } from "./context";
import { defined, type XmlNode } from "./node";

const points = (emu: number | string | undefined) => (Number(emu) || 0) / EMU_PER_POINT;

/** An anchor gives two cells, or a cell or a position and then a size. */
function frameOf(anchor: XmlNode, sheet: Sheet): Frame {
  const { across, down } = rulers(sheet);
  const corner = (node: XmlNode | undefined) =>
    node && [
      across.start(Number(node.find("col")?.text)) + points(node.find("colOff")?.text),
      down.start(Number(node.find("row")?.text)) + points(node.find("rowOff")?.text),
    ];
  const [position, size] = [anchor.find("pos"), anchor.find("ext")];
  const [left, top] = corner(anchor.find("from")) ?? [points(position?.get("x")), points(position?.get("y"))];
  const [right, bottom] = corner(anchor.find("to")) ?? [
    left + points(size?.get("cx")),
    top + points(size?.get("cy")),
  ];
  const [label] = anchor.descendants("cNvPr");
  return defined({
    name: label?.get("name") ?? "Chart",
    altText: label?.get("descr"),
    left: roundPoints(left),
    top: roundPoints(top),
    width: roundPoints(right - left),
    height: roundPoints(bottom - top),
  });
}

/** A sheet's charts. Whatever else is drawn on it is counted as lost. */
export async function readDrawing(
  path: string,
  sheet: Sheet,
  { archive, colors, lost }: Context,
): Promise<Chart[]> {
  const related = await archive.relationships(path);
  const charts: Chart[] = [];
  for (const anchor of (await archive.xml(path)).children) {
    const link = anchor.find("graphicFrame", "graphic", "graphicData", "chart");
    const target = related.find(({ id, kind }) => id === link?.relationshipId && kind === "chart");
    if (!target) {
      lost.add(anchor.find("pic") ? "pictures" : "shapes and other drawn objects");
      continue;
    }
    const root = await archive.xml(target.path);
    const chart = readChart(root, frameOf(anchor, sheet), colors);
    if (!chart) lost.add("charts other than scatter, line and clustered bar charts of this workbook's cells");
    else {
      charts.push(chart);
      if (["trendline", "errBars"].some((name) => root.descendants(name).length > 0))
        lost.add("trend lines and error bars");
    }
  }
  return charts;
}
