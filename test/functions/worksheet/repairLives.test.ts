import { call, column } from "../../support/formula";

const split = (text) => column(text.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell)));
const pairs = (values) => Object.entries(values);
/** Each life as "250 F a", with its part and label if there are any. */
const lives = (...args) =>
  call("REPAIR.LIVES", ...args)
    .slice(1)
    .map(([time, status, , , , ...names]) => [time, status, ...names].join(" ").trim());

const [ASSETS, AT, STATUS] = ["a,b,a,a,b", "100,130,350,700,640", "F,F,F,S,F"].map(split);
const LIVES = ["250 F a", "350 S a", "300 S a", "510 F b", "360 S b"];

test("each event ends a life, and a first stretch of unknown age is left out", () => {
  expect(call("REPAIR.LIVES", ASSETS, AT, 1000, STATUS)[0].join()).toBe("time,status,count,end,entry,asset");
  expect(lives(ASSETS, AT, 1000, STATUS)).toEqual(LIVES);
});

test("from adds the first lives, and those of assets with no event", () => {
  expect(lives(ASSETS, AT, 1000, STATUS, pairs({ a: 0, b: "", c: 200, later: 1200 }))).toEqual([
    "100 F a",
    ...LIVES,
    "800 S c",
  ]);
});

test.each([0, "", null])("headings and spare rows of %j are no events", (blank) => {
  const padded = (heading, cells) => [[heading], ...cells, [blank], [blank]];
  const until = [["Asset", "End"], ...pairs({ A: 1000, " b": "1000" }), [blank, blank]];
  expect(lives(padded("Asset", ASSETS), padded("Hours", AT), until, padded("Type", STATUS))).toEqual(LIVES);
  expect(lives(padded(blank, ASSETS), padded(blank, AT), 1000, padded(blank, STATUS))).toEqual(LIVES);
});

test("a reading renews nothing, but can end the records", () => {
  expect(lives("a", split("100,150,300,420"), "last", split("F,reading,F,reading"))).toEqual([
    "200 F a",
    "120 S a",
  ]);
});

test.each(["F,S,F,F", "F,F,S,F"])("of two events on one day the failure ends the life: %s", (status) => {
  expect(lives("a", column([10, 30, 30 + 1e-9, 70]), "last", split(status))).toEqual(["20 F a", "40 F a"]);
});

test("each part of each asset has its own history, and a life has the label of its end", () => {
  const log = [split("a,a,a,a,b"), split("10,20,50,90,40"), "last", null];
  const [parts, labels] = [split("seal,belt,seal,,seal"), split("x,y,z,w,v")];
  expect(lives(...log, null, parts)).toEqual(["40 F a seal", "40 S a seal", "70 S a belt"]);
  expect(lives(...log, 0, parts, labels)).toEqual([
    ...["10 F a seal x", "40 F a seal z", "40 S a seal z", "20 F a belt y", "70 S a belt y"],
    ...["40 F b seal v", "40 S b belt v"],
  ]);
});

test.each([
  [/at row 4 is 700, after the records of "a" end at 650/, ASSETS, AT, 650],
  [/at row 1 is 100, before "a" was new at 120.*meter/, ASSETS, AT, 1000, null, 120],
  [/assets row 2 is "b", which from does not list/, ASSETS, AT, 1000, null, pairs({ a: 0 })],
  [/assets row 2 is "b", which until does not list/, ASSETS, AT, pairs({ a: 900 })],
  [/from row 3, column 1 is "c", which has no row/, ASSETS, AT, "last", null, pairs({ a: 0, b: 0, c: 0 })],
  [/until row 2, column 2 is 950, but row 1/, ASSETS, AT, [...pairs({ a: 900 }), ["a", 950]]],
  [/assets row 2 is empty/, split("a,0,a,a,b"), AT, 1000],
  [/at row 2 is empty/, ASSETS, split("100,,350,700,640"), 1000],
  [/at row 2 is empty/, ASSETS, split("45100,0,45350,45700,45640"), 46000],
  [/at row 1 is "soon"/, ASSETS, split("soon,130,350,700,640"), 1000],
  [/status row 2 is "L"/, ASSETS, AT, 1000, split("F,L,F,S,F")],
  [/assets is 2 × 1 cells, but at is 5 × 1/, split("a,b"), AT, 1000],
  [/#N\/A .*no life of known length/, "a", 100, "last"],
])("refuses with %s", (message, ...args) => {
  expect(() => call("REPAIR.LIVES", ...args)).toThrow(message);
});

test("kinds of work serve as the status", () => {
  expect(lives(ASSETS, AT, 1000, split("Breakdown,repair,corrective,PM,Unplanned"))).toEqual(LIVES);
  expect(lives(ASSETS, AT, 1000, split(",,,planned,"))).toEqual(LIVES);
  expect(() => lives(ASSETS, AT, 1000, split("repair,,repair,PM,repair"))).toThrow(/row 2 is empty/);
  expect(() => lives(ASSETS, AT, 1000, split("F,F,F,replaced,F"))).toThrow(/row 4 is "replaced"/);
});

test.each([0, "", null])("beside readings alone, a status of %j is a failure", (blank) => {
  const status = column([blank, "inspection", blank, "reading"]);
  expect(lives("a", split("100,150,300,420"), "last", status)).toEqual(["200 F a", "120 S a"]);
});

test("one asset's log may open at 0, as a fleet's may", () => {
  expect(lives("a", split("0,100,350,0,0"), 400)).toEqual(["100 F a", "250 F a", "50 S a"]);
  expect(lives("a", split("0,45100,45350"), 45400)).toEqual(["250 F a", "50 S a"]);
});

test("dates that are not Excel's are refused with the way to convert them", () => {
  expect(() => lives("a", split("20231215,20240110"), "last")).toThrow(/at row 1 .*DATE\(/);
  expect(() => lives("a", split("2023-12-15,2024-01-10"), "last")).toThrow(/at row 1 .*DATEVALUE/);
});

test("a status that is wholly blank is as good as none", () => {
  expect(lives(ASSETS, AT, 1000, split(",,,,"))).toEqual(lives(ASSETS, AT, 1000));
});

test("beside a column headed as dates, a from of 0 is an empty cell", () => {
  expect(lives("a", split("Date,45100,45350"), 45400, null, 0)).toEqual(["250 F a", "50 S a"]);
  expect(lives("a", split("Usage to date,45100"), "last", null, 0)).toEqual(["45100 F a"]);
});

test("a row of totals is no asset", () => {
  expect(() => lives(split("a,b,Total"), split("1,2,3"), 9)).toThrow(/assets row 3 .*totals/);
  expect(() => lives(ASSETS, AT, pairs({ a: 900, b: 800, Total: 1700 }))).toThrow(/until row 3.*totals/);
});
