export type Parts = Record<string, () => unknown>;

/** Runs the parts that are `named`, or all if none is. `command` is for the message on an unknown name. */
export async function runParts(parts: Parts, named: readonly string[], command: string): Promise<void> {
  if (named.some((name) => !Object.hasOwn(parts, name)))
    throw new Error(`Usage: ${command} [${Object.keys(parts).join("] [")}]`);
  for (const [name, run] of Object.entries(parts))
    if (named.length === 0 || named.includes(name)) await run();
}
