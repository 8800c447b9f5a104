import { ANALYSES } from "../../analysis/questions";
import expected from "../fixtures/taskpane/expected.json";
import { caseStudy } from "../support/formula";
import { WALKS } from "./walks";

/** Expected values: R, by the scripts beside the samples in examples/data, or closed forms. */
const OTHERS = {
  "wear-out": {
    data: caseStudy("treads"),
    asked: { "Worn out at a reading of": 3 },
    figure: "B10 life (km)",
    before: 86_811.633,
  },
  "life-factors": { data: caseStudy("bearings") },
  "repair-trend": {
    data: caseStudy("pumps").map(([order, pump, installed, date, ...rest]) => [
      date,
      installed,
      order,
      pump,
      ...rest,
    ]),
    dates: 2,
    asked: { "Records run until": "2025-12-31" },
    figure: "Shape (above 1 is worsening)",
    before: 1.72356224,
  },
  spares: { data: expected.kaplanMeier.data, options: { "Time the stock must last (weeks)": 10 } },
  "test-plan": { figure: "Units to test", before: Math.ceil(Math.log(0.1) / Math.log(0.9)) },
  "mtbf-test": { options: { "MTBF to show": 1000 } },
  "check-interval": { options: { "Mean time to failure": 1000 } },
};

/**
 * A way to a report for every analysis: its data, of which the first `dates` columns are dates, and by label the
 * answers to what is `asked` about them and to its `options`. A new analysis fails its tests until it has one.
 */
export const STARTS = ANALYSES.map(({ id, question }) => ({
  id,
  question,
  ...(WALKS.find((walk) => walk.id === id) ?? OTHERS[id]),
}));
