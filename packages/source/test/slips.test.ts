import { jsonSchema } from "expounder/ajv";
import { explainSource, repairSource } from "expounder/source";
import { expect, test } from "vitest";
import { z } from "zod";
import { anything, say, show } from "./say.js";

const closed = (properties, more) => ({ type: "object", additionalProperties: false, properties, ...more });
const [text, list] = [{ type: "string" }, (items) => ({ type: "array", items })];

const App = jsonSchema(
  closed({
    name: text,
    if: text,
    port: { type: "integer", maximum: 9999 },
    debug: { type: "boolean" },
    python: { enum: ["3.1", "3.9", "3.10"] },
    node: { enum: ["20.1", "22"] },
    digest: { type: "string", pattern: "^[0-9a-f]{4}$" },
    env: { type: "object", additionalProperties: text },
    web: closed({ name: text, restart: text, ports: list(text), tls: closed({ cert: text, key: text }) }),
    steps: list(closed({ run: text, uses: text, with: { type: "object" } })),
    script: list(text),
    loose: { type: "array" },
  }),
);

const mended = (file, source, options) => repairSource(App, source, { file, ...options }).source;

// biome-ignore format: a table
test.each([
  ["web:\n  ports: []\nrestart: always\n  name: a\n", "3:1: is indented 2 spaces too little: it belongs under web", "web:\n  ports: []\n  restart: always\n  name: a\n"],
  ["web:\n  tls:\n  cert: a\n", "3:3: web.tls.cert: is indented 2 spaces too little: it belongs under tls", "web:\n  tls:\n    cert: a\n"],
  ["web:\n  name: a\n  port: 1\n", "3:3: port: is indented 2 spaces too far: it belongs at the top level", "web:\n  name: a\nport: 1\n"],
  ["steps:\n  - uses: a\n     run: b\n", "3:6: is indented 1 space too far: it belongs in an item of steps", "steps:\n  - uses: a\n    run: b\n"],
  ["web:\n  name: a\ntls:\n  # ours\n  cert: a\n", "3:1: web.tls: is indented 2 spaces too little: it belongs under web", "web:\n  name: a\n  tls:\n    # ours\n    cert: a\n"],
  ["name: |\n  one\n two\n  three\n", "3:2: is indented 1 space too little: it belongs under name", "name: |\n  one\n  two\n  three\n"],
  ["web:\n\ttls:\n\t\tcert: a\n\tname: b\n", "2:1: is indented with a tab: YAML needs spaces", "web:\n  tls:\n    cert: a\n  name: b\n"],
  ["web:\n\u00a0\u00a0name: a\n", "2:1: web.name: is a no-break or invisible space: replace it with a plain one", "web:\n  name: a\n"],
  ["steps:\n    run: a\n  - run: b\n", "2:5: lacks its dash: it starts an item of steps", "steps:\n  - run: a\n  - run: b\n"],
  ["steps:\n  - run: a\n    run: b\n", "3:5: steps[1].run: lacks its dash: it starts an item of steps", "steps:\n  - run: a\n  - run: b\n"],
  ["web:\n  name: a\n- restart: b\n", "3:1: has a dash too many: it belongs under web", "web:\n  name: a\n  restart: b\n"],
  ["script:\n  -make\n", "2:3: script[0]: needs a space after the dash, to be an item of a list", "script:\n  - make\n"],
  ["name a # b\nport: 1\n", "1:1: a colon is missing after the key", "name: a # b\nport: 1\n"],
  ["web:\n  name:a\n", "2:7: web.name: needs a space after the colon, to be a key and its value", "web:\n  name: a\n"],
  ["port = 1\nname: a\n", "1:1: has = between a key and its value: write a colon", "port: 1\nname: a\n"],
  ["python: 3.10\n", '1:9: python: should be text, which takes quotes here: write "3.10"', 'python: "3.10"\n'],
  ["name: 007\n", '1:7: name: should be text, which takes quotes here: write "007"', 'name: "007"\n'],
  ["name: #3a7bd5\n", "1:7: name: starts with #, which makes it a comment: put the value in quotes", 'name: "#3a7bd5"\n'],
  ["name: {{ x }} # y\n", "1:7: name: starts with {, which YAML takes for a mapping: put the value in quotes", 'name: "{{ x }}" # y\n'],
  ["script:\n  - echo \"a: it's # b\"\n", '2:5: script[0]: has ": " in it, which YAML takes for the end of a key: put the value in quotes', "script:\n  - 'echo \"a: it''s # b\"'\n"],
  ["if: !cancelled() && a\n", "1:5: if: starts with !, which YAML takes for a tag and drops: put the value in quotes", 'if: "!cancelled() && a"\n'],
  ["script:\n  - !docs/**\n", "2:5: script[0]: starts with !, which YAML takes for a tag and drops: put the value in quotes", 'script:\n  - "!docs/**"\n'],
  ["script:\n  - *.js\n", "2:5: starts with a reserved character: put the value in quotes", 'script:\n  - "*.js"\n'],
  ["digest: | # b\n  0a1b\n", "1:9: digest: adds a line break to the end of the text: write |- instead", "digest: |- # b\n  0a1b\n"],
  ["debug: no\n", "1:8: debug: should be a boolean; did you mean false?", "debug: false\n"],
])("YAML %j", (source, message, meant) => {
  expect(say("a.yaml", source, App)).toBe(`a.yaml:${message}`);
  expect(mended("a.yaml", source)).toBe(meant);
});

