// The words of registers and work orders, in English, Portuguese, Spanish, French and German. They are
// evidence for the wizard, which says back what it made of them. No formula depends on them.
import { headingMatcher, headingWords, phraseSet } from "./words";

const namesNumbering = headingMatcher(
  "id, ids, no, nr, num, number, serial, s n, sn, vin, code, ref, reference, tag, key, index, row, line no, " +
    "numero, nro, serie, codigo, cod, matricula, placa, repere, immatriculation, *nummer, *nr, kennung, kennzeichen",
);

const THINGS = phraseSet(
  "n, unit, item, sample, specimen, machine, device, test, run, case, record, rank, order, ticket, " +
    "unidade, amostra, maquina, unidad, muestra, unite, echantillon, eprouvette, einheit, probe, prufling, maschine",
);

export const namesIdentifier = (heading: string) =>
  namesNumbering(heading) || /#|\bn[°º]/i.test(heading) || THINGS.has(headingWords(heading).join(" "));

export const namesMoney = (heading: string) => /[$€£¥]/.test(heading) || namesCost(heading);
const namesCost = headingMatcher(
  "cost*, price*, amount, spend, usd, eur, gbp, brl, chf, mxn, custo*, preco*, valor, precio*, importe, " +
    "cout*, prix, montant, *kosten, *preis, betrag",
);

/** A time that is no life: how long a job took, or a rating. */
export const namesOtherTime = headingMatcher(
  "down, downtime, outage, labor, labour, man hours, manhours, wrench, repair time, repair hours, " +
    "time to repair, ttr, mttr, mtbf, lead time, response, wait*, delay, warranty period, warranty months, rated, " +
    "design life, target, expected, nominal, interval, parada*, paro, mao de obra, mano de obra, tempo de reparo, " +
    "tiempo de reparacion, inactividad, arret, immobilisation, main d oeuvre, duree d intervention, " +
    "*stillstand*, arbeitszeit, arbeitsstunden, reparatur*zeit, reparatur*dauer, ausfalldauer",
);

/** A measurement, or a place in the calendar. */
export const namesOtherNumber = headingMatcher(
  "temp, *temperatur*, volt*, current, amps, load, speed, rpm, pressure, humidity, weight, size, length, width, " +
    "diameter, power, kw, torque, flow, priority, rating, score, percent*, year, week, shift, line, bay, zone, " +
    "tensao, tension, carga, pressao, presion, peso, potencia, prioridad*, ano, charge, pression, poids, " +
    "puissance, priorite, annee, *spannung, *druck, *gewicht, leistung, drehzahl, prioritat, *jahr",
);

export const namesDate = headingMatcher("date, dt, day, when, data, fecha, dia, jour, *datum, am");

export const namesInstalling = headingMatcher(
  "start*, begin, install*, in service, into service, commission*, fitted, fit, fitting, fitment, mount*, deploy*, on, in, from, since, " +
    "sold, sale, purchase*, deliver*, put, activat*, implant*, laid, instal*, inicio, montag*, montaj*, montad*, entrada, " +
    "alta, puesta, colocac*, venda, venta, compra, desde, debut, mise en service, pose, monte, achat, " +
    "*einbau*, eingebaut, inbetriebnahme*, *beginn, seit, von, montiert, kauf*",
);

export const namesRemoving = headingMatcher(
  "end*, fail*, remov*, stop*, scrap*, return*, retire*, replac*, decommission*, off, out, to, until, broke*, " +
    "pulled, dismount*, dispos*, died, fim, falha*, remoc*, retirad*, retiro, desmont*, saida, salida, troca, " +
    "substitu*, baixa, baja, fin, fall*, averia*, cambio, hasta, depose, demont*, panne, defaill*, retrait, " +
    "rempla*, reforme, *ausbau*, ausgebaut, *ausfall*, ausgefallen, *ende, bis, *tausch*, stilllegung*",
);

/** When or where a unit that has not failed was last known to work. */
export const namesLatest = headingMatcher(
  "current*, latest, last, now, today, to date, as of, as at, present, extract*, export*, report date, snapshot, " +
    "atual, ultim*, hoje, actual, hoy, corte, actuel*, dernier*, aktuell*, letzte*, stichtag, heute",
);

/** A date that is no event in service. */
export const namesOtherDate = headingMatcher(
  "due, next, expir*, warranty, manufactur*, mfg, built, build, made, produc*, modified, updated, " +
    "proxim*, vencim*, garanti*, fabric*, prochain*, echeance, nachste*, herstell*, fallig*",
);

