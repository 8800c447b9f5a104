import { range } from "../definition";

export const GROUPS = range(
  "groups",
  "For each time, the part number, supplier, lot or design that it belongs to. Case and spacing do not matter.",
);

/** The arguments `groups, times, status` of the examples. */
export const EXAMPLE_GROUPS =
  '{"A";"A";"A";"A";"A";"B";"B";"B";"B";"B"},{310;420;480;560;600;520;700;810;930;1000},{1;1;1;1;0;1;1;1;1;0}';
