import { analyse } from "chardet";
import { FileError } from "../workbook";

const SAMPLE_BYTES = 65_536;
const SAVE_AS_UTF8 = 'If letters look wrong, save the file as "CSV UTF-8" and open it again.';
const NOT_TEXT = "The file is neither an .xlsx workbook nor CSV text. Save the data in one of those forms.";
const NON_LATIN = /^(windows-125[1356]|KOI8-R|Shift_JIS|EUC-(JP|KR)|GB18030|Big5)$/i;

/** Streamed, because Node 20 otherwise takes Windows-1252 for Latin-1. */
function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** By its byte-order mark, or by the zero bytes that digits and separators have on one side. */
export function utf16Kind(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const isMostly = (side: number) => zeros[side] > sample.length / 4 && zeros[1 - side] < sample.length / 20;
  return isMostly(1) ? "utf-16le" : isMostly(0) ? "utf-16be" : undefined;
}

/** In a Western code page accented letters stand among plain ones; in other scripts whole words are high bytes. */
function nonLatinEncoding(bytes: Uint8Array): string | undefined {
  const start = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const high = sample.filter((byte) => byte > 127).length;
  const inRuns = sample.filter(
    (byte, i) => byte > 127 && (sample[i + 1] > 127 || sample[i + 2] > 127),
  ).length;
  if (inRuns < 4 || inRuns < high * 0.6) return undefined;
  return analyse(sample).find((match) => NON_LATIN.test(match.name))?.name;
}

/** UTF-8 wherever the bytes are valid as that, and Windows-1252 elsewhere: a file edited in two programs. */
function decodeMixed(bytes: Uint8Array): string {
  const western = decodeAs("windows-1252", bytes);
  const utf8 = new TextDecoder();
  return western.replace(/[\u0080-\uffff]+/g, (run, at: number) => {
    const asUtf8 = utf8.decode(bytes.subarray(at, at + run.length));
    return asUtf8.includes("\ufffd") ? run : asUtf8;
  });
}

function decodeBytes(bytes: Uint8Array, notes: string[]): string {
  const utf16 = utf16Kind(bytes);
  if (utf16) return decodeAs(utf16, bytes);
  try {
    return decodeAs("utf-8", bytes, true);
  } catch {
    const lenient = decodeAs("utf-8", bytes);
    const count = (pattern: RegExp) => lenient.slice(0, SAMPLE_BYTES).match(pattern)?.length ?? 0;
    const isMostlyUtf8 = count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g);
    const encoding = isMostlyUtf8 ? undefined : nonLatinEncoding(bytes);
    const read = isMostlyUtf8 ? "stray bytes were" : "letters were";
    notes.push(
      `The file is not valid UTF-8, so its ${read} read as ${encoding ?? "Windows-1252"}. ${SAVE_AS_UTF8}`,
    );
    return encoding ? decodeAs(encoding, bytes) : decodeMixed(bytes).replace(/^\u00ef\u00bb\u00bf/, "");
  }
}

const isControl = (character: string) => character < " " && !"\t\n\r\0".includes(character);

/** The text of a file, with `\n` for every line end. */
export function decodeText(bytes: Uint8Array, notes: string[]): string {
  const text = decodeBytes(bytes, notes);
  const start = text.slice(0, 2048);
  const controls = [...start].filter(isControl).length;
  if (start.startsWith("%PDF") || (controls > 4 && controls > start.length / 20))
    throw new FileError(NOT_TEXT);
  if (/^\s*<(\?xml|!doctype|html|table)\b/i.test(start)) {
    throw new FileError(
      "The file is a web page or XML, whatever its name. Save it from Excel as .xlsx or .csv.",
    );
  }
  // Exports pad with NULs, and DOS programs end a file with Ctrl+Z.
  return text
    .replaceAll("\0", "")
    .replaceAll("\x1a", "")
    .replace(/\r\r\n|\r\n?/g, "\n");
}
