// Headings of the columns that stand beside lives. Formulas depend on them, to tell what may be left unread.
import { headingMatcher, headingWords, phraseSet } from "./words";

/** What sorts units into groups, and so says nothing of which ones failed. */
export const namesGrouping = headingMatcher(
  "group*, supplier, vendor, maker, brand, lot, batch, design, version, variant, model, material, class, shift, " +
    "night, line, plant, site, factory, region, machine, operator, coated, coating, treated, treatment, " +
    "modified, sex, gender, part, component, wheel, tyre, tire, wing, engine, lane, grupo, fornecedor, lote, turno, " +
    "linha, peca, componente, roda, proveedor, linea, pieza, rueda, groupe, fournisseur, equipe, ligne, piece, " +
    "composant, roue, gruppe, lieferant, charge, schicht, linie, werk, bauteil, rad",
);

const namesKind = headingMatcher(
  "group*, type, code, problem, supplier, lot, batch, design, grupo, tipo, groupe, gruppe",
);
const ONLY_LABELS = phraseSet(
  "failure, failures, part, failed part, component, failed component, item, issue, symptom, description, " +
    "category, what failed, what broke, falha, falla, panne, peca, pieza, componente, composant, bauteil, fehler",
);

/** True for text that heads a column of labels, and is unlikely to be one of them. */
export const namesLabels = (heading: string): boolean =>
  namesKind(heading) || ONLY_LABELS.has(headingWords(heading).join(" "));

export const namesSide = headingMatcher("side, hand, position, lado, cote, seite");
export const namesSetting = headingMatcher("condition, condicao, condicion");
export const saysDate = headingMatcher("date, data, fecha, *datum");

export const namesAtRisk = headingMatcher("at risk, n risk, em risco, en riesgo, a risque, unter risiko");

/** A cell that tells of a part which was taken off before it failed, or is still on. */
export const hintsAtSuspension = headingMatcher(
  "pm, preventive, preventative, planned, scheduled, installed, withdrawn, preventiva, preventivo, preventif, geplant",
);

/** Too loose for an age, unless no other column names one. */
export const hintsAtAge = headingMatcher(
  "distance, distancia, strecke, exposure, tsn, tso, csn, mis, kilocycles, kcycles, hour, cycle",
);

const ANY_NUMBERS = phraseSet(
  "number, no, nr, num, nbr, numero, zahl, amount, total, weight, weights, wt, w",
);
const OF_UNITS = phraseSet(
  "nombre, items, parts, vehicles, machines, specimens, samples, cases, returns, claims, repeats, replicates, " +
    "sample size, population, pumps, motors, engines, devices, components, bearings, valves, assets, systems",
);

/** A heading such as "Vehicles", which can only count them. */
export const namesUnits = (heading: string): boolean => OF_UNITS.has(headingWords(heading).join(" "));

/** A count, or else a serial number or a measurement. */
export const hintsAtCount = (heading: string): boolean =>
  /^\s*(#|n[°º]\.?)\s*$/i.test(heading) ||
  ANY_NUMBERS.has(headingWords(heading).join(" ")) ||
  namesUnits(heading);
