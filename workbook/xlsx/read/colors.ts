import type { XmlNode } from "./node";

/** In the order of a cell style's `theme` index. */
const THEME_SLOTS = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(
  " ",
);
const SLOT_ALIASES: Record<string, string> = { bg1: "lt1", tx1: "dk1", bg2: "lt2", tx2: "dk2" };

/** The palette of Excel 97, from index 8. Indexes 0 to 7 repeat its start. */
const LEGACY_PALETTE = `
  000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0 808080
  9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696
  003366 339966 003300 333300 993300 993366 333399 333333`
  .trim()
  .split(/\s+/);

/** Moves a colour towards white (a positive tint) or black. Close to Excel's rule, which works on luminance. */
function tinted(hex: string | undefined, tint = 0): string | undefined {
  const channels = /([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(hex ?? "")?.slice(1);
  const shift = (level: number) => Math.round(tint < 0 ? level * (1 + tint) : level + (255 - level) * tint);
  const clamped = (channel: string) => Math.min(Math.max(shift(parseInt(channel, 16)), 0), 255);
  return (
    channels &&
    `#${channels.map((channel) => clamped(channel).toString(16).padStart(2, "0")).join("")}`.toUpperCase()
  );
}

/** Resolves a workbook's ways of naming a colour to `#RRGGBB`. Automatic colours give undefined. */
export class Colors {
  private readonly scheme: XmlNode | undefined;

  constructor(theme: XmlNode | undefined) {
    this.scheme = theme?.find("themeElements", "clrScheme");
  }

  private themeColor(slot: string): string | undefined {
    const color = this.scheme?.find(SLOT_ALIASES[slot] ?? slot)?.children[0];
    return color?.get("lastClr") ?? color?.get("val");
  }

  ofCell(node: XmlNode | undefined): string | undefined {
    if (!node) return undefined;
    const [theme, indexed = -1] = [node.number("theme"), node.number("indexed")];
    const hex = theme === undefined ? node.get("rgb") : this.themeColor(THEME_SLOTS[theme]);
    return tinted(hex ?? LEGACY_PALETTE[indexed < 8 ? indexed : indexed - 8], node.number("tint"));
  }

  /** The solid fill of a shape, a line or a run of text. */
  ofDrawing(parent: XmlNode | undefined): string | undefined {
    const color = parent?.find("solidFill")?.children[0];
    const name = color?.get("val") ?? "";
    const [scale, offset] = ["lumMod", "lumOff"].map((step) => color?.find(step)?.number());
    const tint = (offset ?? (scale ?? 100_000) - 100_000) / 100_000;
    return tinted(color?.name === "schemeClr" ? this.themeColor(name) : name, tint);
  }
}
