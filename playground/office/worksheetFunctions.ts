import type { Book } from "../grid/book";
import { clientObject } from "./clientObject";
import type { Handle } from "./handle";

/** The serial number of 1 January 1970. The playground always uses the 1900 date system. */
const UNIX_EPOCH = 25_569;

export const dateSerial = (year: number, month: number, day: number) =>
  Date.UTC(year, month - 1, day) / 86_400_000 + UNIX_EPOCH;

function result(handle: Handle<number>) {
  return clientObject<Excel.FunctionResult<number>, number>("FunctionResult", handle, {
    read: { value: (value) => value },
  });
}

export function worksheetFunctions(handle: Handle<Book>): Excel.Functions {
  return clientObject<Excel.Functions, Book>("Functions", handle, {
    methods: {
      // Office.js sends this as a write.
      date: (year, month, day) =>
        result(handle.create(() => dateSerial(Number(year), Number(month), Number(day)))),
    },
  });
}
