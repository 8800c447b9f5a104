import { SaxesParser } from "saxes";
import { InputError } from "../../src/errors";
import type { Answers } from "../../analysis/answers/field";

export const XML_NAMESPACE = "urn:wearout:analysis";

/** Raise this when an older pane could misread a record, and keep reading every earlier one. */
const VERSION = 2;

/** An analysis as a workbook stores it. docs/sharing.md describes each member. */
export interface StoredRecord {
  readonly id: string;
  readonly analysis: string;
  readonly layout?: string;
  readonly title: string;
  readonly created: string;
  readonly tables: readonly { readonly header: boolean; readonly grows: boolean }[];
  /** For each role, the keys of its columns' names. */
  readonly columns: Readonly<Record<string, readonly string[]>>;
  readonly answers: Answers;
  /** It keeps the reading of version 1, in which it was first stored. */
  readonly firstReading?: boolean;
  readonly inputs: readonly string[];
  readonly written: readonly string[];
}

/** Names are made from the id and never stored, so a record cannot make us delete a name of the user's. */
export const nameOf = (id: string, key: string) => `Wearout_${id}_${key}`;
export const reportName = (id: string) => nameOf(id, "report");
export const inputName = (id: string, field: string) => nameOf(id, `input_${field}`);

export function namesOf({ id, columns, inputs }: StoredRecord): string[] {
  const ofColumns = Object.values(columns).flatMap((keys) => keys.map((key) => nameOf(id, key)));
  return [reportName(id), ...ofColumns, ...inputs.map((field) => inputName(id, field))];
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(4)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/** The JSON is plain ASCII without XML's special characters, so no text of the user's can upset the XML. */
export function toXml(record: StoredRecord): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(record).replace(/[<>&]|[^ -~]/g, escape);
  return `<analysis xmlns="${XML_NAMESPACE}" version="${VERSION}">${json}</analysis>`;
}

/** The record is from a later release, and may be sound. */
export class NewerError extends InputError {
  constructor() {
    super("This analysis was made with a newer Wearout. Update the add-in to open it. It is kept as it is.");
  }
}

const damaged = (what: string) =>
  new InputError(
    `This stored analysis is damaged: ${what}. It is kept as it is, and its report sheet is not affected.`,
  );

const LONGEST_XML = 1_000_000;

function unwrap(xml: string): { version: string; json: string } {
  if (xml.length > LONGEST_XML) throw damaged("it is far too large");
  const parser = new SaxesParser({ xmlns: true });
  let root: { local: string; version: string } | undefined;
  let json = "";
  parser.on(
    "opentag",
    ({ local, attributes }) => (root ??= { local, version: attributes.version?.value ?? "" }),
  );
  parser.on("text", (text) => (json += text));
  parser.on("cdata", (text) => (json += text));
  try {
    parser.write(xml).close();
  } catch {
    throw damaged("its XML is not well formed");
  }
  if (root?.local !== "analysis") throw damaged("it is not an analysis");
  return { version: root.version, json };
}

type Check = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const matches =
  (pattern: RegExp): Check =>
  (value) =>
    typeof value === "string" && pattern.test(value);
const listOf =
  (check: Check, most = 1000): Check =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(check);
const isKey = matches(/^[a-z][a-zA-Z0-9]{0,40}$/);
const mapOf =
  (check: Check): Check =>
  (value) =>
    isObject(value) &&
    Object.keys(value).length <= 100 &&
    Object.entries(value).every(([key, item]) => isKey(key) && check(item));
const isPlain: Check = (value) =>
  typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
const isMark: Check = (value) => Array.isArray(value) && isPlain(value[0]) && typeof value[1] === "boolean";
const isText = matches(/^[^]{1,200}$/);

const MEMBERS: Record<keyof StoredRecord, Check> = {
  id: matches(/^[0-9a-f]{8}$/),
  analysis: isText,
  layout: (value) => value === undefined || isText(value),
  title: isText,
  created: (value) => typeof value === "string" && !Number.isNaN(Date.parse(value)),
  tables: listOf(
    (table) => isObject(table) && typeof table.header === "boolean" && typeof table.grows === "boolean",
    10,
  ),
  columns: mapOf(listOf(isKey, 500)),
  answers: mapOf((value) => isPlain(value) || listOf(isMark)(value)),
  firstReading: (value) => value === undefined || typeof value === "boolean",
  inputs: listOf(isKey, 100),
  written: listOf(isText, 20_000),
};

/** Throws `InputError` for anything that this release cannot read whole. */
export function fromXml(xml: string): StoredRecord {
  const { version, json } = unwrap(xml);
  if (!/^[1-9]\d*$/.test(version)) throw damaged("it has no version");
  if (Number(version) > VERSION) throw new NewerError();
  let record: unknown;
  try {
    record = JSON.parse(json);
  } catch {
    throw damaged("its content cannot be read");
  }
  if (!isObject(record)) throw damaged("its content cannot be read");
  const bad = Object.entries(MEMBERS).find(([member, check]) => !check(record[member]));
  if (bad) throw damaged(`“${bad[0]}” is missing or wrong`);
  return { ...(record as unknown as StoredRecord), ...(version === "1" && { firstReading: true }) };
}
