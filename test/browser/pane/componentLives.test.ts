import { drawFleet, USUAL } from "../../../bench/fleets";
import { Random } from "../../../src/numeric/random";
import { call, cellAt } from "../../support/formula";
import { openPane, SHORT_DELAY } from "./pane";

const PARTS = ["Bearing", "Seal", "Impeller", "Casing"];
const SHARE = "Variance explained by PC1";

test("a list of lives, some still running, gives a live report", async () => {
  const { marked } = drawFleet({ ...USUAL, machines: 45, parts: 3, suspended: 0.3 }, new Random(2));
  const list = marked.flatMap((row, i) =>
    [...row, "9000+"].map((life, j) => [
      `P-${i + 1}`,
      PARTS[j],
      parseInt(`${life}`),
      typeof life === "string" ? "Running" : "Failed",
    ]),
  );
  const shareOf = (lives) => cellAt(call("PCA.EIGEN", lives), "PC1", "share");
  const pane = await openPane({ harsh: "", delay: SHORT_DELAY });
  await pane.book.addSheet("Pumps", [["Pump", "Part", "Hours", "Status"], ...list]);
  await pane.ask("How long does the machine last?", "Pumps!A2");
  await pane.next();
  await pane.shows(`${list.filter((row) => row[3] === "Running").length} still running`);
  await pane.next();
  const report = await pane.insert();
  expect(await report.figure(SHARE)).toBeNear(shareOf(marked));
  expect(await report.caution()).toContain("too few failures to judge: “Casing”");
  expect(await report.row(`P-${call("PCA.REMAINING", marked)[1][0]}`)).toHaveLength(5);
  expect(await report.errors()).toEqual([]);

  const added = [3000, 6000, 2000, 500];
  const names = [...PARTS.slice(0, 3), "Coupling"];
  await pane.book.setCells(
    `Pumps!A${list.length + 2}`,
    added.map((life, j) => ["P-new", names[j], life, "Failed"]),
  );
  expect(await report.figure(SHARE)).toBeNear(shareOf([...marked, added.slice(0, 3)]));
  expect(await report.caution()).toContain("1 part more than this report was built for");
  expect(await report.errors()).toEqual([]);
});
