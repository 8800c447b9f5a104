export type DataRows = readonly (readonly (string | number)[])[];

/**
 * A published data set, and the formulas that reproduce what was published of it.
 *
 * Formulas have no leading `=`. In them `[id]` stands for an input's cell or a result's spill, `[data]` for
 * the data with their header, and every function with a dot in its name is the add-in's.
 */
export interface CaseStudy {
  readonly id: string;
  readonly title: string;
  readonly sheetName: string;
  /** What the data are, in a sentence or two. */
  readonly about: string;
  readonly credit: string;
  /** With the header first, and from A1 unless they are wide. A string is text, even `1997-02`, and `""` is an empty cell. */
  readonly data: DataRows;
  /** The number format of each data column that needs one. */
  readonly dataFormats?: readonly (string | undefined)[];
  /** A formula that the sheet invites the reader to type, and leaves room for. */
  readonly tryIt?: Result;
  readonly inputs?: readonly Input[];
  readonly figures: readonly Figure[];
  readonly results: readonly Result[];
}

export interface Input {
  readonly id: string;
  readonly label: string;
  readonly value: string | number;
  readonly numberFormat?: string;
}

/** One number of ours, beside the study's own where it gave one. */
export interface Figure {
  readonly label: string;
  readonly formula: string;
  readonly published?: number;
  /** To the digits that were published. */
  readonly numberFormat: string;
  /** A footnote: why the two differ, or what the figure adds. */
  readonly remark?: string;
}

/** A formula that spills a table with a header row, or rows of label and value. */
export interface Result {
  readonly id: string;
  readonly heading: string;
  readonly formula: string;
  readonly rows: number;
  readonly columns: number;
  readonly hasHeader: boolean;
  /** Number formats, counted from the result's own top left cell. */
  readonly formats: readonly (Area & { readonly numberFormat: string })[];
  /** Rows left empty under a table that grows when the data are edited. */
  readonly spareRows?: number;
  /** Whether its last row or its last column holds notes. */
  readonly notes?: "row" | "column";
}

/** Rows and columns count from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** Reads a file of examples/data, none of which has quoted fields. */
export function readData(csv: string): DataRows {
  return csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map((field) => (/^-?[\d.]+$/.test(field) ? Number(field) : field)));
}
