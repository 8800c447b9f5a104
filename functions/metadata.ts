import { FUNCTIONS } from "./catalog";
import type { Parameter } from "./definition";

/** A function's help page, relative to the top of the site. */
export function helpPath(id: string): string {
  return `help/${id.toLowerCase().replaceAll(".", "-")}.html`;
}

const identifier = (text: string) => text.replace(/\W+/g, "_").replace(/^(?=\d)/, "_");

const enumId = (id: string, { name }: Parameter) => identifier(`${id}.${name}`);

/**
 * The content of functions.json for a site at `siteUrl`. Arguments have the type `any`, since Excel would
 * otherwise coerce or refuse text and blanks before we could read them or explain. Option words must be
 * `string` for Excel to offer them.
 */
export function functionMetadata(siteUrl: string) {
  return {
    functions: FUNCTIONS.map(({ id, help, parameters }) => ({
      id,
      name: id,
      description: help,
      helpUrl: `${siteUrl}/${helpPath(id)}`,
      options: { cancelable: true },
      parameters: parameters.map((parameter) => ({
        name: parameter.name,
        description: parameter.help,
        ...(parameter.words ? { type: "string", customEnumId: enumId(id, parameter) } : { type: "any" }),
        dimensionality: parameter.kind === "range" ? "matrix" : "scalar",
        ...(parameter.optional && { optional: true }),
      })),
      result: { type: "any", dimensionality: "matrix" },
    })),
    enums: FUNCTIONS.flatMap(({ id, parameters }) =>
      parameters
        .filter(({ words }) => words)
        .map((parameter) => ({
          id: enumId(id, parameter),
          type: "string",
          values: parameter.words?.map((word) => ({
            name: identifier(word),
            stringValue: word,
            tooltip: word,
          })),
        })),
    ),
  };
}
