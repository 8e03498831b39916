import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, PORT, project, ROOT } from "./run.js";

const FILES = { "s.json": PORT, "ok.yaml": "port: 80", "bad.yaml": "port: x", "conf/.hidden/a.TOML": 'port = "x"' };
const BAD = "bad.yaml:1:7: port: should be an integer\n";

test("exits with 0 for valid files, and 1 for problems", async () => {
  const { run } = project(FILES);
  expect(await run("check ok.yaml --schema s.json")).toEqual({ code: 0, out: "Success!\n", err: "" });
  expect(await run("check *.yaml ./bad.yaml -s s.json")).toMatchInlineSnapshot(`
    {
      "code": 1,
      "err": "",
      "out": "-- Spec failed --------------------

    bad.yaml:1:7  at port

       1 | port: x
         |       ^

    should be an integer

    -------------------------
    Detected 1 error in 1 of 2 files
    ",
    }
  `);
});

test("a folder is searched, apart from the schema, node_modules and what is ignored", async () => {
  const { out } = await project(FILES).run("check . -s s.json --ignore bad.* -f json");
  expect(JSON.parse(out).files.map(({ file, valid }) => [file, valid])).toEqual([
    ["conf/.hidden/a.TOML", false],
    ["ok.yaml", true],
  ]);
});

test("an unreadable file or an empty glob gives 2, and does not stop the rest", async () => {
  const { code, out, err } = await project(FILES).run("check gone.json *.toml bad.yaml -s s.json -f compact");
  expect({ code, out }).toEqual({ code: 2, out: BAD });
  expect(err).toBe("expounder: No file matches *.toml.\ngone.json:1:1: cannot be read: there is no such file\n");
});

test("standard input is read in any syntax", async () => {
  const { run } = project(FILES);
  expect((await run("check - -s s.json -f compact", { input: '{"port":1}\n{"port":"x"}' })).out).toMatch("<stdin>:2:9");
  expect((await run("check - -s s.json -f compact --stdin-name bad.yaml", { input: "port: x" })).out).toBe(BAD);
});

test.each([
  ["", "A command is missing"],
  ["chek a.json", 'There is no command "chek"'],
  ["check -s s.json", "Name the files"],
  ["check ok.yaml --shema s.json", "Did you mean --schema?"],
  ["check ok.yaml --schema --format json", "--schema needs a value"],
  ["check ok.yaml -s s.json -f sarf", "Did you mean sarif?"],
  ["check ok.yaml -s s.json --width wide", "--width should be a number"],
  ["check ok.yaml -s s.json --encoding ansi", "There is no encoding"],
  ["check *.json5 -s s.json", "No file matches"],
  ["check ok.yaml -s s.json -o ok.yaml", "would overwrite"],
])("expounder %s is a wrong call", async (line, cause) => {
  expect(await project(FILES).run(line)).toEqual({ code: 2, out: "", err: expect.stringContaining(cause) });
});

test("--version, and a --help whose options the manual has too", async () => {
  const { run } = project({});
  expect((await run("--version")).out).toBe(`${JSON.parse(readFileSync(join(ROOT, "package.json"))).version}\n`);
  const manual = readFileSync(join(ROOT, "docs/cli.md"), "utf8");
  for (const option of (await run("check --help")).out.match(/--[a-z-]+/g)) expect(manual).toContain(option);
});

test("colour is off in a pipe, unless it is asked for", async () => {
  const { run } = project(FILES);
  expect((await run("check --color bad.yaml -s s.json", { env: { NO_COLOR: "1" } })).out).toContain("\u001b[");
  expect((await run("check bad.yaml -s s.json --color never", { env: { FORCE_COLOR: "1" } })).out).not.toContain(
    "\u001b",
  );
});

