// Faults of Univer that no setting or service reaches, mended in its text as it is bundled.
// The build fails if an upgrade changes the text.
const fs = require("node:fs");

const REPAIRS = [
  {
    // 288.5213 shows as 2.9E+02 where it is too wide for its cell. Excel drops decimals first.
    file: "engine-render/lib/es/index",
    before: 'let bestFit = "";',
    add: `for (let places = 9; places >= 0 && Math.abs(value) >= 0.001; places--) {
      const rounded = String(Number(value.toFixed(places)));
      if (FontCache.getMeasureText(rounded, fontString).width + 2 <= availableWidth) return rounded;
    }`,
  },
  {
    // The list of names changes only when typing pauses, so Enter could accept one from many keys ago.
    file: "sheets-formula-ui/lib/es/index",
    before: "return () => {\n\t\t\t\td.unsubscribe();\n\t\t\t};\n\t\t}\n\t}, [editor, isNeed]);",
    add: "d.add(editor.input$.subscribe(() => setSearchList((list) => (list.length ? [] : list))));",
  },
  {
    // A cell of a sheet that does not exist is #NAME?, where Excel shows #REF!.
    file: "engine-formula/lib/es/plugin-",
    before: "if (!this._isPrepareMerge && referenceObject.isExceedRange())",
    add: 'if (!this._isPrepareMerge && referenceObject.isExceedRange()) this.setValue(ErrorValueObject.create("#REF!")); else ',
  },
  {
    // Wrapped text would fetch hyphenation patterns, which the bundle leaves out.
    file: "engine-render/lib/es/doc-skeleton-",
    before: "const loader = PATTERN_LOADERS[lang];",
    add: "return;",
  },
];

/** An esbuild plugin. */
const repairs = {
  name: "repairs",
  setup(build) {
    const missed = new Set(REPAIRS);
    build.onEnd(() => ({
      errors: [...missed].map(({ file }) => ({
        text: `@univerjs/${file} has changed where it is repaired.`,
      })),
    }));
    for (const repair of REPAIRS) {
      const { file, before, add } = repair;
      build.onLoad({ filter: new RegExp(`@univerjs.${file.replaceAll("/", ".")}`) }, ({ path }) => {
        const parts = fs.readFileSync(path, "utf8").split(before);
        if (parts.length === 2) missed.delete(repair);
        return { contents: parts.join(add + before) };
      });
    }
  },
};

module.exports = { repairs };
