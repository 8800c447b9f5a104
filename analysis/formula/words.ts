import { call, op, when, type Expr } from "./expr";

/** Joins text and values into a sentence that follows the data. */
export function say(texts: TemplateStringsArray, ...values: Expr[]): Expr {
  return joined(texts.flatMap((text, index) => (index < values.length ? [text, values[index]] : [text])));
}

export function joined(parts: readonly Expr[]): Expr {
  const merged: Expr[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (typeof part === "string" && typeof last === "string") merged[merged.length - 1] = last + part;
    else if (part !== "") merged.push(part);
  }
  return merged.length === 0 ? "" : merged.reduce((text, part) => op(text, "&", part));
}

const magnitude = (value: Expr) => call("INT", call("LOG10", call("MAX", call("ABS", value), 1e-9)));

// These avoid TEXT, whose format codes differ between locales.

/** Three significant digits, or all the whole ones. */
export function rounded(value: Expr): Expr {
  const decimals = call("MAX", 0, op(2, "-", magnitude(value)));
  return call("FIXED", value, when(op(value, "=", call("INT", value)), 0, decimals));
}

/** An option word as it reads in a sentence, with a capital where it is someone's name. */
export const named = (word: Expr) =>
  call("SUBSTITUTE", call("SUBSTITUTE", word, "weibull", "Weibull"), "gumbel", "Gumbel");

export const capitalised = (word: Expr) => call("PROPER", word);

/** Whether `text` has `part` in it, in the same case. */
export const contains = (text: Expr, part: string) => op(call("SUBSTITUTE", text, part, ""), "<>", text);

export const whole = (value: Expr) => call("FIXED", value, 0);

/** With enough decimals that 99.96% does not read as 100%. */
export function percent(fraction: Expr): Expr {
  const distance = call("MIN", call("ABS", fraction), op(1, "-", fraction));
  const decimals = call("MAX", 0, op(-1, "-", magnitude(distance)));
  return say`${call("ROUND", op(100, "*", fraction), decimals)}%`;
}

/** Its spaces do not break. */
export function pValue(p: Expr): Expr {
  return when(
    op(p, "<", 0.001),
    say`p\u00a0<\u00a0${call("FIXED", 0.001, 3)}`,
    say`p\u00a0=\u00a0${call("FIXED", p, 3)}`,
  );
}

export const counted = (count: Expr, noun: string) =>
  say`${whole(count)} ${noun}${when(op(count, "=", 1), "", "s")}`;
