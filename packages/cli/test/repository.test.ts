import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PORT, project, ROOT } from "./run.js";
import { serve } from "./serve.js";

const GIT = { ".git/HEAD": "ref: refs/heads/main\n" };
const closed = (properties) => ({ type: "object", additionalProperties: false, properties });
const reportsOf = ({ out }) => Object.fromEntries(JSON.parse(out).files.map((report) => [report.file, report]));
const checkedIn = (result) => Object.values(reportsOf(result)).flatMap(({ file, skipped }) => (skipped ? [] : file));

/** A repository whose default catalogue has these entries: a schema, or none to be had, and its patterns. */
async function repository(entries, files) {
  const schemas = entries.map(([, ...fileMatch], index) => ({ url: `${index}.json`, fileMatch }));
  const routes = Object.fromEntries(entries.map(([schema], index) => [`/${index}.json`, schema]));
  const { site, requests } = await serve({ ...routes, "/catalog.json": { schemas } });
  const { run, folder } = project({ ...GIT, ...files });
  const env = { EXPOUNDER_CATALOG: `${site}/catalog.json` };
  const check = async (line = "", options = {}) => {
    const result = await run(`check ${line}`, { ...options, env });
    return { ...result, out: result.out.replaceAll(site, "https://example.com") };
  };
  return { check, folder, site, requests };
}

test("a bare call checks what the catalogue claims, and says what it skipped", async () => {
  const { check } = await repository(
    [
      [PORT, "app.yaml", "*.patch", "*.post.md"],
      [undefined, "tool.json", "other.json"],
    ],
    {
      "app.yaml": "port: x",
      "a.post.md": "---\nport: 1\n---\n# Hello",
      "README.md": "# Hello",
      "fix.patch": "Index: a.js\n===\n--- a.js\n+++ a.js\n@@ -1 +1 @@\n",
      "template.yaml": "a: {{ b }} c",
      "tool.json": {},
      "other.json": {},
    },
  );
  expect(await check()).toMatchInlineSnapshot(`
    {
      "code": 1,
      "err": "",
      "out": "-- Spec failed --------------------

    app.yaml:1:7  at port

       1 | port: x
         |       ^

    should be an integer

    -- Warning ------------------------

    other.json

    is not checked, since its schema is out of reach: https://example.com/1.json cannot be fetched: the server answers 404.

    -------------------------
    Detected 1 error in 1 of 2 files
    2 warnings
    1 file with no schema was skipped
    1 file with no data was skipped: fix.patch
    2 files with a schema out of reach were skipped: other.json, tool.json
    ",
    }
  `);
  expect((await check(".")).out).toBe(
    (await check("--offline")).out.replace(/1.json is not in.*/, "1.json cannot be fetched: the server answers 404."),
  );
});

test("with no network and no cache, one message says so", async () => {
  const { site } = await serve({ "/catalog.json": (response) => response.destroy() });
  const { run } = project({ "a.yaml": "a: 1", "b.yaml": "b: 1" });
  const { code, out, err } = await run("check", { env: { EXPOUNDER_CATALOG: `${site}/catalog.json` } });
  expect([code, out]).toEqual([2, ""]);
  expect(err).toMatch(
    /^expounder: There is no catalogue to pick schemas from: .* the connection fails .*EXPOUNDER_CATALOG.*\n$/,
  );
});

test("a named file asks the default catalogue only if it has no schema of its own", async () => {
  const { check, requests } = await repository([[PORT, "app.yaml"]], {
    "s.json": PORT,
    "own.yaml": "# $schema: s.json\nport: 1",
    "app.yaml": "port: x",
    "none.yaml": "a: 1",
  });
  expect([(await check("own.yaml")).code, (await check("none.yaml -s s.json")).code, requests]).toEqual([0, 0, []]);
  expect([(await check("app.yaml")).code, (await check("none.yaml")).code]).toEqual([1, 2]);
});

