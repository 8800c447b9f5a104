import { InputError } from "../errors";
import { LIMITS } from "../limits";
import { partsOf, type Structure } from "./structure";

/** A question about one part, with the node to go to on each answer. */
export interface Decision {
  readonly part: number;
  readonly ifWorking: number;
  readonly ifFailed: number;
}

export const SYSTEM_FAILED = 0;
export const SYSTEM_WORKS = 1;

/**
 * A binary decision diagram (Bryant, 1986). Nodes 0 and 1 are the outcomes, a node leads only to earlier
 * ones, and the last is the start. No path asks about a part twice, so shared parts are counted exactly.
 */
export type Diagram = readonly Decision[];

/** Building passes through more nodes than the finished diagram keeps. */
const MOST_STEPS = 5 * LIMITS.diagramNodes;

const OUTCOMES = [SYSTEM_FAILED, SYSTEM_WORKS].map((id) => ({ part: Infinity, ifWorking: id, ifFailed: id }));

function tooComplex(): InputError {
  const limit = LIMITS.diagramNodes.toLocaleString("en-US");
  return new InputError(
    `structure is too complex to solve exactly: it passes the limit of ${limit} decision nodes. Share fewer parts between blocks, or use smaller k-of-n blocks.`,
  );
}

/** With each block's members by size: ascending if `direction` is 1, and descending if it is −1. */
function bySize(structure: Structure, direction: number): Structure {
  if ("name" in structure) return structure;
  const sized = structure.members.map((member) => ({
    member: bySize(member, direction),
    size: direction * partsOf(member).length,
  }));
  return { ...structure, members: sized.sort((a, b) => a.size - b.size).map(({ member }) => member) };
}

/** The nodes that `start` leads to, renumbered. */
function reachable(nodes: readonly Decision[], start: number, parts: readonly number[]): Diagram {
  const kept: Decision[] = [...OUTCOMES];
  const renumbered = new Map(OUTCOMES.map((_, id) => [id, id]));
  const visit = (id: number): number => {
    const { part, ifWorking, ifFailed } = nodes[id];
    const known = renumbered.get(id);
    if (known !== undefined) return known;
    const node = { part: parts[part], ifWorking: visit(ifWorking), ifFailed: visit(ifFailed) };
    if (kept.length >= LIMITS.diagramNodes) throw tooComplex();
    renumbered.set(id, kept.length);
    return kept.push(node) - 1;
  };
  visit(start);
  return kept;
}

/** Asks about the parts in the order in which `structure` first mentions them. */
function diagramInOrder(structure: Structure, partNamed: (name: string) => number): Diagram {
  const order = [...new Set(partsOf(structure).map(({ name }) => partNamed(name)))];
  // While building, `part` is a place in `order`.
  const nodes: Decision[] = [...OUTCOMES];
  const ids = new Map<number, number>();
  const chosen = new Map<number, number>();
  const span = MOST_STEPS + 4 * LIMITS.parts;
  const keyOf = (a: number, b: number, c: number) => (a * span + b) * span + c;

  function decision(part: number, ifWorking: number, ifFailed: number): number {
    if (ifWorking === ifFailed) return ifWorking;
    const key = keyOf(part, ifWorking, ifFailed);
    const id = ids.get(key) ?? nodes.push({ part, ifWorking, ifFailed }) - 1;
    ids.set(key, id);
    return id;
  }

  /** The diagram that is `then` where `test` works, and `otherwise` where it does not. */
  function choose(test: number, then: number, otherwise: number): number {
    if (test === SYSTEM_WORKS || then === otherwise) return then;
    if (test === SYSTEM_FAILED) return otherwise;
    if (then === SYSTEM_WORKS && otherwise === SYSTEM_FAILED) return test;
    const key = keyOf(test, then, otherwise);
    const known = chosen.get(key);
    if (known !== undefined) return known;
    const part = Math.min(nodes[test].part, nodes[then].part, nodes[otherwise].part);
    const given = (answer: "ifWorking" | "ifFailed") => {
      const follow = (id: number) => (nodes[id].part === part ? nodes[id][answer] : id);
      return choose(follow(test), follow(then), follow(otherwise));
    };
    const id = decision(part, given("ifWorking"), given("ifFailed"));
    if (chosen.set(key, id).size > MOST_STEPS) throw tooComplex();
    return id;
  }

  function build(block: Structure): number {
    if ("name" in block) return decision(order.indexOf(partNamed(block.name)), SYSTEM_WORKS, SYSTEM_FAILED);
    const { needed, members } = block;
    // atLeast[k]: k or more of the members from this one on work.
    const atLeast = [SYSTEM_WORKS, ...Array<number>(needed).fill(SYSTEM_FAILED)];
    for (let i = members.length - 1; i >= 0; i--) {
      const member = build(members[i]);
      for (let k = Math.min(needed, members.length - i); k >= Math.max(1, needed - i); k--) {
        atLeast[k] = choose(member, atLeast[k - 1], atLeast[k]);
      }
    }
    return atLeast[needed];
  }

  return reachable(nodes, build(structure), order);
}

/**
 * `partNamed` gives each name's index, the same for every mention of one part. The diagram stays small when
 * parts that decide together are asked about together. Small blocks first usually does that, and large
 * blocks first does it where a small block shares its parts with a larger one.
 */
export function decisionDiagram(structure: Structure, partNamed: (name: string) => number): Diagram {
  try {
    return diagramInOrder(bySize(structure, 1), partNamed);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return diagramInOrder(bySize(structure, -1), partNamed);
  }
}
