import { SUSPENDED } from "../../src/data/lifeData";
import { readAges } from "../cells/ages";
import { parseAmount } from "../cells/amountText";
import { cellsOf, refuse, type Column } from "../cells/column";
import {
  DATE_ORDERS,
  isNever,
  orderShownBy,
  parseDateDigits,
  parseDateText,
  withDayAndMonthSwapped,
  type DateOrder,
  type DateText,
} from "../cells/dateText";
import { isEmpty } from "../cells/empty";
import { quote, type Grid, type ResultCell } from "../cells/grid";
import type { DecimalMark } from "../cells/numberText";
import { readFlag, readOptionalNumber, readOptionalWord } from "../cells/options";
import { longTable, orEmpty } from "../cells/results";
import { readSpans } from "../cells/spanText";
import { SHIFT_1904 } from "../cells/vocabulary/dates";
import { isOpenEnd } from "../cells/vocabulary/placeholders";
import { choice, optional, range, value, worksheetFunction } from "../definition";

const inShapeOf = (grid: Grid, cellAt: (i: number) => ResultCell) =>
  longTable([], grid.length, (row) => grid[row].map((_, column) => cellAt(row * grid[0].length + column)));

/** So many decimals cannot be taken for thousands. */
const unmistakable = (number: number) => (Number.isInteger(number) ? String(number) : number.toFixed(12));

/** A text with its currency or measure dropped and its decimal mark settled. Its mark and unit stay, to be checked. */
function restated(cell: unknown, decimal?: DecimalMark): unknown {
  const amount = typeof cell === "string" ? parseAmount(cell) : undefined;
  if (!amount || amount.isDuration) return cell;
  if (!decimal || Number.isNaN(amount[decimal])) return amount.bare;
  return `${amount.mark}${unmistakable(amount[decimal])} ${amount.unit ?? ""}`;
}

function requireOneMeasure(column: Column): void {
  let first: string | undefined;
  column.rows.forEach(([cell], i) => {
    const measure = typeof cell === "string" ? parseAmount(cell)?.measure : undefined;
    if (measure && measure !== (first ??= measure))
      refuse(column, i, `is ${quote(cell)}, but the cells above are in ${first}. Use one unit.`);
  });
}

const readNumbers = worksheetFunction({
  id: "READ.NUMBERS",
  help: 'Turns numbers typed as text into numbers, whatever the locale: "1,394", "1200 h", "10250:30" (hours), "85 °C" or "$35". The wizard uses it, so that no column needs retyping.',
  keywords: ["text", "convert", "thousands", "units"],
  parameters: [
    range("cells", "The cells to read, without their heading. Numbers stay as they are."),
    optional(
      choice("decimal", 'The decimal mark, "." or ",". Needed only where the cells do not show it.', [
        ".",
        ",",
      ]),
    ),
  ],
  returns:
    "A number for each cell, in the shape of `cells`. An empty cell, or a placeholder such as `-` or `n/a`, gives empty text. A life marked as `7000+` or `<100` stays marked, as text that every function reads. Two units in one range are an error.",
  examples: [
    { about: "Thousands, a unit and a gap.", formula: 'READ.NUMBERS({"1,394 h";"406 h";"n/a"},".")' },
  ],
  calculate(cells, decimal) {
    const [given, mark] = [
      cellsOf("cells", cells),
      readOptionalWord("decimal", decimal, [".", ","] as const),
    ];
    const column = { ...given, rows: given.rows.map(([cell]) => [restated(cell, mark)]) };
    requireOneMeasure(given);
    const marks = new Map<number, string>();
    const values = readAges(column, {
      isNone: isOpenEnd,
      onMark: (i, status) => marks.set(i, status === SUSPENDED ? ">" : "<"),
    });
    return inShapeOf(cells, (i) => {
      if (Number.isNaN(values[i])) return "";
      return marks.has(i) ? `${marks.get(i)}${unmistakable(values[i])}` : values[i];
    });
  },
});

/** The dates that are typed as text or as digits, by their cell. */
function typedDates(column: Column): Map<number, DateText> {
  const [typed, known] = [new Map<number, DateText>(), new Map<unknown, DateText | undefined>()];
  column.rows.forEach(([cell], i) => {
    if (isOpenEnd(cell)) return;
    if (!known.has(cell))
      known.set(cell, typeof cell === "number" ? parseDateDigits(cell) : parseDateText(String(cell)));
    const date = known.get(cell);
    if (date) typed.set(i, date);
    else if (typeof cell !== "number")
      refuse(column, i, `is ${quote(cell)}, which is no date. Correct it or clear the cell.`);
  });
  return typed;
}

