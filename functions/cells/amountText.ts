import { parseLifeText, type LifeText } from "./lifeText";

/** Any quantity typed as text: a life, or a sum of money such as `$1,200` or `35,50 €`. */
export interface Amount extends LifeText {
  readonly mark: "" | "<" | ">";
  readonly isMoney: boolean;
}

const CURRENCY = /^\s*(?:[A-Z]{0,2}[$€£¥]|USD|EUR|GBP|BRL|CHF)\s*|\s*(?:[$€£¥]|USD|EUR|GBP|BRL|CHF)\s*$/;

export function parseAmount(text: string): Amount | undefined {
  const bare = text.length > 40 ? text : text.replace(CURRENCY, "");
  const life = parseLifeText(bare);
  return (
    life && {
      ...life,
      mark: life.isSuspension ? ">" : life.isLeftCensored ? "<" : "",
      isMoney: bare !== text,
    }
  );
}