test("the printer's options", async () => {
  const { run } = project({ ...FILES, "a.yaml": "phone: 5550100\nport: x", "words.yaml": "specFailed: Fallo" });
  const { out } = await run(
    "check a.yaml -s s.json --redact phone --label config --path-style pointer --messages words.yaml",
  );
  expect(out).toMatchInlineSnapshot(`
    "-- Fallo --------------------------

    a.yaml:2:7  in config at /port

       1 | phone: <redacted>
       2 | port: x
         |       ^

    should be an integer

    -------------------------
    Detected 1 error
    "
  `);
});

test("--output gets the format, and standard error the readable log", async () => {
  const { run, folder } = project(FILES);
  expect(await run("check bad.yaml -s s.json -f compact -o out/report.txt")).toEqual({
    code: 1,
    out: "",
    err: expect.stringContaining("1 | port: x"),
  });
  expect(readFileSync(join(folder, "out/report.txt"), "utf8")).toBe(BAD);
});

test("under GitHub Actions, the log comes with annotations and a step summary", async () => {
  const { run, folder } = project({ ...FILES, "summary.md": "earlier\n" });
  const env = { GITHUB_ACTIONS: "true", GITHUB_STEP_SUMMARY: "summary.md", GITHUB_WORKSPACE: folder };
  const { out } = await run(`check ${join(folder, "bad.yaml")} -s s.json`, { env });
  expect(out).toMatch(/1 \| port: x[\s\S]*\n::error file=bad.yaml,line=1,col=7,/);
  expect(readFileSync(join(folder, "summary.md"), "utf8")).toMatch(/^earlier\n\n## Expounder: Detected 1 error\n/);
  expect((await run("check bad.yaml -s s.json -f compact", { env })).out).toBe(BAD);
});

test("a closed pipe ends the run quietly", async () => {
  const { folder } = project({ "s.json": PORT, "a.jsonl": '{"port":"x"}\n'.repeat(5000) });
  const child = spawn(process.execPath, [BIN, "check", "a.jsonl", "-s", "s.json", "-f", "json"], { cwd: folder });
  child.stdout.once("data", () => child.stdout.destroy());
  const [err, [code]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect([err.join(""), code]).toEqual(["", 1]);
});

test("JSON Lines is checked in a heap smaller than the file, though every line is bad", async () => {
  const line = `{"port":"${"x".repeat(500)}"}\n`;
  const { run } = project({ "s.json": PORT, "a.jsonl": line.repeat(120_000) });
  const { code, out } = await run("check a.jsonl -s s.json", { env: { NODE_OPTIONS: "--max-old-space-size=48" } });
  expect([code, out]).toEqual([1, expect.stringContaining("Detected 120000 errors")]);
});

test("the example prints what the manual shows", () => {
  const cwd = join(ROOT, "examples/check-files");
  const run = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8", env: {} });
  const byCatalog = run(BIN, "check", "--catalog", "catalog.json");
  expect(byCatalog.status).toBe(1);
  expect(readFileSync(join(ROOT, "docs/cli.md"), "utf8")).toContain(byCatalog.stdout);
  expect(run(BIN, "check", "config/app.yaml", "--schema", "./schemas.ts#App").stdout).toContain(
    "did you mean replicas?",
  );
  expect(run("load-config.mjs").stderr).toContain("did you mean replicas?");
});

test("the command of each CI recipe runs", async () => {
  const { run } = project({
    "config/a.yaml": "port: x",
    "schemas/app.json": PORT,
    "expounder.config.json": { schemas: { "config/*.yaml": "schemas/app.json" } },
  });
  const recipes = readFileSync(join(ROOT, "docs/ci.md"), "utf8").matchAll(/npx (?:--no )?expounder (check.*)/g);
  const commands = [...recipes].map(([, command]) =>
    command
      .replace('"$file"', "config/a.yaml")
      .replaceAll("'", "")
      .replace(/ \|\|.*/, ""),
  );
  expect(commands.length).toBeGreaterThan(3);
  for (const command of commands) expect((await run(command, { input: "port: x" })).code, command).toBe(1);
});
