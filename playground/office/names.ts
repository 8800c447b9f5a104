import { absoluteReference, areaAddress, parseArea } from "../../workbook/address";
import type { Book } from "../grid/book";
import { areaAt, cellsOf, type CellRange } from "./cellRange";
import { clientObject } from "./clientObject";
import { check, OfficeError } from "./errors";
import type { Handle } from "./handle";
import { range } from "./range";
import { worksheet } from "./worksheet";

interface Named {
  readonly book: Book;
  readonly name: string;
}

function definitionOf({ book, name }: Named) {
  return book.names.find((other) => !other.sheet && other.name.toLowerCase() === name.toLowerCase());
}

function addName(book: Book, name: string, reference: unknown): Named {
  const looksLikeCell = parseArea(name) !== undefined || /^(r\d*)?(c\d*)?$/i.test(name);
  check(
    /^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name) && !looksLikeCell,
    `Excel does not allow the name ${name}.`,
  );
  if (definitionOf({ book, name })) throw new OfficeError("ItemAlreadyExists", `The name ${name} is taken.`);
  const cells = typeof reference === "string" ? undefined : cellsOf(reference);
  const formula = cells ? absoluteReference(cells.sheet.name, areaAddress(cells)) : String(reference);
  book.addName({ name, formula: formula.replace(/^=?/, "=") });
  return { book, name };
}

function cellsNamed(named: Named): CellRange | undefined {
  const formula = definitionOf(named)?.formula ?? "";
  const [, quoted, bare, address = ""] = /^=(?:'((?:[^']|'')+)'|([^'!]+))!([$\w:]+)$/.exec(formula) ?? [];
  const [sheet, area] = [named.book.sheetNamed(quoted?.replaceAll("''", "'") ?? bare ?? ""), areaAt(address)];
  return sheet && area && { ...area, sheet };
}

function namedItem(handle: Handle<Named>) {
  return clientObject<Excel.NamedItem, Named>("NamedItem", handle, {
    methods: {
      getRangeOrNullObject: () => range(handle.find(cellsNamed), worksheet),
      delete: () => handle.change(({ book, name }) => book.deleteName(name)),
    },
  });
}

export function names(handle: Handle<Book>): Excel.NamedItemCollection {
  return clientObject<Excel.NamedItemCollection, Book>("NamedItemCollection", handle, {
    methods: {
      add: (name, reference) => namedItem(handle.create((book) => addName(book, name, reference))),
      getItemOrNullObject: (name) =>
        namedItem(handle.find((book) => definitionOf({ book, name }) && { book, name })),
    },
  });
}
