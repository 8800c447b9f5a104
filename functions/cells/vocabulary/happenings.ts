// What the values of a status, a reason or a kind of work say. The last words of a list are Italian, Dutch, Polish and Swedish.
import { headingMatcher, headingWords, phraseSet } from "./words";

/** What a value of a status, reason or order type says happened. */
export type Happening = "failure" | "planned" | "check" | "running" | "ended";

const NEGATIONS = phraseSet(
  "no, not, non, never, without, sem, nao, sin, sans, pas, ohne, kein, keine, nicht, senza, zonder, geen, niet, bez, utan, ej",
);

/** A failure word right after a negation: "no fault found", "ohne Bruch". "No. failed" is a number. */
function namesNoFailure(text: string): boolean {
  const words = headingWords(text.replace(/\bno\./gi, "")).filter((word) => word !== "de");
  return words.some(
    (word, i) =>
      word === "nff" ||
      (NEGATIONS.has(word) && (namesFailure(words[i + 1] ?? "") || words[i + 1] === "befund")),
  );
}

const namesUnplanned = headingMatcher(
  "unplan*, unsched*, unsch, unserviceable, u s, un scheduled, not planned, non scheduled, not working, not running, non functional, " +
    "not ok, nok, n i o, nio, out of order, nao program*, nao planej*, no program*, no planif*, no funciona, " +
    "nao funciona, non program*, non planif*, non prevu*, imprev*, ungepl*, ausserplanm*, ongepland*, nieplan*, oplaner*",
);

const namesPlanned = headingMatcher(
  "planned, sched*, prev, prevent*, pm, ppm, pdm, predict*, proactive, precaution*, routine, periodic, " +
    "overhaul*, upgrad*, modif*, retrofit*, obsole*, time expired, hard time, soft time, tbo, life limit*, campaign, recall, sold, stolen, " +
    "servicing, mod, evolution, plano de manutencao, plan de mantenimiento, transfer*, relocat*, cannibal*, convenience, opportun*, redundant, surplus, site clos*, plant clos*, line clos*, withdrawn, test ended, end of test, " +
    "test end, test stopped, program*, planej*, planif*, predit*, revisao, remanej*, rodizio, potentiel, frist*, atualiza*, actualiza*, melhoria, mejora, " +
    "moderniz*, modernis*, vendid*, systematique, prevu*, amelior*, mise a niveau, vendu*, geplant*, " +
    "planm*, gepl, vorbeug*, wartung*, vorsorg*, turnus*, uberholung, umbau, umrustung, aufrustung, verkauft, " +
    "aggiorna*, pianific*, gepland*, onderhoud, planow*, planer*, forebygg*",
);

const namesFailure = headingMatcher(
  "fail*, fault*, defect*, breakdown*, break down, broke*, break, corrective, corr, cm, emerg*, reactive, repair*, " +
    "malfunct*, inop*, damage*, worn, wear*, leak*, crack*, burst*, burn*, blown, seiz*, fractur*, ruptur*, fatigue*, " +
    "corro*, short*, jam*, overheat*, dead, died, bad, falh*, defeit*, quebr*, avari*, corretiv*, " +
    "reparo, desgast*, vazamento, trinca*, queim*, fall*, averi*, rot*ura, roto, rotos, rota, rotas, correctiv*, repara*, fuga, " +
    "quemad*, panne*, defaill*, defaut, casse*, correctif, curati*, depannage, usure, fuite, fissur*, hs, " +
    "*ausfall*, ausgefallen, *defekt*, *storung*, *schaden, *bruch, *riss, kaputt, korrektiv*, instandsetzung*, " +
    "*verschleiss*, leck*, undicht*, romp*, " +
    "guast*, rott*, correttiv*, kapot, storing*, gefaald, correctie*, awari*, uszkodz*, haveri*, trasig*, avhjalp*",
);

const namesCheck = headingMatcher(
  "odometer, stand, inspect*, check*, reading*, meter, audit*, survey*, calibrat*, lubric*, lube, greas*, clean*, adjust*, test, " +
    "inspec*, leitura*, lectura*, verific*, lubrific*, limp*, calibra*, releve*, controle*, visite, graissage, " +
    "nettoyage, inspektion*, *prufung, *ablesung, zahlerstand, *kontrolle, schmierung, reinigung, kalibrierung, " +
    "lettura, ispezion*, *terstand, odczyt*, avlasning",
);

const namesStillLit = headingMatcher("still burning");

