import { ERR_INVALID_UNCOMPRESSED_SIZE, Uint8ArrayReader, ZipReader, type FileEntry } from "@zip.js/zip.js";
import { utf16Kind } from "../../csv/decode";
import { MAX_FILE_BYTES, MAX_UNPACKED_BYTES, megabytes, SMALLER_FILE } from "../../limits";
import { FileError } from "../../workbook";
import { treeBuilder, type Handlers, type XmlNode } from "./node";

export interface Relationship {
  id: string;
  /** The last word of its type, which the strict and transitional formats share. */
  kind: string;
  path: string;
}

export function damaged(detail: string): FileError {
  return new FileError(
    `The workbook is damaged: ${detail}. Save or download it again, or let Excel repair it.`,
  );
}

function tooLarge(): FileError {
  const limit = megabytes(MAX_UNPACKED_BYTES);
  return new FileError(
    `The workbook unpacks to more than ${limit}, the most the playground opens. ${SMALLER_FILE}`,
  );
}

/** Part names ignore case, and some writers use backslashes or escapes in them. */
function keyOf(path: string, base = ""): string {
  return new URL(path.replaceAll("\\", "/"), `file:///${base}`).pathname.slice(1).toLowerCase();
}

/** The parts of an .xlsx. No part is unpacked past the size it declares, nor all of them past the limit. */
export class Archive {
  private unpacked = 0;

  private constructor(private readonly entries: Map<string, FileEntry>) {}

  static async open(bytes: Uint8Array): Promise<Archive> {
    const reader = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkCrc32: true });
    const entries = await reader.getEntries().catch(() => {
      throw damaged("it is cut short, or its list of contents cannot be read");
    });
    const files = entries.filter((entry) => !entry.directory);
    if (files.some((entry) => entry.encrypted)) {
      throw new FileError("The file is a zip archive with a password. Unpack it, and open the file inside.");
    }
    if (files.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) throw tooLarge();
    return new Archive(new Map(files.map((entry) => [keyOf(entry.filename), entry])));
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  private async stream(path: string, onText: (text: string) => void): Promise<void> {
    const entry = this.entries.get(path);
    if (!entry) throw damaged(`its part ${path} is missing`);
    this.unpacked += entry.uncompressedSize;
    if (this.unpacked > MAX_UNPACKED_BYTES) throw tooLarge();
    let decoder: TextDecoder | undefined;
    const write = (chunk: Uint8Array) => {
      decoder ??= new TextDecoder(utf16Kind(chunk) ?? "utf-8");
      onText(decoder.decode(chunk, { stream: true }));
    };
    try {
      // Unpacking is far quicker than parsing, so a large part's size is proved first.
      if (entry.uncompressedSize > MAX_FILE_BYTES) await entry.getData(new WritableStream());
      await entry.getData(new WritableStream({ write }));
    } catch (error) {
      if (error instanceof FileError) throw error;
      const isMisdeclared = (error as Error).message === ERR_INVALID_UNCOMPRESSED_SIZE;
      throw damaged(
        `its part ${path} ${isMisdeclared ? "unpacks to another size than it declares" : "cannot be read"}`,
      );
    }
  }

  async text(path: string): Promise<string> {
    let whole = "";
    await this.stream(path, (text) => (whole += text));
    return whole;
  }

  async xml(path: string, handlers?: Handlers): Promise<XmlNode> {
    const builder = treeBuilder(handlers);
    await this.stream(path, builder.write);
    try {
      return builder.finish();
    } catch {
      throw damaged(`its part ${path} is cut short`);
    }
  }

  /** What a part points to; `""` is the package itself. Links to other files have no path. */
  async relationships(path: string): Promise<Relationship[]> {
    const list = path.replace(/[^/]*$/, "_rels/$&.rels");
    if (!this.has(list)) return [];
    return (await this.xml(list)).all("Relationship").map((node) => ({
      id: node.get("Id") ?? "",
      kind: node.get("Type")?.split("/").at(-1) ?? "",
      path: node.get("TargetMode") === "External" ? "" : keyOf(node.get("Target") ?? "", path),
    }));
  }
}
