import type { Chart } from "../../chart";
import type { Sheet } from "../../workbook";
import { EMU_PER_POINT, rulers } from "../geometry";
import { element, NAMESPACES, type Markup } from "../xml";

const emu = (points: number) => Math.round(points * EMU_PER_POINT);

function corner(tag: string, sheet: Sheet, left: number, top: number): Markup {
  const { across, down } = rulers(sheet);
  const [column, row] = [across.locate(left), down.locate(top)];
  const parts = { col: column.index, colOff: emu(column.offset), row: row.index, rowOff: emu(row.offset) };
  return element(
    tag,
    {},
    Object.entries(parts).map(([name, value]) => element(`xdr:${name}`, {}, value)),
  );
}

/** Anchored at both corners, so that a chart covers the same cells whatever the reader's fonts. */
export function drawingXml(
  sheet: Sheet,
  charts: readonly { chart: Chart; relationshipId: string }[],
): Markup {
  const anchors = charts.map(({ chart, relationshipId }, index) => {
    const { name, altText, left, top, width, height } = chart;
    const link = element("c:chart", {
      "xmlns:c": NAMESPACES.chart,
      "xmlns:r": NAMESPACES.relationships,
      "r:id": relationshipId,
    });
    const frame = element(
      "xdr:graphicFrame",
      { macro: "" },
      element(
        "xdr:nvGraphicFramePr",
        {},
        element("xdr:cNvPr", { id: index + 2, name, descr: altText }),
        element("xdr:cNvGraphicFramePr"),
      ),
      element("xdr:xfrm", {}, element("a:off", { x: 0, y: 0 }), element("a:ext", { cx: 0, cy: 0 })),
      element("a:graphic", {}, element("a:graphicData", { uri: NAMESPACES.chart }, link)),
    );
    const corners = [
      corner("xdr:from", sheet, left, top),
      corner("xdr:to", sheet, left + width, top + height),
    ];
    return element("xdr:twoCellAnchor", {}, corners, frame, element("xdr:clientData"));
  });
  return element(
    "xdr:wsDr",
    { "xmlns:xdr": NAMESPACES.sheetDrawing, "xmlns:a": NAMESPACES.drawing },
    anchors,
  );
}
