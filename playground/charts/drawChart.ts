import type { Chart, ValuesOfRange } from "./chart";

/** Draws a chart at its own size, in CSS pixels. */
export function drawChart(chart: Chart, valuesOfRange: ValuesOfRange): SVGSVGElement {
  void valuesOfRange;
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("aria-label", chart.altText ?? chart.name);
  return svg;
}
