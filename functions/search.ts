import type { WorksheetFunction } from "./definition";

/** Whether every word of `query` stands somewhere in what is said of the function. */
export function matches({ id, help, returns, parameters, keywords = [] }: WorksheetFunction, query: string) {
  const named = parameters.flatMap(({ name, words = [] }) => [name, ...words]);
  const text = [id, help, returns, ...named, ...keywords].join(" ").toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
