import { expect, test } from "vitest";
import { project } from "./run.js";

const STRING = { type: "string" };
const closed = (properties) => ({ type: "object", additionalProperties: false, properties });
const say = async (schema, name, text) => {
  const file = typeof schema === "string" ? "s.mjs" : "s.json";
  const source = typeof schema === "string" ? `import { z } from "zod"; export default ${schema};` : schema;
  const { out, err } = await project({ [file]: source, [name]: text }).run(`check ${name} -s ${file} -f compact`);
  return (out + err).replace(/^[^:]+:\d+:\d+: /gm, "").trimEnd();
};

test.each([
  [closed({ a: STRING }), "a: !reference [.base, image]", ""],
  [closed({ a: { required: ["b"] } }), "a: !Sub { c: 1 }", ""],
  [closed({ a: { required: ["b"] } }), "a: { <<: !include base.yml }", ""],
  [closed({ a: { uniqueItems: true, contains: { const: 1 } } }), "a: [x, !Ref x]", ""],
  [{ oneOf: [closed({ a: STRING }), closed({ b: STRING })] }, "a: !ENV [A, 1]", ""],
  [{ if: { properties: { a: { const: "on" } } }, else: { required: ["b"] } }, "a: !Ref Mode", ""],
  ["z.object({ a: z.number() })", "a: !ENV PORT", ""],
  [closed({ a: STRING, b: STRING }), "a: !ENV [A]\nb: 1", "b: should be a string"],
  [closed({ name: STRING }), "nmae: !ENV A", "nmae: is not a known key; did you mean name?"],
  [closed({ a: STRING }), "a: !!int 1", "a: should be a string"],
  [closed({ a: STRING }), "--- !Config\na: 1", "a: should be a string"],
])("the operand of a YAML tag is not judged, and all else is (%#)", async (schema, text, words) => {
  expect(await say(schema, "a.yaml", text)).toBe(words);
});

test.each([
  [closed({ a: STRING }), ""],
  [{ additionalProperties: { type: "string", maxLength: 1 } }, ""],
  [{ properties: { a: STRING }, maxProperties: 1 }, ""],
  [closed({ a: STRING, $schema: { format: "uri" } }), ""],
  ["z.strictObject({ a: z.string() })", ""],
  ["z.strictObject({ a: z.string() }).refine(() => false, 'is refused')", "is refused"],
  [closed({ a: STRING, $schema: { const: "v2" } }), '$schema: should be "v2"'],
])("the key that names the schema is judged only by a schema that asks for one (%#)", async (schema, words) => {
  expect(await say(schema, "a.json", { $schema: "./s.json", a: "x" })).toBe(words);
});

const BIG = "118000000000000000";

test.each(["json", "json5", "yaml", "toml", "jsonl"])("integers past 2^53 keep their digits in %s", async (syntax) => {
  const schema = `{ "properties": { "twins": { "uniqueItems": true }, "apart": { "uniqueItems": true }, "most": { "maximum": ${BIG}1 },
    "within": { "exclusiveMaximum": ${BIG}2 }, "one": { "enum": [${BIG}1, "x"] }, "same": { "const": ${BIG}1 }, "even": { "multipleOf": 2 } } }`;
  const pairs = Object.entries({
    twins: `[${BIG}1, ${BIG}2, ${BIG}1]`,
    apart: `[${BIG}1, ${BIG}2]`,
    most: `${BIG}2`,
    within: `${BIG}1`,
    one: `${BIG}2`,
    same: `${BIG}1`,
    even: `${BIG}1`,
  });
  const text =
    syntax === "toml"
      ? pairs.map((pair) => pair.join(" = ")).join("\n")
      : `{${pairs.map(([key, value]) => `"${key}": ${value}`)}}`;
  const { out } = await project({ "s.json": schema, [`a.${syntax}`]: text }).run(
    `check a.${syntax} -s s.json -f compact`,
  );
  expect(
    out
      .replace(/^[^:]+:\d+:\d+: /gm, "")
      .trimEnd()
      .split("\n"),
  ).toEqual([
    `twins: should have no duplicates, but ${BIG}1 is at [0] and [2]`,
    `most: should be at most ${BIG}1`,
    `one: should be one of: ${BIG}1, "x"`,
    "even: should be a multiple of 2",
  ]);
});

test("a misspelled keyword is a warning at the schema, once", async () => {
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    requierd: ["a"],
    "x-tpye": 1,
    properties: { tpye: { $ref: "#/$defs/a" } },
    $defs: { a: { maxlength: 3 } },
  };
  const { run } = project({ "s.json": schema, "a.json": { $schema: "s.json" }, "b.json": { $schema: "s.json" } });
  for (const line of ["a.json b.json", ""]) {
    expect(await run(`check ${line} -f compact --strict`)).toEqual({
      code: 1,
      out: `s.json:3:3: requierd: warning: is not a keyword of JSON Schema, so it has no effect; did you mean required?
s.json:14:7: $defs.a.maxlength: warning: is not a keyword of JSON Schema, so it has no effect; did you mean maxLength?\n`,
      err: "",
    });
  }
});

/** Six lines that stand for half a million values. */
const aliasesOf = (item) =>
  Array.from({ length: 6 }, (_, i) => `a${i}: &a${i} [${Array(9).fill(i ? `*a${i - 1}` : item)}]\n`).join("");
const TREE = { anyOf: [STRING, { type: "array", items: { $ref: "#/additionalProperties" } }] };
const TREES = { properties: { tagged: STRING, last: { format: "email" } }, additionalProperties: TREE };

test("aliases that repeat a mistake half a million times are explained in a small heap", async () => {
  const { run } = project({ "s.json": TREES, "a.yaml": aliasesOf("null") });
  const { code, out } = await run("check a.yaml -s s.json -f compact", {
    env: { NODE_OPTIONS: "--max-old-space-size=64" },
  });
  expect(code).toBe(1);
  expect(out.match(/^a.yaml:1:\d+: a0\[\d\]: should be a string or an array/gm)).toHaveLength(9);
  expect(out).toContain("there may be more errors");
});

test.each([
  ["last: a@example.com", 0],
  ["last: nobody", 1],
  ["tagged: !Ref [1]\nlast: a@example.com", 0],
  ["tagged: !Ref [1]\nlast: nobody", 1],
])("behind many aliases, %j keeps its verdict", async (text, exit) => {
  const { code, out } = await project({ "s.json": TREES, "a.yaml": aliasesOf("x") + text }).run(
    "check a.yaml -s s.json -f compact",
  );
  expect([code, out.includes("last: should be an email")]).toEqual([exit, exit === 1]);
});
