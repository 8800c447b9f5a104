import { SUSPENDED } from "../../../src/data/lifeData";
import { isEmpty } from "../empty";
import { normalise } from "../grid";
import { statusOfWord, yesOrNo } from "./statusWords";
import { phraseSet } from "./words";

const textOf = (cell: unknown) => (typeof cell === "string" ? normalise(cell) : "");

/** True for a dash, which printed tables put in an empty cell. */
export const isDash = (cell: unknown): boolean => typeof cell === "string" && /^\s*[-–—−]+\s*$/.test(cell);

const NOTHING = phraseSet(
  "n/a, #n/a, n.a., n.a, na, n/d, n.d., none, nil, null, nan, not applicable, blank, empty, nenhum, nenhuma, nada, " +
    "nao se aplica, vazio, ninguno, ninguna, no aplica, vacio, aucun, aucune, neant, s/o, sans objet, vide, " +
    "kein, keine, keiner, entfallt, k.a., leer",
);

/** True for text that stands for an empty cell: `-`, `*`, `n/a`, `none`. "Unknown" and `?` say more, and are not. */
export function isPlaceholder(cell: unknown): boolean {
  const text = textOf(cell).replace(/^\((.+)\)$/, "$1");
  return /^[-–—−*._/]+$/.test(text) || NOTHING.has(text);
}

const NO_FAULT = phraseSet(
  "0, false, no cause, no fault, no faults, no failures, no defect, no fault found, nff, pass, passed, end of test, " +
    "sem defeito, sem falhas, sin defecto, sin averia, sin fallas, ras, pas de panne, aucune panne, " +
    "kein fehler, ohne befund, i.o., io",
);

/** As in "none so far". */
const SO_FAR =
  /\b(to date|so far|yet|found|reported|recorded|observed|ate agora|hasta ahora|a ce jour|bisher|bislang)\b/;

/** True for a cell of a cause column that means the unit did not fail: empty, a placeholder, `OK`, `running`. */
export function isNoCause(cell: unknown): boolean {
  if (isEmpty(cell) || cell === false || isPlaceholder(cell)) return true;
  const text = textOf(cell);
  // Among causes, "Right" is a side and "N" a code.
  if (text === "right" || text === "n") return false;
  const bare = text.replace(SO_FAR, "").trim();
  if (bare !== text && bare !== "") return bare === "nothing" || isNoCause(bare);
  return NO_FAULT.has(text) || yesOrNo(text) === false || statusOfWord(text) === SUSPENDED;
}

/** True for the side of an interval that has no age: empty, a placeholder or infinity. */
export function isOpenEnd(cell: unknown): boolean {
  if (isEmpty(cell) || isPlaceholder(cell) || cell === Infinity) return true;
  return /^[-+]?(inf|infinity|infinite|infinito|infini|unendlich|∞)$/.test(textOf(cell));
}
