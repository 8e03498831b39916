import { jsonSchema } from "expounder/ajv";
import { explainSource, formatReports } from "expounder/source";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { z } from "zod";
import { Config, say, show } from "./say.js";

test("a workflow with a misspelled key", () => {
  const Step = z.strictObject({ uses: z.string() });
  const Workflow = z.object({ jobs: z.record(z.string(), z.object({ steps: z.array(Step) })) });
  const text =
    "name: CI\n\non: push\n\njobs:\n  build:\n    runs-on: linux\n    steps:\n      - uess: actions/checkout@v4\n";
  expect(formatReports(explainSource(Workflow, text, { file: ".github/workflows/ci.yml" }))).toBe(`\
-- Spec failed --------------------

.github/workflows/ci.yml:9:9  at jobs.build.steps[0].uess

   8 |     steps:
   9 |       - uess: actions/checkout@v4
     |         ^^^^

is not a known key
did you mean uses?

-------------------------
Detected 1 error
`);
});

test.each([
  ["a.json", '{\n  "port": "80"\n}', [2, 11, 2, 15]],
  ["a.jsonc", '// note\n{ /* x */ "port": "80", }', [2, 19, 2, 23]],
  ["a.jsonl", '{}\n\n{"port":"80"}', [3, 9, 3, 13]],
  ["a.yaml", "name: a\n---\nport: |\n  80\n\nname: b", [3, 7, 4, 5]],
  ["a.yaml", "name: a\nport:\n", [2, 1, 2, 5]],
  ["a.yaml", "db:\n  user: a\n", [1, 1, 1, 3]],
  ["a.yaml", "rows:\n  - price: 1\n  - cost: 1\n    n: 2", [3, 5, 3, 9]],
  ["a.toml", "db.host = 1", [1, 11, 1, 12]],
  ["a.toml", "[[rows]]\nprice = 1\n[[rows]]\ncost = 1", [3, 3, 3, 7]],
  ["a.toml", 'rows = [\n  { price = 1 },\n  { price = "2" },\n]', [3, 13, 3, 16]],
  ["a.json", '{"name":"😀","port":"é"}', [1, 21, 1, 24]],
])("%s %j", (file, text, expected) => {
  const { problems } = explainSource(Config, text, { file });
  expect(problems.map(({ line, column, endLine, endColumn }) => [line, column, endLine, endColumn])).toEqual([
    expected,
  ]);
});

test("a fault is found wherever it is planted, in JSON and in YAML", () => {
  const node = { not: { const: 987654321 }, items: { $ref: "#" }, additionalProperties: { $ref: "#" } };
  const schema = jsonSchema(node);
  const wrap = (inner, [key, sibling, isList]) => (isList ? [sibling, inner] : { "": sibling, [`k${key}`]: inner });
  const layers = fc.array(fc.tuple(fc.string(), fc.jsonValue({ maxDepth: 2 }), fc.boolean()), { maxLength: 5 });
  const property = fc.property(layers, (steps) => {
    const value = steps.reduce(wrap, 987654321);
    const texts = [
      ["json", JSON.stringify(value)],
      ["json", JSON.stringify(value, undefined, "\t")],
      ["yaml", stringify(value)],
      ["yaml", stringify(value, { collectionStyle: "flow" })],
    ];
    for (const [syntax, text] of texts) {
      const [{ line, column, endColumn }, other] = explainSource(schema, text, { syntax }).problems;
      expect([text.split("\n")[line - 1].slice(column - 1, endColumn - 1), other]).toEqual(["987654321", undefined]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("carets stand under tabs and wide characters", () => {
  expect(show("a.json", '{\n\t"name": "日本語", "port": "八十"\n}')).toMatchInlineSnapshot(`
    "
    a.json:2:25  at port

       1 | {
       2 |     "name": "日本語", "port": "八十"
         |                               ^^^^^^

    should be an integer
    "
  `);
});

test("a minified line is trimmed around the fault", () => {
  const rows = Array.from({ length: 3000 }, (_, index) => ({ price: index === 1500 ? "12,50" : index }));
  expect(show("a.json", JSON.stringify({ rows }))).toMatchInlineSnapshot(`
    "
    a.json:1:21409  at rows[1500].price

       1 | ...1497},{"price":1498},{"price":1499},{"price":"12,50"},{"price":1501...
         |                                                 ^^^^^^^

    should be a number
    "
  `);
});

test("a row's id and the clashing items are in the frame", () => {
  expect(
    show("a.yaml", "rows:\n  - id: 7\n    a: 1\n    b: 2\n    price: x\ntags:\n  - a\n  - b\n  - a\n"),
  ).toMatchInlineSnapshot(`
    "
    a.yaml:5:12  at rows[0].price

       2 |   - id: 7
         :
       4 |     b: 2
       5 |     price: x
         |            ^

    should be a number

    -- Spec failed --------------------

    a.yaml:6:1  at tags

       5 |     price: x
       6 | tags:
         | ^^^^
       7 |   - a
         :
       9 |   - a

    should have no duplicates, but "a" is at [0] and [2]
    "
  `);
});

test("a mistake under an anchor is one mistake, shown where the fix goes", () => {
  const text =
    "extra: &base\n  price: free\nrows:\n  - *base\n  - <<: *base\n    name: b\n  - <<: *base\n    price: 1\n";
  expect(show("a.yaml", text)).toMatchInlineSnapshot(`
    "
    a.yaml:2:10  at rows[0].price

       1 | extra: &base
       2 |   price: free
         |          ^^^^
         :
       4 |   - *base

    should be a number
    "
  `);
});

test("of merged mappings the first wins, and an alias of the wrong type is marked itself", () => {
  const text = "extra: [&a { host: h }, &b { host: 1 }]\ndb:\n  <<: [*a, *b]\nport: *a\n";
  expect(say("a.yaml", text)).toBe("a.yaml:4:7: port: should be an integer");
});

test("repeats share a block that lists their places, and all are among the problems", () => {
  const text = `rows:\n${"  - price: x\n".repeat(7)}`;
  expect(show("a.yaml", text)).toMatchInlineSnapshot(`
    "
    a.yaml:2:12  at rows[0].price

       1 | rows:
       2 |   - price: x
         |            ^

    should be a number
    and 6 more like it: a.yaml:3:12, a.yaml:4:12, a.yaml:5:12, a.yaml:6:12, ...
    "
  `);
  expect(say("a.yaml", text).split("\n")).toHaveLength(7);
});

test("the printer's options apply", () => {
  const options = { maxProblems: 1, label: "config", pathStyle: "pointer", showValidValues: true };
  expect(show("a.toml", 'name = 1\nport = "x"\nextra = true', Config, options)).toMatchInlineSnapshot(`
    "
    a.toml:1:8  in config at /name

       1 | name = 1
         |        ^

      { name: 1, port: "x", extra: true }
              ^

    should be a string

    1 more error is not shown
    "
  `);
});

test("what a transform made of the value is shown too", () => {
  const schema = z.object({ port: z.string().transform(Number).pipe(z.number().max(9)) });
  expect(show("a.yaml", 'port: "80"', schema)).toMatchInlineSnapshot(`
    "
    a.yaml:1:7  at port

       1 | port: "80"
         |       ^^^^

    which became

      80

    should be at most 9
    "
  `);
});
