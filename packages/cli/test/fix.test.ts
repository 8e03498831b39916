import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { BIN, project } from "./run.js";

const text = { type: "string" };
const closed = (properties) => ({ type: "object", additionalProperties: false, properties });
const SCHEMA = closed({
  name: text,
  port: { type: "integer" },
  mode: { enum: ["fast", "safe"] },
  db: closed({ name: text, host: text, password: text, pin: text }),
});
const [BROKEN, MENDED] = ["name: a\nport:1\nmode: fsat # why\n", "name: a\nport: 1\nmode: fast # why\n"];
const isPosix = process.platform !== "win32";

function withFiles(files) {
  const { folder, run } = project({ "s.json": SCHEMA, ...files });
  return {
    folder,
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    drafts: () => readdirSync(folder).filter((name) => name.endsWith(".tmp")),
    check: (line, options) => run(`check -s s.json ${line}`, options),
    run,
  };
}

test("the totals say what --fix would mend, and --fix reports what is left", async () => {
  const { check, read } = withFiles({ "a.yaml": `${BROKEN}db: 1\n`, "b.toml": "port: 1\n", "c.json": "{}" });
  expect((await check("a.yaml b.toml c.json")).out).toMatch(
    /\nDetected 4 errors in 2 of 3 files\n--fix would mend 3 of them\n$/,
  );
  const { code, out } = await check("a.yaml b.toml c.json --fix");
  expect(out).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    a.yaml:4:5  at db

       3 | mode: fast # why
       4 | db: 1
         |     ^

    should be an object
    expected { name?: string, host?: string, password?: string, pin?: string }

    -------------------------
    Mended 3 problems in a.yaml, b.toml
    Detected 1 error in 1 of 3 files
    "
  `);
  expect([code, read("a.yaml"), read("b.toml")]).toEqual([1, `${MENDED}db: 1\n`, "port = 1\n"]);
});

test("with nothing left the exit code is 0, and a file with nothing to mend is not written", async () => {
  const { check, path, drafts } = withFiles({ "a.yaml": BROKEN, "b.yaml": MENDED });
  const before = statSync(path("b.yaml"));
  const { code, out } = await check("a.yaml b.yaml --fix -f json");
  expect([code, JSON.parse(out).files.map(({ fixed }) => fixed)]).toEqual([0, [2, undefined]]);
  expect(statSync(path("b.yaml"))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  expect(drafts()).toEqual([]);
});

test("a guess is made only under --guess, and so is a warning's", async () => {
  const source = "db:\n  host: a\n name: b\n";
  const { check, read, run } = withFiles({
    "a.yaml": source,
    "open.json": { properties: { version: text } },
    "b.yaml": "verison: a\n",
  });
  expect([(await check("a.yaml --fix")).code, read("a.yaml")]).toEqual([1, source]);
  expect([(await check("a.yaml --fix --guess")).code, read("a.yaml")]).toEqual([0, "db:\n  host: a\nname: b\n"]);
  await run("check b.yaml -s open.json --fix");
  expect(read("b.yaml")).toBe("verison: a\n");
  await run("check b.yaml -s open.json --fix --guess");
  expect(read("b.yaml")).toBe("version: a\n");
});

test.each([
  ["--fix --diff", "not both"],
  ["--guess", "--guess goes with --fix or --diff"],
])("%s is a wrong call", async (flags, cause) => {
  const { code, err } = await withFiles({ "a.yaml": BROKEN }).check(`a.yaml ${flags}`);
  expect([code, err]).toEqual([2, expect.stringContaining(cause)]);
});

test("a file that no schema claims is not mended", async () => {
  const catalog = { schemas: [{ url: "s.json", fileMatch: ["a.yaml"] }] };
  const [template, own] = ["name: {{ x }} y\n", "# $schema: s.json\nport:1\nname: a\n"];
  const { run, read } = withFiles({
    "c.json": catalog,
    "a.yaml": BROKEN,
    "b.yaml": `# $schema\n${template}`,
    "d.yaml": own,
  });
  await run("check --catalog c.json --fix");
  expect(["a", "b", "d"].map((name) => read(`${name}.yaml`))).toEqual([
    MENDED,
    `# $schema\n${template}`,
    own.replace(":1", ": 1"),
  ]);
});

