import { FAILED, INTERVAL, LEFT, SUSPENDED, type Status } from "../../src/data/lifeData";
import { normalise } from "./grid";

/** English, Portuguese, Spanish, French and German, without accents. */
const WORDS: readonly [Status, string][] = [
  [
    FAILED,
    "f, fail, fails, failed, failure, failures, broken, dead, died, event, exact, " +
      "falha, falhas, falhou, falhado, falla, fallo, fallado, panne, defaillance, defaillant, ausfall, ausgefallen",
  ],
  [
    SUSPENDED,
    "s, c, susp, suspend, suspended, suspension, suspensions, cens, censor, censored, right censored, " +
      "running, still running, survived, survivor, surviving, working, operating, in service, alive, " +
      "unfailed, not failed, no failure, censura, censurado, censurada, suspenso, suspensa, suspensao, " +
      "funcionando, operando, suspendido, suspendida, censure, suspendu, zensiert, intakt",
  ],
  [LEFT, "l, left, left censored"],
  [INTERVAL, "i, interval, interval censored"],
];

const STATUS_OF_WORD = new Map(WORDS.flatMap(([status, words]) => words.split(", ").map((w) => [w, status])));

/** The letter for each `Status`, in its order. */
export const STATUS_LETTERS = ["S", "F", "L", "I"] as const;

/** What a status word such as "failed" or "S" means; undefined for any other text. */
export function statusOfWord(text: string): Status | undefined {
  return STATUS_OF_WORD.get(normalise(text.replace(/[-_]/g, " ")));
}

/** What 1 and TRUE mean under a heading. */
export type FlagMeaning = "failure" | "suspension" | "unclear";

/** Undefined for a heading that does not say, such as "status". */
export function flagMeaning(heading: string): FlagMeaning | undefined {
  const text = normalise(heading);
  const legend = /\b([01]) ?[=:-] ?(fail|falh|fall|event|dead|cens|susp|run|surv)/.exec(text);
  if (legend) return (legend[1] === "1") === /^(fa|ev|de)/.test(legend[2]) ? "failure" : "suspension";

  const name = text
    .replace(/\((y(es)?\/no?|1 ?= ?yes.*|1\/0|0\/1)\)/, "")
    .replace(/[-_?:.]/g, " ")
    .replace(/^(is|has|was) | flag\s*$/g, "")
    .trim();
  if (/^(cens|censor|censoring|censura|censure)$/.test(name)) return "unclear";
  const status = name.length > 1 ? statusOfWord(name) : undefined;
  if (status === SUSPENDED) return "suspension";
  if (status === FAILED || /^(un|not )censored$/.test(name)) return "failure";
  const namesBoth = /\b(fail|falh)/.test(name);
  return /\b(cens[ou ]|susp)/.test(`${name} `) && !namesBoth ? "unclear" : undefined;
}

/** True for a heading that is just a word such as "censored", "cens" or "suspended". */
export function isCensoringWord(heading: string): boolean {
  return /^(is |right )?(cens|susp)\w*\W*$/.test(normalise(heading)) && flagMeaning(heading) !== undefined;
}
