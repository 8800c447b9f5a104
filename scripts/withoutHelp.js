// A webpack loader for the bundles that only calculate. It empties the texts that tooltips, help pages and the
// pane are made from, which are a tenth of functions.js.
const ts = require("typescript");

const PROSE = ["help", "returns", "examples", "keywords"];
const PARAMETERS = ["range", "value", "choice"];

const isText = (node) =>
  node !== undefined && (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node));

/** A name and a description, both written out. Other functions of these names take no text. */
const declaresParameter = (node) =>
  ts.isCallExpression(node) &&
  PARAMETERS.includes(node.expression.getText()) &&
  isText(node.arguments[0]) &&
  isText(node.arguments[1]);

function proseIn(node) {
  if (declaresParameter(node)) return [node.arguments[1]];
  if (!ts.isObjectLiteralExpression(node)) return [];
  const named = (...names) =>
    node.properties.filter((one) => ts.isPropertyAssignment(one) && names.includes(one.name.getText()));
  return named("examples").length > 0 ? named(...PROSE).map(({ initializer }) => initializer) : [];
}

module.exports = function withoutHelp(source) {
  const cuts = new Set();
  const visit = (node) => {
    for (const prose of proseIn(node)) cuts.add(prose);
    ts.forEachChild(node, (child) => void (cuts.has(child) || visit(child)));
  };
  visit(ts.createSourceFile("source.ts", source, ts.ScriptTarget.Latest, true));
  return [...cuts]
    .sort((a, b) => b.pos - a.pos)
    .reduce((text, { pos, end }) => `${text.slice(0, pos)}""${text.slice(end)}`, source);
};
