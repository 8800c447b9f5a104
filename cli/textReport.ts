import { format } from "numfmt";
import type { Plain } from "../analysis/cell";
import type { Findings, OpenQuestion, Unsettled } from "../analysis/findings";
import { displayFor } from "../analysis/report/formats";
import type { Format, Report } from "../analysis/report/report";

const WIDTH = 100;
const MOST_ROWS = 40;

/** A cell's text could otherwise steer the terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, " ");

function wrapped(text: string, first = "", indent = " ".repeat(first.length)): string {
  const lines =
    printable(text).match(new RegExp(`\\S.{0,${WIDTH - indent.length - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.map((line, i) => (i === 0 ? first : indent) + line).join("\n");
}

const show = (cell: Plain, kind: Format, among: readonly Plain[] = [cell]) =>
  typeof cell === "number" ? format(displayFor(kind, among).code, cell).trim() : printable(String(cell));

/** Texts to the left and numbers to the right. */
function aligned(rows: readonly string[][], isText: (column: number) => boolean): string {
  const widths = rows[0].map((_, c) => Math.max(...rows.map((row) => row[c].length)));
  const pad = (text: string, c: number) => (isText(c) ? text.padEnd(widths[c]) : text.padStart(widths[c]));
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd()).join("\n");
}

function tableText(
  { title, rows }: Findings["tables"][number],
  { formats, mixed }: Report["tables"][number],
): string {
  const filled = rows.filter((row) => row.some((cell) => cell !== ""));
  const columns = formats.map((_, c) => filled.slice(1).map((row) => row[c] ?? ""));
  const texts = filled
    .slice(0, MOST_ROWS + 1)
    .map((row) => formats.map((kind, c) => show(row[c] ?? "", kind, mixed ? row : columns[c])));
  const more = filled.length - texts.length;
  const body = texts.length > 0 ? aligned(texts, (c) => c === 0 || formats[c] === "words") : "";
  return `${title}\n${body}${more > 0 ? `\n  and ${more} more rows, which --json and --out give` : ""}`;
}

const cautionsText = (cautions: readonly string[]) =>
  cautions.map((caution) => wrapped(caution, "! ")).join("\n");
const paragraphs = (texts: readonly string[]) => texts.filter(Boolean).join("\n\n");

export function findingsText(findings: Findings, report: Report): string {
  const formats = new Map(Object.keys(findings.figures).map((label, i) => [label, report.figures[i].format]));
  const figures = Object.entries(findings.figures).map(([label, value]) => [
    printable(label),
    show(value, formats.get(label) ?? "number"),
  ]);
  return paragraphs([
    printable(findings.title),
    wrapped(findings.headline),
    cautionsText(findings.cautions),
    wrapped(findings.reading),
    aligned(figures, (c) => c === 0),
    ...findings.tables.map((table, i) => tableText(table, report.tables[i])),
    wrapped(findings.method),
  ]);
}

const MOST_CHOICES = 12;

function questionText({ id, text, choices, suggested }: OpenQuestion, index: number): string {
  const lines = [wrapped(text, `${index + 1}. `)];
  const typed = (value: Plain | readonly Plain[]) => {
    const text = typeof value === "object" ? value.join("|") || "none" : String(value);
    return /^[\w.,:%-]+$/.test(text) ? text : JSON.stringify(text);
  };
  if (choices)
    lines.push(
      wrapped(
        `${choices.slice(0, MOST_CHOICES).map(typed).join(", ")}${choices.length > MOST_CHOICES ? ", …" : ""}`,
        "   Choices: ",
      ),
    );
  if (id !== "cells")
    lines.push(
      printable(
        suggested === undefined
          ? `   Give --answer ${id}=…`
          : `   Suggested: --answer ${id}=${typed(suggested)}`,
      ),
    );
  return lines.join("\n");
}

export function unsettledText({ reading, questions, cautions }: Unsettled): string {
  const canAccept = questions.every(({ suggested }) => suggested !== undefined);
  return paragraphs([
    wrapped(reading),
    cautionsText(cautions),
    ...questions.map(questionText),
    canAccept ? "Add --accept to take the suggestions." : "",
  ]);
}