test("--diff has standard output to itself, is masked like a frame, and writes nothing", async () => {
  const source = "pin: Tulip1\nmode: fsat\ndb:\n  # was Tulip2\n  password: Tulip3\n  host: pg://me:Tulip4@db";
  const { check, read } = withFiles({ "a.yaml": source, "b.jsonl": '{}\n{"port":"1"}\n{"name":"a\u009b",}\n' });
  const { code, out, err } = await check("a.yaml b.jsonl --diff --redact db.pin");
  expect(out).toMatchInlineSnapshot(`
    "--- a.yaml
    +++ a.yaml
    @@ -1,6 +1,6 @@
    -pin: <redacted>
    -mode: fsat
    +mode: fast
     db:
       # <redacted>
       password: <redacted>
    -  host: pg://me:<redacted>@db
    \\ No newline at end of file
    +  host: pg://me:<redacted>@db
    +  pin: <redacted>
    \\ No newline at end of file
    --- b.jsonl
    +++ b.jsonl
    @@ -2,1 +2,1 @@
    -{"port":"1"}
    +{"port":1}
    @@ -3,1 +3,1 @@
    -{"name":"a\\u009b",}
    +{"name":"a\\u009b"}
    "
  `);
  expect([code, read("a.yaml")]).toEqual([1, source]);
  expect(err).toContain("--fix would mend them all");
});

test("with no masking, the diff is a patch that does what --fix does", async () => {
  const filler = (name) => `# ${name}\n`.repeat(8);
  const source = `host: h\n${filler("a")}port:1\n# b\nmode: fsat\n${filler("c")}db:\n  password: p`;
  const { check, read, folder } = withFiles({ "a.yaml": source, "b.yaml": source });
  execFileSync("git", ["apply", "-p0"], { cwd: folder, input: (await check("a.yaml --diff --no-redact")).out });
  expect([(await check("b.yaml --fix")).code, read("a.yaml")]).toEqual([0, read("b.yaml")]);
});

test.each([
  ["a.yaml", BROKEN, MENDED, 0],
  ["a.yaml", MENDED, MENDED, 0],
  ["a.json", "{ oops", "{ oops", 1],
  ["a.jsonl", `{"port":1}\r\n\0${"x".repeat(200_000)}`, undefined, 2],
])("standard input goes to standard output, whole: %s (%#)", async (name, input, meant, exit) => {
  const { code, out } = await withFiles({}).check(`- --stdin-name ${name} --fix`, { input });
  expect([code, out]).toEqual([exit, meant ?? input]);
});

test("standard input passes through a run that a bad schema stops", async () => {
  const { code, out } = await withFiles({ "s.json": "{" }).check("- --fix", { input: BROKEN });
  expect([code, out]).toEqual([2, BROKEN]);
});

