import { jsonSchema } from "expounder/ajv";
import { ensureSource, explainSource, explainSourceAsync } from "expounder/source";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anything, Config, say, show } from "./say.js";

const table = (file, texts) =>
  `\n${texts.map((text) => `${JSON.stringify(text)}\n  ${say(file, text, anything)}`).join("\n")}\n`;

test("JSON errors", () => {
  const texts = [
    "",
    '{"a":1 "b":2}',
    '{"a":1,\n}',
    "[1,]",
    "{a:1}",
    "{'a':1}",
    '{"a" 1}',
    '{"a":}',
    '{"a":[1}',
    '{"a":1',
    '{"a":"x\n}',
    '{"a":"C:\\dir"}',
    "[01]",
    "[NaN]",
    "// x\n{}",
    "{}}",
    "{}\n{}",
    '{"a":\u00a01}',
    "```json\n{}\n```",
    "{\n<<<<<<< HEAD\n}",
  ];
  expect(table("a.json", texts)).toMatchInlineSnapshot(`
    "
    ""
      a.json:1:1: is empty, and should hold a value
    "{\\"a\\":1 \\"b\\":2}"
      a.json:1:8: a comma is missing before this
    "{\\"a\\":1,\\n}"
      a.json:1:7: is a trailing comma, which JSON does not allow: remove it
    "[1,]"
      a.json:1:3: is a trailing comma, which JSON does not allow: remove it
    "{a:1}"
      a.json:1:2: should be in double quotes
    "{'a':1}"
      a.json:1:2: should be in double quotes
    "{\\"a\\" 1}"
      a.json:1:6: a colon is missing after the key
    "{\\"a\\":}"
      a.json:1:6: a value is missing here
    "{\\"a\\":[1}"
      a.json:1:6: is a [ with no closing ]
    "{\\"a\\":1"
      a.json:1:1: is a { with no closing }
    "{\\"a\\":\\"x\\n}"
      a.json:1:6: is a string with no closing quote
    "{\\"a\\":\\"C:\\\\dir\\"}"
      a.json:1:6: has an unknown escape: write a backslash as \\\\
    "[01]"
      a.json:1:2: is not a valid number
    "[NaN]"
      a.json:1:2: is not a JSON value: JSON has only true, false, null and finite numbers
    "// x\\n{}"
      a.json:1:1: is a comment, which JSON does not allow: remove it, or use --syntax jsonc
    "{}}"
      a.json:1:3: comes after the end of the value: look for an extra closing bracket before it
    "{}\\n{}"
      a.json:2:1: starts a second value: put the values in an array, or use --syntax jsonl
    "{\\"a\\": 1}"
      a.json:1:6: is a no-break or invisible space: replace it with a plain one
    "\`\`\`json\\n{}\\n\`\`\`"
      a.json:1:1: is a Markdown code fence: remove it, and the one at the end
    "{\\n<<<<<<< HEAD\\n}"
      a.json:2:1: is a merge conflict marker: resolve the conflict
    "
  `);
});

