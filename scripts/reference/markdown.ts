import { SECTIONS, type Section } from "../../functions/catalog";
import type { Example, WorksheetFunction } from "../../functions/definition";
import { CONVENTIONS, INTRODUCTION, resultOf, signature, summary, type ShownCell } from "./content";

/** Escapes what Markdown would take for markup, outside `code`. */
function prose(text: string): string {
  return text.replace(/`[^`]*`|[*_<|\\]/g, (found) => (found.startsWith("`") ? found : `\\${found}`));
}

const block = (text: string) => `\`\`\`text\n${text}\n\`\`\``;

function aligned(rows: ShownCell[][]): string {
  // Text at the end of a row has nothing after it to push aside.
  const widthAt = (column: number) =>
    Math.max(0, ...rows.map((row) => (column < row.length - 1 ? row[column].text.length : 0)));
  return rows
    .map((row) =>
      row
        .map(({ text }, column) => text.padEnd(widthAt(column)))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

function exampleBlocks(example: Example): string[] {
  const { rows, rest } = resultOf(example);
  return [prose(example.about), block(`=${example.formula}\n\n${aligned(rows)}`), rest];
}

function functionBlocks(definition: WorksheetFunction): string[] {
  const { id, help, parameters, returns, examples } = definition;
  return [
    `### ${id}`,
    `\`${signature(definition)}\``,
    prose(help),
    parameters.map(({ name, help }) => `- \`${name}\`: ${prose(help)}`).join("\n"),
    `**Result.** ${prose(returns)}`,
    ...examples.flatMap(exampleBlocks),
  ];
}

function sectionBlocks({ title, functions }: Section): string[] {
  const row = (definition: WorksheetFunction) =>
    `| [${definition.id}](#${definition.id.toLowerCase().replaceAll(".", "")}) | ${prose(summary(definition))} |`;
  const contents = ["| Function | Purpose |", "| --- | --- |", ...functions.map(row)].join("\n");
  return [`## ${title}`, contents, ...functions.flatMap(functionBlocks)];
}

/** The text of docs/functions.md. */
export function referenceMarkdown(): string {
  const blocks = [
    "<!-- Generated from the definitions in functions/ by `npm run docs`. -->",
    "# Function reference",
    INTRODUCTION,
    CONVENTIONS.map(([title, text]) => `- **${title}.** ${prose(text)}`).join("\n"),
    "[Reading data](reading-data.md) has the full rules for ranges, and [Methods](methods/fits.md) the statistics.",
    ...SECTIONS.flatMap(sectionBlocks),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
