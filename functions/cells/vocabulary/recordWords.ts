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
  !namesNumberOf(heading) &&
  (namesNumbering(heading) || /#|\bn[°º]/i.test(heading) || THINGS.has(headingWords(heading).join(" ")));

/** "Nº de válvulas" counts them, where "Nº de serie" and "Nº de válvula" name one. */
export const namesNumberOf = (heading: string) =>
  /^(n[°ºo.]*|num|n[uú]mero|nombre|nbre) ?d(e |['’])(?!ch.ssis)\p{L}+[sx]$/iu.test(heading.trim());

export const namesMoney = (heading: string) => /[$€£¥]/.test(heading) || namesCost(heading);
const namesCost = headingMatcher(
  "cost*, price*, amount, spend, usd, eur, gbp, brl, chf, mxn, custo*, preco*, valor, precio*, importe, " +
    "cout*, prix, montant, *kosten, *preis, betrag",
);

/** A time that is no life: how long a job took, or a rating. */
export const namesOtherTime = headingMatcher(
  "down, downtime, outage, labor, labour, man hours, manhours, wrench, repair time, repair hours, " +
    "time to repair, ttr, mttr, mtbf, lead time, response, wait*, delay, warranty period, warranty months, rated, " +
    "design life, target, expected, nominal, interval, parad*, paro, mao de obra, mano de obra, tempo de reparo, " +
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

/** "Date on" is when it was fitted, but "Went dark on" is not. */
export const namesInstalling = (heading: string) =>
  namesFitting(heading) ||
  /^((date|day|hours|km|miles|time) )?(on|in)( date)?$/.test(headingWords(heading).join(" "));

const namesFitting = headingMatcher(
  "start*, begin, install*, in service, into service, commission*, fitted, fit, fitting, fitment, mount*, deploy*, energi*, from, since, " +
    "sold, sale, purchase*, deliver*, put, activat*, implant*, laid, instal*, inicio, montag*, montaj*, montad*, entrada, " +
    "alta, puesta, colocac*, venda, venta, compra, desde, debut, mise en service, pose, monte, achat, " +
    "*einbau*, eingebaut, inbetriebnahme*, *beginn, seit, von, montiert, kauf*",
);

export const namesRemoving = headingMatcher(
  "end*, fail*, malfunct*, breakdown*, fault*, defect*, remov*, stop*, scrap*, return*, retire*, replac*, decommission*, off, out, to, until, broke*, " +
    "pulled, withdrawn, dismount*, dispos*, died, fim, desativ*, falha*, avaria*, quebra*, remoc*, retirad*, retiro, desmont*, saida, salida, troca, " +
    "substitu*, baixa, baja, fin, fall*, averia*, cambio, hasta, depose, demont*, panne, defaill*, retrait, " +
    "rempla*, reforme, hors service, stillgelegt, ausgemustert, ausser*betrieb*, *ausbau*, ausgebaut, *ausfall*, ausgefallen, *storung*, gestort, *schaden*, defekt*, *ende, bis, *tausch*, stilllegung*",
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
  "*odometer, hubometer, odo, cuentakilometros, meter, hourmeter, reading, counter, smu, cumul*, accumul*, since new, tsn, " +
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
    "fleet, site, plant, line, region, type, model, material*, treatment, grupo, fornecedor, proveedor, fabricante, " +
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

/** The label of a row that sums up the rows above it. */
export const namesSummary = headingMatcher(
  "total*, subtotal*, sum, average, avg, mean, median, min, minimum, max, maximum, count, std dev*, stdev, " +
    "soma, suma, media, mediana, promedio, totais, totaux, somme, moyenne, *summe, gesamt*, mittelwert, durchschnitt",
);

/** A word that only starts like a summary: "Totalausfall" and "totalled" are ways to fail. */
export const isLongerThanSummary = (text: string) =>
  /^(total|gesamt)\p{L}{3}/iu.test(text.trim()) && !/(summe|ergebnis|zahl|menge|wert|betrag)\W*$/i.test(text);

export const namesAllUnits = headingMatcher(
  "at risk, inspected, tested, examined, checked, sample size, entering, em risco, inspecionad*, testad*, " +
    "en riesgo, inspeccionad*, ensayad*, a risque, inspecte*, teste*, gepruft*, getestet*, unter risiko",
);

/** The units that a test began with, which may stand again in each of its rows. */
export const namesTestSize = headingMatcher("on test, in test, em teste, en ensayo, en essai, pruflinge");

export const namesRepairs = headingMatcher(
  "repairs, breakdowns, faults, incidents, stoppages, reparos, quebras, averias, reparaciones, pannes, " +
    "reparations, storungen, reparaturen",
);

export const namesPeriod = headingMatcher(
  "period*, month, week, quarter, year, day, phase, mes, semana, trimestre, ano, fase, mois, semaine, annee, " +
    "monat, woche, kw, quartal, jahr",
);

export const namesDuration = headingMatcher(
  "duration, dwell, hold, length, duracao, duracion, duree, *dauer, haltezeit",
);

export const namesTotalSoFar = headingMatcher("total, end, to, until, fim, fin, ende");

export const namesOwnAge = headingMatcher("age, idade, edad, alter");

export const namesKind = headingMatcher(
  "typ*, *typ, kind, class*, categ*, model*, tipo*, clase, nature, *art",
);

export const namesReason = headingMatcher("reason*, why, motiv*, razon, raison, motif, *grund");

/** One side of the span between two inspections. */
export const namesInspection = headingMatcher(
  "seen, ok, good, insp*, found, lower, upper, left, right, bound, control*, *prufung",
);
