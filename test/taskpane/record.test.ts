import fc from "fast-check";
import { InputError } from "../../src/errors";
import { fromXml, namesOf, NewerError, toXml, XML_NAMESPACE } from "../../taskpane/store/record";
import { allOrNothing } from "../../taskpane/store/transaction";
import { fingerprintsOf } from "../../taskpane/store/typed";

const RECORD = {
  id: "0a1b2c3d",
  analysis: "life-distribution",
  layout: "ages",
  title: "Pumps",
  created: "2026-01-02T03:04:05.000Z",
  tables: [{ header: true, grows: true }],
  columns: { time: ["time"] },
  answers: { confidence: 0.9, statusMarks: [["F", true] as const] },
  inputs: ["confidence"],
  written: ["abc"],
};
const wrapped = (content, version = "1") =>
  `<analysis xmlns="${XML_NAMESPACE}" version="${version}">${content}</analysis>`;
const withMembers = (members) => wrapped(JSON.stringify({ ...RECORD, ...members }));

test("any text survives storing", () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary", minLength: 1, maxLength: 60 }),
    fc.constant(`]]></analysis>&amp;<b>"'`),
  );
  fc.assert(
    fc.property(texts, (text) => {
      const record = { ...RECORD, title: text, answers: { unit: text } };
      expect(fromXml(toXml(record))).toEqual(record);
    }),
    { seed: 1 },
  );
});

test("a part that Excel has rewritten, with a declaration and a prefix, is the same record", () => {
  const xml = `<?xml version="1.0"?>\n<a:analysis version='1' xmlns:a="${XML_NAMESPACE}">\n${JSON.stringify(RECORD)}\n</a:analysis>`;
  expect(fromXml(xml)).toEqual({ ...RECORD, firstReading: true });
});

test.each([
  ["cut short", toXml(RECORD).slice(0, 90), "not well formed"],
  ["of another kind", `<other xmlns="${XML_NAMESPACE}"/>`, "not an analysis"],
  ["without a version", wrapped("{}", ""), "no version"],
  ["without JSON", wrapped("hello"), "cannot be read"],
  ["with a list for content", wrapped("[]"), "cannot be read"],
  ["of many megabytes", wrapped(" ".repeat(2e6)), "too large"],
  ["with an id that is no id", withMembers({ id: "Sales" }), "“id”"],
  ["with a formula for a name", withMembers({ columns: { time: ["A1)+(1"] } }), "“columns”"],
  ["with an object for an answer", withMembers({ answers: { unit: { formula: "=1" } } }), "“answers”"],
])("a part %s is refused as damaged", (_, xml, reason) => {
  expect(() => fromXml(xml)).toThrow(InputError);
  expect(() => fromXml(xml)).toThrow(reason);
});

test("a later version is not called damaged, whatever it holds", () => {
  expect(() => fromXml(wrapped("<new/>", "3"))).toThrow(NewerError);
});

test("the defined names are those that docs/sharing.md gives", () => {
  expect(namesOf(RECORD)).toEqual([
    "Wearout_0a1b2c3d_report",
    "Wearout_0a1b2c3d_time",
    "Wearout_0a1b2c3d_input_confidence",
  ]);
});

test("a failure undoes the changes backwards, and tells of any that it could not", async () => {
  const undone = [];
  const failing = allOrNothing(async (onFailure) => {
    onFailure(async () => undone.push("first"));
    onFailure(() => Promise.reject(new Error("locked")));
    onFailure(async () => undone.push("last"));
    throw new Error("No room.");
  });
  await expect(failing).rejects.toThrow(/^No room\. .*could not be removed/);
  expect(undone).toEqual(["last", "first"]);
});

test("a formula keeps its fingerprint when Excel shifts or respells it, but not when it is edited", () => {
  const formulas = [
    "=MAX($C$7,1E-9)/0.041666666666666664",
    "=MAX($D$9, 0.000000001)/0.0416666666666666",
    "=MAX($C$7,1E-9)/2",
  ];
  const content = [formulas.map((formula) => ({ formula }))];
  const [written, respelt, edited] = fingerprintsOf({
    name: "",
    styles: [],
    cells: [{ row: 0, column: 0, content }],
  });
  expect(respelt).toBe(written);
  expect(edited).not.toBe(written);
});