test("YAML errors", () => {
  const texts = [
    "a:\n\tb: 1",
    "a: 1\n b: 2",
    "a:\n  b: 1\n c: 2",
    "a: 1\n- b",
    "a:\n  - b\n - c",
    "a: b: c",
    "a: 1\nb\nc: 2",
    "a: 1\nb:2",
    'a: "x\nb: 1\n',
    "a: [1, 2\nb: 1\n",
    "a: { b: 1\nc: 1\n",
    'a: ["x" "y"]',
    'a: "x" y',
    "a: @x",
    "a: *.js",
    "a: &x [*x]",
    "<<: 1",
    'a: "\\q"',
    "a: 1\nb:\u00a02",
  ];
  expect(table("a.yaml", texts)).toMatchInlineSnapshot(`
    "
    "a:\\n\\tb: 1"
      a.yaml:2:1: is indented with a tab: YAML needs spaces
    "a: 1\\n b: 2"
      a.yaml:2:2: is indented 1 space too far: it belongs at the top level
    "a:\\n  b: 1\\n c: 2"
      a.yaml:3:2: has a slip that can be mended in 2 ways, which mean different things; either line 3 is indented 1 space too far: it belongs at the top level; or line 3 is indented 1 space too little: it belongs under a
    "a: 1\\n- b"
      a.yaml:2:1: is not indented like the entries beside it
    "a:\\n  - b\\n - c"
      a.yaml:3:2: is indented 1 space too little: it belongs under a
    "a: b: c"
      a.yaml:1:4: has a second ": " in one value: put the value in quotes, or fix the indentation of its lines
    "a: 1\\nb\\nc: 2"
      a.yaml:2:1: a colon is missing after the key
    "a: 1\\nb:2"
      a.yaml:2:2: needs a space after the colon, to be a key and its value
    "a: \\"x\\nb: 1\\n"
      a.yaml:1:4: is a string with no closing quote
    "a: [1, 2\\nb: 1\\n"
      a.yaml:1:4: is a [ with no closing ]
    "a: { b: 1\\nc: 1\\n"
      a.yaml:1:4: is a { with no closing }
    "a: [\\"x\\" \\"y\\"]"
      a.yaml:1:9: a comma is missing before this
    "a: \\"x\\" y"
      a.yaml:1:8: is not expected here
    "a: @x"
      a.yaml:1:4: starts with a reserved character: put the value in quotes
    "a: *.js"
      a.yaml:1:4: starts with a reserved character: put the value in quotes
    "a: &x [*x]"
      a.yaml:1:8: is an alias inside its own anchor, so the value has no end
    "<<: 1"
      a.yaml:1:5: cannot be merged: << takes a mapping or a list of mappings
    "a: \\"\\\\q\\""
      a.yaml:1:5: has an unknown escape: write a backslash as \\\\
    "a: 1\\nb: 2"
      a.yaml:2:3: is a no-break or invisible space: replace it with a plain one
    "
  `);
});

test("TOML errors", () => {
  const texts = [
    "a = hello",
    'a = "x\nb = 1',
    "a =\nb = 1",
    "a: 1",
    "a 1",
    "[a\nb = 1",
    "a = [1 2]",
    "a = [1,\n",
    "a = 01",
    'a = "C:\\dir"',
    "a = 1 b = 2",
  ];
  expect(table("a.toml", texts)).toMatchInlineSnapshot(`
    "
    "a = hello"
      a.toml:1:5: should be in double quotes
    "a = \\"x\\nb = 1"
      a.toml:1:5: is a string with no closing quote
    "a =\\nb = 1"
      a.toml:1:3: a value is missing here
    "a: 1"
      a.toml:1:2: has a colon between a key and its value: TOML writes =
    "a 1"
      a.toml:1:3: an = is missing after the key
    "[a\\nb = 1"
      a.toml:1:1: is a [ with no closing ]
    "a = [1 2]"
      a.toml:1:8: a comma is missing before this
    "a = [1,\\n"
      a.toml:1:8: a value is missing here
    "a = 01"
      a.toml:1:5: leading zeros are not allowed
    "a = \\"C:\\\\dir\\""
      a.toml:1:9: has an unknown escape: write a backslash as \\\\
    "a = 1 b = 2"
      a.toml:1:7: must be a newline
    "
  `);
});

test("a syntax error has a frame", () => {
  expect(show("a.json", '{\n  "name": "a"\n  "port": 1\n}')).toMatchInlineSnapshot(`
    "
    a.json:3:3

       2 |   "name": "a"
       3 |   "port": 1
         |   ^^^^^^

    a comma is missing before this
    "
  `);
});

test.each([
  ["a.json", '{"db": {"host": "a",\n"host": "b"}}', "2:1: db.host", 1],
  ["a.jsonl", '{}\n{"db": {"host": "a", "\\u0068ost": "b"}}', "2:22: db.host", 2],
  ["a.yaml", "db:\n  host: a\n  'host': b", "3:3: db.host", 2],
  ["a.toml", '[db]\nhost = "a"\nhost = "b"', "3:1: db.host", 2],
  ["a.toml", '[db]\nhost = "a"\n[db]', "3:2: db", 1],
])("a duplicate key in %s", async (file, text, place, first) => {
  expect(say(file, text)).toBe(`${file}:${place}: is a duplicate key: it is already on line ${first}`);
  expect((await explainSourceAsync(Config, text, { file })).valid).toBe(false);
});