export const namesFinish = headingMatcher(
  "finish*, complet*, clos*, end*, done, restor*, resolv*, fim, termin*, conclu*, encerr*, fin, cierre, " +
    "cloture, *ende, abschluss*, erledigt, fertig*",
);

export const namesMeter = headingMatcher(
  "*odometer, odo, cuentakilometros, meter, hourmeter, reading, counter, smu, cumul*, accumul*, since new, tsn, " +
    "odometro, hodometro, horimetro, horometro, leitura, lectura, contador, acumul*, compteur, releve, " +
    "*zahler*, kilometerstand, km stand, tacho*, kumul*",
);

export const namesAsset = headingMatcher(
  "asset*, equip*, eqpt, machine*, unit, system, vehicle, truck, bus, engine, pump, compressor, turbine, aircraft, " +
    "tail, device, tag, serial, vin, fleet no, location, functional loc*, position, ativo, activo, maquina*, " +
    "veiculo, vehiculo, bomba, frota, unidad*, sistema, actif, vehicule, engin, pompe, appareil, materiel, " +
    "*anlage*, *maschine*, *fahrzeug*, *gerat*, pumpe, objekt*, aggregat, technischer platz",
);

export const namesPart = headingMatcher(
  "part, parts, component*, p n, pn, item, sku, material, assembly, subsystem, peca*, pieza*, repuesto*, " +
    "piece*, composant*, organe, *teil, teile*, komponente*, baugruppe, artikel*, sachnummer",
);

export const namesGroup = headingMatcher(
  "group*, supplier*, vendor*, maker, make, manufacturer, brand, lot, batch, design, version, variant, revision, " +
    "fleet, site, plant, line, region, type, model, material, treatment, grupo, fornecedor, proveedor, fabricante, " +
    "marca, lote, modelo, projeto, diseno, tipo, planta, fournisseur, fabricant, marque, modele, usine, " +
    "gruppe, lieferant*, hersteller, charge, los, typ, modell, variante, standort, werk",
);

export const namesOrder = headingMatcher(
  "work order*, workorder*, wo, order, job, ticket, notification, maint*, activity, action, work type, " +
    "ordem, os, orden, ot, manutencao, mantenimiento, intervenc*, ordre, intervention, bon, *auftrag*, " +
    "meldung*, *wartung*, instandhaltung*, massnahme*",
);

export const namesRemark = headingMatcher(
  "note*, comment*, remark*, descri*, text, detail*, obs, observa*, nota*, coment*, remarque*, libelle, " +
    "*bemerkung*, kommentar*, beschreibung, notiz*",
);

/** What a value of a status, reason or order type says happened. */
export type Happening = "failure" | "planned" | "check" | "running" | "ended";

const namesNoFailure = headingMatcher(
  "not fail*, non fail*, no fail*, no fault*, nff, no defect*, without fail*, sem falha*, sem defeito*, nao falh*, " +
    "sin fall*, sin averia*, no fall*, sans panne*, sans defa*, pas de panne, non defaill*, kein* ausfall, " +
    "kein* fehler, nicht ausgefallen, nicht defekt, ohne ausfall, ohne befund",
);

const namesUnplanned = headingMatcher(
  "unplanned, unscheduled, un scheduled, not planned, non scheduled, not working, not running, non functional, " +
    "not ok, nok, n i o, nio, out of order, nao program*, nao planej*, no program*, no planif*, no funciona, " +
    "nao funciona, non program*, non planif*, non prevu*, imprev*, ungeplant*, unplanmassig*, ausserplanmassig*",
);

const namesPlanned = headingMatcher(
  "planned, scheduled, schedule, prevent*, pm, ppm, pdm, predict*, proactive, precaution*, routine, periodic, " +
    "overhaul*, upgrad*, modif*, retrofit*, obsole*, time expired, life limit*, campaign, recall, sold, stolen, " +
    "servicing, mod, evolution, plano de manutencao, plan de mantenimiento, transfer*, relocat*, cannibal*, convenience, opportun*, redundant, surplus, withdrawn, test ended, end of test, " +
    "test end, test stopped, program*, planej*, planif*, predit*, revisao, atualiza*, actualiza*, melhoria, mejora, " +
    "moderniz*, modernis*, vendid*, systematique, prevu*, amelior*, mise a niveau, vendu*, geplant*, " +
    "planmassig*, vorbeug*, wartung*, vorsorg*, turnus*, uberholung, umbau, umrustung, aufrustung, verkauft",
);

