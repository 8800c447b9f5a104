import { previewOf } from "./support";

/** A preview's headline, method and figures. The charts, tables and cautions, which take most of its time, are left out. */
export async function headlineAndFigures(pending) {
  const draft = await pending;
  const report = (study) => ({
    ...draft.analysis.report(study),
    charts: [],
    tables: [],
    cautions: [],
    offers: [],
  });
  const { headline, method, figures } = await previewOf({
    ...draft,
    analysis: { ...draft.analysis, report },
  });
  return { headline, method, figures };
}
