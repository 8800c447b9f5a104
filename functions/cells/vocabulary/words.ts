import { normalise } from "../grid";

/** The words of a heading, normalised: "TimeToFailure_(h)" has time, to, failure and h. */
export function headingWords(heading: string): string[] {
  const spaced = heading.replace(/\p{L}\p{Ll}(?=\p{Lu})/gu, "$& ");
  return (
    normalise(spaced)
      .replaceAll("ß", "ss")
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

/**
 * Tells whether a heading holds one of the comma-separated phrases, as whole words. `stem*` matches the
 * start of a word, `*stem` its end and `*stem*` any part, as German compounds need.
 */
export function headingMatcher(phrases: string): (heading: string) => boolean {
  const patterns = phrases
    .split(",")
    .map((phrase) => normalise(phrase).match(/[\p{L}*]+|\d+/gu) ?? [])
    .filter((words) => words.length > 0)
    .map((words) => words.join(" ").replaceAll("*", "\\S*"));
  const pattern = new RegExp(` (?:${patterns.join("|")}) `);
  // A heading is short. The cut keeps a page of text from costing time.
  return (heading) => pattern.test(` ${headingWords(heading.slice(0, 200)).join(" ")} `);
}

/** The phrases of a comma-separated list. */
export const phraseSet = (phrases: string): ReadonlySet<string> => new Set(phrases.split(", "));
