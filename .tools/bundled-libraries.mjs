// chalk and string-width cannot be required. Bundling them lets the main entry load anywhere, with no dependency.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const STRING_WIDTH = fileURLToPath(import.meta.resolve("string-width"));
// Its segmenter and its emoji pattern take 30 ms to build, and only text outside ASCII needs them.
const LAZY_WIDTH = `let loaded; export default (text) => (loaded ??= require(${JSON.stringify(STRING_WIDTH)})).default(text);`;

export const bundledLibraries = {
  name: "bundled-libraries",
  resolveId(id, importer) {
    if (id === "#supports-color") return join(dirname(importer), "vendor/supports-color/browser.js");
    return id === "string-width" ? "\0lazy-width" : null;
  },
  load: (id) => (id === "\0lazy-width" ? LAZY_WIDTH : null),
  // A pattern that is written as a literal is built when its file is parsed, however late it is run.
  transform: (code, id) =>
    /[\\/]string-width[\\/]index/.test(id)
      ? code.replace(/ = \/(.+)\/v;$/gm, (_, source) => ` = new RegExp(${JSON.stringify(source)}, "v");`)
      : null,
};
