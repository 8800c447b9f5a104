// Analyses as version 2 stored them, each with the cells that its names covered and the first figure that it gave.
import { Calculator } from "../../analysis/formula/calculator";
import { rolesAt, Study } from "../../analysis/answers/study";
import { firstFault } from "../../analysis/answers/checks";
import { ANALYSES, analysisWithId } from "../../analysis/questions";
import { fromXml } from "../../taskpane/store/record";
import { tableOf } from "../analysis/support";
import { analyses } from "../fixtures/taskpane/version2.json";

async function reopened({ xml, tables, columns }) {
  const record = fromXml(xml);
  const analysis = analysisWithId(record.analysis);
  const arrangement = analysis.arrangements.find(({ id }) => id === record.layout);
  const known = tables.flatMap((_, place) => rolesAt(arrangement, place).map(({ id }) => id));
  expect(known).toEqual(expect.arrayContaining(Object.keys(record.columns)));
  return {
    analysis,
    arrangement,
    tables: await Promise.all(tables.map(({ rows, dates }) => tableOf(rows, dates))),
    roles: Object.fromEntries(
      Object.entries(record.columns).map(([role, keys]) => [role, keys.map((key) => columns[key])]),
    ),
    answers: record.answers,
  };
}

test.each(analyses)("$name opens, and gives its figure", async (stored) => {
  const draft = await reopened(stored);
  expect(firstFault(draft)).toBeUndefined();
  const [calculator, { figures }] = [new Calculator(), draft.analysis.report(new Study(draft))];
  const cellOf = async (expr) => (await calculator.evaluate(expr)).cells[0];
  const labels = await Promise.all(figures.map(({ label }) => cellOf(label)));
  expect(await cellOf(figures[labels.indexOf(stored.label)].value)).toBeNear(stored.figure, 1e-5);
});

test("every question has a stored analysis", () => {
  const held = analyses.map(({ xml }) => fromXml(xml).analysis);
  expect(ANALYSES.map(({ id }) => id).filter((id) => !held.includes(id))).toEqual([]);
});
