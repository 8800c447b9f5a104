import { isReference, tokenize, type Token } from "@borgar/fx/xlsx";
import { closingBracket, isOpening } from "../brackets";
import { AGGREGATES, ARRAY_MAKERS, storedName } from "../newerFunctions";

export interface StoredFormula {
  /** Without the `=`. */
  text: string;
  /** Unless a formula is flagged as a dynamic array, Excel reduces its ranges and results to one cell. */
  isDynamic: boolean;
}

/** Files mark the names that LET and LAMBDA declare, wherever they are in scope. */
function markParameters(tokens: Token[]): void {
  tokens.forEach(({ type, value }, call) => {
    if (type !== "func" || !/^(LET|LAMBDA)$/i.test(value)) return;
    const end = closingBracket(tokens, call + 1);
    const starts = [call + 2];
    for (let i = call + 2; i < end; i = isOpening(tokens[i]) ? closingBracket(tokens, i) + 1 : i + 1) {
      if (tokens[i].value === ",") starts.push(i + 1);
    }
    const isLet = value.length === 3;
    starts.slice(0, -1).forEach((start, argument) => {
      if (isLet && argument % 2 === 1) return;
      const declared = tokens.slice(start).find((token) => token.value.trim() !== "");
      if (!declared || declared.value.startsWith("_xlpm.")) return;
      const name = declared.value.toUpperCase();
      // A LET name comes into scope after its own value, where the same word may mean something else.
      for (const token of [declared, ...tokens.slice(starts[argument + (isLet ? 2 : 1)] ?? end, end)]) {
        const isBuiltIn = token.type === "func" && !isLambda(tokens, isLet ? starts[argument + 1] : end);
        if (token.value.toUpperCase() === name && !isBuiltIn) token.value = `_xlpm.${token.value}`;
      }
    });
  });
}

function isLambda(tokens: readonly Token[], start: number): boolean {
  return /^LAMBDA$/i.test(tokens.slice(start).find((token) => token.value.trim() !== "")?.value ?? "");
}

function mayGiveArray(tokens: readonly Token[]): boolean {
  const calls: string[] = [];
  return tokens.some((token, i) => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    if (token.value === "(") calls.push(before?.type === "func" ? before.value.toUpperCase() : "");
    if (token.value === ")") calls.pop();
    if (token.type === "func") return ARRAY_MAKERS.has(token.value.toUpperCase());
    if (token.type === "operator") return "#{:@".includes(token.value);
    if (!isReference(token) || (token.type === "range" && !token.value.includes(":"))) return false;
    const isWholeArgument = /^[(,]$/.test(before?.value) && /^[),]$/.test(after?.value);
    return !(isWholeArgument && AGGREGATES.has(calls.at(-1) ?? ""));
  });
}

/** Turns a formula as typed into the form that Excel stores. `addInFunctions` holds names in capitals. */
export function storeFormula(formula: string, addInFunctions: ReadonlySet<string>): StoredFormula {
  const tokens = tokenize(formula.replace(/^=/, ""));
  let isDynamic = mayGiveArray(tokens);
  markParameters(tokens);
  tokens.forEach((token, i) => {
    if (token.type === "func" && !token.value.startsWith("_xlpm.")) {
      const name = token.value.toUpperCase();
      const isAddIn = addInFunctions.has(name);
      isDynamic ||= isAddIn;
      if (isAddIn) token.value = `_xldudf_${name.replaceAll(".", "_")}`;
      else if (storedName(name) !== name) token.value = storedName(name);
    } else if (token.value === "#" && i > 0) {
      // A spill whose anchor was deleted is just a broken reference.
      const isBroken = tokens[i - 1].type === "error";
      if (!isBroken) tokens[i - 1].value = `_xlfn.ANCHORARRAY(${tokens[i - 1].value})`;
      token.value = "";
    }
  });
  const texts = tokens.map((token) => token.value);
  tokens.forEach((token, i) => {
    if (token.value !== "@" || i + 1 === tokens.length) return;
    const bracket = tokens[i + 1].type === "func" ? i + 2 : i + 1;
    texts[i] = "_xlfn.SINGLE(";
    texts[isOpening(tokens[bracket]) ? closingBracket(tokens, bracket) : i + 1] += ")";
  });
  return { text: texts.join(""), isDynamic };
}
