import type { Font, Line, Title } from "../../chart";
import { DASHES } from "../chartWords";
import { EMU_PER_POINT } from "../geometry";
import { element, setting, type Markup } from "../xml";

export const solidFill = (color: string) => element("a:solidFill", {}, setting("a:srgbClr", color.slice(1)));

export function outline({ lineStyle, color, weight }: Required<Line>): Markup {
  const stroke =
    lineStyle === "None" ? element("a:noFill") : [solidFill(color), setting("a:prstDash", DASHES[lineStyle])];
  return element("a:ln", { w: Math.round(weight * EMU_PER_POINT) }, stroke);
}

export const shape = (...properties: Markup[]) => element("c:spPr", {}, properties);

function paragraph({ size, bold, color }: Required<Font>, text?: string): Markup {
  const properties = element("a:defRPr", { sz: Math.round(size * 100), b: bold }, solidFill(color));
  const run = text === undefined ? element("a:endParaRPr") : element("a:r", {}, element("a:t", {}, text));
  return element("a:p", {}, element("a:pPr", {}, properties), run);
}

export function textStyle(font: Required<Font>): Markup {
  return element("c:txPr", {}, element("a:bodyPr"), element("a:lstStyle"), paragraph(font));
}

export function richText(text: string, font: Required<Font>, isUpright = false): Markup {
  const body = element("a:bodyPr", isUpright ? { rot: -5_400_000, vert: "horz" } : {});
  const paragraphs = text.split("\n").map((line) => paragraph(font, line));
  return element("c:tx", {}, element("c:rich", {}, body, element("a:lstStyle"), paragraphs));
}

export function titleXml(
  title: Title | undefined,
  usual: Required<Font>,
  isUpright = false,
): Markup | undefined {
  if (!title) return undefined;
  const text = richText(title.text, { ...usual, ...title.font }, isUpright);
  return element("c:title", {}, text, setting("c:overlay", false));
}