test("a broken document or line hides no other", () => {
  expect(say("a.yaml", "port: x\n---\na: [\n---\nname: 1\n---\n")).toMatchInlineSnapshot(`
    "a.yaml:1:7: port: should be an integer
    a.yaml:3:4: is a [ with no closing ]
    a.yaml:5:7: name: should be a string"
  `);
  expect(say("a.jsonl", '{"port":"x"}\n{"port"\n{"name":1}')).toMatchInlineSnapshot(`
    "a.jsonl:1:9: port: should be an integer
    a.jsonl:2:1: is a { with no closing }
    a.jsonl:3:9: name: should be a string"
  `);
});

test("pretty JSON in a JSON Lines file is one mistake", () => {
  expect(say("a.jsonl", "[\n  {},\n  {}\n]")).toMatch(/^a.jsonl:1:1: starts a value of several lines[^\n]*$/);
});

test.each([
  [
    "a.yaml",
    "on: yes\nday: 2020-01-02\nref: !Ref x\nbin: !!binary aGk=",
    { on: "yes", day: "2020-01-02", ref: "x", bin: "aGk=" },
  ],
  ["a.yaml", "%YAML 1.1\n---\non: [\n  1\n]", { on: [1] }],
  ["a.toml", "day = 1979-05-27T07:32:00Z\na.b = 0x10", { day: "1979-05-27T07:32:00Z", a: { b: 16 } }],
  ["tsconfig.build.json", "{ // x\n}", {}],
  ["A.YML", "a: 1", { a: 1 }],
  [".rc", "a: 1", { a: 1 }],
  [".rc", "# x\n[t]\na = 1", { t: { a: 1 } }],
  [".rc", "[1]", [1]],
  [".rc", '{"a":1}\n{"a":2}', [{ a: 1 }, { a: 2 }]],
])("reads %s %j", (file, text, value) => {
  expect(ensureSource(anything, text, { file })).toEqual(value);
});

test.each([
  ["a.json", '{"__proto__": {"a": 1}}'],
  ["a.yaml", "__proto__: {a: 1}"],
  ["a.toml", "__proto__.a = 1"],
])("__proto__ is a key like any other in %s", (file, text) => {
  expect(Object.keys(ensureSource(anything, text, { file }))).toEqual(["__proto__"]);
  expect({}.a).toBeUndefined();
});

const PIECES = [
  " ",
  "  ",
  "\n",
  "\n  ",
  "\t",
  "k: ",
  "j: ",
  ":",
  "- ",
  " #",
  "'",
  '"',
  '"k":',
  "[",
  "]",
  "{",
  "}",
  ",",
  "|",
  ">+",
  "|2",
  "&a ",
  "*a",
  "!",
  "? ",
  "\\",
  "---\n",
  "...",
  "0x1F",
  "1e3",
  "1e999",
  "-0",
  "~",
  "null",
  "é",
  "1",
  "k",
  " = ",
  "<<: ",
  "//",
];

test.each(["json", "jsonc", "jsonl", "yaml", "toml"])(
  "any %s gets one report, with or without the quick parser",
  async (syntax) => {
    const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join(""));
    const record = (seen) => ({
      "~standard": { version: 1, vendor: "test", validate: (value) => ({ value: seen.push(value) }) },
    });
    const property = fc.asyncProperty(texts, fc.constantFrom("", "k: ", "["), async (rest, start) => {
      const [full, quick] = [[], []];
      const report = explainSource(record(full), start + rest, { syntax });
      expect(await explainSourceAsync(record(quick), start + rest, { syntax })).toEqual(report);
      expect(quick).toEqual(full);
    });
    await fc.assert(property, { seed: 1, numRuns: syntax === "yaml" ? 3000 : 500 });
  },
);

