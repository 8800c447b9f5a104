import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import type { Calculator } from "../formula/calculator";
import { call, cellOf, isEmpty, isNode, op, when, type Expr, type Node } from "../formula/expr";
import { rowCount, single, type Value } from "../formula/value";
import { joined } from "../formula/words";
import { isError, type Cell } from "../cell";
import { Study, type Draft } from "../answers/study";
import { readingCautions } from "../reading/doubts";
import { sayBack } from "../reading/sayBack";
import type { Report, Slice } from "./report";

/** A report with the values of everything that it shows. */
export interface Results {
  readonly study: Study;
  readonly report: Report;
  /** What was read, in sentences, or `""`. */
  readonly reading: Expr;
  /** Each a sentence or `""`. */
  readonly cautions: readonly Expr[];
  /** The same as one text. */
  readonly caution: Expr;
  readonly values: ReadonlyMap<Node, Value>;
}

export function valueOf({ values }: Results, expr: Expr): Value {
  const value = isNode(expr) ? values.get(expr) : single(expr ?? "");
  if (!value) throw new Error("This part of the report was not calculated.");
  return value;
}

export const cellIn = (results: Results, expr: Expr): Cell => valueOf(results, expr).cells[0];

export function textIn(results: Results, expr: Expr): string {
  const cell = cellIn(results, expr);
  return isError(cell) ? "" : String(cell).trim();
}

export function cellsIn(results: Results, { of, column, row, rows }: Slice): Cell[] {
  const value = valueOf(results, of);
  const has = (r: number) => r < rowCount(value) && column < value.columns;
  return Array.from({ length: rows }, (_, r) =>
    has(row + r) ? value.cells[(row + r) * value.columns + column] : "",
  );
}

export function slicesOf({ charts }: Report): Slice[] {
  return charts.flatMap(({ series }) =>
    series.flatMap(({ x, y, labels }) => (labels ? [x, y, labels.cells] : [x, y])),
  );
}

/** All that stands on a report's sheet, but for its cautions. */
export function contentsOf(report: Report): Expr[] {
  return [
    report.headline,
    report.method,
    ...report.figures.flatMap(({ label, value }) => [label, value]),
    ...report.tables.map(({ value }) => value),
    ...slicesOf(report).map(({ of }) => of),
  ];
}

/** Warns when the last spare row is filled, since rows past it would be left out unseen. */
function growthCautions({ bindings }: Study): Expr[] {
  const firsts = bindings.filter(
    ({ table, canOverflow }, i) => canOverflow && bindings.findIndex((other) => other.table === table) === i,
  );
  const warning =
    "The data have reached the last row that this report watches. Rebuild it in the Wearout pane.";
  return firsts.map(({ source }) => when(isEmpty(cellOf(source, call("ROWS", source), 1)), "", warning));
}

/** `onHeadline` is told the headline as soon as it is known, before the slow tables. */
export type ReportWatch = Watch & { onHeadline?(text: string): void };

/** Calculates a draft's report. Throws `InputError` if its headline has no answer. */
export async function calculateReport(
  draft: Draft,
  calculator: Calculator,
  watch: ReportWatch = {},
): Promise<Results> {
  const study = new Study(draft);
  const report = draft.analysis.report(study);
  const reading = sayBack(study);
  const ofReading = await readingCautions(study, calculator, { signal: watch.signal });
  const sentences = [...growthCautions(study), ...ofReading, ...report.cautions];
  const caution = call(
    "TRIM",
    joined(sentences.map((sentence) => call("IFERROR", op(sentence, "&", " "), ""))),
  );
  const offers = (report.offers ?? []).flatMap((offer) => [
    offer.when,
    offer.label,
    ...Object.values(offer.answers ?? {}),
  ]);
  const roots = [...contentsOf(report), reading, caution, ...offers];

  const inCells = roots.flatMap((root) => (isNode(root) && root.kind === "cells" ? root.args : []));
  const nodes = [...new Set([...roots, ...inCells, ...study.inputs.keys()].filter(isNode))];
  const values = new Map<Node, Value>();
  for (const [index, node] of nodes.entries()) {
    const onProgress = (fraction: number) => watch.onProgress?.((index + fraction) / nodes.length);
    onProgress(0);
    const value = await calculator.evaluate(node, { signal: watch.signal, onProgress });
    const [first] = value.cells;
    if (node === report.headline && isError(first))
      throw new InputError(first.message ?? `These data give no result (${first.error}).`);
    if (node === report.headline) watch.onHeadline?.(String(first));
    values.set(node, value);
  }
  calculator.tidy();
  return { study, report, reading, cautions: sentences, caution, values };
}