// biome-ignore format: a table
test.each([
  ["a.json", '{\n  "port": 1\n  "name": "a"\n}', "3:3: a comma is missing before this", '{\n  "port": 1,\n  "name": "a"\n}'],
  ["a.json", '{ "script": ["a",] }', "1:17: is a trailing comma, which JSON does not allow: remove it", '{ "script": ["a"] }'],
  ["a.json", '{ "port": 1 },', "1:14: is a comma too many: remove it", '{ "port": 1 }'],
  ["a.json", `{ "name": 'it\\'s "a"' }`, "1:11: should be in double quotes", `{ "name": "it's \\"a\\"" }`],
  ["a.json", '{ "name": “a” }', "1:11: should be in double quotes", '{ "name": "a" }'],
  ["a.jsonc", "{ port: 1 } // 'a'", "1:3: should be in double quotes", "{ \"port\": 1 } // 'a'"],
  ["a.json5", "{ name: 'a', debug: True }", "1:21: should be written true", "{ name: 'a', debug: true }"],
  ["a.jsonl", '{}\n{"debug": False}\n', "2:11: should be written false", '{}\n{"debug": false}\n'],
  ["a.json", '{ "python": 3.10 }', '1:13: python: should be text, which takes quotes here: write "3.10"', '{ "python": "3.10" }'],
  ["a.toml", "name = my shop # b\n", "1:8: should be in double quotes", 'name = "my shop" # b\n'],
  ["a.toml", 'script = ["a", b]\n', "1:16: should be in double quotes", 'script = ["a", "b"]\n'],
  ["a.toml", "port\u00a0= 1\n", "1:5: is a no-break or invisible space: replace it with a plain one", "port = 1\n"],
  ["a.toml", "debug = True\n", "1:9: should be written true", "debug = true\n"],
  ["a.toml", "port: 1\n", "1:5: has a colon between a key and its value: TOML writes =", "port = 1\n"],
  ["a.toml", '[steps]\nrun = "a"\n', "1:1: steps[0]: is one of a list of tables: write [[steps]]", '[[steps]]\nrun = "a"\n'],
  ["a.toml", '[[steps]]\n[steps] # b\nrun = "a"\n', "2:1: is one of a list of tables: write [[steps]]", '[[steps]]\n[[steps]] # b\nrun = "a"\n'],
  ["a.toml", '[web]\nname = "a"\n# b\nport = 1 # c\n', "4:1: web.port: belongs at the top level; a key belongs to the nearest header above it, which is on line 1", '# b\nport = 1 # c\n\n[web]\nname = "a"\n'],
  ["a.md", "---\nweb:\n  name:a\n---\nname:a\n", "3:7: web.name: needs a space after the colon, to be a key and its value", "---\nweb:\n  name: a\n---\nname:a\n"],
  ["a.md", "+++\nport: 1\n+++\nport: 1\n", "2:5: has a colon between a key and its value: TOML writes =", "+++\nport = 1\n+++\nport: 1\n"],
])("%s %j", (file, source, message, meant) => {
  expect(say(file, source, App)).toBe(`${file}:${message}`);
  expect(mended(file, source)).toBe(meant);
});

test("where several repairs work and differ, none is chosen", () => {
  const source = "web:\n  restart: a\n name: b\n";
  expect(show("a.yaml", source, App)).toMatchInlineSnapshot(`
    "
    a.yaml:3:2

       2 |   restart: a
       3 |  name: b
         |  ^^^^

    has a slip that can be mended in 2 ways, which mean different things
    either line 3 is indented 1 space too far: it belongs at the top level
    or line 3 is indented 1 space too little: it belongs under web
    "
  `);
  expect(mended("a.yaml", source)).toBe(source);
  expect(mended("a.yaml", source, { guesses: true })).toBe("web:\n  restart: a\nname: b\n");
  const [{ textFixes, fixable }] = explainSource(App, source, { file: "a.yaml" }).problems;
  expect([fixable, ...textFixes.map(({ safe }) => safe)]).toEqual([undefined, false, false]);
});

