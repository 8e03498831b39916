// chalk and string-width cannot be required, and cli-table3 pulls in Node's modules for colours that
// we never ask of it. Bundling them lets the main entry load anywhere, with no dependency.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const STRING_WIDTH = fileURLToPath(import.meta.resolve("string-width"));
const TABLE = fileURLToPath(import.meta.resolve("cli-table3"));

const STAND_INS = {
  // Loaded by the first table, so that a bundle which draws none can leave it out.
  "\0lazy-table": `export default function Table(options) { return new (require(${JSON.stringify(TABLE)}))(options); }`,
  "\0no-colours": "module.exports = {};",
  "\0table-width": `module.exports = (text) => /[^ -~]/.test(text) ? require(${JSON.stringify(STRING_WIDTH)}).default(text) : text.length;`,
  // Its segmenter and its emoji pattern take 30 ms to build, and only text outside ASCII needs them.
  "\0lazy-width": `let loaded; export default (text) => (loaded ??= require(${JSON.stringify(STRING_WIDTH)})).default(text);`,
};

export const bundledLibraries = {
  name: "bundled-libraries",
  resolveId(id, importer) {
    if (id === "@colors/colors/safe") return "\0no-colours";
    if (id === "cli-table3") return "\0lazy-table";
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
