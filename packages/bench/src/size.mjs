// Fails unless each set of imports bundles for a browser within its limit, minified and gzipped.
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { root } from "./built.mjs";

/** Each aim is what was asked for. Where it is missed, the limit keeps the bundle from growing further. */
const BUNDLES = [
  { entry: "index", names: "defmsg", aim: 5, limit: 5 },
  { entry: "index", names: "explainData, humanize", aim: 55, limit: 65 },
  { entry: "index", names: "expoundStr", aim: 70, limit: 76 },
  { entry: "zod", names: "explained", aim: 35, limit: 51 },
];

async function bundle(entry, names) {
  const application = {
    name: "application",
    resolveId: (id) => (id === "application" ? "\0application" : null),
    load: (id) =>
      id === "\0application" ? `export { ${names} } from ${JSON.stringify(`${root}/dist/esm/${entry}.js`)};` : null,
  };
  const options = {
    platform: "browser",
    external: /^zod/,
    plugins: [application],
    write: false,
    output: { minify: true },
  };
  const { output } = await build({ input: "application", ...options });
  return output[0];
}

for (const { entry, names, aim, limit } of BUNDLES) {
  const { code, imports } = await bundle(entry, names);
  const size = gzipSync(code).length / 1000;
  console.log(
    `${names}: ${size.toFixed(1)} kB, which ${size > aim ? "misses" : "meets"} its aim of ${aim}; the limit is ${limit}`,
  );
  if (imports.length > 0) console.log(`The bundle still imports ${imports.join(", ")}`);
  if (size > limit || imports.length > 0) process.exitCode = 1;
}
