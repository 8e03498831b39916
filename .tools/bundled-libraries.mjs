// chalk and string-width cannot be required, and cli-table3 pulls in Node's modules for colours that
// we never ask of it. Bundling them lets the main entry load anywhere, with no dependency.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const WIDTH = fileURLToPath(new URL("../packages/printer/src/width.ts", import.meta.url));
const STRING_WIDTH = fileURLToPath(import.meta.resolve("string-width"));

const STAND_INS = {
  "\0no-colours": "module.exports = {};",
  "\0table-width": `module.exports = require(${JSON.stringify(WIDTH)}).widthOf;`,
  // Its segmenter and its emoji pattern take 30 ms to build, and only text outside ASCII needs them.
  "\0lazy-width": `let loaded; export default (text) => (loaded ??= require(${JSON.stringify(STRING_WIDTH)})).default(text);`,
};

export const bundledLibraries = {
  name: "bundled-libraries",
  resolveId(id, importer) {
    if (id === "@colors/colors/safe") return "\0no-colours";
    if (id === "#supports-color") return join(dirname(importer), "vendor/supports-color/browser.js");
    if (id !== "string-width") return null;
    return importer.includes("cli-table3") ? "\0table-width" : "\0lazy-width";
  },
  load: (id) => STAND_INS[id] ?? null,
  // A pattern that is written as a literal is built when its file is parsed, however late it is run.
  transform: (code, id) =>
    /[\\/]string-width[\\/]index/.test(id)
      ? code.replace(/ = \/(.+)\/v;$/gm, (_, source) => ` = new RegExp(${JSON.stringify(source)}, "v");`)
      : null,
};
