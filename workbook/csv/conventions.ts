import { cellAddress, columnLetters } from "../address";
import type { Notation, Reading, Readings, Side } from "./reading";

/** What a column's fields show of its convention. */
interface Evidence {
  /** Whether any field is valid under that convention alone. */
  proves: [boolean, boolean];
  /** The first row that means one thing under each convention. */
  openRow?: number;
}

/** Reads one column's fields. Undefined leaves the field as text. */
export type ColumnReader = (field: string) => Reading | undefined;

/** The convention to take where nothing in the file shows one, and whether the user should hear of it. */
export interface Presumption {
  side: Side;
  isSafe: boolean;
}

/** Dates and codes repeat down a column, so the first few thousand readings are kept. */
function remembering(notation: Notation): Notation {
  const known = new Map<string, Readings | undefined>();
  const read = (field: string) => {
    if (known.has(field)) return known.get(field);
    const readings = notation.read(field);
    if (known.size < 20_000) known.set(field, readings);
    return readings;
  };
  return { ...notation, read };
}

function gatherEvidence(rows: readonly string[][], notation: Notation): Evidence[] {
  const columns: Evidence[] = [];
  rows.forEach((fields, row) =>
    fields.forEach((field, column) => {
      const evidence = (columns[column] ??= { proves: [false, false] });
      const [first, second] = (field && notation.read(field)) || [];
      if (first && second) {
        if (first.value !== second.value) evidence.openRow ??= row;
      } else if (first || second) evidence.proves[first ? 0 : 1] = true;
    }),
  );
  return columns;
}

const onlySide = ([first, second]: readonly boolean[]): Side | undefined =>
  first === second ? undefined : first ? 0 : 1;

/**
 * Settles each column's convention by its own fields, else by the other columns, else by the presumption.
 * A field whose meaning is still open stays text. Anything short of the column's own proof gets a note.
 */
export function columnReaders(
  rows: readonly string[][],
  kind: Notation,
  notes: string[],
  presumption?: Presumption,
): ColumnReader[] {
  const notation = remembering(kind);
  const columns = gatherEvidence(rows, notation);
  const fileProves = [0, 1].map((side) => columns.some(({ proves }) => proves[side]));
  const fileSide = onlySide(fileProves);

  function settle({ proves, openRow = 0 }: Evidence, column: number, isOpen: boolean): Side | undefined {
    const name = `Column ${columnLetters(column)}`;
    if (proves[0] && proves[1]) {
      const [first, second] = notation.conventions;
      notes.push(`${name} has some values ${first} and some ${second}. They stay text: make them alike.`);
      return undefined;
    }
    if (proves[0] || proves[1] || !isOpen) return onlySide(proves);
    const example = `"${rows[openRow][column]}" in ${cellAddress(openRow, column)}`;
    // Under a presumed point "1,394" grows a thousandfold, so that needs the habit of a comma-separated file.
    const isRisky = rows[openRow][column].includes(",") && !presumption?.isSafe;
    const presumed = fileProves.includes(true) || isRisky ? undefined : presumption;
    const side = fileSide ?? presumed?.side;
    const isSafe = presumption?.isSafe && side === presumption.side && !rows[openRow][column].includes(",");
    if (side === undefined)
      notes.push(`${name}: values such as ${example} stay text, because ${notation.doubt}.`);
    else if (!isSafe) {
      const reason = fileSide === undefined ? "" : ", like the other columns";
      const { value, numberFormat } = notation.read(rows[openRow][column])?.[side] ?? {};
      const result = numberFormat?.includes("yy") ? "" : `, which is now ${value}`;
      notes.push(`${name} was read ${notation.conventions[side]}${reason}. Check ${example}${result}.`);
    }
    return side;
  }

  return columns.map((evidence, column) => {
    const side = settle(evidence, column, evidence.openRow !== undefined);
    return (field) => {
      const readings = notation.read(field);
      if (side !== undefined) return readings?.[side];
      return readings?.[0]?.value === readings?.[1]?.value ? readings?.[0] : undefined;
    };
  });
}