const namesFailure = headingMatcher(
  "fail*, fault*, defect*, breakdown*, break down, broke*, break, corrective, cm, emergency, reactive, repair*, " +
    "malfunction*, damage*, worn, wear*, leak*, crack*, burst*, burn*, blown, seiz*, fractur*, ruptur*, fatigue*, " +
    "corro*, short*, jam*, overheat*, dead, died, bad, falh*, defeit*, quebr*, avari*, corretiv*, emergenc*, " +
    "reparo, desgast*, vazamento, trinca*, queim*, fall*, averi*, rot*ura, roto, rota, correctiv*, repara*, fuga, " +
    "quemad*, panne*, defaill*, defaut, casse*, correctif, curati*, depannage, usure, fuite, fissur*, hs, " +
    "*ausfall*, ausgefallen, *defekt*, *storung*, *schaden, *bruch, *riss, kaputt, korrektiv*, instandsetzung*, " +
    "*verschleiss*, leck*, undicht*",
);

const namesCheck = headingMatcher(
  "odometer, stand, inspect*, check*, reading*, meter, audit*, survey*, calibrat*, lubric*, lube, greas*, clean*, adjust*, test, " +
    "inspec*, leitura*, lectura*, verific*, lubrific*, limp*, calibra*, releve*, controle*, visite, graissage, " +
    "nettoyage, inspektion*, *prufung, *ablesung, zahlerstand, *kontrolle, schmierung, reinigung, kalibrierung",
);

const namesRunning = headingMatcher(
  "still, ainda, sigue, todavia, encore, toujours, noch, running, working, operating, operational, in operation, in service, in use, installed, fitted, active, alive, surviv*, censor*, suspend*, " +
    "ok, fine, good, healthy, sound, serviceable, functional, functioning, intact*, pass, passed, ongoing, on test, " +
    "on wing, standby, end of observation, end of records, funcion*, operan*, operac*, em servico, em uso, rodando, instalad*, " +
    "ativ*, censur*, sobreviv*, en servicio, en uso, en marcha, activ*, superviv*, en service, en marche, " +
    "en place, fonctionn*, actif, in betrieb, im betrieb, im einsatz, lauft, laufend, eingebaut, verbaut, " +
    "funktion*, in ordnung, i o, intakt, aktiv, zensiert",
);

const namesEnded = headingMatcher(
  "remov*, replac*, chang*, retired, scrap*, dispos*, decommission*, inactive, out of service, returned, " +
    "retirad*, substitu*, trocad*, troca, sucat*, inativ*, reemplaz*, cambi*, baja, inactiv*, fuera de servicio, " +
    "depose*, rempla*, reforme*, rebut*, ausgebaut, *tausch*, ersetzt, verschrottet, ausser betrieb, inaktiv",
);

/** In this order, since "no failure" holds "failure", and "unplanned" holds "planned". */
const HAPPENINGS: readonly [(text: string) => boolean, Happening][] = [
  [namesNoFailure, "running"],
  [namesUnplanned, "failure"],
  [namesPlanned, "planned"],
  [namesFailure, "failure"],
  [namesCheck, "check"],
  [namesEnded, "ended"],
  [namesRunning, "running"],
];

/** `ended` says that the unit was taken out, and not why. Undefined for a word that is not known. */
export function happeningIn(text: string): Happening | undefined {
  if (/^service$/i.test(text.trim())) return "planned";
  const found = HAPPENINGS.find(([names]) => names(text))?.[1];
  // "Failed at overhaul" and "planned repair" could be either.
  return found === "planned" && namesFailure(text) ? undefined : found;
}

/** True for a kind of work, as only a log of orders has it. */
export const namesKindOfWork = headingMatcher(
  "planned, unplanned, correct*, corretiv*, prevent*, cm, pm, breakdown, emergency, repair*, reparo, curati*, depannage, " +
    "korrektiv*, vorbeug*, wartung*, instandsetzung*, storung*",
);

export const saysUnknown = (text: string) => !/[\p{L}\d✓✔✗✘×]/u.test(text) || namesUnknown(text);
const namesUnknown = headingMatcher(
  "unknown, unk, unclear, tbd, tbc, pending, desconhecid*, desconocid*, pendente, pendiente, inconnu*, unbekannt, unklar",
);

/** The label of a row that sums up the rows above it. */
export const namesSummary = headingMatcher(
  "total*, subtotal*, sum, average, avg, mean, median, min, minimum, max, maximum, count, std dev*, stdev, " +
    "soma, suma, media, mediana, promedio, totais, totaux, somme, moyenne, *summe, gesamt*, mittelwert, durchschnitt",
);
