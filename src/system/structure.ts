import { InputError } from "../errors";
import { LIMITS, requireWithin } from "../limits";
import { counted } from "../wording";

/** `at` is a place in the text, counted from 1. */
export interface PartName {
  readonly name: string;
  readonly at: number;
}

/** Works while at least `needed` of its members do: all of them in series, one in parallel. */
export interface Block {
  readonly needed: number;
  readonly members: readonly Structure[];
}

export type Structure = PartName | Block;

const QUOTED = /"([^"]*)"|'([^']*)'(?=\s*(?:[,;)]|$))/y;
const BARE = /[^(),;]*/y;
const SPACE = /\s*/y;
const K_OF_N = /^(\d+)[ -]*(?:of|oo|out[ -]*of)[ -]*(\d*)$/;

export function structureError(at: number, complaint: string): InputError {
  return new InputError(`structure, at character ${at}: ${complaint}`);
}

export const shortened = (text: string): string => `"${text.length > 24 ? `${text.slice(0, 23)}…` : text}"`;

/** How many of a block's members must work, given their number. */
function ruleFor(word: string, at: number): (members: number) => number {
  const kind = word.toLowerCase();
  if (kind === "series") return (members) => members;
  if (kind === "parallel") return () => 1;
  const [, needed, stated] = K_OF_N.exec(kind) ?? [];
  if (!needed) {
    const found = word ? `${shortened(word)} is no kind of block` : 'a "(" has no kind of block before it';
    throw structureError(at, `${found}. Use series, parallel, or a number and "of", such as 2of.`);
  }
  return (members) => {
    const has = `${shortened(word)} has ${counted(members, "member")}`;
    if (stated && Number(stated) !== members)
      throw structureError(at, `${has}. Correct the number or the list.`);
    if (Number(needed) >= 1 && Number(needed) <= members) return Number(needed);
    throw structureError(at, `${has}, so the number that must work is from 1 to ${members}.`);
  };
}

/** Reads text such as `series(pump, parallel(a, b), 2of(c, d, e))`. A name in quotes may hold commas. */
export function parseStructure(text: string): Structure {
  requireWithin(text.length, LIMITS.structureLength, "characters in structure", "Use shorter names.");
  let next = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = next;
    const match = pattern.exec(text);
    if (match) next = pattern.lastIndex;
    return match;
  };
  const expected = (what: string) => {
    const found = next < text.length ? `found ${shortened(text.slice(next))}` : "the text ends";
    return structureError(next + 1, `expected ${what}, but ${found}.`);
  };

  function member(depth: number): Structure {
    take(SPACE);
    const at = next + 1;
    const quoted = take(QUOTED);
    const word = (quoted ? (quoted[1] ?? quoted[2]) : (take(BARE)?.[0] ?? "")).trim();
    if (quoted || text[next] !== "(") {
      if (word === "") throw expected("a part's name or a block");
      return { name: word, at };
    }
    if (depth >= LIMITS.structureDepth) {
      throw structureError(
        at,
        `the nesting is too deep: the limit is ${LIMITS.structureDepth} nested blocks. Flatten them.`,
      );
    }
    const rule = ruleFor(word, at);
    const members: Structure[] = [];
    do {
      next++;
      members.push(member(depth + 1));
      take(SPACE);
    } while (text[next] === "," || text[next] === ";");
    if (text[next] !== ")") throw expected(`a comma, or the ")" parenthesis that closes ${shortened(word)}`);
    next++;
    return { needed: rule(members.length), members };
  }

  const structure = member(0);
  take(SPACE);
  if (next < text.length) throw expected("the end of the structure");
  return structure;
}

/** Every mention of a part, in the order of the text. */
export function partsOf(structure: Structure): PartName[] {
  return "name" in structure ? [structure] : structure.members.flatMap(partsOf);
}
