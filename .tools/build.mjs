// Builds dist/esm and dist/cjs from the entries that package.json exports.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, posix, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { bundledLibraries } from "./bundled-libraries.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const require = createRequire(import.meta.url);
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

const entryOf = (file) => file.match(/^(?:\.\/)?dist\/esm\/(.+)\.js$/)?.[1];
const libraries = Object.values(manifest.exports).flatMap((entry) => entryOf(entry.import?.default ?? "") ?? []);
const programs = Object.values(manifest.bin).map(entryOf);
const externals = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** Making a memo, or a piece of shared state, does nothing else. So marked, an application's bundler drops the unused. */
const pureMemos = {
  name: "pure-memos",
  transform: (code, id) =>
    id.includes("node_modules") ? null : code.replace(/= (?=(weakMemo|textMemo|sharedState)\()/g, "= /* @__PURE__ */ "),
};

/** chalk does work as it loads, so a bundler can leave it out only as a whole file. */
const chalkApart = { groups: [{ name: "chalk", test: /node_modules[\\/]chalk[\\/]/ }] };

async function bundle(format, entries, { platform, left = externals, chunks = "chunks", alias }) {
  const { output } = await build({
    input: Object.fromEntries(entries.map((name) => [name, `packages/expounder/src/${name}.ts`])),
    platform,
    tsconfig: "tsconfig.json",
    resolve: { mainFields: ["module", "main"], alias },
    // JSON is bundled, since importing it needs attributes that not every loader takes.
    external: (id) =>
      id.startsWith("node:") ||
      (!id.endsWith(".json") && left.some((name) => id === name || id.startsWith(`${name}/`))),
    plugins: [bundledLibraries, pureMemos],
    // The command line loads parsers lazily, which the library's synchronous calls import outright.
    checks: { ineffectiveDynamicImport: false },
    experimental: { attachDebugInfo: "none" },
    output: {
      format,
      dir: `dist/${format}`,
      exports: "named",
      entryFileNames: "[name].js",
      ...(platform === "neutral" && { codeSplitting: chalkApart }),
      chunkFileNames: `${chunks}/[name]-[hash].js`,
    },
  });
  return output.flatMap((chunk) => chunk.moduleIds ?? []);
}

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Declarations keep the workspace's layout, with its package names turned into relative paths. */
function declare() {
  const scratch = mkdtempSync(join(tmpdir(), "expounder-types-"));
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin/tsc");
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", scratch];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: ["ignore", 2, 2] });
  for (const found of readdirSync(scratch, { recursive: true }).filter((file) => file.endsWith(".d.ts"))) {
    const file = found.split(sep).join("/");
    const relative = (_, name) => `"./${posix.relative(posix.dirname(file), `${name}/src/index.js`)}"`;
    const text = readFileSync(join(scratch, found), "utf8").replace(/"@expounder\/([\w-]+)"/g, relative);
    for (const format of ["esm", "cjs"]) write(`dist/${format}/types/${file}`, text);
  }
  rmSync(scratch, { recursive: true });
}

function credit(modules) {
  const folders = new Set(modules.flatMap((id) => id.match(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `## ${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
  });
  write("dist/THIRD-PARTY-NOTICES.md", `# Bundled packages\n\n${notices.sort().join("\n")}`);
}

rmSync("dist", { recursive: true, force: true });
// Finding and reading code is a third of a short run, so the command line carries Ajv and the YAML parsers.
const forPrograms = {
  platform: "node",
  left: externals.filter((name) => !/^ajv|yaml$/.test(name)),
  chunks: "cli",
  // The build for Node looks into the environment for each token.
  alias: { yaml: join(dirname(require.resolve("yaml/package.json")), "browser/index.js") },
};
credit([...(await bundle("esm", libraries, { platform: "neutral" })), ...(await bundle("esm", programs, forPrograms))]);
await bundle("cjs", libraries, { platform: "node" });
write("dist/cjs/package.json", '{ "type": "commonjs" }\n');
for (const name of programs) chmodSync(`dist/esm/${name}.js`, 0o755);
if (!process.argv.includes("--no-types")) declare();
