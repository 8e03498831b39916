import { existsSync, readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PORT, project } from "./run.js";
import { serve } from "./serve.js";

const BAD = { code: 1, out: "a.yaml:1:7: port: should be an integer\n", err: "" };
const checkWith = (files, options) =>
  project({ "a.yaml": "port: x", ...files }).run(`check a.yaml -f compact ${options}`);
const portAt = ($ref) => ({ properties: { port: { $ref } } });
const INTEGER = { type: "integer" };

test.each([
  ["YAML", { "s.yaml": "properties:\n  port: { type: integer }" }, "s.yaml"],
  ["a part of a file", { "s.json": { $defs: { a: portAt("#/$defs/n"), n: INTEGER } } }, "s.json#/$defs/a"],
  [
    "neighbours that refer to each other",
    {
      "s/a.json": { ...portAt("in/b.yaml#/$defs/p"), $defs: { n: INTEGER } },
      "s/in/b.yaml": "$defs:\n  p: { $ref: '../a.json#/$defs/n' }",
    },
    "s/a.json",
  ],
  [
    "a neighbour of a schema that has an $id",
    { "s.json": { $id: "https://example.invalid/v1/config", ...portAt("n.json") }, "n.json": INTEGER },
    "s.json --offline",
  ],
  [
    "a neighbour in another draft",
    { "s.json": portAt("n.json"), "n.json": { $schema: "https://json-schema.org/draft/2020-12/schema", ...INTEGER } },
    "s.json",
  ],
  [
    "--ref",
    { "s.json": portAt("urn:example:n"), "lib/n.json": { $id: "urn:example:n", ...INTEGER } },
    "s.json --ref lib/*.json",
  ],
  [
    "--ref with a relative $id",
    { "s.json": portAt("n.json"), "lib/x.json": { $id: "n.json", ...INTEGER } },
    "s.json --ref lib/x.json",
  ],
  [
    "a zod export",
    {
      "s.mjs":
        'import { z } from "zod"; export const A = z.string(), B = z.object({ port: z.int() }).refine(async () => true);',
    },
    "./s.mjs#B",
  ],
  [
    "TypeScript",
    {
      "s.ts": 'import { port } from "./port"; export default { type: "object", properties: { port } };',
      "port.ts": 'export const port: object = { type: "integer" };',
    },
    "s.ts",
  ],
  [
    "CommonJS",
    { "s.cjs": `module.exports = { Config: ${JSON.stringify(PORT)} }; setInterval(() => {}, 1000);` },
    "s.cjs",
  ],
])("a schema from %s", async (_, files, source) => {
  expect(await checkWith(files, `--schema ${source}`)).toEqual(BAD);
});

test("a predicate is taken by name", async () => {
  const files = { "s.mjs": "export const isApp = ({ port }) => Number.isInteger(port);" };
  expect(await checkWith(files, "-s s.mjs#isApp")).toEqual({ ...BAD, out: "a.yaml:1:1: should satisfy isApp\n" });
});

test("a data file in the schema's place gets a warning", async () => {
  expect(await checkWith({ "s.json": { port: 80 } }, "-s s.json")).toMatchObject({
    code: 0,
    err: expect.stringContaining("Is it a data file?"),
  });
});

