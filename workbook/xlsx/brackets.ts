import type { Token } from "@borgar/fx/xlsx";

export const isOpening = (token: Token) => token.value === "(" || token.value === "{";

/** The index of the bracket that closes the one at `start`. */
export function closingBracket(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let i = start; i < tokens.length; i++) {
    if (isOpening(tokens[i])) depth++;
    else if ((tokens[i].value === ")" || tokens[i].value === "}") && --depth === 0) return i;
  }
  return tokens.length - 1;
}
