// What each value of a status, reason or cause column says of its unit, and how sure that is.
import { normalise } from "../../functions/cells/grid";
import {
  happeningIn,
  namesKindOfWork,
  saysOnlyFailure,
  saysUnknown,
  type Happening,
} from "../../functions/cells/vocabulary/happenings";
import { headingSays } from "../../functions/cells/vocabulary/headings";
import { isNoCause } from "../../functions/cells/vocabulary/placeholders";
import { namesInstalling, namesReason, namesRemoving } from "../../functions/cells/vocabulary/recordWords";
import { flagMeaning, statusOfWord, yesOrNo } from "../../functions/cells/vocabulary/statusWords";
import { FAILED, SUSPENDED } from "../../src/data/lifeData";
import type { Plain } from "../cell";
import { isGap, keyOf } from "./profile";
import { standardMeanings } from "./standardCodes";

export interface Meaning {
  readonly is: Exclude<Happening, "ended">;
  /** Otherwise it is a suggestion, to be asked about. */
  readonly isEvident: boolean;
}

const evident = (is: Meaning["is"]): Meaning => ({ is, isEvident: true });
const suggested = (is: Meaning["is"]): Meaning => ({ is, isEvident: false });

/** What the rest of the table shows of a value, whatever its word. */
export type Witness = (value: Plain) => Meaning | undefined;

/** What a word says by itself. A single letter says nothing without its fellows. */
export function wordMeaning(value: Plain): Happening | undefined {
  if (typeof value !== "string" || value.length < 2 || isGap(value)) return undefined;
  // PM3 may be a paper machine, and PM01 is as often a breakdown as a plan.
  if (/^pm\W?\d+$/i.test(value)) return undefined;
  const status = statusOfWord(value);
  if (status === FAILED) return "failure";
  return status === SUSPENDED && normalise(value) !== "right" ? "running" : happeningIn(value);
}

/** "Failed" itself, as against a way of failing. */
export const saysFailed = (value: Plain) => typeof value === "string" && statusOfWord(value) === FAILED;

/** "Installed" tells of an event, where "In service" tells of a state. */
export const saysFitted = (value: Plain) =>
  typeof value === "string" && namesInstalling(value) && statusOfWord(value) === undefined;

/** Some of the values are ways to fail, and none says no more than that a unit failed or was repaired. */
export const areWaysToFail = (values: readonly Plain[]) =>
  values.some((value) => wordMeaning(value) === "failure") &&
  !values.some((value) => saysFailed(value) || namesKindOfWork(String(value))) &&
  values.filter((value) => !isNoCause(value) && (wordMeaning(value) ?? "failure") === "failure").length > 1 &&
  // Of two values, one that is not known is more likely the other state.
  (values.length > 2 || values.every(wordMeaning));

/** One entry stands for every failure, and another is planned, so the rest are more likely plans too. */
function hasOneFailure(values: readonly Plain[]): boolean {
  const failures = values.filter((value) => wordMeaning(value) === "failure");
  const hasPlan = values.some((value) => wordMeaning(value) === "planned");
  return hasPlan && failures.length === 1 && saysOnlyFailure(String(failures[0]));
}

/** A heading such as "Status (1 = failed, 2 = removed)". */
function legendMeaning(heading: string, value: Plain): Happening | undefined {
  const entries = heading.matchAll(/([\p{L}\d]+) ?[=:] ?([^,;/=)]+?)(?=$|[,;/)]| [\p{L}\d]+ ?[=:])/gu);
  const [, , words] = [...entries].find(([, code]) => keyOf(code) === keyOf(value)) ?? [];
  return words ? wordMeaning(words) : undefined;
}

/** Yes and no in any spelling, with S for "sim" or "sí" and O for "oui" beside an N, and a cross beside gaps. */
export function flagsIn(values: readonly Plain[]): boolean[] | undefined {
  const hasN = values.some((value) => keyOf(value) === "n");
  const flags = values.map((value) => {
    const key = normalise(String(value));
    if (/^(1|true|verdadeiro|verdadero|vrai|wahr|tak|x|[✓✔×])$/.test(key) || (hasN && /^[so]$/.test(key)))
      return true;
    return /^(0|false|falso|faux|falsch|nee|nej|nie)$/.test(key) || isGap(value) ? false : yesOrNo(value);
  });
  return values.every(isGap) || flags.includes(undefined) ? undefined : (flags as boolean[]);
}

/** What a yes means under a heading; undefined if the heading does not say, and `unclear` if tools disagree. */
export function yesMeans(heading: string): Happening | "unclear" | undefined {
  const meaning = flagMeaning(heading);
  if (meaning) return meaning === "suspension" ? "running" : meaning;
  return headingSays(heading, "failures") ? "failure" : happeningIn(heading);
}

function ofFlags(flags: readonly boolean[], values: readonly Plain[], heading: string) {
  const yes = yesMeans(heading);
  if (yes === "unclear") return flags.map(() => undefined);
  const areBits = values.every((value) => typeof value !== "string" || /^[01]?$/.test(value));
  // By convention 1 is a failure, where the heading says no more than "status".
  const isSaid = yes ? yes !== "ended" && yes !== "check" : areBits && headingSays(heading, "status");
  const [ofYes, ofNo] =
    yes === "running" || yes === "planned" ? [yes, "failure" as const] : (["failure", "running"] as const);
  // Beside both a yes and a no, a gap is no answer.
  const hasBoth = flags.includes(true) && flags.some((flag, i) => !flag && !isGap(values[i]));
  return flags.map((flag, i) =>
    hasBoth && isGap(values[i]) ? undefined : { is: flag ? ofYes : ofNo, isEvident: isSaid },
  );
}

