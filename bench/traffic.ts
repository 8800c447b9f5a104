import { isError } from "../analysis/cell";
import type { Calculator } from "../analysis/formula/calculator";
import { childrenOf, isNode, nodesUnder, type Call, type Expr } from "../analysis/formula/expr";
import { isOurs } from "../analysis/report/calls";
import { contentsOf, type Results } from "../analysis/report/results";

/** One call of ours that a live report makes Excel send. */
export interface Trip {
  readonly name: string;
  /** Its place in the longest chain of calls that leads to it, from 1. */
  readonly link: number;
  /** As JSON, in bytes. */
  readonly sent: number;
  readonly returned: number;
  readonly spillsAnError: boolean;
}

const links = new WeakMap<object, number>();

function linksOf(expr: Expr): number {
  if (!isNode(expr)) return 0;
  const known = links.get(expr) ?? Math.max(0, ...childrenOf(expr).map(linksOf)) + Number(isOurs(expr));
  links.set(expr, known);
  return known;
}

export const callsOf = ({ report, caution }: Results): Call[] =>
  [...nodesUnder([...contentsOf(report), caution])].filter(isOurs);

export async function tripsOf(results: Results, calculator: Calculator): Promise<Trip[]> {
  const bytesOf = async (expr: Expr) => {
    const { cells, columns } = await calculator.evaluate(expr);
    return JSON.stringify(cells).length + (2 * cells.length) / columns;
  };
  const trips: Trip[] = [];
  for (const call of callsOf(results)) {
    let sent = 0;
    for (const argument of call.args) sent += await bytesOf(argument);
    const { cells } = await calculator.evaluate(call);
    const spillsAnError = cells.length > 1 && cells.some(isError);
    trips.push({ name: call.name, link: linksOf(call), sent, returned: await bytesOf(call), spillsAnError });
  }
  return trips;
}