test("what Git ignores is left out where the command picks the files", async () => {
  const names = [
    "a",
    "out/a",
    "b.gen",
    "keep.gen",
    "sub/b.gen",
    "sub/local",
    "local",
    "Out/a",
    "private/a",
    "module/a",
  ];
  const { check } = await repository([[PORT, "*.yaml"]], {
    ...Object.fromEntries(names.map((name) => [`${name}.yaml`, "port: 1"])),
    ".gitignore": "out/\r\n*.gen.yaml\r\n!keep.gen.yaml\r\n",
    "sub/.gitignore": "!b.gen.yaml\n/local.yaml",
    ".git/info/exclude": "private",
    "module/.git": "gitdir: ../.git/modules/module",
  });
  expect(checkedIn(await check("-f json"))).toEqual([
    "Out/a.yaml",
    "a.yaml",
    "keep.gen.yaml",
    "local.yaml",
    "sub/b.gen.yaml",
  ]);
  expect(checkedIn(await check("-f json --no-gitignore"))).toHaveLength(names.length);
  expect(checkedIn(await check("out/a.yaml a.yaml -f json"))).toEqual(["out/a.yaml", "a.yaml"]);
  expect(checkedIn(await check("out/a.yaml a.yaml -f json --gitignore"))).toEqual(["a.yaml"]);
  expect(checkedIn(await check("-f json", { cwd: "sub" }))).toEqual(["b.gen.yaml"]);
});

test("patterns are matched from the project's root", async () => {
  const { check } = await repository([[PORT, "**/expounder-cli-*/**/*.yml", "conf/*.yaml", "forms/!(config).yml"]], {
    "a.yml": "port: 1",
    "conf/a.yaml": "port: 1",
    "forms/config.yml": "port: 1",
    "forms/config-bug.yml": "port: 1",
  });
  expect(checkedIn(await check("-f json"))).toEqual(["conf/a.yaml", "forms/config-bug.yml"]);
  expect(checkedIn(await check("-f json", { cwd: "conf" }))).toEqual(["a.yaml"]);
});

test("of several entries for one name, the one that fits is taken, and named if it fails", async () => {
  const [game, web] = [closed({ engine: { type: "string" } }), closed({ start_url: { type: "string" } })];
  const { check } = await repository(
    [
      [game, "manifest.json"],
      [{ type: "object" }, "manifest.json"],
      [web, "manifest.json"],
    ],
    {
      "a/manifest.json": { start_url: "/" },
      "b/manifest.json": { start_url: 1 },
      "c/manifest.json": { domain: "hue" },
    },
  );
  expect((await check("-f compact")).out).toMatchInlineSnapshot(`
    "b/manifest.json:2:16: start_url: should be a string
    b/manifest.json:1:1: warning: is checked against https://example.com/2.json, which fits it best. Its name also suits https://example.com/0.json, https://example.com/1.json: name one with $schema, or in expounder.config.json
    "
  `);
});

test("a loose pattern's claim on another kind of file is a warning, and broken data is still an error", async () => {
  const { check } = await repository([[{ type: "array" }, "**/tasks/*.yml", "*.patch", "list.yml"]], {
    "ci/tasks/build.yml": "platform: linux",
    "list.yml": "a: 1",
    "json.patch": '[{ "op": }]',
  });
  expect((await check("-f compact")).out).toMatchInlineSnapshot(`
    "ci/tasks/build.yml:1:1: warning: is not checked: its path suits https://example.com/0.json, but it seems to be another kind of file
    json.patch:1:10: a value is missing here
    list.yml:1:1: should be an array
    "
  `);
});

test("a schema that is out of reach falls back or warns, unless the file was named", async () => {
  const $schema = "./node_modules/no-such-tool/schema.json";
  const { check } = await repository([[PORT, "tool.json"]], {
    "tool.json": { $schema, port: "x" },
    "own.json": { $schema },
  });
  expect(reportsOf(await check("-f json"))).toMatchObject({
    "tool.json": { problems: [{ path: ["port"] }] },
    "own.json": { valid: true, skipped: true, skippedFor: "out-of-reach", warnings: [{ kind: "unchecked" }] },
  });
  const codes = [];
  for (const line of ["--ignore tool.json", "--ignore tool.json --strict", "own.json"])
    codes.push((await check(line)).code);
  expect(codes).toEqual([0, 1, 2]);
});

