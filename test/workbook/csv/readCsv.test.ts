import fc from "fast-check";
import { FileError } from "../../../workbook/workbook";
import { open, rowsOf } from "../support";

const TABLE = [
  ["site", "hours"],
  ["São Paulo", 1394.5],
  ["Lyon, FR", 8.25],
];
const PLAIN = 'site,hours\nSão Paulo,1394.5\n"Lyon, FR",8.25\n';
const TABS = "site\thours\r\nSão Paulo\t1394.5\r\nLyon, FR\t8.25";
const bytes = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));

async function column(...fields) {
  const opened = await open(`id;value\n${fields.map((field) => `a;${field}`).join("\n")}`);
  return {
    values: rowsOf(opened)
      .slice(1)
      .map((row) => row[1]),
    notes: opened.notes,
  };
}

test.each([
  ["UTF-8", PLAIN],
  ["a byte-order mark", `\ufeff${PLAIN}`],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${TABS}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${TABS}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(TABS, "utf16le")],
  ["old Mac line ends", PLAIN.replaceAll("\n", "\r")],
  ["decomposed accents", PLAIN.normalize("NFD")],
  ["semicolons and decimal commas", "site;hours\nSão Paulo;1.394,5\nLyon, FR;8,25"],
  ["spaces between thousands", "site;hours\nSão Paulo;1\u00a0394,5\nLyon, FR;8,25"],
  ["apostrophes between thousands", "site;hours\nSão Paulo;1'394.5\nLyon, FR;8.25"],
  ["quoted thousands", 'site,hours\nSão Paulo,"1,394.5"\n"Lyon, FR",8.25'],
  ["quoted decimal commas", 'site,hours\nSão Paulo,"1394,5"\n"Lyon, FR","8,25"'],
  ["a sep= line", "sep=:\nsite:hours\nSão Paulo:1394.5\nLyon, FR:8.25"],
  ["bars", "site|hours\nSão Paulo|1394.5\nLyon, FR|8.25"],
  ["spaces around fields", 'site , hours\n São Paulo, "1394.5"\n "Lyon, FR" , 8.25'],
  ["trailing separators", "site;hours;\nSão Paulo;1394,5;\nLyon, FR;8,25;\n;;\n;;\n"],
  ["exponents and full-width digits", 'site,hours\nSão Paulo,1.3945E+03\n"Lyon, FR",８．２５'],
])("reads %s without a note", async (_, content) => {
  const opened = await open(content);
  expect([rowsOf(opened), opened.notes]).toEqual([TABLE, []]);
});

test.each([
  ["Windows-1252", bytes("a,b\n", [0x53, 0xe3, 0x6f, 0x20, 0x96, 0x20, 0x80], ",1"), "São – €"],
  ["Windows-1252", bytes("a,b\n", [0x53, 0xe3, 0x6f], " Köln Zürich Liège,1"), "São Köln Zürich Liège"],
  [
    "windows-1251",
    bytes("a,b\n", Buffer.from("eef2eae0e720efeee4f8e8efede8eae020ede020ede0f1eef1e5", "hex"), ",1"),
    "отказ подшипника на насосе",
  ],
  ["Shift_JIS", bytes("a,b\n", Buffer.from("8eb28ef382cc8ccc8fe182c582b7", "hex"), ",1"), "軸受の故障です"],
])("reads %s letters and says so", async (encoding, content, text) => {
  const opened = await open(content);
  expect(rowsOf(opened)[1]).toEqual([text, 1]);
  expect(opened.notes).toEqual([expect.stringContaining(encoding)]);
});

test("keeps titles and short rows in place", async () => {
  const opened = await open("Pumps, line 2, March\n\nhours;status\n1,5;F\n2,5\n3,5\n4,5\n");
  expect(rowsOf(opened)).toEqual([
    ["Pumps, line 2, March"],
    [],
    ["hours", "status"],
    [1.5, "F"],
    [2.5],
    [3.5],
    [4.5],
  ]);
  expect(opened.notes).toEqual([]);
});

test("does not split a comma file at the semicolons in its text", async () => {
  expect(rowsOf(await open("hours,remark\n1,worn; oily\n2,bent; dry"))[1]).toEqual([1, "worn; oily"]);
});

test.each([
  ["hours\n8,5\n12,25", [["hours"], [8.5], [12.25]], /one number/],
  ["8,5\n12", [[8.5], [12]], /one number/],
  [
    "100,1\n200,0",
    [
      [100, 1],
      [200, 0],
    ],
    /two columns/,
  ],
  [
    "hours,status\n8,5,F\n12,S",
    [
      ["hours", "status"],
      [8, 5, "F"],
      [12, "S"],
    ],
    /Row 2 has more fields/,
  ],
  [
    "id,hours\na,1\nb,2\nTotal,3",
    [
      ["id", "hours"],
      ["a", 1],
      ["b", 2],
      ["Total", 3],
    ],
    /Row 4 looks like a total/,
  ],
  [
    "a;b\n1.394;8,5",
    [
      ["a", "b"],
      [1394, 8.5],
    ],
    /Column A was read with a decimal comma/,
  ],
  [
    "a\tb\n1.394\tF",
    [
      ["a", "b"],
      [1.394, "F"],
    ],
    /Column A was read with a decimal point/,
  ],
  [
    'a,b\n"1,394",F',
    [
      ["a", "b"],
      [1394, "F"],
    ],
    /Column A was read with a decimal point. Check "1,394" in A2/,
  ],
  [
    "a\tb\n1,394\tF",
    [
      ["a", "b"],
      ["1,394", "F"],
    ],
    /"1,394" in A2 stay text/,
  ],
])("says what it made of %j", async (text, rows, note) => {
  const opened = await open(text);
  expect(rowsOf(opened)).toEqual(rows);
  expect(opened.notes[0]).toMatch(note);
});

