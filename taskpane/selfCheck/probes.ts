import { isError, type Cell } from "../../analysis/cell";
import type { Content } from "../../analysis/report/plan";

/** A formula that tries one thing that we rely on, and what it should give. */
export interface Probe {
  readonly about: string;
  /** `NAME` stands for the defined name of `LIVES`. */
  readonly formula: string;
  readonly expected: readonly number[];
  /** Only reports what happens, since Wearout copes with either outcome. */
  readonly explain?: (cells: readonly Cell[]) => string;
}

/** Column A of the scratch sheet, with an empty cell among the lives. */
export const LIVES: Content[] = [10, 20, "", 40];

/** Column B: text that Excel would parse if it could. */
export const TEXTS = ["=1+1", "1997-02", "007", `O'Hare "A"`];

export const FIRST_PROBE_COLUMN = 3;

/** Each has a column of its own, from D on. */
export const PROBES: readonly Probe[] = [
  {
    about: "A function spills",
    formula: `LIFE.SURV(LIFE.MODEL("exponential",1),{0;0;0})`,
    expected: [1, 1, 1],
  },
  { about: "A spill can be referred to with #", formula: "SUM(D1#)", expected: [3] },
  {
    about: "Empty cells reach functions",
    formula: `LIFE.SURV(LIFE.MODEL("exponential",1),A2:A3)`,
    expected: [],
    explain: (cells) => (cells[1] === 1 ? "as 0" : "as empty"),
  },
  {
    about: "An empty cell is not taken for a life",
    formula: `VLOOKUP("failures",WEIBULL.MLE(A1:A4),2,FALSE)`,
    expected: [3],
  },
  {
    about: "A formula on a defined name keeps empty cells empty",
    formula: `ROWS(LIFE.DATA(IF(NAME="","",NAME)))`,
    expected: [4],
  },
  {
    about: "An error stays in its own cell of a spill",
    formula: "KM.SURV({1;2},{1;0},,{1;9})",
    expected: [],
    explain: ([first]) => (first === 0.5 ? "yes" : "no, it fails the whole result"),
  },
  { about: "A row can be added to an array", formula: "IF(SEQUENCE(3)>2,7,{1;2})", expected: [1, 2, 7] },
  {
    about: "Columns can be joined and picked from",
    formula: "INDEX(CHOOSE(SEQUENCE(1,2),{1;2},{3;4}),SEQUENCE(2),2)",
    expected: [3, 4],
  },
  {
    about: "A function takes a range of 12,000 cells",
    formula: `VLOOKUP("failures",WEIBULL.MLE(A1:A12000),2,FALSE)`,
    expected: [],
    explain: ([cell]) => (cell === 3 ? "yes" : `no (${describe(cell)})`),
  },
];

export const describe = (cell: Cell) => (isError(cell) ? cell.error : JSON.stringify(cell));

export function meets({ expected }: Probe, cells: readonly Cell[]): boolean {
  return expected.every((wanted, row) => cells[row] === wanted);
}
