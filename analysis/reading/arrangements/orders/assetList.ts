// The columns of a list of assets beside a log.
import { headingSays } from "../../../../functions/cells/vocabulary/headings";
import {
  namesAsset,
  namesLatest,
  namesMeter,
  namesOtherDate,
  namesRemoving,
} from "../../../../functions/cells/vocabulary/recordWords";
import { isDates, isNumbers, namesRows } from "../../columnKinds";
import { likely, possible, sure, type Role } from "../../role";
import type { DataColumn } from "../../table";
import { isStart } from "../dates";

export const LISTED: Role = {
  id: "listedAsset",
  label: "Asset",
  hint: "Every asset once, also those with no orders.",
  holds: "label",
  clues: [sure((column) => namesRows(column) && namesAsset(column.heading)), likely(namesRows)],
};

export const LISTED_NEW: Role = {
  id: "listedNew",
  label: "When it was new",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure((column) => isStart(column) && column.gaps === 0),
    sure(isStart),
    sure((column) => isNumbers(column) && headingSays(column.heading, "start")),
    likely(
      (column) =>
        isDates(column) &&
        column.gaps === 0 &&
        !namesRemoving(column.heading) &&
        !namesLatest(column.heading),
    ),
  ],
};

const mayBeEnd = (column: DataColumn) =>
  isDates(column) && column.gaps > 0 && !namesOtherDate(column.heading);

export const LISTED_END: Role = {
  id: "listedEnd",
  label: "When its records end",
  hint: "Only if a column has its retirement, or its reading today.",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure(
      (column) =>
        column.kind !== "text" &&
        column.kind !== "empty" &&
        [namesRemoving, namesLatest, namesMeter].some((names) => names(column.heading)),
    ),
    // "Date sold", which most assets lack.
    possible((column) => mayBeEnd(column) && isStart(column)),
    { ...possible(mayBeEnd), onlyAsks: true },
  ],
};
