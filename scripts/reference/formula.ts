import { parse, tokenize, type AstExpression, type CallExpression } from "@borgar/fx";
import { FUNCTIONS } from "../../functions/catalog";
import { isFault, type Grid, type Table } from "../../functions/cells/grid";
import { evaluate } from "../../functions/runtime/evaluate";
import { finish } from "../../src/work";

/** The cells of a reference such as `A2:A9`, `E2#` or a name. */
type Cells = (reference: string) => Grid;

const noCells: Cells = (reference) => {
  throw new Error(`The formula must stand alone, but refers to ${reference}.`);
};

function argumentsOf({ callee: { name }, arguments: nodes }: CallExpression, cells: Cells): unknown[] {
  const parameters = FUNCTIONS.find(({ id }) => id === name)?.parameters;
  if (!parameters) throw new Error(`${name} is not one of Wearout's functions.`);
  if (nodes.length > parameters.length) throw new Error(`${name} takes ${parameters.length} arguments.`);
  return parameters.map((parameter, i) => {
    const argument = nodes[i] ? valueOf(nodes[i], cells) : null;
    if (argument === null && !parameter.optional) throw new Error(`${name} needs ${parameter.name}.`);
    const isRange = Array.isArray(argument) && argument.flat().length > 1;
    if (isRange && parameter.kind === "value") throw new Error(`${name} takes one ${parameter.name}.`);
    return argument;
  });
}

function call(node: CallExpression, cells: Cells): Table {
  const { name } = node.callee;
  const outcome = finish(evaluate(name, argumentsOf(node, cells)));
  if (isFault(outcome)) throw new Error(`${name} gave ${outcome.code} ${outcome.message}`);
  return outcome;
}

function valueOf(node: AstExpression, cells: Cells): unknown {
  if (node.type === "Literal") return node.value;
  if (node.type === "CallExpression") return call(node, cells);
  if (node.type === "ReferenceIdentifier") return cells(node.value);
  if (node.type === "ArrayExpression") {
    const { elements } = node;
    if (elements.some((row) => row.length !== elements[0].length)) throw new Error("An array is ragged.");
    return elements.map((row) => row.map((element) => valueOf(element, cells)));
  }
  if (node.type === "UnaryExpression" && node.operator === "#") {
    const [anchor] = node.arguments;
    if (anchor.type === "ReferenceIdentifier") return cells(`${anchor.value}#`);
  }
  throw new Error(`Only constants, references and calls can be calculated here, not a ${node.type}.`);
}

function parseCall(formula: string): CallExpression {
  const node = parse(tokenize(formula));
  if (node.type !== "CallExpression") throw new Error(`${formula} is not a call of a function.`);
  return node;
}

/** Calculates a call of a worksheet function, nested or not, and throws where Excel would refuse it. */
export const calculateFormula = (formula: string, cells = noCells): Table => call(parseCall(formula), cells);

/** What the outermost call of a formula is given. */
export const outerArguments = (formula: string): unknown[] => argumentsOf(parseCall(formula), noCells);
