import type { Call, Node } from "../formula/expr";

/** Whether Excel must send this to the add-in, and wait for the answer. */
export const isOurs = (node: Node): node is Call & { name: `${string}.${string}` } =>
  node.kind === "call" && node.name.includes(".");