/** Gaps, and words that are not known, take their meaning from the company they keep. */
function byCompany(
  value: Plain,
  others: readonly (Happening | undefined)[],
  amongCauses: boolean,
): Meaning | undefined {
  const [hasFailure, hasOther] = [
    others.includes("failure"),
    others.some((is) => is && is !== "failure" && is !== "ended"),
  ];
  if (wordMeaning(value) === "ended") return hasFailure ? evident("planned") : suggested("failure");
  if (isGap(value)) return hasFailure === hasOther ? undefined : evident(hasFailure ? "running" : "failure");
  if (typeof value === "string" && saysUnknown(value)) return undefined;
  if (amongCauses) return suggested("failure");
  if (hasFailure) return suggested(hasOther ? "planned" : "running");
  return hasOther ? suggested("failure") : undefined;
}

function ofStatuses(values: readonly Plain[], heading: string): (Meaning | undefined)[] {
  const flags = flagsIn(values);
  if (flags) return ofFlags(flags, values, heading);
  const filled = values.filter((value) => !isGap(value));
  const standard = standardMeanings(filled, heading);
  const words = values.map((value): Happening | undefined => {
    const code = standard[filled.indexOf(value)];
    return code === undefined ? wordMeaning(value) : code === SUSPENDED ? "running" : "failure";
  });
  // Entries in only some rows, none of them known, are most likely what went wrong.
  if (filled.length < values.length && words.every((is) => !is))
    return values.map((value) => suggested(isGap(value) ? "running" : "failure"));
  const amongCauses = areWaysToFail(values) && !hasOneFailure(values);
  return words.map((is, i) =>
    is && is !== "ended" ? evident(is) : byCompany(values[i], words, amongCauses),
  );
}

/** A part of a vehicle as well as a unit that has not failed; and letters that may be codes of causes. */
const mayBeACause = (value: Plain) => /^(suspension|suspensao|s|c)$/.test(normalise(String(value)));

function ofCauses(values: readonly Plain[], heading: string): (Meaning | undefined)[] {
  // Under "Failure mode" every entry is a failure. Under "Reason for removal" it need not be.
  const isOfRemovals = namesReason(heading) || (namesRemoving(heading) && happeningIn(heading) !== "failure");
  const keys = new Set(values.map(keyOf));
  const hasSurvivors = values.some((value) => isNoCause(value) && !mayBeACause(value));
  const areOthersPlanned = values.some(saysFailed) || (isOfRemovals && hasOneFailure(values));
  const hasNamedCause = values.some((value) => !isNoCause(value) && !saysFailed(value));
  return values.map((value) => {
    if (keyOf(value) === "c" && keys.has("a") && keys.has("b")) return evident("failure");
    // Nobody marks survivors with both letters.
    if (mayBeACause(value) && hasNamedCause && keys.has("c") && keys.has("s")) return suggested("failure");
    if (mayBeACause(value) && hasNamedCause) return suggested(hasSurvivors ? "failure" : "running");
    if (isNoCause(value)) return evident("running");
    const is = wordMeaning(value);
    if (is === "failure") return evident(is);
    // "Running gear" is a cause, where the units that run are marked otherwise.
    if (is === "running" && hasSurvivors && !isOfRemovals) return suggested("failure");
    if (is && is !== "ended")
      return { is: is === "check" ? "planned" : is, isEvident: isOfRemovals && is !== "check" };
    if (!isOfRemovals && !is) return evident("failure");
    return typeof value === "string" && saysUnknown(value)
      ? undefined
      : suggested(areOthersPlanned ? "planned" : "failure");
  });
}

/** The meaning of each value, or undefined where nothing tells. A witness settles what the words leave open. */
export function meaningsOf(
  values: readonly Plain[],
  heading: string,
  { areCauses = headingSays(heading, "cause"), witness }: { areCauses?: boolean; witness?: Witness } = {},
): (Meaning | undefined)[] {
  const byWords = (areCauses ? ofCauses : ofStatuses)(values, heading);
  const known = values.map((value, i) => {
    const legend = legendMeaning(heading, value);
    if (legend) return evident(legend === "ended" ? "planned" : legend);
    const [word, seen] = [byWords[i], witness?.(value)];
    if (!word?.isEvident) return seen?.isEvident || !word ? seen : word;
    const disagree = seen && (seen.is === "failure") !== (word.is === "failure") && !wordMeaning(value);
    return disagree ? { ...(seen.isEvident ? seen : word), isEvident: false } : word;
  });
  // Of two values, the one that is left has the other meaning.
  const other =
    values.length === 2 && known.find((meaning) => meaning && !isGap(values[known.indexOf(meaning)]));
  if (!other) return known;
  const isPlain = (value: Plain) => typeof value !== "string" || isGap(value) || !saysUnknown(value);
  return known.map(
    (meaning, i) =>
      meaning ?? (isPlain(values[i]) ? suggested(other.is === "failure" ? "running" : "failure") : undefined),
  );
}
