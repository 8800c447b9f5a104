import fc from "fast-check";
import { call, column } from "../../support/formula";

/** A sample as sorted text, with like rows merged: "10 F ×3". */
function tally(rows) {
  const units = new Map();
  for (const [time, status, count, end] of rows) {
    const key = `${time} ${status}${end || ""}`;
    if (count > 0) units.set(key, (units.get(key) ?? 0) + count);
  }
  return [...units].map(([key, count]) => `${key} ×${count}`).sort();
}

const SPELLINGS = {
  time: [
    "time",
    "Time (h)",
    "Hours",
    "time_to_failure",
    "Vida (horas)",
    "Tiempo",
    "Durée de vie",
    "Betriebsstunden",
  ],
  count: ["count", "Qty.", "Freq", "Number in state", "Quantidade", "Cantidad", "Effectif", "Anzahl"],
  status: [
    ["status", "F", "S"],
    ["State", "Failed", "Running"],
    ["F/S", "f", "c"],
    ["event", 1, 0],
    ["Censored", 0, 1],
    ["Active", false, true],
    ["In service?", "No", "Yes"],
    ["Falhou?", "Sim", "Não"],
    ["xq", "Ausgefallen", "in Betrieb"],
    ["État", "En panne", "En service"],
    ["Resultado", "Fallo", "OK"],
  ],
  pair: [
    ["Failures", "Suspensions"],
    ["Falhas", "Suspensões"],
    ["Ausfälle", "Zensiert"],
  ],
  sides: [
    ["Start", "End"],
    ["From (h)", "To (h)"],
    ["Início", "Fim"],
    ["von", "bis"],
  ],
  open: [undefined, "*", "-", "n/a"],
  blank: [0, "", null],
  age: [
    (age) => age,
    (age) => `${age}`,
    (age) => `${age} h`,
    (age) => `${age}:00`,
    (age) => 1400.2 + age - 1400.2,
  ],
};

const style = fc.record(
  Object.fromEntries(Object.entries(SPELLINGS).map(([name, all]) => [name, fc.constantFrom(...all)])),
);
const isFailure = ([, status]) => status === "F";
const eachUnit = (rows) => rows.flatMap((row) => Array(row[2]).fill(row));
const apart = (table) => table[0].map((_, j) => table.map((row) => [row[j]]));
const spared = (table, { blank }) => [...table, table[0].map(() => blank)];

function tableOf(rows, look) {
  const [heading, failed, running] = look.status;
  const cells = rows.map((row) => [look.age(row[0]), isFailure(row) ? failed : running, row[2]]);
  return spared([[look.time, heading, look.count], ...cells], look);
}

function spansOf(rows, look) {
  const open = look.open ?? look.blank;
  const sides = ([time, status, , end]) =>
    ({ F: [time, time], S: [time, null], L: [null, time], I: [time, end] })[status].map((age) =>
      age ? look.age(age) : open,
    );
  return spared([[...look.sides, look.count], ...rows.map((row) => [...sides(row), row[2]])], look);
}

/** Each gives the arguments of `LIFE.DATA`. */
const OF_EXACT_AGES = {
  columns: (rows, look) => apart(tableOf(rows, look)),
  rows: (rows, look) => apart(tableOf(rows, look)).map((cells) => [cells.flat()]),
  table: (rows, look) => [tableOf(rows, look)],
  "a titled table, reversed, with serial numbers": (rows, look) => [
    [
      ["Bench log", look.blank, look.blank, look.blank],
      ...tableOf(rows, look).map((row, i) => [i === 0 ? "Serial no." : row[2] && 7000 + i, ...row.reverse()]),
    ],
  ],
  marks: (rows, look) => [
    column([
      look.time,
      ...eachUnit(rows).map((row) => (isFailure(row) ? look.age(row[0]) : `${look.age(row[0])}+`)),
    ]),
  ],
  "failures beside suspensions": (rows, look) => {
    const sides = [true, false].map((wanted) => eachUnit(rows).filter((row) => isFailure(row) === wanted));
    const cells = eachUnit(rows).map((_, i) =>
      sides.map((side) => (side[i] ? look.age(side[i][0]) : look.blank)),
    );
    return [[look.pair, ...cells]];
  },
  "counts of both at each age": (rows, look) => [
    [
      [look.time, ...look.pair],
      ...rows.map((row) => [
        look.age(row[0]),
        ...(isFailure(row) ? [row[2], look.blank] : [look.blank, row[2]]),
      ]),
    ],
  ],
  causes: (rows, look) => [
    [
      [look.time, "Failure mode", look.count],
      ...rows.map((row) => [look.age(row[0]), isFailure(row) ? "Leak" : (look.open ?? look.blank), row[2]]),
    ],
  ],
};

const OF_ANY_ROWS = {
  "a table of start and end": (rows, look) => [spansOf(rows, look)],
  "columns of start and end": (rows, look) => {
    const [starts, ends, counts] = apart(spansOf(rows, look));
    return [starts, null, counts, ends];
  },
  "start and end with no header, and a status": (rows, look) => {
    const [starts, ends, counts] = apart(spansOf(rows, look).slice(1));
    const words = { F: "Exact", S: "Right", L: "Left", I: "Interval" };
    return [starts, column([...rows.map(([, status]) => words[status]), look.blank]), counts, ends];
  },
};

function samples(kinds) {
  const rowOf = (...statuses) =>
    fc
      .tuple(fc.integer({ min: 2, max: 900 }), fc.constantFrom(...statuses), fc.integer({ min: 1, max: 4 }))
      .map(([time, status, count]) => [time, status, count, status === "I" ? time + 50 : ""]);
  return fc
    .tuple(rowOf("F"), rowOf("S"), fc.array(rowOf(...kinds), { maxLength: 8 }))
    .chain(([failure, survivor, more]) =>
      fc.shuffledSubarray([failure, survivor, ...more], { minLength: 2 + more.length }),
    );
}

test.each([
  ...Object.entries(OF_EXACT_AGES).map((layout) => [...layout, "FS"]),
  ...Object.entries(OF_ANY_ROWS).map((layout) => [...layout, "FSLI"]),
])("a sample reads the same in any spelling, order and kind of blank: %s", (_, write, kinds) => {
  fc.assert(
    fc.property(samples(kinds), style, (rows, look) => {
      expect(tally(call("LIFE.DATA", ...write(rows, look)).slice(1))).toEqual(tally(rows));
    }),
    { seed: 11, numRuns: 150 },
  );
});
