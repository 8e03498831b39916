// Runs --fix on a copy of every file under valid/NAME, against schemas/NAME.json. No byte of any may change.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const corpus = resolve(process.argv[2]);
const cwd = mkdtempSync(join(tmpdir(), "expounder-valid-"));
const names = readdirSync(join(corpus, "valid"));
const files = names.flatMap((name) => readdirSync(join(corpus, "valid", name)).map((file) => `valid/${name}/${file}`));
cpSync(join(corpus, "valid"), join(cwd, "valid"), { recursive: true });

// A file that does need mending shows that the run would write.
writeFileSync(join(cwd, "control.json"), "{ port: 1 }");
writeFileSync(join(cwd, "any.json"), '{ "type": "object" }');
const schemas = Object.fromEntries(names.map((name) => [`valid/${name}/*`, join(corpus, "schemas", `${name}.json`)]));
writeFileSync(
  join(cwd, "expounder.config.json"),
  JSON.stringify({ schemas: { ...schemas, "control.json": "any.json" }, defaultCatalog: false }),
);

const args = [resolve("dist/esm/cli.js"), "check", ...files, "control.json", "--fix", "--offline", "--format", "json"];
const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
const passed = new Set(JSON.parse(stdout).files.flatMap(({ file, valid, skipped }) => (valid && !skipped ? file : [])));
const misses = files.filter(
  (file) => !passed.has(file) || !readFileSync(join(cwd, file)).equals(readFileSync(join(corpus, file))),
);
if (readFileSync(join(cwd, "control.json"), "utf8") !== '{ "port": 1 }') misses.push("control.json");
rmSync(cwd, { recursive: true });

for (const file of misses) console.log(`${file} was not checked, or is not as it should be`);
console.log(`--fix leaves ${files.length - misses.length} of ${files.length} valid files as they are`);
process.exitCode = misses.length === 0 && files.length > 0 ? 0 : 1;
