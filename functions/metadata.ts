import { FUNCTIONS } from "./catalog";

/** A function's help page, relative to the top of the site. */
export function helpPath(id: string): string {
  return `help/${id.toLowerCase().replaceAll(".", "-")}.html`;
}

/**
 * The content of functions.json for a site at `siteUrl`. Every argument has the type `any`, since Excel
 * would otherwise coerce or refuse text and blanks before we could read them or explain.
 */
export function functionMetadata(siteUrl: string) {
  return {
    functions: FUNCTIONS.map(({ id, help, parameters }) => ({
      id,
      name: id,
      description: help,
      helpUrl: `${siteUrl}/${helpPath(id)}`,
      options: { cancelable: true },
      parameters: parameters.map(({ name, help, kind, optional }) => ({
        name,
        description: help,
        type: "any",
        dimensionality: kind === "range" ? "matrix" : "scalar",
        ...(optional && { optional }),
      })),
      result: { type: "any", dimensionality: "matrix" },
    })),
  };
}
