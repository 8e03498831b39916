// These run the build, as a user's program would.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "rolldown";
import { expect, onTestFinished, test } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const node = (args, cwd = root) => execFileSync(process.execPath, args, { cwd, encoding: "utf8", env: {} }).trim();
const module = (code) => ["--input-type=module", "-e", code];

test("where eval is forbidden, specs are interpreted", () => {
  const code = `import * as s from "expounder/spec";
    const spec = s.keys({ req: { a: s.int } });
    console.log(Array.from({ length: 100 }, (_, a) => s.valid(spec, { a: a / 2 })).filter(Boolean).length);`;
  expect(node(["--disallow-code-generation-from-strings", ...module(code)])).toBe("50");
});

test("the import and require builds share specs, names and instrumentation", () => {
  const code = `import { createRequire } from "node:module";
    import * as s from "expounder/spec";
    import { checkFn } from "expounder/gen";
    const require = createRequire(process.cwd() + "/");
    const other = require("expounder/spec");
    other.def("id", other.or({ n: s.int }));
    const list = s.collOf(s.ref("id"));
    const same = other.fdef((ids) => ids, { name: "same", args: [list], ret: list });
    console.log(JSON.stringify([other.conform(list, [1]).value, s.instrument(), checkFn(same).ok, require("expounder/gen").checkFn(same).ok]));
    console.log(require("expounder").expoundStr(list, ["1"], { layout: "compact" }));`;
  expect(node(module(code))).toBe(
    '[[{"tag":"n","value":1}],["same"],true,true]\n[0]: should be an integer; did you mean 1, without the quotes?',
  );
});

test("without fast-check, the first generator says what to install", () => {
  const home = mkdtempSync(join(tmpdir(), "expounder-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  cpSync(join(root, "dist"), join(home, "dist"), { recursive: true, filter: (file) => !file.endsWith("types") });
  cpSync(join(root, "package.json"), join(home, "package.json"));
  mkdirSync(join(home, "node_modules"));
  for (const name of readdirSync(join(root, "node_modules")).filter((name) => name.startsWith("ajv"))) {
    symlinkSync(join(root, "node_modules", name), join(home, "node_modules", name), "junction");
  }
  const use =
    "try { gen.sample(gen.withGen(Boolean, (fc) => fc.nat())); } catch (error) { console.log(error.message); }";
  const message = "expounder/gen needs fast-check 4, which is not installed. Run: npm install --save-dev fast-check";
  expect(node(module(`import * as gen from "expounder/gen"; ${use}`), home)).toBe(message);
  expect(node(["-e", `const gen = require("expounder/gen"); ${use}`], home)).toBe(message);
});

test("expounder/spec bundles for a browser, and needs nothing of Node", async () => {
  const warnings = [];
  const { output } = await build({
    input: join(root, "dist/esm/spec.js"),
    platform: "browser",
    write: false,
    onwarn: (warning) => warnings.push(warning.message),
    output: { format: "iife", name: "s" },
  });
  const use = "try { s.fdef((n) => n, { args: [s.int], always: true })('1'); } catch (error) { error.message; }";
  expect(runInNewContext(`${output[0].code}; ${use}`)).toContain("should be an integer");
  expect(warnings).toEqual([]);
});
