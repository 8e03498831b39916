// Fails unless `ensure` and `expoundStr` bundle for a browser within the limit.
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { root } from "./built.mjs";

const TARGET = 40_000;
/** The target is not met, so until it is, this keeps the size from growing unnoticed. */
const LIMIT = 66_000;

const application = {
  name: "application",
  resolveId: (id) => (id === "application" ? "\0application" : null),
  load: (id) =>
    id === "\0application"
      ? `export { ensure, expoundStr } from ${JSON.stringify(`${root}/dist/esm/index.js`)};`
      : null,
};

const { output } = await build({
  input: "application",
  platform: "browser",
  plugins: [application],
  write: false,
  output: { minify: true },
});
const [{ code, imports }] = output;
const size = gzipSync(code).length;
console.log(
  `ensure and expoundStr: ${(size / 1000).toFixed(1)} kB minified and gzipped; the limit is ${LIMIT / 1000} kB, and the target ${TARGET / 1000} kB`,
);
if (imports.length > 0) console.log(`The bundle still imports ${imports.join(", ")}`);
process.exitCode = size > LIMIT || imports.length > 0 ? 1 : 0;
