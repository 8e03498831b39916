// The benchmarks load the built package as an application would, by its name.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const load = createRequire(`${root}/package.json`);

/** An entry of the `import` build. */
export function entry(name = "index") {
  return import(new URL(`../../../dist/esm/${name}.js`, import.meta.url));
}
