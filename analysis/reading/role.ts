/** The part that a column of data plays in an analysis. */
export interface Role {
  /** Stored in workbooks, and the end of the column's defined name. Letters only. */
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
  /** `date` must be a real date; `month` may also be text such as 1997-02. */
  readonly holds: "age" | "count" | "number" | "date" | "month" | "status" | "label";
  /** Matches the headings, in lower case and without accents, that suggest this role. */
  readonly headings?: RegExp;
  readonly optional?: boolean;
  /** Takes any number of columns, and at least this many. */
  readonly several?: number;
  /** Asked for by a question about censoring, and not with the data. */
  readonly later?: boolean;
}

/** The columns, counted within their table, that each role has been given. */
export type Assignment = Readonly<Record<string, readonly number[] | undefined>>;
