import { FileError, type FileOptions, type OpenedFile, type Workbook } from "./workbook";

/** Opens a .csv or an .xlsx, told apart by content. Rejects with a `FileError`. */
export async function openFile(file: File, options: FileOptions): Promise<OpenedFile> {
  void options;
  throw new FileError(`${file.name} cannot be opened yet.`);
}

/** The bytes of an .xlsx file. */
export function saveXlsx(workbook: Workbook, options: FileOptions): Uint8Array<ArrayBuffer> {
  void [workbook, options];
  throw new FileError("Workbooks cannot be saved yet.");
}
