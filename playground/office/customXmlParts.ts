import type { CustomXmlPart } from "../../workbook/workbook";
import type { Book } from "../grid/book";
import { clientObject, collection } from "./clientObject";
import { check, found, text } from "./errors";
import type { Handle } from "./handle";

/** Excel documents no limit, but larger parts are reported to be lost. */
const LONGEST_PART = 2 ** 20;

/** The root's namespace, or undefined if the XML is not well formed. */
function namespaceOf(xml: string): string | undefined {
  const parsed = new DOMParser().parseFromString(xml, "application/xml");
  return parsed.querySelector("parsererror") ? undefined : (parsed.documentElement.namespaceURI ?? "");
}

function addPart(book: Book, xml: string): CustomXmlPart {
  check(namespaceOf(text(xml, LONGEST_PART)) !== undefined, "The XML is not well formed.");
  const part = { id: `{${crypto.randomUUID().toUpperCase()}}`, xml };
  book.customXmlParts.push(part);
  return part;
}

function customXmlPart(handle: Handle<CustomXmlPart>) {
  const { book } = handle.batch.host;
  return clientObject<Excel.CustomXmlPart, CustomXmlPart>("CustomXmlPart", handle, {
    read: { id: ({ id }) => id },
    methods: {
      getXml: () => handle.result(({ xml }) => xml),
      delete: () =>
        handle.change((part) => (book.customXmlParts = book.customXmlParts.filter((p) => p !== part))),
    },
  });
}

export function customXmlParts(handle: Handle<Book>): Excel.CustomXmlPartCollection {
  const withId = (book: Book, id: string) => book.customXmlParts.find((part) => part.id === id);
  return clientObject<Excel.CustomXmlPartCollection, Book>("CustomXmlPartCollection", handle, {
    methods: {
      add: (xml) => customXmlPart(handle.create((book) => addPart(book, xml), xml)),
      getItem: (id) => customXmlPart(handle.find((book) => found(withId(book, id), `custom XML part ${id}`))),
      getByNamespace: (namespace) =>
        collection<Excel.CustomXmlPartScopedCollection, Book, CustomXmlPart>(
          "CustomXmlPartScopedCollection",
          handle,
          {
            list: (book) => book.customXmlParts.filter(({ xml }) => namespaceOf(xml) === namespace),
            wrap: customXmlPart,
          },
        ),
    },
  });
}
