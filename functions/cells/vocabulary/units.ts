import { normalise } from "../grid";
import { headingMatcher, headingWords } from "./words";

/** For each unit of age: the words that name it by themselves, then those that could be something else. */
const UNITS: readonly [unit: string, plain: string, doubtful: string][] = [
  [
    "hours",
    "hours hrs hr horas heures stunden betriebsstunden laufstunden",
    "h hs hour hora heure stunde std",
  ],
  ["days", "days dias jours tage tagen", "d j day dia jour tag"],
  ["weeks", "weeks wks semanas semaines wochen", "w wk week semana semaine woche"],
  ["months", "months mths mos meses monate monaten", "mo mth month mes mois monat"],
  ["years", "years yrs anos ans annees jahre jahren", "y yr year ano an annee jahr"],
  ["minutes", "minutes mins minutos minuten", "min minute minuto"],
  ["seconds", "seconds secs segundos secondes sekunden", "s sec seg sek second"],
  ["cycles", "cycles ciclos zyklen lastwechsel lastspiele schaltspiele", "cyc cycle ciclo zyklus"],
  ["km", "km kms kilometers kilometres quilometros kilometros kilometer kilometre", ""],
  ["miles", "miles milhas millas meilen", "mi mile"],
  ["starts", "starts partidas arranques demarrages", ""],
  ["operations", "operations ops operacoes operaciones actuations betatigungen", ""],
  ["revolutions", "revolutions revs revolucoes revoluciones umdrehungen", "rev"],
  ["landings", "landings pousos aterrizajes atterrissages landungen", ""],
];

const unitsBy = (list: 1 | 2) =>
  new Map(UNITS.flatMap((row) => (row[list].match(/\S+/g) ?? []).map((word) => [word, row[0]])));
const [PLAIN, DOUBTFUL] = [unitsBy(1), unitsBy(2)];

/** The unit that a word after a number names, as an English plural: "h" and "Stunden" are "hours". */
export function unitOfWord(word: string): string | undefined {
  const text = normalise(word).replace(/\.$/, "");
  return PLAIN.get(text) ?? DOUBTFUL.get(text);
}

/** True for a heading with a word for age itself, whatever its unit. */
export const namesAge = headingMatcher(
  "time, times, age, ages, life, lives, lifetime*, lifespan, ttf, tbf, runtime, uptime, duration, mileage, " +
    "odometer, usage, tempo, tempos, vida, idade, duracao, quilometragem, horimetro, tiempo, tiempos, edad, " +
    "duracion, kilometraje, horometro, temps, duree, vie, kilometrage, zeit, alter, dauer, *lebensdauer, " +
    "laufzeit, standzeit, betriebszeit, betriebsdauer, ausfallzeit, nutzungsdauer, laufleistung, kilometerstand",
);

/** The unit of age that a heading names, such as "hours" in "Life (h)". "Month" and "F/S" name none. */
export function unitInHeading(heading: string): string | undefined {
  const words = headingWords(heading);
  const plain = words.find((word) => PLAIN.has(word));
  if (plain) return PLAIN.get(plain);
  const bracketed = /\s[([]\s*(\p{L}+)\.?\s*[)\]]/u.exec(heading)?.[1];
  // Watts, joules and siemens, unless the heading names an age.
  const isOtherUnit = /^[WJS]$/.test(bracketed ?? "") && !namesAge(heading);
  if (bracketed && !isOtherUnit && unitOfWord(bracketed)) return unitOfWord(bracketed);
  return words.length > 1 && namesAge(heading) ? DOUBTFUL.get(words[words.length - 1]) : undefined;
}

const MULTIPLES = [
  ["million", /\b(millions?|mio|milh[oõ]es|millones)\b|[x×*] ?(10\^6|1e6|1[.,' ]?000[.,' ]?000)\b/i],
  [
    "thousand",
    /\b(thousands?|tsd|tausend|milhares|milliers)\b|[x×*] ?(10\^3|1e3|1[.,' ]?000)\b|\b1?000s\b|'000\b/i,
  ],
] as const;

/** "thousand" for a heading such as "Cycles (x1000)" or "Life (1000 km)". */
export function multipleInHeading(heading: string): string | undefined {
  const [, word = ""] = /\((?:1[.,' ]?000|mil) (\p{L}+)\)/u.exec(heading) ?? [];
  return unitOfWord(word) ? "thousand" : MULTIPLES.find(([, names]) => names.test(heading))?.[0];
}

/** Like `unitInHeading`, without the words and capitals that are as often something else: "Interval starts", "Seal (H)". */
export const evidentUnitIn = (heading: string): string | undefined =>
  unitInHeading(heading.replace(/\b(starts|operations|ops)\b/gi, "").replace(/\b[A-Z]\b/g, ""));

const mayHaveScale = headingMatcher("t, temp, *temperatur*, deg, degree*, grau*, grado*, degre*, grad");
const SCALES = { celsius: "C", centigrade: "C", kelvin: "K", kelvins: "K", fahrenheit: "F" } as const;

/** The scale that a heading such as "Temperature (K)", "temp_F" or "°C" names. */
export function temperatureUnitIn(heading: string): "C" | "K" | "F" | undefined {
  const words = headingWords(heading);
  const named = Object.entries(SCALES).find(([name]) => words.includes(name));
  if (named) return named[1];
  if (heading.trim() === "K") return "K";
  const text = normalise(heading.replaceAll("º", "°"));
  const letter =
    /(?:°|\bdeg) ?([ckf])\b/.exec(text)?.[1] ??
    /[([] ?([ckf]) ?[)\]]/.exec(text)?.[1] ??
    (mayHaveScale(heading) ? words.findLast((word) => /^[ckf]$/.test(word)) : undefined);
  return letter?.toUpperCase() as "C" | "K" | "F" | undefined;
}
