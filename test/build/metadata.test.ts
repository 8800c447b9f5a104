// Our functions.json beside what Microsoft's generator makes of the same signatures.
import { parseTree } from "custom-functions-metadata";
import { FUNCTIONS } from "../../functions/catalog";
import { functionMetadata, helpPath } from "../../functions/metadata";

const SITE = "https://example.com";
const ours = JSON.parse(JSON.stringify(functionMetadata(SITE)));

const enumName = (id, parameter) => `${id.replace(".", "_")}_${parameter.name}`;

function enumSource(id, parameter) {
  const members = parameter.words.map((word) => `/** ${word} */\n${word.replace(/\W+/g, "_")} = "${word}",`);
  return `/** @customenum {string} */\nenum ${enumName(id, parameter)} {\n${members.join("\n")}\n}`;
}

/** A function as Microsoft's documentation would have it written. */
function source({ id, help, parameters }) {
  const typeOf = (parameter) =>
    parameter.words ? enumName(id, parameter) : parameter.kind === "range" ? "any[][]" : "any";
  const declared = parameters.map((one) => `${one.name}${one.optional ? "?" : ""}: ${typeOf(one)}`);
  return [
    ...parameters.filter(({ words }) => words).map((parameter) => enumSource(id, parameter)),
    `/**\n * ${help}\n * @customfunction ${id} ${id}\n * @helpurl ${SITE}/${helpPath(id)}`,
    ...parameters.map(({ name, help }) => ` * @param ${name} ${help}`),
    ` */\nasync function ${id.replace(".", "_")}(${declared}, invocation?: CustomFunctions.CancelableInvocation): Promise<any[][]> {}`,
  ].join("\n");
}

const { extras, ...parsed } = parseTree(FUNCTIONS.map(source).join("\n"), "functions.ts");
const theirs = JSON.parse(JSON.stringify({ functions: parsed.functions, enums: parsed.enums }));

/** Where we differ from the generator, and why. */
const DIFFERENCES = {
  "A scalar is said to be one; the generator leaves out that default": ({ functions }) => {
    for (const parameter of functions.flatMap(({ parameters }) => parameters))
      if (parameter.dimensionality === "scalar") delete parameter.dimensionality;
  },
  "A result is said to be `any`, so that it may hold errors; the generator leaves out that default": ({
    functions,
  }) => {
    for (const { result } of functions) if (result.type === "any") delete result.type;
  },
};

test("the generator accepts every signature", () => {
  expect(extras.flatMap(({ errors }) => errors)).toEqual([]);
});

test("functions and enums are the generator's, but for differences that each have a reason", () => {
  const plain = structuredClone(ours);
  for (const [reason, remove] of Object.entries(DIFFERENCES)) {
    const before = JSON.stringify(plain);
    remove(plain);
    expect([reason, JSON.stringify(plain) !== before]).toEqual([reason, true]);
  }
  expect(plain.enums.length).toBeGreaterThan(0);
  expect(JSON.parse(JSON.stringify(plain))).toEqual(theirs);
});

// The generator always sets this flag. With it, entities and formatted numbers would arrive as objects.
test("cells with data types are not asked for", () => {
  expect(ours).not.toHaveProperty("allowCustomDataForDataTypeAny");
});
