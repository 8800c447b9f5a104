import { optional, range } from "../definition";

/** The five arguments that carry a repair history. */
export const HISTORY = [
  range("assets", "The asset of each event, in any order. One label serves all rows."),
  range("at", "When each event happened: a date, an age or a meter reading."),
  range(
    "until",
    'When the records end: one value, two columns of asset and value, or "last" for each asset\'s last row.',
  ),
  optional(
    range(
      "status",
      'For each event: F or 1 for a failure, S or 0 for a planned change or the end of the records, "reading" for a mere reading. Omit if all are failures.',
    ),
  ),
  optional(
    range(
      "from",
      'When the assets were new: one value, two columns of asset and value, or "first" to count from each asset\'s first row. An asset listed here or in until with no event ran without one.',
    ),
  ),
] as const;

export const REPAIR_COSTS = optional(
  range("costs", "The cost of each event, or its downtime. Only failures count, and an empty cell is 0."),
);

/** A history for the examples: three pumps, watched for 1,000 hours. */
export const PUMPS =
  '{"a";"a";"a";"a";"a";"b";"b";"b";"c";"c"},{310;560;720;850;940;480;790;960;650;900},1000';
