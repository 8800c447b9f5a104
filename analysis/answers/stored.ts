import type { Study } from "./study";

/** What a workbook keeps of a study. Every answer is kept, also those left at a default that may change. */
export function definitionOf(study: Study) {
  const { analysis, arrangement, tables, isReleased } = study.draft;
  const columns: Record<string, string[]> = {};
  for (const { role, source } of study.bindings) (columns[role.id] ??= []).push(source.key);
  const fields = [...study.filters, ...study.questions, ...study.options].filter(
    (field) => field.kind !== "role",
  );
  return {
    analysis: analysis.id,
    layout: arrangement?.id,
    tables: (arrangement ? tables : []).map((table) => ({
      header: table?.hasHeader ?? false,
      grows: study.bindings.some((binding) => binding.table === table && binding.canOverflow),
    })),
    columns,
    answers: Object.fromEntries(fields.map((field) => [field.id, study.answer(field)])),
    ...(isReleased && { firstReading: true }),
  };
}
