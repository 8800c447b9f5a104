// What people's workbooks, programs and scripts depend on. A release may add a function, a trailing optional
// argument, an export or a flag, and `npm run contract` records that. Any other difference breaks someone.
import { ANALYSES } from "../../analysis/questions";
import { COMMANDS, FLAGS } from "../../cli/commands";
import { manifestId } from "../../cli/deployment";
import { calculateFormula } from "../../scripts/reference/formula";
import { DIST, readText, ROOT } from "../support/build";
import { ACCEPTED, SHAPED } from "./calls";

const { functions } = JSON.parse(readText(DIST, "functions.json"));

/** A table's size, then its words with `#` for any number. Notes are left out, and like rows written once. */
function outline(table) {
  const noteColumn = table[0].indexOf("note");
  const lines = table.map((row, i) => {
    const isNote = (j) => (row[0] === "note" && j > 0) || (j === noteColumn && i > 0);
    const words = row.map((cell, j) =>
      isNote(j)
        ? ""
        : typeof cell === "string"
          ? cell
          : typeof cell === "boolean"
            ? "TRUE/FALSE"
            : (cell.code ?? "#"),
    );
    return words.join(" | ").replace(/[ |]+$/, "");
  });
  return [`${table.length} × ${table[0].length}`, ...new Set(lines)].join("\n");
}

test("the add-in's id", () => {
  expect(manifestId(readText(DIST, "manifest.xml"))).toMatchSnapshot();
});

test("the functions and their arguments, with {} around one that takes a range", () => {
  const argument = ({ name, optional, dimensionality }) => {
    const shown = dimensionality === "matrix" ? `{${name}}` : name;
    return optional ? `[${shown}]` : shown;
  };
  const signatures = functions.map(({ id, parameters }) => `${id}(${parameters.map(argument).join(", ")})`);
  expect(signatures.sort().join("\n")).toMatchSnapshot();
});

test.each(SHAPED)("%s", (formula) => {
  const table = calculateFormula(formula);
  // Which ticks a plot has, and how many of its rows hold a point, is free to change.
  const isPlot = /^(LIFE\.(PLOT|PAPER)|WEAR\.PLOT)/.test(formula);
  const held = isPlot ? table.map((row, i) => (i ? row.map(() => 0) : row)) : table;
  expect(outline(held)).toMatchSnapshot();
});

test("every function's result is held", () => {
  const held = SHAPED.map((formula) => formula.split("(")[0]);
  expect(functions.map(({ id }) => id).filter((id) => !held.includes(id))).toEqual([]);
});

test.each(ACCEPTED)("%s is accepted", (formula) => {
  expect(() => calculateFormula(formula)).not.toThrow();
});

test("the library's exports and their types", () => {
  const declarations = readText(ROOT, "lib/index.d.ts").replace(/\/\*\*.*?\*\/\s*/gs, "");
  const statements = declarations.replaceAll("\t", "  ").split(/\n+(?=\w)/);
  expect(
    statements
      .map((statement) => statement.trim())
      .sort()
      .join("\n"),
  ).toMatchSnapshot();
});

test("the commands and their flags", () => {
  const flagsOf = Object.fromEntries([...COMMANDS].map(([name, { flags }]) => [name, flags]));
  expect({ commands: flagsOf, flags: FLAGS }).toMatchSnapshot();
});

test("the questions, their arrangements and the roles of their columns, as workbooks and scripts name them", () => {
  const lines = ANALYSES.flatMap(({ id, arrangements }) => [
    id,
    ...arrangements.map(({ id: layout, tables }) => {
      const roles = tables.map((table) =>
        table.roles
          .map((role) => role.id)
          .sort()
          .join(" "),
      );
      return `${id} / ${layout}: ${roles.join(" + ")}`;
    }),
  ]);
  expect(lines.sort().join("\n")).toMatchSnapshot();
});
