import { namesAge, unitInHeading, unitOfWord } from "./units";
import { headingMatcher, headingWords, phraseSet } from "./words";

export { headingMatcher, headingWords };

/** What a heading can say that its column holds. `start` and `end` are the two sides of an interval. */
export type Meaning =
  "age" | "status" | "count" | "start" | "end" | "entry" | "failures" | "suspensions" | "cause" | "total";

const bareWords = (heading: string) =>
  headingWords(heading).filter((word) => !unitOfWord(word) && !namesAge(word));

/** For words too common to count inside a longer heading: "To (h)" is an end, and "Time to failure" is not. */
function wholeHeading(phrases: string): (heading: string) => boolean {
  const set = phraseSet(phrases);
  return (heading) => set.has(headingWords(heading).join(" ")) || set.has(bareWords(heading).join(" "));
}

/** True for a heading of one word, apart from its unit and a word for age: "End time (h)", but not "End of warranty". */
export const isBrief = (heading: string): boolean => bareWords(heading).length <= 1;

const namesOtherMeasure = headingMatcher(
  "downtime, down time, labor, labour, lead time, cost*, price, rate, per, speed, km h, date, custo*, preco, " +
    "coste, precio, fecha, cout*, prix, *kosten, preis, *datum, stillstand*",
);
const isAge = (heading: string) =>
  (namesAge(heading) || unitInHeading(heading) !== undefined || /^\s*t\s*$/i.test(heading)) &&
  !namesOtherMeasure(heading);

const namesStatus = headingMatcher(
  "*status, delta, state, event, events, outcome, result, condition, f s, s f, f or s, s or f, f c, cens, censor*, " +
    "censur*, failed, suspended, situacao, estado, evento, resultado, condicao, situacion, condicion, " +
    "etat, statut, evenement, resultat, *zustand, ereignis, ergebnis, zensier*, ausgefallen",
);

const namesCount = headingMatcher(
  "qty, quantity, quantities, count, counts, freq, frequency, frequencies, number of, no of, num of, " +
    "nr of, of units, cnt, multiplicity, occurrences, group size, number failed or, " +
    "number in, how many, quantidade, qtd, qtde, qte, quant, frequencia, contagem, numero de unidades, " +
    "cantidad, cant, frecuencia, recuento, quantite, effectif, effectifs, frequence, nombre d unites, nb, " +
    "*anzahl, anz, menge, stuckzahl, haufigkeit",
);
const ONLY_COUNT = phraseSet("n, units, n units, pcs, pieces, unidades, pecas, piezas, unites, stuck, stk");
const isOnlyCount = (heading: string) => ONLY_COUNT.has(headingWords(heading).join(" "));
const namesOtherCount = headingMatcher(
  "hz, khz, mhz, rpm, serial, serie, repair*, visit*, inspect*, overhaul*, service*, order*, alarm*, error*, " +
    "cycle, cumulative, cum, load*, prior, previous, risk, repar*, inspec*, revis*, wartung*",
);
const isCount = (heading: string) =>
  (namesCount(heading) || isOnlyCount(heading)) &&
  !namesOtherCount(heading) &&
  unitInHeading(heading) === undefined;

const namesEntry = headingMatcher(
  "entry, entries, entered, truncat*, records began, entrada, trunca*, entree, tronc*, eintritt*",
);

const namesStart = headingMatcher(
  "start, begin, beginning, last seen, last ok, last good, last inspect*, last working, lower bound, lower limit, " +
    "inicio, inicial, ultima inspec*, debut, derniere inspection, *beginn, *anfang, startzeit, letzte prufung",
);
const isOnlyStart = wholeHeading(
  "from, left, lower, low, after, desde, inferior, esquerda, izquierda, gauche, von, ab, links",
);

const namesEnd = headingMatcher(
  "end, ends, found, upper bound, upper limit, fim, final, fin, ende, intervallende, endzeit",
);
const isOnlyEnd = wholeHeading(
  "to, until, stop, right, upper, high, before, ate, hasta, superior, direita, derecha, jusqu a, droite, bis, rechts",
);

const namesFailures = headingMatcher(
  "fail, fails, failed, failure, failures, broken, deaths, falha, falhas, falhados, falla, fallas, fallo, fallos, " +
    "averia, averias, panne, pannes, defaillance, defaillances, defaillants, ausfall, ausfalle, ausfallzeit*, ausgefallen*",
);
const namesSuspensions = headingMatcher(
  "susp, suspen*, censored, censur*, survivor*, survived, surviving, unfailed, not failed, non failed, no failure*, " +
    "still running, still working, runout*, run outs, sobreviv*, supervivientes, survivant*, sem falha*, " +
    "sin falla*, sin fallo*, sans panne, zensiert*, uberlebend*, intakt*, durchlaufer, nicht ausgefallen*",
);
const isOnlySuspensions = wholeHeading("running, working, ok, funcionando, operando, en service, in betrieb");
const namesUnfailed = headingMatcher(
  "not fail*, non fail*, no fail*, sem falha*, sin fall*, sans panne, nicht ausg*",
);

const namesCause = headingMatcher(
  "cause, causes, mode, modes, reason, defect, fault, mechanism, failure type, failure code, causa, causas, " +
    "modo, motivo, defeito, defecto, razon, raison, motif, defaut, *ursache*, *grund, ausfallart, fehlerart, fehlerbild",
);

const namesTotal = headingMatcher(
  "total, totals, subtotal, sum, totais, soma, totales, suma, totaux, somme, *summe, gesamt*, insgesamt",
);

const SAYS: Record<Meaning, (heading: string) => boolean> = {
  age: isAge,
  status: namesStatus,
  count: isCount,
  start: (heading) =>
    (namesStart(heading) || isOnlyStart(heading) || /^\s*de\s*(\(|$)/i.test(heading)) && !namesEntry(heading),
  end: (heading) => namesEnd(heading) || isOnlyEnd(heading) || /^\s*à\s*(\(|$)/i.test(heading),
  entry: namesEntry,
  failures: (heading) => namesFailures(heading) && !namesUnfailed(heading) && !namesCause(heading),
  suspensions: (heading) => namesSuspensions(heading) || isOnlySuspensions(heading),
  cause: namesCause,
  total: namesTotal,
};

/**
 * Whether a heading has that meaning, in English, Portuguese, Spanish, French or German. It may have several:
 * "Failure time" says both `age` and `failures`. What the column holds must settle the rest.
 */
export function headingSays(heading: string, meaning: Meaning): boolean {
  return SAYS[meaning](heading);
}

/** Times between failures. */
export const namesGaps = headingMatcher(
  "tbf, between, since last, since previous, gap*, interarrival*, inter arrival*, entre, zwischen",
);

/** A running total that starts at 0 when the unit is new. */
export const namesCumulative = headingMatcher("*cumul*, kumul*, since new");
