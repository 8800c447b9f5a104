import { normalise } from "../../../functions/cells/grid";
import type { Role } from "../role";

const UNITS =
  /\b(hours|hrs|days|weeks|months|years|minutes|seconds|cycles|km|kilomet(er|re)s|miles|starts|operations|horas|dias|semanas|meses|anos|ciclos|stunden|heures)\b/;

/** The unit that a heading names, such as "hours" in "Life (hours)". */
export const unitIn = (heading = "") => UNITS.exec(normalise(heading).replaceAll("_", " "))?.[0] ?? "";

export const AGE: Role = {
  id: "time",
  label: "Age",
  hint: "How long each unit ran: hours, months, km or cycles.",
  holds: "age",
  headings: new RegExp(
    `${UNITS.source}|\\b(time|age|life|lifetime|ttf|duration|mileage|tempo|vida|idade|last (seen|ok|good))\\b`,
  ),
};

export const COUNT: Role = {
  id: "count",
  label: "Units in the row",
  hint: "Only if a row stands for several like units.",
  holds: "count",
  headings:
    /^(n|qty|quantity|count|counts|freq\w*|units|quantidade|anzahl|(number|no\.?) of \w+|number in state)$/,
  optional: true,
};

export const STATUS: Role = {
  id: "status",
  label: "Failed or still running",
  hint: "Only if a column tells which units failed.",
  holds: "status",
  headings: /status|state|cens|susp|event|failed|outcome|result|condition|f\/s|situacao|estado/,
  optional: true,
};

export const FOUND_FAILED: Role = {
  id: "end",
  label: "Age when found failed",
  hint: "Empty for a unit that has not failed. The age column then holds the last age seen working.",
  holds: "age",
  headings: /^(end|to|upper|right)$|found/,
  optional: true,
  later: true,
};

export const ENTRY: Role = {
  id: "entry",
  label: "Age when records began",
  hint: "Empty or 0 for a unit followed from new.",
  holds: "age",
  headings: /entry|truncat|records began/,
  optional: true,
  later: true,
};

export const STARTED: Role = {
  id: "started",
  label: "Start date",
  hint: "When the unit went into service.",
  holds: "date",
  headings: /start|install|in service|commission|fitted|sold|from|inicio/,
};

export const ENDED: Role = {
  id: "ended",
  label: "End date",
  hint: "When it failed or was removed. Empty if it is still running.",
  holds: "date",
  headings: /\bend|fail|remov|stop|scrap|return|\bto\b|fim|falha/,
};
