// The stresses of a test: which columns hold them, how they act, and the unit of a temperature.
import {
  namesOtherStress,
  namesStress,
  namesTemperature,
} from "../../../functions/cells/vocabulary/measureWords";
import { temperatureUnitIn } from "../../../functions/cells/vocabulary/units";
import { listed } from "../../../src/wording";
import type { ChoiceField, Field, NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import type { Expr } from "../../formula/expr";
import { cluesOf } from "../assign";
import {
  countOfValues,
  filledValues,
  isConstant,
  isFlags,
  isIdentifier,
  isNamedAsAge,
  isNumbers,
  looksLikeCounts,
  repeats,
} from "../columnKinds";
import { likely, sure, type Role } from "../role";
import type { DataColumn } from "../table";

const varies = (column: DataColumn) => isNumbers(column) && !isConstant(column) && !isNamedAsAge(column);
/** "358 K" as "358 (K)", where a bare letter is known for a unit. */
export const withUnitSetOff = (text: string) => text.replace(/(\d) ?([CKF])\b/, "$1 ($2)");
const headingWithCell = (column: DataColumn) =>
  `${column.heading} ${withUnitSetOff(String(filledValues(column)?.[0]?.value ?? ""))}`;
const isTemperature = (column: DataColumn) => varies(column) && namesTemperature(headingWithCell(column));
const isOtherStress = (column: DataColumn) => varies(column) && namesOtherStress(column.heading);

export const isNamedAsStress = (column: DataColumn) =>
  isTemperature(column) || isOtherStress(column) || (varies(column) && namesStress(column.heading));

const MOST_LEVELS = 8;
/** A few values in many rows each, beside a column of many values, are the levels of a test beside its lives. */
const hasLevels = (column: DataColumn) =>
  varies(column) &&
  !isFlags(column) &&
  !looksLikeCounts(column) &&
  countOfValues(column) <= Math.min(MOST_LEVELS, column.filled / 3);
const isSpread = (column: DataColumn) => isNumbers(column) && !repeats(column) && !isIdentifier(column);

const ANY_STRESS: Role = {
  id: "stress",
  label: "Stress",
  hint: "A temperature, or a voltage, load or speed.",
  holds: "number",
  inHeadings: true,
};

export const STRESS: Role = {
  ...ANY_STRESS,
  clues: [
    sure(isTemperature),
    sure(isNamedAsStress),
    sure(
      (column, table) =>
        hasLevels(column) && table.columns.filter(hasLevels).length === 1 && table.columns.some(isSpread),
    ),
    likely((column) => varies(column) && repeats(column) && !isFlags(column) && !looksLikeCounts(column)),
    ...cluesOf(ANY_STRESS),
  ],
};

export const SECOND_STRESS: Role = {
  id: "secondStress",
  label: "Second stress",
  hint: "Only if the first is a temperature and something else was raised too.",
  holds: "number",
  optional: true,
  clues: [sure((column, table) => isOtherStress(column) && table.columns.some(isTemperature))],
};

/** What the sheet shows of the first stress: the words over it, and its values. */
export interface StressSeen {
  readonly name: string;
  readonly words: string;
  readonly levels: readonly number[];
}

export function stressIn(study: Study, column: DataColumn): StressSeen {
  return study.once("stress seen", () => ({
    name: column.name,
    words: headingWithCell(column),
    levels: [...new Set(column.values.subarray(0, 5000))].filter(Number.isFinite).sort((a, b) => a - b),
  }));
}

const someLevels = ({ levels }: StressSeen) => listed(levels.slice(0, 3).map(String));

function relationField(seen: StressSeen): ChoiceField {
  const [isHeat, isOther] = [namesTemperature(seen.words), namesOtherStress(seen.words)];
  // No test raises a temperature to under 30 degrees of any scale.
  const isPower = !isHeat && (isOther || seen.levels.every((level) => level > 0 && level < 30));
  return {
    kind: "choice",
    id: "relation",
    label: "How stress shortens life",
    ask:
      isHeat || isOther
        ? undefined
        : `Is “${seen.name}” (${someLevels(seen)}) a temperature, or another stress?`,
    initial: isPower ? "power" : "arrhenius",
    released: { answer: /volt|load|speed|pressure|humid/i.test(seen.name) ? "power" : "arrhenius" },
    choices: [
      { value: "arrhenius", label: "Arrhenius: temperature" },
      { value: "eyring", label: "Eyring: temperature" },
      { value: "power", label: "Inverse power: voltage, load, speed" },
    ],
  };
}

const SYMBOLS: Record<string, string> = { C: "°C", K: "K", F: "°F" };
/** Few tests run hotter than this in °C, so a higher figure with no unit is asked about. */
const HOTTEST_CELSIUS = 200;

/** Tests are mostly set at round figures in °C, which shows through in the other scales. */
function likeliestUnit(levels: readonly number[]): string {
  const areRound = (celsius: (level: number) => number) =>
    levels.every((level) => Math.abs(celsius(level) - 5 * Math.round(celsius(level) / 5)) < 0.2);
  const isWarm = levels[0] >= 273;
  if (isWarm && areRound((kelvin) => kelvin - 273)) return "K";
  if (levels[0] > 100 && areRound((degrees) => (degrees - 32) / 1.8) && !areRound(Number)) return "F";
  return isWarm ? "K" : "C";
}

function temperatureUnitField(seen: StressSeen): ChoiceField {
  const stated = temperatureUnitIn(seen.words);
  const initial = stated ?? likeliestUnit(seen.levels);
  const isOpen = !stated && (initial !== "C" || seen.levels.some((level) => level > HOTTEST_CELSIUS));
  return {
    kind: "choice",
    id: "temperatureUnit",
    label: "Unit of temperature",
    ask: isOpen ? `Is “${seen.name}” (${someLevels(seen)}) in °C, kelvin or °F?` : undefined,
    initial,
    advanced: stated !== undefined,
    released: { answer: "C", misleads: `“${seen.name}” is read in °C, but looks like ${SYMBOLS[initial]}.` },
    choices: Object.entries(SYMBOLS).map(([value, label]) => ({ value, label })),
  };
}

const isHeated = (study: Study, seen: StressSeen) =>
  study.has(SECOND_STRESS) || study.answer(relationField(seen)) !== "power";

/** " °C" after a temperature, and nothing after another stress. */
export const symbolAfter = (study: Study, seen: StressSeen) =>
  isHeated(study, seen) ? ` ${SYMBOLS[String(study.answer(temperatureUnitField(seen)))] ?? ""}` : "";

export function useField(study: Study, seen: StressSeen): NumberField {
  const hint = `In${symbolAfter(study, seen) || " the same unit"}, as the test's ${someLevels(seen)}.`;
  return { kind: "number", id: "useStress", label: "Stress in normal use", hint, is: "any" };
}

export const SECOND_USE: NumberField = {
  kind: "number",
  id: "secondUseStress",
  label: "Second stress in normal use",
  is: "positive",
};

export function stressFields(study: Study, seen: StressSeen): Field[] {
  return [
    useField(study, seen),
    study.has(SECOND_STRESS) ? SECOND_USE : relationField(seen),
    ...(isHeated(study, seen) ? [temperatureUnitField(seen)] : []),
  ];
}

/** The arguments `relation` and `unit`. The unit is part of the reading, and so no cell of the report. */
export function relationAndUnit(study: Study, seen: StressSeen): { relation: Expr; unit: Expr } {
  const field = temperatureUnitField(seen);
  return {
    relation: study.has(SECOND_STRESS) ? "arrhenius-power" : study.input(relationField(seen)),
    unit: isHeated(study, seen) ? study.answer(field) : null,
  };
}