const namesRunning = headingMatcher(
  "still, ainda, sigue, aun, todavia, encore, toujours, noch, online, on line, in production, energi*, em linha, en linea, en ligne, running, working, operating, operational, in operation, in service, in use, installed, fitted, active, alive, surviv*, censor*, suspend*, " +
    "ok, fine, good, healthy, sound, serviceable, functional, functioning, intact*, pass, passed, ongoing, on test, " +
    "on wing, standby, end of observation, end of records, funcion*, operan*, operac*, em servico, em uso, rodando, instalad*, " +
    "ativ*, censur*, sobreviv*, en servicio, en uso, en marcha, activ*, superviv*, en service, en marche, " +
    "en place, fonctionn*, actif, in betrieb, im betrieb, im einsatz, lauft, laufend, eingebaut, verbaut, " +
    "funktion*, in ordnung, i o, intakt, aktiv, *zensier*, " +
    "in funzione, funzionant*, in esercizio, in servizio, in uso, attiv*, sospes*, sospension*, in bedrijf, in gebruik, " +
    "werkt, draait, actief, *censureerd, sprawn*, dziala, pracuje, i drift, fungerar",
);

const namesEnded = headingMatcher(
  "remov*, replac*, chang*, retired, scrap*, dispos*, decommission*, inactive, out of service, returned, " +
    "retirad*, substitu*, trocad*, troca, sucat*, inativ*, reemplaz*, cambi*, baja, inactiv*, fuera de servicio, " +
    "depose*, rempla*, reforme*, rebut*, ausgebaut, *tausch*, ersetzt, verschrottet, ausser betrieb, inaktiv, rimoss*, sostitu*, vervang*",
);

/** Work types of maintenance systems that are ordinary words in a sentence, and so count only alone. */
const CODES = new Map<string, Happening>([
  ["service", "planned"],
  ["rotation", "planned"],
  ["em", "failure"],
  ["bd", "failure"],
]);

/** In this order, since "no failure" holds "failure", "unplanned" holds "planned", and a lamp is "still burning". */
const HAPPENINGS: readonly [(text: string) => boolean, Happening][] = [
  [namesNoFailure, "running"],
  [namesUnplanned, "failure"],
  [namesStillLit, "running"],
  [namesPlanned, "planned"],
  [namesFailure, "failure"],
  [namesCheck, "check"],
  [namesEnded, "ended"],
  [namesRunning, "running"],
];

/** `ended` says that the unit was taken out, and not why. Undefined for a word that is not known. */
export function happeningIn(text: string): Happening | undefined {
  const found = CODES.get(text.trim().toLowerCase()) ?? HAPPENINGS.find(([names]) => names(text))?.[1];
  // "Failed at overhaul" and "planned repair" could be either.
  return found === "planned" && namesFailure(text) ? undefined : found;
}

/** True for a kind of work, as only a log of orders has it. */
export const namesKindOfWork = headingMatcher(
  "planned, unplanned, correct*, corretiv*, prevent*, cm, pm, breakdown, emergency, repair*, reparo, curati*, depannage, " +
    "korrektiv*, vorbeug*, wartung*, instandsetzung*, storung*, correttiv*, storing*, awari*",
);

const namesAnyFailure = headingMatcher(
  "fail*, fault*, defect*, malfunct*, breakdown, broke*, damage*, unplan*, unsched*, confirmed, premature, total, hardware, unit, part, falh*, " +
    "defeit*, avari*, quebr*, queim*, fall*, averi*, panne, defaill*, casse*, ausfall, ausgefallen, defekt, storung, schaden",
);

/** It says that a unit failed, and not how. */
export const saysOnlyFailure = (text: string) => headingWords(text).every(namesAnyFailure);

/** "No failure" or "Suspended", where "OK" or "Active" may be said of anything. */
export const saysSurvived = (text: string) => namesNoFailure(text) || namesSurvival(text);
const namesSurvival = headingMatcher(
  "surviv*, susp*, censor*, unfailed, running, runout, run out, censur*, sobreviv*, superviv*, *zensier*, uberlebt, durchlaufer",
);

export const saysUnknown = (text: string) => !/[\p{L}\d✓✔✗✘×]/u.test(text) || namesUnknown(text);
const namesUnknown = headingMatcher(
  "unknown, unk, unclear, tbd, tbc, pending, desconhecid*, desconocid*, pendente, pendiente, inconnu*, unbekannt, unklar",
);

export const namesReading = headingMatcher(
  "read*, odometer, leitura*, lectura*, releve*, stand, *terstand, *ablesung",
);

/** A record of something that did not take place, or was not accepted. */
export const saysVoid = headingMatcher(
  "cancel*, void*, reject*, denied, declined, duplicate, deleted, anulad*, rejeitad*, recusad*, rechazad*, annul*, " +
    "refused, refusee, rejete*, stornier*, storno, abgelehnt",
);
