import { cellAt } from "./formula";

export const parameterRows = (table) =>
  table.slice(
    1,
    table.findIndex(([label]) => label === "mean"),
  );
export const estimates = (table) => parameterRows(table).map((row) => row[1]);
export const boundsOf = (table, label) => ["lower", "upper"].map((heading) => cellAt(table, label, heading));