const clean = '{\n  "name": "Zoë €",\n  "port": "80"\n}\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${clean}`)],
  ["a byte-order mark in a string", `\ufeff${clean}`],
  ["CRLF", clean.replaceAll("\n", "\r\n")],
  ["CR", clean.replaceAll("\n", "\r")],
  ["UTF-16LE", utf16(`\ufeff${clean}`)],
  ["UTF-16BE", utf16(`\ufeff${clean}`).swap16()],
  ["UTF-16 with no mark", utf16(clean)],
  ["a code page that is named", Buffer.from(clean.replace("€", "\x80"), "latin1"), { encoding: "windows-1252" }],
])("%s gives the same report as a clean file", (_, saved, options) => {
  expect(show("a.json", saved, Config, options)).toBe(show("a.json", clean));
});

test("a stream may be cut anywhere", async () => {
  const bytes = Buffer.from(`${'{"name":"é😀"}\r\n'.repeat(5000)}{"port":"é"}\r\n`);
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += 7) yield bytes.subarray(start, start + 7);
  }
  const { problems } = await explainSourceAsync(Config, chunks(), { syntax: "jsonl" });
  expect(problems).toMatchObject([{ line: 5001, column: 9, endColumn: 12 }]);
});

test("a code page is not guessed", () => {
  expect(show("a.yaml", Buffer.from("port: 1\nname: Zoë\n", "latin1"))).toMatchInlineSnapshot(`
    "
    a.yaml:2:9

       1 | port: 1
       2 | name: Zo
         |         ^

    is not valid UTF-8: save the file as UTF-8, or give its encoding, as in --encoding windows-1252
    "
  `);
  expect(say("a.json", Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]))).toMatch("UTF-32");
});

const laughs = Array.from({ length: 12 }, (_, n) => `l${n}: &l${n} [${Array(9).fill(n ? `*l${n - 1}` : "ha")}]`);

test.each([
  ["a.json", "[".repeat(1e6), "500 levels"],
  ["a.jsonl", "[".repeat(501) + "]".repeat(501), "500 levels"],
  ["a.yaml", `a: ${"[".repeat(1e6)}`, "500 levels"],
  ["a.yaml", '{"a":'.repeat(1e5), "500 levels"],
  ["a.yaml", Array.from({ length: 600 }, (_, n) => `${" ".repeat(n)}a:`).join("\n"), "500 levels"],
  ["a.toml", `a = ${"[".repeat(1e6)}`, "500 levels"],
  ["a.toml", `${"a.".repeat(600)}a = 1`, "500 levels"],
  ["a.yaml", laughs.join("\n"), "1,000,000 values"],
  ["a.yaml", "#".repeat(2 ** 24 + 1), "16 MiB"],
  ["a.jsonl", "1".repeat(2 ** 24 + 1), "16 MiB"],
])("limit %#: %s", async (file, text, limit) => {
  const report = await explainSourceAsync(anything, text, { file });
  expect(report).toMatchObject({ valid: false, error: expect.stringContaining(limit), problems: [{ kind: "limit" }] });
});

test.each(["json", "yaml"])("%s nested up to the limit is explained", (syntax) => {
  const nested = jsonSchema({ type: "array", items: { $ref: "#" } });
  const { problems } = explainSource(nested, `${"[".repeat(500)}1${"]".repeat(500)}`, { syntax });
  expect(problems).toMatchObject([{ kind: "type", column: 501 }]);
});

test("past 10,000 problems, lines are counted", () => {
  const report = explainSource(Config, '{"port":"x"}\n{\n'.repeat(5100), { file: "a.jsonl" });
  expect([report.problems.length, report.omittedLines]).toEqual([10_000, 200]);
});

test("a list that runs on into the next key is marked where it opens", () => {
  expect(say("a.json", '{\n  "tags": ["a", "b",\n  "port": 1\n}', anything)).toBe(
    "a.json:2:11: is a [ with no closing ]",
  );
  expect(say("a.toml", 'tags=["a"\nport=1\n', anything)).toBe("a.toml:1:6: is a [ with no closing ]");
});
