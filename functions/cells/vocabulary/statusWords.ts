import { FAILED, INTERVAL, LEFT, SUSPENDED, type Status } from "../../../src/data/lifeData";
import { normalise } from "../grid";
import { headingWords, phraseSet } from "./words";

/** English, Portuguese, Spanish, French and German, without accents. */
const WORDS: readonly [Status, string][] = [
  [
    FAILED,
    "f, fail, fails, failed, failure, failures, broken, broke, dead, died, event, exact, exact failure, " +
      "uncensored, not censored, faulty, defective, falha, falhas, falhou, falhado, falhada, quebrado, quebrou, " +
      "avariado, falla, fallas, fallo, fallos, fallado, fallada, averia, averiado, averiada, roto, " +
      "avarie, panne, en panne, defaillance, defaillant, defaillante, casse, hors service, ausfall, ausgefallen, defekt",
  ],
  [
    SUSPENDED,
    "s, c, cnsr, susp, suspend, suspended, suspension, suspensions, cens, censor, censored, right, right censored, " +
      "running, still running, survived, survivor, surviving, working, still working, operating, operational, " +
      "in service, still in service, in use, in operation, alive, active, ok, good, intact, runout, run out, " +
      "unfailed, not failed, no failure, no fail, non failure, not failed yet, not yet failed, survive, " +
      "censura, censurado, censurada, suspenso, suspensa, suspensao, " +
      "funcionando, operando, ativo, ativa, em operacao, em servico, em uso, em funcionamento, sem falha, " +
      "nao falhou, suspendido, suspendida, activo, activa, operativo, operativa, en servicio, en operacion, " +
      "en uso, en funcionamiento, sin falla, sin fallo, censure, censuree, suspendu, suspendue, actif, " +
      "en service, en marche, en fonctionnement, survivant, sans panne, zensiert, intakt, aktiv, in betrieb, " +
      "im einsatz, lauft, lauft noch, uberlebt, durchlaufer, kein ausfall, nicht ausgefallen",
  ],
  [
    LEFT,
    "l, left, left censored, censura a esquerda, censura por la izquierda, censure a gauche, linkszensiert",
  ],
  [
    INTERVAL,
    "i, interval, interval censored, intervalo, intervalar, intervalle, intervall, intervallzensiert",
  ],
];

const STATUS_OF_WORD = new Map(WORDS.flatMap(([status, words]) => words.split(", ").map((w) => [w, status])));

/** The letter for each `Status`, in its order. */
export const STATUS_LETTERS = ["S", "F", "L", "I"] as const;

/** What a status word such as "failed" or "S" means; undefined for any other text. */
export function statusOfWord(text: string): Status | undefined {
  return STATUS_OF_WORD.get(normalise(text.replace(/[-_]|\.$/g, " ")));
}

const YES = phraseSet("y, yes, sim, si, oui, ja, j");
const NO = phraseSet("n, no, nao, non, nein");

/** True for a yes and false for a no; undefined for any other cell. `S` is left out: it is also a suspension. */
export function yesOrNo(cell: unknown): boolean | undefined {
  const word = typeof cell === "string" ? normalise(cell) : "";
  return YES.has(word) ? true : NO.has(word) ? false : undefined;
}

/** What 1, TRUE and yes mean under a heading. */
export type FlagMeaning = "failure" | "suspension" | "unclear";

const FILLERS = phraseSet(
  "is, has, was, did, it, still, currently, unit, part, item, flag, indicator, " +
    "esta, ainda, aun, todavia, sigue, est, encore, toujours, ist, noch",
);
const ANSWERS =
  /\((y(es)?\/no?|s(im|i)?\/n(ao|o)?|o(ui)?\/n(on)?|ja?\/n(ein)?|1 ?= ?yes.*|1\/0|0\/1|true\/false)\)/i;

const nameOf = (heading: string) =>
  headingWords(heading.normalize("NFKD").replace(/\p{M}/gu, "").replace(ANSWERS, "")).filter(
    (word) => !FILLERS.has(word),
  );

/** Undefined for a heading that does not say, such as "status". */
export function flagMeaning(heading: string): FlagMeaning | undefined {
  const legend = /\b([01]) ?[=:-] ?(fail|falh|fall|event|dead|panne|ausf|cens|susp|run|surv|zens|ok)/.exec(
    normalise(heading),
  );
  if (legend) return (legend[1] === "1") === /^(fa|ev|de|pa|au)/.test(legend[2]) ? "failure" : "suspension";

  const name = nameOf(heading).join(" ");
  if (/^(cens|censor|censoring|censura|censure)$/.test(name)) return "unclear";
  const status = name.length > 1 ? statusOfWord(name) : undefined;
  if (status === SUSPENDED) return "suspension";
  if (status === FAILED) return "failure";
  const namesBoth = /\b(fail|falh)/.test(name);
  return /\b(cens[ou ]|susp)/.test(`${name} `) && !namesBoth ? "unclear" : undefined;
}

const UNFAILED = phraseSet(
  "planned, scheduled, preventive, preventative, pm, withdrawn, pass, passed, functioning, installed, " +
    "preventiva, preventivo, programada, programado, aprovado, aprobado, preventif, geplant, bestanden",
);
const OF_ENDINGS = phraseSet("removal, replacement, change, maintenance, test, troca, cambio, tausch");

/** Over a column that is known to be the status, "Planned" and "Passed" too say that a 1 did not fail. */
export function statusFlagMeaning(heading: string): FlagMeaning | undefined {
  const name = nameOf(heading).filter((word) => !OF_ENDINGS.has(word));
  return flagMeaning(heading) ?? (UNFAILED.has(name.join(" ")) ? "suspension" : undefined);
}

/** Portuguese or Spanish for "Failed?", to which S is a yes. */
export const asksInIberian = (heading: string): boolean =>
  /\b(falh|fall[aoe]|aver|avar|quebr|roto)/.test(normalise(heading));

/** True for a heading that is just a word such as "censored", "cens" or "suspended". */
export function isCensoringWord(heading: string): boolean {
  return /^(is |right )?(cens|susp)\w*\W*$/.test(normalise(heading)) && flagMeaning(heading) !== undefined;
}
