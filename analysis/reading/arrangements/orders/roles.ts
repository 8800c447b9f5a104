// The other columns of a log of work orders.
import { namesReading, namesKindOfWork } from "../../../../functions/cells/vocabulary/happenings";
import {
  namesKind,
  namesAsset,
  namesFinish,
  namesLatest,
  namesMeter,
  namesPart,
} from "../../../../functions/cells/vocabulary/recordWords";
import { cluesOf } from "../../assign";
import {
  countOfValues,
  couldBeLives,
  isConstant,
  isDates,
  isNamedAsAge,
  isNumbers,
  namesRows,
  precedes,
  repeats,
} from "../../columnKinds";
import { likely, possible, sure, type Role } from "../../role";
import { BY_VALUES, isHeadedStatus, MOST_CODES, mostly, valuesIn } from "../../statusClues";
import type { DataColumn, DataTable } from "../../table";
import { isStart } from "../dates";
import { STATUS } from "../roles";
import { recurs, ASSET, assetOf, isOfTheAsset, accumulates, isOrderDate, isClosedByARow } from "./assets";

export const holdsKindsOfWork = (column: DataColumn) =>
  column.kind === "text" &&
  countOfValues(column) <= MOST_CODES &&
  mostly(column, (value) => namesKindOfWork(String(value)));

/** "Odometer now", the same in all of an asset's rows. */
const isReadingToday = (column: DataColumn, table: DataTable) =>
  isNumbers(column) &&
  namesLatest(column.heading) &&
  (namesMeter(column.heading) || isNamedAsAge(column)) &&
  isOfTheAsset(column, table);

const isMeter = (column: DataColumn, table: DataTable) =>
  isNumbers(column) &&
  !namesRows(column) &&
  (namesMeter(column.heading) || couldBeLives(column, table)) &&
  !isReadingToday(column, table);

/** "Current reading" rows are there for the meter's sake. */
const hasReadings = (table: DataTable) =>
  table.columns.some(
    (column) => holdsKindsOfWork(column) && valuesIn(column).some((value) => namesReading(String(value))),
  );

export const AT: Role = {
  id: "at",
  label: "Date or meter reading",
  hint: "When the work was needed.",
  holds: "moment",
  mayBeEmpty: true,
  clues: [
    sure((column, table) => isMeter(column, table) && column.index === table.focus),
    sure((column, table) => isMeter(column, table) && namesMeter(column.heading) && hasReadings(table)),
    // Of the days when a job was raised, begun and finished, the first is nearest the failure.
    sure(
      (column, table) =>
        isOrderDate(column, table) &&
        !table.columns.some(
          (other) => isOrderDate(other, table) && other.gaps <= column.gaps && precedes(other, column, table),
        ),
    ),
    sure((column, table) => isMeter(column, table) && namesMeter(column.heading)),
    likely((column, table) => isMeter(column, table) && (isNamedAsAge(column) || accumulates(column, table))),
    possible(isMeter),
  ],
  areAlike: (a, b) => isDates(a) && namesFinish(b.heading),
};

const closesEveryAsset = (column: DataColumn, table: DataTable) =>
  column !== assetOf(table) &&
  repeats(column) &&
  table.columns.some((at) => isMeter(at, table) && !repeats(at) && isClosedByARow(at, column, table));

export const KIND: Role = {
  ...STATUS,
  label: "Kind of work",
  hint: "Only if some orders are not failures.",
  clues: [
    sure(holdsKindsOfWork),
    sure(closesEveryAsset),
    ...BY_VALUES,
    likely(
      (column) =>
        column.kind === "text" &&
        repeats(column) &&
        !isConstant(column) &&
        countOfValues(column) <= 8 &&
        namesKind(column.heading) &&
        !namesAsset(column.heading),
    ),
    sure(isHeadedStatus),
    ...cluesOf(STATUS).filter(({ sureness }) => sureness === "possible"),
  ],
};

export const PART: Role = {
  id: "part",
  label: "Part",
  hint: "Only if orders name the part that was changed. Each part of each asset then has its own history.",
  holds: "label",
  optional: true,
  clues: [sure((column) => namesPart(column.heading) && recurs(column) && !isConstant(column))],
  areAlike: ASSET.areAlike,
};

export const NEW_ON: Role = {
  id: "newOn",
  label: "When the asset was new",
  hint: "Only if a column has it.",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
  clues: [sure((column, table) => isStart(column) && isOfTheAsset(column, table))],
};

export const READ_TODAY: Role = {
  id: "readToday",
  label: "The asset's reading today",
  hint: "Only if a column has it, and orders go by the same meter.",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
  clues: [sure(isReadingToday)],
};
