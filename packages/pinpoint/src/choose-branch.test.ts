import { explainData } from "expounder";
import { jsonSchema } from "expounder/ajv";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { ajv, body, integer, record, say, string } from "../../expounder/test/say.js";

const shapesIn = (z) => [
  z.strictObject({ kind: z.literal("circle"), radius: z.number() }),
  z.strictObject({ kind: z.literal("rectangle"), width: z.number(), height: z.number() }),
];

describe.each([
  ["a zod union", z.union(shapesIn(z))],
  ["a discriminated union", z.discriminatedUnion("kind", shapesIn(z))],
  ["a zod 3 union", z3.union(shapesIn(z3))],
  ["a zod 3 discriminated union", z3.discriminatedUnion("kind", shapesIn(z3))],
  ["anyOf", ajv(z.toJSONSchema(z.union(shapesIn(z)), { target: "draft-7" }))],
  ["oneOf without allErrors", ajv(z.toJSONSchema(z.xor(shapesIn(z)), { target: "draft-7" }), { allErrors: false })],
])("%s", (_, schema) => {
  test.each([
    [
      "a matching tag outweighs the other keys",
      { kind: "rectangle", radius: 1 },
      "should contain keys: width, height\nradius: is not a known key; known keys: kind, width, height",
    ],
    [
      "a misspelled tag",
      { kind: "cricle", radius: 1 },
      'kind: should be one of: "circle", "rectangle"; did you mean "circle"?',
    ],
    [
      "a misspelled tag hides no other fault",
      { kind: "cricle", radius: "x" },
      'kind: should be one of: "circle", "rectangle"; did you mean "circle"?\nradius: should be a number',
    ],
    ["an unknown tag picks no branch", { kind: "star" }, 'kind: should be one of: "circle", "rectangle"'],
    ["a tag of another type", { kind: 7, radius: 1 }, 'kind: should be one of: "circle", "rectangle"'],
    ["an absent tag", { radius: 1 }, 'should contain key: kind; by its other keys, it lacks kind: "circle"'],
    ["an absent tag and nothing to go by", {}, "should contain key: kind"],
    ["a misspelled tag key", { knid: "circle", radius: 1 }, "knid: is not a known key; did you mean kind?"],
    [
      "another type altogether",
      7,
      'should be an object; expected { kind: "circle", ... } | { kind: "rectangle", ... }',
    ],
  ])("%s", (_name, value, expected) => {
    expect(say(schema, value)).toBe(expected);
  });
});

test("an absent tag's table lists every value", () => {
  expect(body(z.union(shapesIn(z)), {})).toMatchInlineSnapshot(`
    "
      {}

    should contain key: kind

    | key  | spec                    |
    |------|-------------------------|
    | kind | "circle" or "rectangle" |
    "
  `);
});

test("a value of the right type was meant for its branch", () => {
  expect(say(z.union([z.string().min(3), z.number()]), "a")).toMatchInlineSnapshot(
    `"should have at least 3 characters"`,
  );
  expect(say(z.union([z.string(), z.array(z.string())]), ["a", 1])).toMatchInlineSnapshot(`"[1]: should be a string"`);
});

test("types and constants merge", () => {
  expect(say(z.union([z.string(), z.union([z.number(), z.null()])]), true)).toMatchInlineSnapshot(
    `"should be a string, a number or null; did you mean "true", in quotes?"`,
  );
  expect(say(z.union([z.enum(["auto", "none"]), z.boolean()]), "yes")).toMatchInlineSnapshot(
    `"should be a boolean or one of: "auto", "none"; did you mean true?"`,
  );
  expect(say(z.union([z.boolean(), z.string().regex(/^\$/)]), "yes")).toMatchInlineSnapshot(
    `"should be a boolean, or should match /^\\$/; did you mean true?"`,
  );
});

test("keys that only one branch knows are evidence", () => {
  expect(
    say(z.union([z.object({ script: z.string() }), z.object({ image: z.string() })]), { script: 4 }),
  ).toMatchInlineSnapshot(`"script: should be a string"`);
});