test("JSON Lines is mended as it arrives", async () => {
  const { folder } = withFiles({});
  const child = spawn(process.execPath, [BIN, "check", "-", "--syntax", "jsonl", "-s", "s.json", "--fix"], {
    cwd: folder,
  });
  for (const port of [1, 2]) {
    child.stdin.write(`{"port": "${port}"}\n`);
    expect(String((await once(child.stdout, "data"))[0])).toBe(`{"port": ${port}}\n`);
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test.each([
  ["UTF-8", (rows) => Buffer.from(rows)],
  ["UTF-16", (rows) => Buffer.from(`\ufeff${rows}`, "utf16le")],
])("a late line of a long JSON Lines file in %s is mended, and the rest stays", async (_, stored) => {
  const rows = (port) => `${'{"name":"\u010a😀"}\r\n'.repeat(9000)}{"port":${port}}\r\n{"name":"b"}`;
  const { check, path } = withFiles({});
  writeFileSync(path("a.jsonl"), stored(rows('"1"')));
  expect((await check("a.jsonl --diff")).out).toContain("@@ -9001,1 +9001,1 @@");
  expect((await check("a.jsonl --fix")).code).toBe(0);
  expect(readFileSync(path("a.jsonl")).equals(stored(rows("1")))).toBe(true);
});

test.runIf(isPosix)("the mode and a symbolic link stay", async () => {
  const { check, path, read } = withFiles({ "real/a.yaml": BROKEN });
  chmodSync(path("real/a.yaml"), 0o750);
  symlinkSync("real/a.yaml", path("link.yaml"));
  expect((await check("link.yaml --fix")).code).toBe(0);
  expect([lstatSync(path("link.yaml")).isSymbolicLink(), statSync(path("real/a.yaml")).mode & 0o777]).toEqual([
    true,
    0o750,
  ]);
  expect(read("real/a.yaml")).toBe(MENDED);
});

test.each([
  ["it is read-only", (file) => chmodSync(file, 0o444)],
  ["it has other hard links, which would keep the old text", (file) => linkSync(file, `${file}.twin`)],
])("a file is left if %s, and the others are mended", async (cause, prepare) => {
  const { check, path, read } = withFiles({ "a.yaml": BROKEN, "b.yaml": BROKEN });
  prepare(path("a.yaml"));
  const { code, out, err } = await check("a.yaml b.yaml --fix -f compact");
  expect([code, err]).toEqual([2, `expounder: a.yaml is left as it was: ${cause}.\n`]);
  expect([out.split("\n").length, read("a.yaml"), read("b.yaml")]).toEqual([3, BROKEN, MENDED]);
});

test("a file that changes meanwhile is left", async () => {
  // The schema runs between the reading and the writing, so it can be the other program.
  const schema = `import { writeFileSync } from "node:fs"; import { z } from "zod";
    let isFirst = true;
    const save = () => { if (isFirst) writeFileSync("a.yaml", "port: 2\\n"); isFirst = false; return true; };
    export default z.object({ port: z.number().refine(save) });`;
  const { run, read, drafts } = withFiles({ "s.mjs": schema, "a.yaml": "port:1\n\n" });
  const { code, err } = await run("check a.yaml -s ./s.mjs --fix");
  expect([code, err]).toEqual([2, "expounder: a.yaml is left as it was: it changed while it was being checked.\n"]);
  expect([read("a.yaml"), drafts()]).toEqual(["port: 2\n", []]);
});

test.runIf(isPosix)("a file is left whole where there is no room for its new text", () => {
  const source = BROKEN + "# filler\n".repeat(2000);
  const { folder, read, drafts } = withFiles({ "a.yaml": source });
  // A limit on the size of files cuts a write short just as a full disk does, and takes no privilege.
  const line = [
    "-c",
    'ulimit -f 4; exec "$@"',
    "sh",
    process.execPath,
    BIN,
    "check",
    "a.yaml",
    "-s",
    "s.json",
    "--fix",
  ];
  const { status, stderr } = spawnSync("sh", line, { cwd: folder, encoding: "utf8" });
  expect([status, stderr]).toEqual([
    2,
    "expounder: a.yaml is left as it was: it would be larger than the system allows.\n",
  ]);
  expect([read("a.yaml"), drafts()]).toEqual([source, []]);
});

test.runIf(existsSync("/dev/full"))("a full disk under standard output fails the run", () => {
  const options = { cwd: withFiles({}).folder, input: BROKEN, stdio: ["pipe", openSync("/dev/full", "w"), "pipe"] };
  const { status, stderr } = spawnSync(process.execPath, [BIN, "check", "-", "-s", "s.json", "--fix"], options);
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining("The output cannot be written")]);
});

test.runIf(isPosix).each([
  ["SIGKILL", 1],
  ["SIGTERM", 0],
])("a run that %s ends halfway leaves the file as it was", async (signal, left) => {
  const source = '{"port":"1"}\n'.repeat(200_000);
  const { folder, path, read, drafts } = withFiles({ "a.jsonl": source });
  const child = spawn(process.execPath, [BIN, "check", "a.jsonl", "-s", "s.json", "--fix"], {
    cwd: folder,
    stdio: "ignore",
  });
  const closed = once(child, "close");
  while (child.exitCode === null && !drafts().some((name) => statSync(path(name)).size > 0)) await setTimeout(10);
  child.kill(signal);
  expect(await closed).toEqual([null, signal]);
  expect([read("a.jsonl") === source, drafts().length]).toEqual([true, left]);
});

test("a valid file's check loads nothing of mending", async () => {
  const hooks = `import { appendFileSync, readFileSync } from "node:fs";
    export const load = (url, context, next) => {
      if (url.startsWith("file:") && readFileSync(new URL(url), "utf8").includes("function* findSlips")) appendFileSync("loaded", "x");
      return next(url, context);
    };`;
  const register = 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);';
  const { check, path } = withFiles({
    "hooks.mjs": hooks,
    "r.mjs": register,
    "a.yaml": MENDED,
    "a.toml": "",
    "b.yaml": BROKEN,
  });
  const env = { NODE_OPTIONS: "--import ./r.mjs" };
  expect([(await check("a.yaml a.toml", { env })).code, existsSync(path("loaded"))]).toEqual([0, false]);
  expect([(await check("b.yaml", { env })).code, existsSync(path("loaded"))]).toEqual([1, true]);
});