function orderOf(column: Column, typed: Map<number, DateText>): DateOrder {
  const dates = [...typed];
  const shown = dates.map(([, date]) => orderShownBy(date)).find(Boolean);
  const [open] = dates.find(([, { dmy, mdy }]) => dmy !== mdy) ?? [];
  if (shown || open === undefined) return shown ?? "dmy";
  return refuse(
    column,
    open,
    `is ${quote(column.rows[open][0])}: is the day or the month first? Give order as "dmy" or "mdy".`,
  );
}

const readDates = worksheetFunction({
  id: "READ.DATES",
  help: 'Turns dates typed as text into dates, whatever the locale: "2024-03-15", "15/03/2024", "15. März 2024" or 20240315. The wizard uses it, so that no column needs retyping.',
  keywords: ["text", "convert"],
  parameters: [
    range("cells", "The cells to read, without their heading. Real dates stay as they are."),
    optional(
      choice(
        "order",
        '"dmy" if the day comes first, or "mdy". Needed only where the cells do not show it.',
        DATE_ORDERS,
      ),
    ),
    optional(value("dateSystem", "1904 in a workbook that counts its dates from 1904. Default 1900.")),
    optional(
      value(
        "swap",
        "TRUE to swap day and month in the real dates, where Excel converted them the wrong way round.",
      ),
    ),
  ],
  returns:
    "A date for each cell, in the shape of `cells`. An empty cell, a placeholder such as `-`, and a date that means never, such as 31/12/9999 or 1900-01-01, give empty text.",
  examples: [
    {
      about: "The second date shows that the day comes first.",
      formula: 'READ.DATES({"03/04/2024";"23/04/2024";"31/12/9999"})',
    },
  ],
  calculate(cells, order, dateSystem, swap) {
    const column = cellsOf("cells", cells);
    const system = readOptionalNumber("dateSystem", dateSystem || null, {
      wanted: "1900 or 1904",
      holds: (year) => year === 1900 || year === 1904,
    });
    const [shift, swaps, typed] = [
      system === 1904 ? SHIFT_1904 : 0,
      readFlag("swap", swap, false),
      typedDates(column),
    ];
    const chosen = readOptionalWord("order", order, DATE_ORDERS) ?? orderOf(column, typed);
    return inShapeOf(cells, (i) => {
      const [cell] = column.rows[i];
      const real = typeof cell === "number" ? cell + shift : 0;
      const serial = typed.get(i)?.[chosen] ?? (swaps ? withDayAndMonthSwapped(real) : real);
      if (Number.isNaN(serial))
        refuse(
          column,
          i,
          `is ${quote(cell)}, but the other dates have the ${chosen === "dmy" ? "day" : "month"} first. Correct it.`,
        );
      return isNever(serial) || cell === 0 ? "" : serial - shift;
    });
  },
});

const readLabels = worksheetFunction({
  id: "READ.LABELS",
  help: "Repeats each label in the empty cells under it, for a group or an asset that is written once over its rows, as in merged cells or a pivot table.",
  keywords: ["fill down", "merged"],
  parameters: [range("cells", "The labels, with the empty cells between them.")],
  returns:
    "A label for each cell, in the shape of `cells`. A 0 counts as empty. Cells above the first label give empty text.",
  examples: [{ about: "Two suppliers over five rows.", formula: 'READ.LABELS({"North";"";"";"South";""})' }],
  calculate(cells) {
    const above = cells[0].map((): ResultCell => "");
    return longTable([], cells.length, (row) =>
      cells[row].map(
        (cell, column) => (above[column] = isEmpty(cell) ? above[column] : (cell as ResultCell)),
      ),
    );
  },
});

const readSpansOfAge = worksheetFunction({
  id: "READ.SPANS",
  help: 'Splits spans of ages typed in one cell, such as "250-500", "<250" and "1500+", into the times and ends that LIFE.DATA takes.',
  keywords: ["intervals", "bands", "grouped data", "text"],
  parameters: [range("cells", "The spans, without their heading.")],
  returns: "A row for each cell, with its start and its end. An open side gives empty text.",
  examples: [
    { about: "Three spans, the last of survivors.", formula: 'READ.SPANS({"<250";"250-500";"500+"})' },
  ],
  calculate(cells) {
    const spans = readSpans(cellsOf("cells", cells));
    return longTable([], spans.length, (row) => spans[row].map(orEmpty));
  },
});

export const TYPED_TEXT_FUNCTIONS = [readDates, readNumbers, readLabels, readSpansOfAge];
