import { refuse, type Column } from "./column";
import { quote } from "./grid";
import { parseLifeText, type LifeText } from "./lifeText";
import { isPlaceholder } from "./vocabulary/placeholders";
import { isEmpty } from "./empty";

/** A span of ages in one cell. A side is absent where it is open. */
export interface SpanText {
  readonly start?: LifeText;
  readonly end?: LifeText;
}

const BETWEEN = /\s*(?:[-–—]|\.\.|\s(?:to|a|à|até|bis)\s)\s*/;

/** Reads `250-500`, `250 to 500 h`, `10k-20k`, `<250` and `1500+`; undefined for any other text. */
export function parseSpanText(text: string): SpanText | undefined {
  const sides = text
    .trim()
    .replace(/(?<![.,\d])(\d+)k\b/gi, (_, thousands) => `${thousands}000`)
    .split(BETWEEN);
  const [start, end] = sides.map(parseLifeText);
  const isMarked = (life?: LifeText) => life?.isSuspension || life?.isLeftCensored;
  if (sides.length === 2 && start && end && !isMarked(start) && !isMarked(end)) return { start, end };
  if (sides.length > 1 || !isMarked(start)) return undefined;
  return start?.isSuspension ? { start } : { end: start };
}

const WAY_OUT = "Write it as 250-500, <250, or 1500+ for units still running.";

/** The start and the end of each cell's span, NaN where open. The decimal mark is the one that keeps all in order. */
export function readSpans(column: Column): number[][] {
  let unit: string | undefined;
  const spans = column.rows.map(([cell], i): SpanText => {
    if (isEmpty(cell) || isPlaceholder(cell)) return {};
    const span =
      parseSpanText(String(cell)) ??
      refuse(column, i, `is ${quote(cell)}, which is no span of ages. ${WAY_OUT}`);
    for (const own of [span.start?.unit, span.end?.unit]) {
      if (own && own !== (unit ??= own))
        refuse(column, i, `is in ${own}, but the cells above are in ${unit}. Use one unit.`);
    }
    return span;
  });
  const [byPoint, byComma] = ([".", ","] as const).map((mark) => {
    const ages = spans.map(({ start, end }) => [start?.[mark] ?? NaN, end?.[mark] ?? NaN]);
    const isBad = ({ start, end }: SpanText) => !((start?.[mark] ?? 0) <= (end?.[mark] ?? Infinity));
    return { ages, bad: spans.findIndex(isBad) };
  });
  const complain = (i: number, fault: string) =>
    refuse(column, i, `is ${quote(column.rows[i][0])}, ${fault}`);
  if (byPoint.bad >= 0 && byComma.bad >= 0)
    complain(Math.max(byPoint.bad, byComma.bad), "which ends before it starts. Correct it.");
  if (byPoint.bad >= 0 || byComma.bad >= 0) return (byPoint.bad < 0 ? byPoint : byComma).ages;
  const open = byPoint.ages.findIndex((ages, i) => String(ages) !== String(byComma.ages[i]));
  if (open >= 0) complain(open, "whose decimal mark is unclear. Write thousands with no mark.");
  return byPoint.ages;
}
