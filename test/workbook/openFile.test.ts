import { openFile } from "../../workbook";
import { fixture, open, OPTIONS, partsAround, rowsOf, zip } from "./support";

const MEGABYTE = 2 ** 20;
const COMPOUND_FILE = Buffer.from("d0cf11e0a1b11ae1", "hex");

/** A workbook whose sheet claims another unpacked size, in both of the zip's headers. */
async function declaring(size, rows) {
  const bytes = await zip(partsAround(rows));
  bytes.writeUInt32LE(size, bytes.indexOf("xl/sheet.xml") - 8);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("xl/sheet.xml") - 22);
  return bytes;
}

test("a file over 50 MB is refused unread", async () => {
  const file = { name: "big.csv", size: 50 * MEGABYTE + 1, arrayBuffer: jest.fn() };
  await expect(openFile(file, OPTIONS)).rejects.toThrow(/50.1 MB, and Wearout opens up to 50 MB/);
  expect(file.arrayBuffer).not.toHaveBeenCalled();
});

test("a workbook that declares more than 500 MB is refused", async () => {
  await expect(open(await declaring(501 * MEGABYTE, ""))).rejects.toThrow(/unpacks to more than 500 MB/);
});

test("a part is not unpacked past the size it declares", async () => {
  // Had unpacking gone on to the stray tag, the message would be about that.
  const bytes = await declaring(1000, `${" ".repeat(20 * MEGABYTE)}</stray>`);
  await expect(open(bytes)).rejects.toThrow(/another size than it declares/);
});

test.each([
  ["an empty file", async () => "", /empty/],
  ["an .xls", async () => COMPOUND_FILE, /old Office file.*\.xlsx or \.csv/],
  [
    "an encrypted workbook",
    async () => Buffer.concat([COMPOUND_FILE, Buffer.from("EncryptedPackage", "utf16le")]),
    /password/,
  ],
  ["half a workbook", async () => fixture("xlsxwriter.xlsx").subarray(0, 4000), /damaged: it is cut short/],
  ["a wiped workbook", async () => Buffer.alloc(5000), /damaged/],
  ["an .ods", () => zip({ "content.xml": "<a/>" }), /OpenDocument/],
  ["a zipped CSV", () => zip({ "data.csv": "1,2" }), /zip archive, not a workbook/],
  [
    "a zip with a password",
    () => zip({ "data.csv": "1,2" }, { password: "secret", zipCrypto: true }),
    /password/,
  ],
])("%s gets a message that names the cause", async (_, content, message) => {
  await expect(open(await content(), "book.xlsx")).rejects.toThrow(message);
});

test("content decides the format, not the name", async () => {
  expect(rowsOf(await open("a\tb\n1\t2", "export.xls"))[1]).toEqual([1, 2]);
  expect(rowsOf(await open(fixture("xlsxwriter.xlsx"), "export.csv"))[0][0]).toBe("Pump records");
});