test.each([
  [
    ["1.394", "2,5"],
    [1394, 2.5],
  ],
  [
    ["1.394", "0.125"],
    [1.394, 0.125],
  ],
  [
    ["1,394", "1,234,567", "12,34,567"],
    [1394, 1234567, 1234567],
  ],
  [
    ["-5", "−2,5", "+3", "12,3%"],
    [-5, -2.5, 3, 0.123],
  ],
  [
    ["007", "12345678901234567890", "12E3", "1997-02", "1394+"],
    ["007", "12345678901234567890", "12E3", "1997-02", "1394+"],
  ],
  [
    ["=1+1", "@A1", "-A1", "<b>x</b>", "#N/A"],
    ["=1+1", "@A1", "-A1", "<b>x</b>", "#N/A"],
  ],
  [
    ["TRUE", "false"],
    [true, false],
  ],
  // Excel's serial number for 31 January 2024 is 45322.
  [["2024-01-31", "2024/1/31", "31 Jan 2024", "January 31, 2024", "31.01.2024"], Array(5).fill(45322)],
  [
    ["2024-01-31T18:00:00Z", "31/01/2024 6:00 PM", "31/01/2024 12:00 AM"],
    [45322.75, 45322.75, 45322],
  ],
  [
    ["01/02/2024", "31/01/2024"],
    [45323, 45322],
  ],
  [
    ["12.2023", "01.2024"],
    [45261, 45292],
  ],
  [
    ["12.2023", "1.2024"],
    [12.2023, 1.2024],
  ],
  [
    ["2/1/2024", "1/31/2024"],
    [45323, 45322],
  ],
])("reads the column %j", async (fields, values) => {
  expect(await column(...fields)).toEqual({ values, notes: [] });
});

test.each([
  [["1.394", "2.100", "7"], ["1.394", "2.100", 7], /decimals or for thousands/],
  [["8,5", "8.5"], ["8,5", "8.5"], /some values with a decimal point and some with a decimal comma/],
  [["01/02/2024", "03/04/2024"], ["01/02/2024", "03/04/2024"], /day and the month/],
  [["31/01/2024", "01/31/2024"], ["31/01/2024", "01/31/2024"], /day first and some with the month first/],
  [["2024-01-31", "2024-02-30"], [45322, "2024-02-30"], /"2024-02-30" in B3 stays text/],
  [["n/a", "1", "2"], ["n/a", 1, 2], /"n\/a" in B2 stays text/],
  [["31/01/24"], [45322], /1930 to 2029/],
])("explains the column %j", async (fields, values, note) => {
  expect(await column(...fields)).toEqual({ values, notes: [expect.stringMatching(note)] });
});

test("names the sheet after the file, as far as Excel allows", async () => {
  const nameOf = async (file) => (await open("a", file)).workbook.sheets[0].name;
  expect(await nameOf("'Pumps [2024]: a very long name indeed'.CSV")).toBe("Pumps  2024   a very long name");
  expect(await nameOf("?.csv")).toBe("Data");
});

test.each(
  [
    ['a,b\n1,2\n"3,4\n5,6', /Line 3 has a quotation mark/],
    [" \n,,\n", /no data/],
    ["<html><table>", /web page/],
    [bytes([0x89, 0x50, 0x4e, 0x47, 1, 2, 3, 4, 5, 6, 7]), /neither/],
    [`${"1,".repeat(16_384)}1`, /more columns/],
    ["1\n".repeat(1_048_577), /more rows/],
  ].map(([content, message]) => [message, content]),
)("refuses with %s", async (message, content) => {
  await expect(open(content)).rejects.toThrow(message);
});

test("quoted text comes back as it was written, under any separator", async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab ,;\t|"\n=é') }).map((middle) => `x${middle}x`);
  const table = fc.array(fc.tuple(text, fc.integer({ min: 1 })), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(table, fc.constantFrom(",", ";", "\t"), async (rows, separator) => {
      const lines = rows.map(([label, count]) => `"${label.replaceAll('"', '""')}"${separator}${count}`);
      const opened = await open([`label${separator}count`, ...lines].join("\r\n"));
      expect(rowsOf(opened).slice(1)).toEqual(rows);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("any text opens or gets a message", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...'019.,;"\n /-:%eE\t'), maxLength: 60, size: "max" }),
      async (text) => {
        const outcome = await open(text).catch((error) => error);
        expect(
          outcome instanceof FileError ||
            rowsOf(outcome)
              .flat()
              .every((value) => value === value),
        ).toBe(true);
      },
    ),
    { seed: 2, numRuns: 1000 },
  );
});