test("zod's own pick of a branch is not trusted", () => {
  expect(
    say(
      z.union([
        z.strictObject({ note: z.string().optional() }),
        z.strictObject({ host: z.string(), port: z.number() }),
      ]),
      { host: "a", port: "x" },
    ),
  ).toMatchInlineSnapshot(`"port: should be a number"`);
});

test("a tie is shown as alternatives, apart from what both share", () => {
  expect(
    body(z.union([z.object({ id: z.number(), script: z.string() }), z.object({ id: z.number(), image: z.string() })]), {
      id: "x",
      script: 4,
      image: 5,
    }),
  ).toMatchInlineSnapshot(`
    "
      { id: "x", script: 4, image: 5 }

    script should be a string

    or

    image should be a string

    -- Spec failed --------------------

    at id

      { id: "x", script: ..., image: ... }
            ^^^

    should be a number
    "
  `);
});

test("one of these keys", () => {
  const source = ajv({
    properties: { file: string, inline: string },
    oneOf: [{ required: ["file"] }, { required: ["inline"] }],
  });
  expect(body(source, {})).toMatchInlineSnapshot(`
    "
      {}

    should contain one of these keys: file, inline

    | key    | spec   |
    |--------|--------|
    | file   | string |
    | inline | string |
    "
  `);
  expect(say(source, { file: "a", inline: "b" })).toMatchInlineSnapshot(
    `"should contain only one of these keys: file, inline"`,
  );
  expect(say(source, { inlnie: "b" })).toMatchInlineSnapshot(`"inlnie: is not a known key; did you mean inline?"`);
});

test("closed branches that exclude each other", () => {
  expect(
    say(z.union([z.strictObject({ a: z.number() }), z.strictObject({ b: z.number() })]), { a: 1, b: 2 }),
  ).toMatchInlineSnapshot(`"should contain only one of these keys: a, b"`);
});

test("two branches match where one may", () => {
  expect(say(ajv({ oneOf: [integer, { minimum: 1 }] }), 3)).toMatchInlineSnapshot(
    `"should match only one alternative, but matches integer and number (>= 1)"`,
  );
  expect(
    say(ajv({ oneOf: [{ properties: { kind: { const: "a" } } }, { properties: { kind: { const: "b" } } }] }), {}),
  ).toMatchInlineSnapshot(`"should contain key: kind"`);
});

test("dropping items is dearer than mending one", () => {
  expect(
    say(z.union([z.tuple([z.string()]), z.tuple([z.string(), z.number(), z.number()])]), ["a", 1, "x"]),
  ).toMatchInlineSnapshot(`"[2]: should be a number"`);
});

test("a key declared beside a union favours no branch", () => {
  expect(
    say(
      ajv({
        properties: { mode: string },
        anyOf: [{ required: ["version"] }, { properties: { mode: { const: "latest" } } }],
      }),
      { mode: "pinned" },
    ),
  ).toMatchInlineSnapshot(`"should contain key: version, or mode should be "latest""`);
});

test("a recursive union does not multiply our work", () => {
  const node = { anyOf: ["neg", "abs"].map((op) => record({ op: { const: op }, arg: { $ref: "#" } })).concat(integer) };
  let value = "x";
  for (let level = 0; level < 300; level++) value = { op: "neg", arg: value };
  const { problems } = explainData(ajv(node, { allErrors: false }), value);
  expect(problems.map(({ path, message }) => [path.length, message])).toEqual([
    [300, "should be an object or an integer"],
  ]);
});

test.each([
  [{ schedule: 5 }, "schedule: should be a string"],
  [{ shcedule: "daily" }, "shcedule: is not a known key; did you mean schedule?"],
])("without its tag, a branch is known by the keys that were written, even wrongly: %j", (value, second) => {
  const Trigger = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("push"), branch: z.string(), remote: z.string() }),
    z.object({ kind: z.literal("cron"), schedule: z.string() }),
  ]);
  for (const schema of [Trigger, jsonSchema(z.toJSONSchema(Trigger, { io: "input" }))])
    expect(say(schema, value)).toBe(`should contain key: kind\n${second}`);
});
