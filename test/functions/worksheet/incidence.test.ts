import reference from "../../fixtures/groups/reference.json";
import { call, column } from "../../support/formula";

describe("MODES.INCIDENCE", () => {
  test.each(reference.incidence)(
    "agrees with R's survfit, with ties, counts and late entry: %#",
    (sample) => {
      const { time, cause, count, entry, at, lost } = sample;
      const status = cause.map((name) => (name === "running" ? "S" : "F"));
      const lives = call("LIFE.DATA", ...[time, status, count].map(column), null, column(entry));
      const [header, ...rows] = call("MODES.INCIDENCE", lives, column(cause), column(at.toReversed()));
      for (const [name, fractions] of Object.entries(lost)) {
        expect(rows.map((row) => row[header.indexOf(name)]).reverse()).toBeNear(fractions, 1e-9);
      }
    },
  );

  const [TIMES, CAUSES] = [column([10, 1500.3 - 1400.2, 150, 200]), column(["cut", "wear", "wear", "sold"])];

  test("takes the labels that mean running, and says nothing past the data", () => {
    expect(call("MODES.INCIDENCE", TIMES, CAUSES, [[0, 100.1, "", 201]], null, [["sold"]])).toEqual([
      ["time", "wear", "cut"],
      [0, 0, 0],
      [100.1, 0.25, 0.25],
      ["", "", ""],
      [201, "", ""],
    ]);
    expect(() => call("MODES.INCIDENCE", TIMES, CAUSES, [[201]], null, [["sold"]])).toThrow(
      /#N\/A at lies past/,
    );
  });

  test("once all have failed, the fractions are the causes' shares", () => {
    expect(call("MODES.INCIDENCE", TIMES, CAUSES, [[999]])[1]).toBeNear([999, 0.5, 0.25, 0.25]);
  });
});
