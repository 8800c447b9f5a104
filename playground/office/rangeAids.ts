// Lists of allowed values, and colour scales.
import { areaAddress } from "../../workbook/address";
import type { ColorScale } from "../grid/extras";
import type { CellRange } from "./cellRange";
import { clientObject } from "./clientObject";
import { between, color, oneOf, text } from "./errors";
import type { Handle } from "./handle";

export function dataValidation(handle: Handle<CellRange>): Excel.DataValidation {
  const rule = (cells: CellRange, { list }: Excel.DataValidationRule) => {
    const { extras } = cells.sheet;
    const address = areaAddress(cells);
    const others = (extras.lists ?? []).filter((other) => other.address !== address);
    extras.lists = [...others, { address, values: text(list?.source, 255).split(",") }];
  };
  return clientObject<Excel.DataValidation, CellRange>("DataValidation", handle, { write: { rule } });
}

function setCriteria(scale: ColorScale, { minimum, midpoint, maximum }: Excel.ConditionalColorScaleCriteria) {
  scale.stops = (midpoint ? [minimum, midpoint, maximum] : [minimum, maximum]).map((stop) => {
    oneOf(stop.type, ["Number"]);
    return { value: between(Number(stop.formula?.replace(/^=/, ""))), color: color(stop.color) };
  });
}

function addColorScale(cells: CellRange, type: string): ColorScale {
  oneOf(type, ["ColorScale"]);
  const scale = { address: areaAddress(cells), stops: [{ value: 0, color: "#FFFFFF" }] };
  (cells.sheet.extras.colorScales ??= []).push(scale);
  return scale;
}

function conditionalFormat(handle: Handle<ColorScale>) {
  const colorScale = () =>
    clientObject<Excel.ColorScaleConditionalFormat, ColorScale>("ColorScaleConditionalFormat", handle, {
      write: { criteria: setCriteria },
    });
  return clientObject<Excel.ConditionalFormat, ColorScale>("ConditionalFormat", handle, {
    children: { colorScale },
  });
}

export function conditionalFormats(handle: Handle<CellRange>): Excel.ConditionalFormatCollection {
  return clientObject<Excel.ConditionalFormatCollection, CellRange>("ConditionalFormatCollection", handle, {
    methods: {
      add: (type: string) => conditionalFormat(handle.create((cells) => addColorScale(cells, type))),
    },
  });
}
