import { cellsOf } from "../../../functions/cells/column";
import { monthName, readDate, readDates } from "../../../functions/cells/months";
import { column } from "../../support/formula";

const monthsOf = (...cells) => Array.from(readDates(cellsOf("saleDates", column(cells)), 0), monthName);

// 35462 and 35489 are Excel's serials for 1 and 28 February 1997.
test.each([
  35462,
  35489.99,
  "35462",
  199702,
  19970228,
  "1997-02",
  "1997/2",
  " 1997-02-28 ",
  "1997-02-01T08:30:00Z",
  "02/1997",
  "2.1997",
  "02/97",
  "97-02",
  "Fev/97",
  "FEB-97",
  "fev./97",
  "February 1997",
  "fevereiro de 1997",
  "1997 Feb",
  "Feb97",
  "févr.-97",
  "Februar 1997",
  "15 Feb 1997",
  "15-fev-97",
  "Feb 3rd, 1997",
  "1º de fevereiro de 1997",
  "15/02/1997",
  "2/15/97",
  "02/02/1997",
  "15.02.1997 10:00",
])("%p is February 1997", (cell) => {
  expect(monthName(readDate("asOf", cell))).toBe("1997-02");
});

test("Portuguese months, and two-digit years on either side of 2030", () => {
  expect(monthsOf("Março/24", "mai/29", "Set/30", "out/05", "DEZ/99")).toEqual([
    "2024-03",
    "2029-05",
    "1930-09",
    "2005-10",
    "1999-12",
  ]);
});

test.each([
  1997,
  3,
  -1,
  "1997",
  "1997-13",
  "30/02/1997",
  "02/03",
  "03/04/1997",
  "ma/97",
  "jui/97",
  "Feb",
  "soon",
  true,
  1e30,
])("%p is refused", (cell) => {
  expect(() => readDate("asOf", cell)).toThrow(/^asOf is .*ambiguous/);
});

test("the column as a whole settles whether the day comes first", () => {
  expect(monthsOf("03/04/1997", "25/04/1997")).toEqual(["1997-04", "1997-04"]);
  expect(monthsOf("03/04/1997", "04/25/1997")).toEqual(["1997-03", "1997-04"]);
  expect(() => monthsOf("01/01/1997", "01/02/1997")).toThrow(/saleDates row 2 .*ambiguous/);
  expect(() => monthsOf("25/04/1997", "04/25/1997")).toThrow(/saleDates row 2 .*the other way/);
});
