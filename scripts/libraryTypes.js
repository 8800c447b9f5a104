const path = require("node:path");

/** The declarations of library/index.ts as one file, which exports no type that the library does not. */
function libraryTypes() {
  const { generateDtsBundle } = require("dts-bundle-generator");
  const entry = {
    filePath: path.join(__dirname, "../library/index.ts"),
    output: { exportReferencedTypes: false, noBanner: true },
  };
  const [types] = generateDtsBundle([entry], {
    preferredConfigPath: path.join(__dirname, "../library/tsconfig.json"),
  });
  return types;
}

module.exports = { libraryTypes };
