import { parseArea } from "../../address";
import type { Sheet } from "../../workbook";
import type { Context } from "./context";
import type { XmlNode } from "./node";

const addressesOf = (node: XmlNode) => (node.get("sqref") ?? "").split(" ").filter(parseArea);

/** The two kinds of rule that reports use: a typed list of choices, and a colour scale on fixed numbers. */
export class RuleReader {
  readonly lists: NonNullable<Sheet["lists"]> = [];
  readonly colorScales: NonNullable<Sheet["colorScales"]> = [];

  constructor(private readonly context: Context) {}

  readValidation(node: XmlNode): void {
    const choices = node.get("type") === "list" ? /^"(.*)"$/s.exec(node.find("formula1")?.text ?? "") : null;
    if (!choices) return void this.context.lost.add("data validation other than typed lists");
    const values = choices[1].replaceAll('""', '"').split(",");
    for (const address of addressesOf(node)) this.lists.push({ address, values });
  }

  readConditionalFormat(node: XmlNode): void {
    const { colors, lost } = this.context;
    for (const rule of node.all("cfRule")) {
      const fills = rule.all("colorScale", "color");
      const stops = rule.all("colorScale", "cfvo").flatMap((stop, i) => {
        const [value, color] = [stop.number(), colors.ofCell(fills[i])];
        return stop.get("type") === "num" && value !== undefined && color ? { value, color } : [];
      });
      if (stops.length < 2 || stops.length < fills.length) lost.add("conditional formats");
      else for (const address of addressesOf(node)) this.colorScales.push({ address, stops });
    }
  }
}
