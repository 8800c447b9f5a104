// What a reading leaves over: each caution is raised where it should be, and not on a sound table.
import { load, read, sheetOf, UNITS } from "./records";

const life = (unit) => unit.life;
const either = (failed, other) => (unit) => (unit.failed ? failed : other);

describe("an unused column", () => {
  const withColour = (colour) => sheetOf({ Hours: life, Status: either("F", "S"), Colour: colour });

  test("that splits the lives is named", async () => {
    expect((await read(load(withColour((unit) => (unit.life > 1200 ? "red" : "blue"))))).cautions).toContain(
      "differ sharply by “Colour”",
    );
  });

  test("that does not is only said to be unused", async () => {
    const { cautions, reading } = await read(load(withColour((unit) => (unit.i % 2 ? "red" : "blue"))));
    expect([cautions, reading]).toEqual(["", expect.stringContaining("“Colour” was not used.")]);
  });

  test("that contradicts the status is named", async () => {
    const rows = sheetOf({
      Hours: life,
      Failed: either(1, 0),
      Why: (unit) => (unit.i === 0 ? "Upgrade" : either("Leak", "")(unit)),
    });
    expect((await read(load(rows))).cautions).toContain("“Why” was not used, but says “Upgrade”");
  });
});

describe("rows that stand twice", () => {
  const named = (name) => ({ Motor: name, Hours: life, Status: either("F", "S") });
  const cautionsOf = async (columns, units) => (await read(load(sheetOf(columns, units)))).cautions;
  const TWICE = [...UNITS, ...UNITS.slice(5, 8)];

  test("are counted and located where each has a name of its own", async () => {
    expect(
      await cautionsOf(
        named((unit) => `M${unit.serial}`),
        TWICE,
      ),
    ).toMatch(/3 duplicate rows.*row 42 repeats row 7/);
  });

  test("are no fault where names are shared by unlike rows, or there are none", async () => {
    expect(
      await cautionsOf(
        named((unit) => `M${unit.i % 30}`),
        TWICE,
      ),
    ).not.toMatch("duplicate");
    expect(await cautionsOf({ Hours: life, Status: either("F", "S") }, TWICE)).toBe("");
  });
});