test("a bad schema is explained in its own text", async () => {
  const { run } = project({ "a.yaml": "port: x", "s.json": { properties: { port: { type: "intger" } } } });
  const { code, out, err } = await run("check a.yaml -s s.json");
  expect([code, out]).toEqual([2, ""]);
  expect(err).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    s.json:4:15  at properties.port.type

       3 |     "port": {
       4 |       "type": "intger"
         |               ^^^^^^^^

    should be one of: "array", "boolean", "integer", "null", "number", "object", "string"
    did you mean "integer"?

    expounder: The schema s.json is not valid.
    "
  `);
});

test.each([
  [{}, "s.json", "s.json cannot be read: there is no such file"],
  [{ "s.json": '{"type" "object"}' }, "s.json", "s.json:1:9: a colon is missing"],
  [{ "s.json": portAt("#/$defs/n") }, "s.json", "s.json:4:15: properties.port.$ref: leads nowhere"],
  [
    { "s.json": portAt("n.json") },
    "s.json",
    "s.json:4:15: properties.port.$ref: cannot be followed: n.json cannot be read",
  ],
  [{ "s.json": portAt("urn:example:n") }, "s.json", "pass that schema with --ref"],
  [{ "s.json": portAt("n.yaml"), "n.yaml": "minimum: one" }, "s.json", "n.yaml:1:10: minimum: should be a number"],
  [{ "s.json": { pattern: "(" } }, "s.json", "s.json:2:14: pattern: is not a valid regular expression"],
  [
    { "s.json": { $schema: "http://json-schema.org/draft-03/schema#" } },
    "s.json",
    "s.json:2:14: $schema: JSON Schema draft 3",
  ],
  [{ "s.json": PORT }, "s.json#/nope", "has nothing at #/nope"],
  [{ "s.mjs": "export const Config = { type: 'object' }" }, "s.mjs#Confg", "Did you mean s.mjs#Config?"],
  [
    {
      "s.mjs": `import * as s from "${new URL("../../../dist/esm/spec.js", import.meta.url)}"; s.def("port", s.int); export default s.ref("prot");`,
    },
    "s.mjs",
    'Did you mean "port"?',
  ],
  [{ "s.mjs": "throw new Error('no database')" }, "s.mjs", "s.mjs cannot be loaded: no database"],
  [
    { "s.mjs": 'import { z } from "zod"; export default z.any().refine((a) => { throw new Error(a.port) });' },
    "s.mjs",
    "the schema threw Error at s.mjs:1 (--no-redact",
  ],
])("an unusable schema gives 2 and its cause (%#)", async (files, source, cause) => {
  expect(await checkWith(files, `--schema ${source}`)).toEqual({
    code: 2,
    out: "",
    err: expect.stringContaining(cause),
  });
});

test("files name their own schemas, from where they stand", async () => {
  const { run } = project({
    "s.json": PORT,
    "t.json": { required: ["name"] },
    "in/a.json": { $schema: "../s.json", port: "x" },
    "in/b.yaml": "# yaml-language-server: $schema=../s.json\nport: x\n---\nport: y\n---\n# $schema: ../t.json\nport: z",
    "in/c.toml": '# note\n#:schema ../s.json\nport = "x"',
    "in/d.yaml": "# yaml-language-server: $schema=none\nport: x",
    "in/e.json": { $schema: "http://json-schema.org/draft-07/schema#", minimum: "1" },
    "in/f.yaml": "port: x",
  });
  expect(await run("check in -f compact")).toMatchInlineSnapshot(`
    {
      "code": 2,
      "err": "in/f.yaml:1:1: has no schema: pass --schema or --catalog, or name one in the file with $schema
    ",
      "out": "in/a.json:3:11: port: should be an integer
    in/b.yaml:2:7: port: should be an integer
    in/b.yaml:4:7: port: should be an integer
    in/b.yaml:7:1: should contain key: name
    in/c.toml:3:8: port: should be an integer
    in/e.json:3:14: minimum: should be a number; did you mean 1, without the quotes?
    ",
    }
  `);
});

test("a checked file cannot run code, or show another file", async () => {
  const { run, folder } = project({
    "code.mjs": 'import fs from "node:fs"; fs.writeFileSync("ran", ""); export default { type: "object" };',
    "via.json": { $ref: "code.mjs" },
    "private.pem": "Tulip: 1: 2",
    "in/a.json": { $schema: "../code.mjs" },
    "in/b.json": { $schema: "../via.json" },
    "in/c.json": { $schema: "../private.pem" },
    "in/d.yaml": "# $schema: ../via.json#/nope\na: !!js/function 'function () {}'",
  });
  const { code, err } = await run("check in --allow-remote");
  expect([code, existsSync(join(folder, "ran"))]).toEqual([2, false]);
  expect(err).toContain("code.mjs is code, which is run only when --schema names it");
  expect(err).not.toContain("Tulip");
});

test("a URL is fetched once with its neighbours, and an old copy serves when the server fails", async () => {
  const routes = { "/s.json": portAt("n.yaml"), "/n.yaml": "type: integer" };
  const { site, requests } = await serve(routes);
  const { run, folder } = project({ "a.yaml": "port: x" });
  const line = `check a.yaml -f compact -s ${site}/s.json`;
  expect([await run(line), await run(line)]).toEqual([BAD, BAD]);
  expect(requests).toEqual(["/s.json", "/n.yaml"]);

  for (const file of readdirSync(join(folder, ".cache"))) utimesSync(join(folder, ".cache", file), 0, 0);
  delete routes["/s.json"];
  expect(await run(`${line} --offline`)).toEqual(BAD);
  expect(requests).toHaveLength(2);
  expect(await run(line)).toEqual({ ...BAD, err: expect.stringContaining("An older copy from the cache is used") });
  expect(await run(`${line} --no-cache`)).toMatchObject({ code: 2, err: expect.stringContaining("answers 404") });
});

test.each([
  ["/slow.json --timeout 0.2", "timed out after 0.2 s"],
  ["/page.json?token=Tulip", "it is a web page"],
  ["/local.json", "leads to no schema that is known"],
])("fetching %s fails with its cause", async (rest, cause) => {
  const { site } = await serve({
    "/slow.json": () => undefined,
    "/page.json?token=Tulip": "<!doctype html>",
    "/local.json": { $ref: "file:///n.json" },
  });
  const { code, err } = await checkWith({}, `-s ${site}${rest}`);
  expect([code, err]).toEqual([2, expect.stringContaining(cause)]);
  expect(err).not.toContain("Tulip");
});

test("a checked file leads to a fetch only under --allow-remote, even through a local schema", async () => {
  const { site, requests } = await serve({ "/s.json": PORT });
  const { run } = project({
    "via.json": { $ref: `${site}/s.json` },
    "in/a.json": { $schema: `${site}/s.json`, port: "x" },
    "in/b.json": { $schema: "../via.json", port: "x" },
    "in/c.json": `{ "$schema": "${site}/s.json",`,
  });
  expect(await run("check in")).toMatchObject({ code: 2, err: expect.stringContaining("--allow-remote") });
  expect(requests).toEqual([]);
  expect(await run("check in --allow-remote")).toMatchObject({
    code: 1,
    out: expect.stringContaining("3 errors in 3 of 3"),
  });
});

test("a catalogue picks the most precise pattern, and leaves other files alone", async () => {
  const { site } = await serve({ "/port.json": PORT });
  const schemas = [
    { url: "schemas/name.json", fileMatch: ["**/conf/*.yaml", "!conf/old.yaml"] },
    { url: `${site}/port.json`, fileMatch: ["conf/server.yaml", ".serverrc", "server.js"] },
    { url: `${site}/unused.json` },
  ];
  const { run } = project({
    "catalog.json": { schemas },
    "schemas/name.json": { required: ["name"] },
    "conf/a.yaml": "name: a",
    "conf/old.yaml": "port: x",
    "app/conf/server.yaml": "port: x",
    "app/.serverrc": '{"port": "x"}',
    "named.json": { $schema: `${site}/port.json`, port: "x" },
    "template.yaml": "a: {{ b }} c",
    "server.js": "run();",
  });
  const { code, out } = await run("check --catalog catalog.json -f json");
  expect([code, Object.fromEntries(JSON.parse(out).files.map(({ file, valid }) => [file, valid]))]).toEqual([
    1,
    { "app/.serverrc": false, "app/conf/server.yaml": false, "conf/a.yaml": true, "named.json": false },
  ]);
  expect(await run("check template.yaml --catalog catalog.json")).toMatchObject({
    code: 0,
    out: "Success!\n1 file with no schema was skipped\n",
  });
  expect(await run("check --catalog schemas/name.json")).toMatchObject({
    code: 2,
    err: expect.stringContaining("should contain key: schemas"),
  });
});

test.each([
  [{ type: "strng" }, "s.json cannot be compiled: type must be"],
  [{ $ref: "#/parts/other" }, "its references form a loop"],
])("the part %j, which cannot be compiled, is one fault of the schema once a file reaches it", async (port, words) => {
  const schema = { ...portAt("#/parts/port"), parts: { port, other: { $ref: "#/parts/port" } } };
  const { run } = project({ "s.json": schema, "a.yaml": "port: 1", "b.yaml": "port: 2", "c.yaml": "name: c" });
  const { code, out, err } = await run("check *.yaml -s s.json -f json");
  expect([code, err]).toEqual([2, expect.stringMatching(/^-- Spec failed(?!.*Spec failed)/s)]);
  const reports = JSON.parse(out).files.map(({ file, valid, blockedBy }) => [file, valid, blockedBy]);
  expect(reports).toEqual([
    ["a.yaml", false, "s.json"],
    ["b.yaml", false, "s.json"],
    ["c.yaml", true, undefined],
    ["s.json", false, undefined],
  ]);
  expect(out).toContain(words);
});

test("a bad pattern stops the run though no file reaches it", async () => {
  const schema = { ...portAt("#/definitions/port"), definitions: { port: { pattern: "(" } } };
  const { code, err } = await project({ "s.json": schema, "a.yaml": "name: a" }).run("check a.yaml -s s.json");
  expect([code, err]).toEqual([2, expect.stringContaining("is not a valid regular expression")]);
});

test("formats are found behind a reference, in keys as in values", async () => {
  const mail = { $ref: "#/definitions/mail" };
  const schema = { propertyNames: mail, additionalProperties: mail, definitions: { mail: { format: "email" } } };
  const { run } = project({ "s.json": schema, "a.yaml": "a@example.com: nobody\nsomeone: b@example.com" });
  expect((await run("check a.yaml -s s.json -f compact")).out).toMatchInlineSnapshot(`
    "a.yaml:1:16: ["a@example.com"]: should be an email address
    a.yaml:2:1: someone: key should be an email address
    "
  `);
});
