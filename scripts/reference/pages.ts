import { prefixSlot } from "../../cli/deployment";
import { FUNCTIONS, SECTIONS } from "../../functions/catalog";
import type { Example, Parameter, WorksheetFunction } from "../../functions/definition";
import { helpPath } from "../../functions/metadata";
import { CONVENTIONS, FUNCTION_NAMES, INTRODUCTION, resultOf, signature, summary } from "./content";
import type { ShownCell } from "./content";

const each = <T>(items: readonly T[], render: (item: T) => string) => items.map(render).join("");
const escape = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const named = (id: string) => prefixSlot() + id;
const link = (id: string, attributes = "") => `<a href="../${helpPath(id)}"${attributes}>${named(id)}</a>`;

const code = (text: string) => `<code>${escape(text).replace(FUNCTION_NAMES, named)}</code>`;

function prose(text: string): string {
  return escape(text)
    .replace(FUNCTION_NAMES, (id) => link(id))
    .replace(/`([^`]*)`/g, "<code>$1</code>");
}

function navigation(current?: string): string {
  const item = ({ id }: WorksheetFunction) => `<li>${link(id, id === current ? ' aria-current="page"' : "")}`;
  const lists = each(
    SECTIONS,
    ({ title, functions }) => `<h2>${escape(title)}</h2><ul>${each(functions, item)}</ul>`,
  );
  return `<nav aria-label="Functions">${lists}</nav>`;
}

function page(title: string, main: string, current?: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Wearout</title>
<link rel="icon" href="../assets/icon.svg">
<link rel="stylesheet" href="../assets/help.css">
</head>
<body>
<header>
<a class="brand" href="index.html"><img src="../assets/icon.svg" alt="" width="28" height="28">Wearout</a>
<a href="index.html">All functions</a>
<a href="../playground/index.html">Playground</a>
</header>
<main>
${main}
</main>
${navigation(current)}
</body>
</html>
`;
}

function exampleFigure(example: Example): string {
  const { rows, rest } = resultOf(example);
  const cell = ({ text, isNumber, span }: ShownCell) =>
    `<td${isNumber ? ' class="number"' : ""}${span > 1 ? ` colspan="${span}"` : ""}>${escape(text)}</td>`;
  return `<figure>
<figcaption>${prose(example.about)}</figcaption>
<div class="formula">${code(`=${example.formula}`)}</div>
<div class="cells" tabindex="0"><table aria-label="Result">${each(rows, (row) => `<tr>${each(row, cell)}</tr>`)}</table></div>
${rest && `<p class="aside">${rest}</p>`}
</figure>`;
}

function functionPage(definition: WorksheetFunction): string {
  const { id, help, parameters, returns, examples } = definition;
  const argument = ({ name, help, optional }: Parameter) =>
    `<div><dt>${code(name)}${optional ? ' <span class="aside">optional</span>' : ""}</dt><dd>${prose(help)}</dd></div>`;
  const main = `<h1>${named(id)}</h1>
<p class="lead">${prose(help)}</p>
<p class="syntax">${code(signature(definition))}</p>
<h2>Arguments</h2>
<dl>${each(parameters, argument)}</dl>
<h2>Result</h2>
<p>${prose(returns)}</p>
<h2>${examples.length > 1 ? "Examples" : "Example"}</h2>
${each(examples, exampleFigure)}`;
  return page(id, main, id);
}

function indexPage(): string {
  const entry = (definition: WorksheetFunction) =>
    `<div><dt>${link(definition.id)}</dt><dd>${prose(summary(definition))}</dd></div>`;
  const main = `<h1>Function reference</h1>
<p class="lead">${INTRODUCTION}</p>
${each(CONVENTIONS, ([title, text]) => `<p><strong>${title}.</strong> ${prose(text)}</p>`)}
${each(SECTIONS, ({ title, functions }) => `<h2>${escape(title)}</h2><dl>${each(functions, entry)}</dl>`)}`;
  return page("Function reference", main);
}

/** The top of a deployed site leads to the reference. */
const FRONT_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=help/index.html">
<title>Wearout</title>
<a href="help/index.html">Wearout's function reference</a>
</html>
`;

/** The help pages, as { path in the site: text }. */
export function helpPages(): Record<string, string> {
  return {
    "index.html": FRONT_PAGE,
    "help/index.html": indexPage(),
    ...Object.fromEntries(FUNCTIONS.map((definition) => [helpPath(definition.id), functionPage(definition)])),
  };
}
