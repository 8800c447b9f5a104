import { parseLifeText, type LifeText } from "./lifeText";

/** Any quantity typed as text: a life, a sum of money such as `$1,200`, or a measurement such as `85 °C`. */
export interface Amount extends LifeText {
  readonly mark: "" | "<" | ">";
  readonly isMoney: boolean;
  /** The symbol of a unit that is none of age. */
  readonly measure?: string;
  /** The text without its currency or measure. */
  readonly bare: string;
}

const CURRENCY = /^\s*(?:[A-Z]{0,2}[$€£¥]|USD|EUR|GBP|BRL|CHF)\s*|\s*(?:[$€£¥]|USD|EUR|GBP|BRL|CHF)\s*$/;

/** A single letter needs a space before it, since 12A is as likely a name. */
const MEASURE =
  /(?:\s?([°º] ?[CF]?|%|[km][VA]|[µμcm]m|kg|k[NW]|[kM]Pa|bar|psi|rpm|k?Hz|lm)|\s([KCVANW]))\s*$/;

export function parseAmount(text: string): Amount | undefined {
  if (text.length > 40) return undefined;
  const unpriced = text.replace(CURRENCY, "");
  const [, symbol, letter] = MEASURE.exec(unpriced) ?? [];
  const bare = unpriced.replace(MEASURE, "");
  const life = parseLifeText(bare);
  if (!life) return undefined;
  const mark = life.isSuspension ? ">" : life.isLeftCensored ? "<" : "";
  return {
    ...life,
    mark,
    isMoney: unpriced !== text,
    measure: (symbol ?? letter)?.replace(/[°º] ?/, ""),
    bare,
  };
}