test("the configuration maps globs to schemas and modules, from its own folder", async () => {
  const { check, requests } = await repository([], {
    "expounder.config.yaml":
      "schemas:\n  conf/*.yaml: s.json\n  '*.rc': ./s.mjs#App\nignore: [old]\ndefaultCatalog: false\ncheckedTags: ['!label']",
    "s.json": PORT,
    "s.mjs": 'import { z } from "zod"; export const App = z.object({ port: z.int() });',
    "conf/a.yaml": "# $schema: elsewhere.json\nport: !label x",
    "conf/b.yaml": "port: !env PORT",
    "conf/old/app.rc": "port: x",
    "conf/app.rc": "port: x",
    "sub/conf/c.yaml": "port: x",
  });
  expect((await check("-f compact")).out).toBe(
    "conf/a.yaml:2:14: port: should be an integer\nconf/app.rc:1:7: port: should be an integer\n",
  );
  expect(checkedIn(await check("-f json", { cwd: "conf" }))).toEqual(["a.yaml", "app.rc", "b.yaml"]);
  expect(requests).toEqual([]);
  expect(checkedIn(await check("-f json --no-config"))).toEqual([]);
});

test.each([
  [{ shemas: {} }, "expounder.config.json:2:3: shemas: is not a known key; did you mean schemas?"],
  [{ schemas: { "*.yaml": "gone.json" } }, ':3:15: schemas["*.yaml"]: names no file: there is no gone.json'],
  [{ ignore: "out" }, ":2:13: ignore: should be an array"],
  [{ ignore: ["!out"] }, "should not start with !"],
  ['{ "ignore": [ }', "expounder.config.json:1:13: is a [ with no closing ]"],
])("a mistake in the configuration is explained in its text (%#)", async (config, words) => {
  const { run } = project({ "expounder.config.json": config });
  expect(await run("check -f compact")).toEqual({ code: 2, out: "", err: expect.stringContaining(words) });
});

test("a configuration above the repository is not read", async () => {
  const { run } = project({ "expounder.config.json": "broken", "clone/.git/HEAD": "", "clone/a.yaml": "a: 1" });
  expect(await run("check", { cwd: "clone" })).toMatchObject({ code: 0, err: "" });
});

test("the pre-commit hook takes whatever files a commit has", async () => {
  const [{ entry }] = parse(readFileSync(join(ROOT, ".pre-commit-hooks.yaml"), "utf8"));
  const { check } = await repository([[PORT, "app.yaml"]], {
    "app.yaml": "port: x",
    "main.c": "int a;",
    "other.yaml": "a: 1",
  });
  const hook = async (files) => (await check(`${entry.replace("expounder check", "")} ${files}`)).code;
  expect([await hook("main.c"), await hook("main.c other.yaml"), await hook("main.c app.yaml")]).toEqual([0, 0, 1]);
});

test.each([
  ["a.json -s bad.json", ["bad.json"]],
  ["a.json b.json", ["bad.json"]],
  ["", ["bad.json"]],
  ["a.json -s gone.json", ["gone.json"]],
])("check %s annotates a bad schema once, and writes --output", async (line, places) => {
  const names = { $schema: "bad.json" };
  const { run, folder } = project({
    "bad.json": { $schema: "http://json-schema.org/draft-07/schema#", type: "objct" },
    "a.json": names,
    "b.json": names,
  });
  const { code, err } = await run(`check ${line} -f gitlab -o out.json`, { env: { GITHUB_ACTIONS: "true" } });
  expect([code, err.match(/(?<=^::error file=)[^,]+/gm)]).toEqual([2, places]);
  expect(JSON.parse(readFileSync(join(folder, "out.json"), "utf8")).map(({ location }) => location.path)).toEqual(
    places,
  );
});

test("--output never replaces an input, though the run stops early", async () => {
  const { run, folder } = project({ "a.yaml": "port: 1", "bad.json": { type: "objct" }, "s.json": PORT });
  for (const line of [
    "a.yaml -s bad.json -o a.yaml",
    "a.yaml -s bad.json -o bad.json",
    "a.yaml -s s.json -r gone.json -o s.json",
  ]) {
    const file = join(folder, line.split(" ").at(-1));
    const before = readFileSync(file, "utf8");
    expect([(await run(`check ${line}`)).code, readFileSync(file, "utf8")]).toEqual([2, before]);
  }
});
