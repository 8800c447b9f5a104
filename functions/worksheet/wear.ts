import { InputError } from "../../src/errors";
import { livesBy } from "../../src/wear/choice";
import { drawWear } from "../../src/wear/drawing";
import { lastAgeOf, soonestFirst } from "../../src/wear/lives";
import { PATHS } from "../../src/wear/paths";
import { fitWear } from "../../src/wear/wearFit";
import { counted } from "../../src/wording";
import type { Grid } from "../cells/grid";
import { modelTable } from "../cells/modelTable";
import { ANY, readConfidence, readNumber, readOptionalWord } from "../cells/options";
import { readUnits, readUnitStresses } from "../cells/readings";
import { longTable, noteText, orEmpty } from "../cells/results";
import { STATUS_LETTERS } from "../cells/vocabulary/statusWords";
import { choice, optional, range, value, worksheetFunction } from "../definition";
import { DISTRIBUTION, readEffects, readTestDistribution, RELATION, UNIT, USE_STRESS } from "./accelerated";
import { CONFIDENCE } from "./parameters";

/** Rows of `WEAR.PLOT` under its header, whatever the data, so that a chart's ranges never change. */
export const WEAR_PLOT_ROWS = 600;

const PATH_WORDS = [...PATHS.map(({ name }) => name), "best"];

/** Undefined for the path that fits best. */
const readPath = (given: unknown) =>
  PATHS.at(PATH_WORDS.indexOf(readOptionalWord("path", given, PATH_WORDS) ?? "linear"));

const READINGS = [
  range("units", "The unit that each reading was taken on."),
  range(
    "times",
    "Its age at each reading. For a block of readings with a row for each unit, one row of ages.",
  ),
  range("readings", "What was measured, such as tread depth, wall thickness, crack length or light output."),
  value("limit", "The reading at which a unit is worn out."),
  optional(
    choice(
      "path",
      'How readings change with age: "linear" (the default), "exponential", "power", "logarithmic" or "square root"; or "best" for the one that fits best.',
      PATH_WORDS,
    ),
  ),
  optional(
    range(
      "from",
      'When times are dates or meter readings: when each unit was new, as one value or a range beside units. "first" counts from its first reading.',
    ),
  ),
] as const;

const SAMPLE =
  '{"a";"b";"c";"d"},{0,10,20,30},{12,10.1,8.3,6.2;12,10.6,9,7.7;11.9,10.2,8.8,7.1;12.1,10.9,9.5,8.4},3';

function* readLives(
  units: Grid,
  times: Grid,
  readings: Grid,
  limit: unknown,
  path: unknown,
  from: Grid | null,
) {
  const [level, chosen] = [readNumber("limit", limit, ANY), readPath(path)];
  return { level, lives: yield* livesBy(yield* readUnits({ units, times, readings, from }), level, chosen) };
}

const wearLives = worksheetFunction({
  id: "WEAR.LIVES",
  help: "Turns repeated readings of wear into lives: the age at which each unit's path meets the limit. No unit need have failed.",
  keywords: ["degradation", "corrosion", "pseudo failure times"],
  parameters: READINGS,
  returns:
    "A table like that of `LIFE.DATA` with the columns `unit`, `r-squared` and `note`, a row for each unit as they first appear. Each path is fitted as a straight line, by least squares. " +
    "A unit that does not move toward the limit is suspended at its last reading. A fit to these lives takes them as exact: `WEAR.FIT` does not.",
  examples: [
    { about: "Four treads, read every 10,000 km, and worn out at 3 mm.", formula: `WEAR.LIVES(${SAMPLE})` },
  ],
  *calculate(...ranges) {
    const { lives } = yield* readLives(...ranges);
    const headings = ["time", "status", "count", "end", "entry", "unit", "r-squared", "note"];
    return yield* longTable(headings, lives.length, (i) => {
      const { time, status, unit, trend, notes } = lives[i];
      return [time, STATUS_LETTERS[status], 1, "", "", unit.name, orEmpty(trend.rSquared), noteText(notes)];
    });
  },
});

const wearNext = worksheetFunction({
  id: "WEAR.NEXT",
  help: "Lists the units that have yet to reach the wear limit, the one with the least life left first.",
  keywords: ["degradation", "remaining useful life", "RUL"],
  parameters: READINGS,
  returns:
    "The columns `unit`, `last reading`, `read at`, `reaches limit at` and `life left`, which counts from the last reading. The two in the middle are on the scale of `times`, so they are dates if those are. " +
    "Units that are past the limit, or do not move toward it, are not listed.",
  examples: [{ about: "Which tread goes first?", formula: `WEAR.NEXT(${SAMPLE})` }],
  *calculate(...ranges) {
    const lives = soonestFirst((yield* readLives(...ranges)).lives);
    return yield* longTable(
      ["unit", "last reading", "read at", "reaches limit at", "life left"],
      lives.length,
      (i) => {
        const { unit, time } = lives[i];
        const lastAge = lastAgeOf(unit);
        // Its last reading is short of the limit, whatever its path says.
        const due = Math.max(time, lastAge);
        return [
          unit.name,
          orEmpty(unit.readings.at(-1)),
          unit.origin + lastAge,
          unit.origin + due,
          due - lastAge,
        ];
      },
    );
  },
});

