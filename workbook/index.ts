import { readCsv } from "./csv/readCsv";
import { requireSmallFile } from "./limits";
import { FileError, type FileOptions, type OpenedFile } from "./workbook";
import { readXlsx } from "./xlsx/read/workbook";

export { saveXlsx } from "./xlsx/write/workbook";

const startsWith = (bytes: Uint8Array, ...signature: number[]) =>
  signature.every((byte, i) => bytes[i] === byte);

/** Excel keeps both an old .xls and a password-protected .xlsx in a compound file. */
function compoundFileError(bytes: Uint8Array): FileError {
  const isEncrypted = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
  return new FileError(
    isEncrypted
      ? "The workbook is encrypted. Remove its password or sensitivity label in Excel, and save it again."
      : "This is an old Office file, such as an .xls workbook. Save it from Excel as .xlsx or .csv.",
  );
}

/** Opens a .csv or an .xlsx, told apart by content. Rejects with a `FileError`. */
export async function openFile(file: File, options: FileOptions): Promise<OpenedFile> {
  requireSmallFile(file.size);
  if (file.size === 0) throw new FileError("The file is empty. Export or download it again.");
  const bytes = new Uint8Array(
    await file.arrayBuffer().catch(() => {
      throw new FileError("The file could not be read. Close it in other programs, and choose it again.");
    }),
  );
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0x50, 0x4b, 5, 6))
    return readXlsx(bytes, options);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) throw compoundFileError(bytes);
  if (/\.xls[xm]$/i.test(file.name) && bytes.subarray(0, 4096).includes(0)) {
    throw new FileError(
      "The workbook is damaged: it does not begin as an .xlsx does. Save or download it again.",
    );
  }
  return readCsv(bytes, file.name);
}
