import { serialOf } from "../../functions/cells/vocabulary/dates";
import type { Book } from "../grid/book";
import { clientObject } from "./clientObject";
import type { Handle } from "./handle";

/** The playground always uses the 1900 date system. */
export const dateSerial = (year: number, month: number, day: number) =>
  serialOf(Date.UTC(year, month - 1, day));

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