const wearFit = worksheetFunction({
  id: "WEAR.FIT",
  help: "Fits a distribution to the lives of WEAR.LIVES, with bounds on B10 that allow for each life being an estimate. With stresses, it carries them to normal use.",
  keywords: ["degradation", "accelerated degradation"],
  simulates: true,
  parameters: [
    DISTRIBUTION,
    ...READINGS,
    CONFIDENCE,
    optional(RELATION),
    optional(
      range(
        "stresses",
        "The stress on each unit, beside units. For arrhenius-power, two columns: temperature first.",
      ),
    ),
    optional(USE_STRESS),
    UNIT,
  ],
  returns:
    "A model table like that of `ALT.FIT`. `B10` has the widened bounds; the other rows, and functions that take this table, have Fisher bounds. " +
    "Before the note come `path`, `last reading` (the greatest age at one), `reach` (a typical life over the age at its last reading), `past the limit` (a count of units), " +
    "and for each path `scatter if linear` and `B10 if linear`, and so on. The scatter is the readings' root mean square distance from their paths.",
  examples: [
    {
      about: "The treads' B10, by the path that fits best.",
      formula: `WEAR.FIT("weibull",${SAMPLE},"best")`,
    },
  ],
  *calculate(
    distribution,
    unitRange,
    times,
    readings,
    limit,
    path,
    from,
    confidence,
    relation,
    stressRange,
    use,
    unit,
  ) {
    const all = yield* readUnits({ units: unitRange, times, readings, from });
    const units = all.filter((one) => lastAgeOf(one) > 0);
    if (units.length === 0)
      throw new InputError("times has no age above 0. A path needs readings at two ages.");
    const { stresses, notes } = stressRange
      ? readUnitStresses(
          { effects: readEffects(relation), use: use ?? [[null]], unit },
          stressRange,
          readings,
          units,
        )
      : { stresses: [], notes: [] };
    if (use && !stressRange) throw new InputError("useStress needs stresses: the stress on each unit.");
    if (units.length < all.length)
      notes.push(`Skipped ${counted(all.length - units.length, "unit")} with no reading after age 0.`);
    const { report, coefficients, chosen, paths, lastAge, reach } = yield* fitWear({
      distribution: readTestDistribution(distribution),
      units,
      limit: readNumber("limit", limit, ANY),
      path: readPath(path),
      stresses,
      confidence: readConfidence(confidence),
      notes,
    });
    return modelTable(report, coefficients).toSpliced(
      -1,
      0,
      ["path", chosen.path.name],
      ["last reading", lastAge],
      ["reach", reach],
      ["past the limit", chosen.lives.filter(({ isPast }) => isPast).length],
      ...PATHS.flatMap(({ name }) => {
        const tried = paths.find((other) => other.path.name === name);
        return [
          [`scatter if ${name}`, orEmpty(tried?.scatter)],
          [`B10 if ${name}`, orEmpty(tried?.b10)],
        ];
      }),
    );
  },
});

const wearPlot = worksheetFunction({
  id: "WEAR.PLOT",
  help: "Coordinates for a scatter chart of the readings, each unit's path and the limit. The result has one size for any data.",
  parameters: READINGS,
  returns:
    `A header and ${WEAR_PLOT_ROWS} rows: \`reading x\`, \`reading y\`, \`path x\`, \`path y\`, \`limit x\` and \`limit y\`. The paths make one line. Each pair of columns repeats its last point to the end. ` +
    "Of more than 60 units, 60 are drawn, from the shortest life to the longest.",
  examples: [{ about: "The treads' paths.", formula: `WEAR.PLOT(${SAMPLE})` }],
  *calculate(...ranges) {
    const { level, lives } = yield* readLives(...ranges);
    const { readings, paths, limit } = drawWear(lives, level, WEAR_PLOT_ROWS);
    return yield* longTable(
      ["reading x", "reading y", "path x", "path y", "limit x", "limit y"],
      WEAR_PLOT_ROWS,
      (row) => [readings, paths, limit].flatMap((points) => points[row] ?? points.at(-1) ?? limit[0]),
    );
  },
});

export const WEAR_FUNCTIONS = [wearLives, wearNext, wearFit, wearPlot];
