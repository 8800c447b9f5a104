import { monthOfName, serialOf, timeOf } from "../../../functions/cells/vocabulary/dates";
import { headingMatcher, headingSays, headingWords } from "../../../functions/cells/vocabulary/headings";
import { isNoCause, isOpenEnd, isPlaceholder } from "../../../functions/cells/vocabulary/placeholders";
import { flagMeaning, yesOrNo } from "../../../functions/cells/vocabulary/statusWords";
import { temperatureUnitIn, unitInHeading, unitOfWord } from "../../../functions/cells/vocabulary/units";

const list = (text) => text.split("|");

test("a heading is split into plain words", () => {
  expect(headingWords("TimeToFailure_(h)")).toEqual(["time", "to", "failure", "h"]);
  expect(headingWords(" Durée  de vie ")).toEqual(["duree", "de", "vie"]);
});

test("phrases match whole words, or parts of them where starred", () => {
  const matches = headingMatcher("age, last seen, install*, *grund*");
  const found = list("Age (h)|Last_seen|Installed on|Ausbaugründe|Voltage|Seen last|Reinstall").map(matches);
  expect(found).toEqual([true, true, true, true, false, false, false]);
});

test.each([
  [
    "age",
    "Time (h)|Hours|time_to_failure|Vida útil|Betriebsstunden|Cycle count (cycles)",
    "Downtime hours|Month|F/S|Voltage|Cost per km",
  ],
  ["status", "State|F/S|event|Situação|État|Zustand", "Station|Hours"],
  [
    "count",
    "Qty.|Freq|n|Number in State|Quantidade|Anzahl",
    "Serial number|Unit|Load (N)|Frequency (Hz)|Number of cycles",
  ],
  ["start", "Start|From (h)|Last inspected|Início|von", "Starts|Hours from new"],
  ["end", "End time|To|Upper|Fim|bis", "Time to failure|Vendor"],
  ["entry", "Entry age|Entrada", "Country"],
  ["failures", "Failures|Failure times|Falhas|Ausfälle", "Failure mode|Not failed"],
  ["suspensions", "Suspensions|Right censored|Still running|Suspensões|Not failed", "Running cost"],
  ["cause", "Failure mode|Causa|Ausfallursache", "Model"],
  ["total", "Total|Grand total|Summe|Gesamt", "Summer"],
])("headings that say %s, and some that do not", (meaning, yes, no) => {
  expect([...list(yes), ...list(no)].filter((heading) => headingSays(heading, meaning))).toEqual(list(yes));
});

test.each([
  ["suspension", "Active|In service?|Still running|isRunning|Ativo (Sim/Não)|Noch in Betrieb|Censored"],
  ["failure", "Failed?|Has failed (Y/N)|Falhou|En panne|Not censored|Status (0 = running)"],
  ["unclear", "cens|Censoring code"],
  [undefined, "Status|F/S"],
])("a flag means %s", (meaning, headings) => {
  for (const heading of list(headings)) expect([heading, flagMeaning(heading)]).toEqual([heading, meaning]);
});

test("yes and no", () => {
  expect(["Sí", "oui", "Não", "NEIN", "S", 1].map(yesOrNo)).toEqual([
    true,
    true,
    false,
    false,
    undefined,
    undefined,
  ]);
});

test("units", () => {
  const headings = list("Time (h)|age_d|Kilómetros|Zyklen|F/S|Model year|Failure(s)");
  expect(headings.map(unitInHeading)).toEqual([
    "hours",
    "days",
    "km",
    "cycles",
    undefined,
    undefined,
    undefined,
  ]);
  expect(list("h|Std.|mi|kg").map(unitOfWord)).toEqual(["hours", "hours", "miles", undefined]);
  const temperatures = list("Temperature (K)|temp_F|TempC|°C|T [ºF]|Kelvin|Temperature|Lot K");
  expect(temperatures.map(temperatureUnitIn)).toEqual(["K", "F", "C", "C", "F", "K", undefined, undefined]);
});

test("placeholders", () => {
  expect(list("-|*|N/A|(none)|Aucune|?|Unknown|5").filter(isPlaceholder)).toEqual(
    list("-|*|N/A|(none)|Aucune"),
  );
  expect([0, "", "OK", "None", "Running", "Right", "Unknown", 3].filter(isNoCause)).toHaveLength(5);
  expect([null, 0, "*", "Inf", "∞", 12, "soon"].filter(isOpenEnd)).toHaveLength(5);
});

test("dates", () => {
  expect(serialOf(Date.UTC(2000, 0, 1))).toBe(36526);
  expect(timeOf(36526)).toBe(Date.UTC(2000, 0, 1));
  expect(list("févr.|März|Out|dic|jui|ma").map(monthOfName)).toEqual([2, 3, 10, 12, undefined, undefined]);
});