test("each of several slips is one problem, and a slip hides no other", () => {
  const source = "web:\n  name: a\n   restart: b\nscript:\n  - a\nport 1\ndebug: maybe\n";
  expect(say("a.yaml", source, App)).toMatchInlineSnapshot(`
    "a.yaml:3:4: is indented 1 space too far: it belongs under web
    a.yaml:6:1: a colon is missing after the key
    a.yaml:7:8: debug: should be a boolean"
  `);
  expect(mended("a.yaml", source)).toBe("web:\n  name: a\n  restart: b\nscript:\n  - a\nport: 1\ndebug: maybe\n");
});

test("a habit gets one block, and is mended throughout", () => {
  const source = "{'name': 'a', 'debug': True, 'script': ['b', 'c']}";
  expect(show("a.json", source, App)).toMatchInlineSnapshot(`
    "
    a.json:1:2

       1 | {'name': 'a', 'debug': True, 'script': ['b', 'c']}
         |  ^^^^^^

    should be in double quotes
    and 5 more like it: a.json:1:10, a.json:1:15, a.json:1:30, a.json:1:41, ...

    -- Syntax error -------------------

    a.json:1:24

       1 | {'name': 'a', 'debug': True, 'script': ['b', 'c']}
         |                        ^^^^

    should be written true
    "
  `);
  expect(JSON.parse(mended("a.json", source))).toEqual({ name: "a", debug: true, script: ["b", "c"] });
});

test.each([
  ["a number that only passes as text since nothing looks at it", "a.yaml", "port: 1e5\n"],
  ["a version that is not the allowed one", "a.yaml", "node: 20.10\n"],
  ["a key that a table above would swallow", "a.yaml", "env:\n  A: b\nowner: Kim\n"],
  ["a key that a block of text would swallow", "a.yaml", "name: |\n  a\nowner: Kim\n"],
  ["a line that the text above would swallow", "a.yaml", "name: a\nowner Kim\n"],
  ["an item that the text above would swallow", "a.yaml", "name: a\n- b\n"],
  ["a line that was pasted twice", "a.yaml", "steps:\n  - run: a\n    run: a\n"],
  ["a list whose key was lost", "a.yaml", "web:\n  tls:\n    cert: a\n  - b\n"],
  ["a merge conflict in a block of text", "a.yaml", "name: |\n  a\n<<<<<<< ours\n  b\n=======\n  c\n>>>>>>> theirs\n"],
  ["a key that awaits its value", "a.yaml", "name:\nport: 1\n"],
  ["a stray word that a colon would make a needless key of", "a.yaml", "web:\n stray\n    name: a\n"],
  ["a value that a list of anything would hide", "a.yaml", "loose:\n  a\n"],
  ["an alias that may be misspelled", "a.yaml", "name: &ab x\nif: *ba\n"],
  ["a sentence that any colon would make a key of", "a.yaml", "steps:\n  - with:\n      a: 1\n      see the manual\n"],
  ["a slip beside an error that has no repair", "a.yaml", 'port 1\nname: a\nif: "b\n'],
  ["quotes inside a string", "a.json", '{ "script": ["say "hi" now"] }'],
  ["a number with a gap", "a.json", '{ "loose": [1 200] }'],
  ["a comment", "a.json", '{ "port": 1 } // b'],
  ["an item that may be missing", "a.json", '{ "loose": [1,,2] }'],
  ["a word for nothing", "a.toml", "name = None\n"],
])("%s is left", (_, file, source) => {
  expect(repairSource(App, source, { file })).toMatchObject({ source, valid: false, fixed: 0 });
});

const Apps = jsonSchema(
  closed({ apps: list(closed({ name: text, size: text, helpers: list(closed({ name: text, run: text })) })) }),
);
const Groups = jsonSchema(closed({ groups: { type: "object" } }));

test.each([
  ["is wrong inside", Apps, "apps:\n  - name: a\n    size: b\n      - name: c\n        run: d\n"],
  ["is oddly indented", Groups, "groups:\n    a: 1\n    b: 2\n    c: 3\n  second:\n    d: 4\n"],
])("a block is not moved to hide the lost line of a parent, where it then %s", (_, schema, source) => {
  expect(repairSource(schema, source, { file: "a.yaml" })).toMatchObject({ source, valid: false, fixed: 0 });
});

