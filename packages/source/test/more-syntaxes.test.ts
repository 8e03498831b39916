import { jsonSchema } from "expounder/ajv";
import { ensureSource, explainSource, explainSourceAsync, formatReports } from "expounder/source";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { parseJson5 } from "../src/syntax/json5.js";
import { anything, Config, say, show } from "./say.js";

test("JSON5 gives its values, and problems stand at their text", () => {
  const text = "// note\n{ null: [0x1F, -.5, +1, 5., Infinity], 'b': 'x\\\ny', __proto__: 1, }";
  expect(JSON.stringify(ensureSource(anything, text, { file: "a.json5" }))).toBe(
    '{"null":[31,-0.5,1,5,null],"b":"xy","__proto__":1}',
  );
  expect(say("a.json5", "{\n  prot: 1,\n  tags: ['a', 2],\n  tags: [3] }")).toMatchInlineSnapshot(`
    "a.json5:2:3: prot: is not a known key; did you mean port?
    a.json5:4:3: tags: is a duplicate key: it is already on line 3
    a.json5:4:10: tags[0]: should be a string"
  `);
  expect(show("a.json5", "{ password: 'Tulip', port: 'x' /* was Tulip */ }")).not.toContain("Tulip");
});

test("every node of a JSON5 tree covers just the text of its value", () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(3), (value, indent) => {
      const text = `/* a */ ${JSON.stringify(value, undefined, indent)}`;
      const nodes = [parseJson5(text).documents[0].root];
      for (const { start, end, value, entries = [] } of nodes) {
        expect(JSON.stringify(JSON.parse(text.slice(start, end)))).toBe(JSON.stringify(value));
        nodes.push(...entries.map(({ node }) => node));
      }
    }),
    { seed: 15 },
  );
});

test.each([
  ["// only this", "1:1: is empty"],
  ["{a: 1", "1:1: is a { with no closing }"],
  ["{a: [1, 2}", "1:5: is a [ with no closing ]"],
  ["{a: 1 b: 2}", "1:7: a comma is missing"],
  ["[1 2]", "1:4: a comma is missing"],
  ["{a 1}", "1:4: a colon is missing"],
  ["{a: }", "1:5: a value is missing"],
  ["[1, , 2]", "1:5: a value is missing"],
  ["{a: 'x}", "1:5: is a string with no closing quote"],
  ["{a: 010}", "1:5: is not a valid number"],
  ["{a: word}", "1:5: should be in double quotes"],
  ["{a: undefined}", "1:5: is not a JSON value"],
  ["{a: 1}}", "1:7: comes after the end"],
  ["{a: `x`}", "1:5: is not expected"],
  ["{a: 1} /* x", "1:8: is a comment with no closing"],
  ["[".repeat(5000), "1:1: is nested deeper"],
])("the JSON5 %.20s is refused", (text, words) => {
  expect(say("a.json5", text, anything)).toContain(`a.json5:${words}`);
});

test.each([
  ["---\nname: a\nport: x\n---\n\nport: y\n---\n", "a.md:3:7: port: should be an integer"],
  ["\ufeff---\r\nport: x\r\n...\r\n", "a.md:2:7: port: should be an integer"],
  ['+++\nport = "x"\n+++\n# Title', "a.md:2:8: port: should be an integer"],
  ["---\n---\ntext", ""],
  ["# Title\n\n---\nport: x\n---\n", ""],
  ["---\nport: 1\n\n# Title", "a.md:1:1: starts front matter that has no closing ---"],
])("front matter is read at its place in the file (%#)", async (text, words) => {
  expect(say("a.md", text)).toBe(words);
  expect(formatReports(await explainSourceAsync(Config, text, { file: "a.md" }), { format: "compact" }).trimEnd()).toBe(
    words,
  );
});

test.each(["bun.lock", ".eslintrc", "web/appsettings.Development.json", ".babelrc", "tsconfig.app.json", "turbo.json"])(
  "%s takes comments",
  (file) => {
    expect(say(file, '{\n  // note\n  "port": 1,\n}')).toBe("");
  },
);

test("package.json takes none, and an .eslintrc may be YAML", () => {
  expect(say("package.json", "{ // note\n}")).toContain("is a comment");
  expect(say(".eslintrc", "port: 1")).toBe("");
});

test("a TOML date is a Date where the schema wants one, and else a text", () => {
  const text = 'a = 2031-04-01 08:00:00Z\nb = 2031-04-01\nc = "2031-04-01"';
  const read = (schema) => ensureSource(schema, text, { file: "a.toml" });
  expect(read(z.object({ a: z.date(), b: z.iso.date() }))).toEqual({
    a: new Date("2031-04-01T08:00:00Z"),
    b: "2031-04-01",
  });
  expect(read(v.object({ b: v.date() }))).toEqual({ b: new Date("2031-04-01") });
  expect(say("a.toml", text, z.object({ a: z.date().max(new Date(0)), c: z.date() }))).toMatchInlineSnapshot(`
    "a.toml:1:5: a: should be on or before 1970-01-01T00:00:00.000Z
    a.toml:3:5: c: should be a Date; this is text: pass new Date(text), or let the schema convert it"
  `);
  const local = jsonSchema({
    properties: { a: { format: "date-time" }, b: { format: "time" }, c: { format: "date-time" } },
  });
  expect(
    explainSource(local, "a = 2031-04-01T08:00:00\nb = 08:00:00\nc = 2031-04-01", { file: "a.toml" }).problems,
  ).toMatchObject([{ path: ["c"] }]);
});

test("GitLab fingerprints differ between problems, and survive an item inserted above", () => {
  const prints = (...rows) =>
    JSON.parse(
      formatReports(explainSource(Config, JSON.stringify({ rows }, undefined, 1), { file: "a.json" }), {
        format: "gitlab",
      }),
    ).map(({ fingerprint }) => fingerprint);
  const rows = [{ id: "a", price: "x" }, { id: "b", price: "x" }, { id: "b", price: "x" }, { id: "b" }];
  const before = prints(...rows);
  expect(new Set(before).size).toBe(4);
  expect(prints({ id: "new", price: 1 }, ...rows)).toEqual(before);
  expect(prints({ id: "new", price: "x" }, ...rows).slice(1)).toEqual(before);
  // A hash of a short secret could be guessed back.
  expect(prints({ token: "one" })).toEqual(prints({ token: "two" }));
});
