// Fails unless each set of imports bundles for a browser within its limit, minified and gzipped.
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { root } from "./built.mjs";

const LIMITS = [
  ["index", "defmsg", 5000],
  ["index", "explainData, humanize", 55_000],
  ["index", "expoundStr", 70_000],
  // The aim is 35 kB. The stages that it shares with every report take 33 kB, and the two dialects of zod 9.
  ["zod", "explained", 52_000],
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

for (const [entry, names, limit] of LIMITS) {
  const { code, imports } = await bundle(entry, names);
  const size = gzipSync(code).length;
  console.log(`${names}: ${(size / 1000).toFixed(1)} kB; the limit is ${limit / 1000} kB`);
  if (imports.length > 0) console.log(`The bundle still imports ${imports.join(", ")}`);
  if (size > limit || imports.length > 0) process.exitCode = 1;
}