test("a block that holds a slip of its own is moved all the same", () => {
  expect(mended("a.yaml", "web:\n  name: a\ntls:\n  cert: 1\n  key: b\n")).toBe(
    'web:\n  name: a\n  tls:\n    cert: "1"\n    key: b\n',
  );
});

test.each([
  ["a key that is nowhere in the text", "job:\n  runs-on: a\n", false],
  ["a key that the schema has nowhere", "job:\n  run: a\n  owner: b\n", false],
  ["a key that stands elsewhere", "job:\n  runs-on: a\nrun: b\n", true],
])("repairs are tried only where a slip may be the cause: %s", (_, source, isTried) => {
  let verdicts = 0;
  const job = z.strictObject({ run: z.string(), "runs-on": z.string().optional() });
  const Counted = z.strictObject({ job }).refine(() => ++verdicts, { when: () => true });
  expect(explainSource(Counted, source, { file: "a.yaml" }).valid).toBe(false);
  expect(verdicts > 1).toBe(isTried);
});

test("what the parser made of a number is never offered", () => {
  expect(say("a.yaml", "node: 20.10\n", App)).toBe('a.yaml:1:7: node: should be one of: "20.1", "22"');
  expect(mended("a.yaml", "node: 20.10\n", { guesses: true })).toBe("node: 20.10\n");
});

test.each(["!Ref a", "!reset", "!ruby/object:Gem::Version 1", "!include a/*.yml", "! 'a'"])(
  "the tag %s is one",
  (value) => {
    expect(explainSource(anything, `a: ${value}`, { file: "a.yaml" }).valid).toBe(true);
  },
);

test.each([
  ["a.yaml", "", "the file is empty; should be an object"],
  ["a.yaml", "# name: a\n---\n", "the file is empty, but for comments; should be an object"],
  ["a.toml", "\n", "the file is empty; should contain key: name"],
  ["a.json", " ", "is empty, and should hold a value"],
])("an empty file is called empty: %s %j", (file, source, message) => {
  expect(say(file, source, jsonSchema({ type: "object", required: ["name"] }))).toContain(message);
});

const LONG = Array.from({ length: 4000 }, (_, index) => `  - uses: a${index}\n    run: b\n`);

test.each([
  ["  - uses: a\n   run: b\n", "is indented 1 space too little"],
  ["  - uses: a\n\t  run: b\n", "is indented with a tab"],
  ["  - uses: a\n    run:b\n", "needs a space after the colon"],
])("a slip is found in the middle of a long file: %j", (slipped, message) => {
  const around = (middle) => `name: a\nsteps:\n${LONG.with(2000, middle).join("")}port: 1\n`;
  expect(say("a.yaml", around(slipped), App)).toMatch(new RegExp(`^a.yaml:4004:\\d+: ${message}.*$`));
  expect(mended("a.yaml", around(slipped)) === around("  - uses: a\n    run: b\n")).toBe(true);
});

test("trying repairs stops at its budget, and drops no problem", () => {
  let calls = 0;
  const validate = (value) => {
    calls++;
    return {
      issues: value?.rows?.map?.((_, index) => ({ message: "is wrong", path: ["rows", index] })) ?? [{ message: "no" }],
    };
  };
  const schema = { "~standard": { version: 1, vendor: "test", validate } };
  const { problems } = explainSource(schema, `rows:\n${"  - a: 1\n    b: 2\n".repeat(500)}`, { file: "a.yaml" });
  expect(problems).toHaveLength(500);
  expect(calls).toBeLessThan(250);
});

test("in a long text too, a broken document hides no other", () => {
  const documents = LONG.map((item) => `steps:\n${item}`)
    .with(9, 'name: "a\n')
    .with(3000, "port: x\n");
  const { problems } = explainSource(App, documents.join("---\n"), { file: "a.yaml" });
  expect(problems.map(({ line, message }) => [line, message])).toEqual([
    [37, "is a string with no closing quote"],
    [11_999, "should be an integer"],
  ]);
});

test("slips of several kinds on neighbouring lines are each found", () => {
  const source = 'if: !a()\nsteps:\n  - uses: a\n   run: b\n  - run: echo "c: d"\n';
  expect(explainSource(App, source, { file: "a.yaml" }).problems.map(({ line }) => line)).toEqual([1, 4, 5]);
  expect(mended("a.yaml", source)).toBe(`if: "!a()"\nsteps:\n  - uses: a\n    run: b\n  - run: 'echo "c: d"'\n`);
});
