import { stripVTControlCharacters } from "node:util";
import { expoundStr } from "expounder";
import { expect, test } from "vitest";
import { z } from "zod";
import { ajv, body, say } from "../../expounder/test/say.js";

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const Table = z.object({ rows: z.array(z.object({ id: z.number(), price: z.number() })) });
const table = (isBad) => ({ rows: range(1000, (index) => ({ id: 9000 + index, price: isBad(index) ? "12,50" : 1 })) });
const Person = z.object({ name: z.string(), age: z.number() });

test("long runs collapse, and repeats are grouped", () => {
  expect(
    body(
      Table,
      table((index) => index >= 471 && index < 509),
    ),
  ).toMatchInlineSnapshot(`
    "
    at rows[471].price

      { rows: [...471 items, { id: 9471, price: "12,50" }, ...528 items] }
                                                ^^^^^^^

    should be a number
    and 37 more like it at rows[*].price
    "
  `);
  expect(
    body(
      Table,
      table((index) => index % 400 === 0),
    ),
  ).toMatchInlineSnapshot(`
    "
    at rows[0].price

      { rows: [{ id: 9000, price: "12,50" }, ...999 items] }
                                  ^^^^^^^

    should be a number
    and 2 more like it at rows[*].price
    (rows[400].price, rows[800].price)
    "
  `);
});

test("a wide value breaks into lines, and the carets follow", () => {
  expect(
    body(
      z.object({ server: z.object({ address: Person }) }),
      { server: { address: { name: "A", age: "forty-two years" }, up: true } },
      { width: 30 },
    ),
  ).toMatchInlineSnapshot(`
    "
    at server.address.age

      {
        server: {
          address: {
            name: ...,
            age: "forty-two years"
                 ^^^^^^^^^^^^^^^^^
          },
          up: ...
        }
      }

    should be a number
    "
  `);
});

test("a faulty container over several lines", () => {
  expect(
    body(z.object({ tags: z.string() }), { tags: range(14, (index) => `label number ${index}`) }),
  ).toMatchInlineSnapshot(`
    "
    at tags

      {
        tags: [
          "label number 0", "label number 1", "label number 2", "label number 3",
          "label number 4", "label number 5", "label number 6", "label number 7",
          "label number 8", "label number 9", ...4 items
        ]
        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
      }

    should be a string
    "
  `);
});

test("carets align by display width, with and without colour", () => {
  const schema = z.object({ id: z.string(), 名前: z.number() });
  const value = { id: "👩‍👩‍👧 e\u0301", 名前: "山田" };
  expect(body(schema, value)).toMatchInlineSnapshot(`
    "
    at 名前

      { id: "👩‍👩‍👧 é", 名前: "山田" }
                          ^^^^^^

    should be a number
    "
  `);
  expect(stripVTControlCharacters(expoundStr(schema, value, { theme: "figwheel" }))).toBe(expoundStr(schema, value));
});

test("a key table gains descriptions and wraps", () => {
  expect(
    body(
      z.object({
        port: z.int().min(1).max(65535).describe("The port to listen on. Use 0 for any."),
        level: z.enum(["trace", "debug", "info", "warning", "error", "fatal"]),
        db: z.object({ host: z.string(), pool: z.number().optional() }),
        tags: z.array(z.email()).nullable(),
      }),
      {},
    ),
  ).toMatchInlineSnapshot(`
    "
      {}

    should contain keys: port, level, db, tags

    | key   | spec                            | description            |
    |-------|---------------------------------|------------------------|
    | port  | integer (>= 1, <= 65535)        | The port to listen on. |
    | level | "trace" or "debug" or "info" or |                        |
    |       | "warning" or "error" or "fatal" |                        |
    | db    | { host: string, pool?: number } |                        |
    | tags  | (string (email))[] or null      |                        |
    "
  `);
});

test("a long set shows the members that are near, and does not pretend where none is", () => {
  const zones = z.enum([...range(200, (index) => `zone-${index}`), "highlands", "high street", "lowlands"]);
  expect(say(zones, "highlnds")).toBe(
    'should be one of: "highlands", "high street" and 201 more; did you mean "highlands"?',
  );
  expect(say(zones, "moon")).toMatch(/^should be one of: "zone-0", "zone-1", .*"zone-11" and 191 more$/);
});

test("a predicate's source stands on its own line", () => {
  expect(
    body(
      z.number().refine((n) => n % 2 === 0),
      1,
    ),
  ).toMatchInlineSnapshot(`
    "
      1

    should satisfy

      (n) => n % 2 === 0
    "
  `);
});

test("named schemas give a label and relevant specs", () => {
  expect(
    expoundStr(z.object({ boss: Person.meta({ id: "Person" }) }).meta({ title: "team" }), {
      boss: { name: 1, age: 2 },
    }),
  ).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    in team at boss.name

      { boss: { name: 1, age: ... } }
                      ^

    should be a string

    -- Relevant specs -------

    Person:
      { name: string, age: number }
    team:
      { boss: { name: string, age: number } }

    -------------------------
    Detected 1 error
    "
  `);
});

test("showValidValues, keepKeys and label", () => {
  expect(body(Person, { name: "Ada", age: "x" }, { showValidValues: true })).toMatchInlineSnapshot(`
    "
    at age

      { name: "Ada", age: "x" }
                          ^^^

    should be a number
    "
  `);
  expect(body(Person, { name: "Ada", age: "x" }, { keepKeys: ["name"], label: "author" })).toMatchInlineSnapshot(`
    "
    in author at age

      { name: "Ada", age: "x" }
                          ^^^

    should be a number
    "
  `);
});

test("valueStr replaces the value block", () => {
  expect(
    body(Person, { name: "Ada", age: "x", token: "abc" }, { valueStr: (facts) => JSON.stringify(facts) }),
  ).toMatchInlineSnapshot(`
    "
    at age

      {"subject":"value","root":{"name":"Ada","age":"x","token":"<redacted>"},"path":["age"],"value":"x"}

    should be a number
    "
  `);
});

test("maxProblems caps the blocks, and the footer counts all", () => {
  expect(expoundStr(Person, { name: 1, age: "x" }, { maxProblems: 1 })).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    at name

      { name: 1, age: ... }
              ^

    should be a string

    1 more error is not shown

    -------------------------
    Detected 2 errors
    "
  `);
});

test("messages replaces entries of the catalogue", () => {
  expect(
    say(Person, { name: 1, age: 1, zzz: 1 }, { messages: { type: (types) => `wants ${types}` } }),
  ).toMatchInlineSnapshot(`"name: wants a string"`);
  expect(
    say(
      Person,
      { name: 1, age: 1 },
      {
        messages: {
          type: () => {
            throw new Error("broken");
          },
        },
      },
    ),
  ).toMatchInlineSnapshot(`"name: should be a string"`);
});

test("a theme has roles and glyphs", () => {
  expect(
    body(Person, { name: 1, age: 1 }, { theme: { roles: { fault: (text) => `«${text}»` }, glyphs: { caret: "~" } } }),
  ).toMatchInlineSnapshot(`
    "
    at name

      { name: «1», age: ... }
              ~

    should be a string
    "
  `);
});

test("the compact layout is sorted, and takes a path style", () => {
  expect(say(z.object({ b: z.array(z.string()), a: z.string() }), { b: [1], a: 1 })).toMatchInlineSnapshot(`
    "a: should be a string
    b[0]: should be a string"
  `);
  expect(
    say(z.object({ "a/b": z.array(z.string()) }), { "a/b": [1, 2, 3] }, { pathStyle: "pointer" }),
  ).toMatchInlineSnapshot(`"/a~1b/0: should be a string; and 2 more like it at /a~1b/*"`);
});

test("a wrong option is named", () => {
  expect(() => say(Person, {}, { redcat: [] })).toThrow('There is no option "redcat". Did you mean redact?');
  expect(() => say(Person, {}, { theme: "dark" })).toThrow('The option theme should be "none", "figwheel", "light"');
});

test.each([
  ["rows", z.array(z.number()), range(100_000, String)],
  ["unknown keys", z.strictObject({}), Object.fromEntries(range(100_000, (index) => [`key${index}`, 1]))],
  [
    "different messages",
    z.array(z.any().refine(() => false, { error: ({ input }) => `no ${input}` })),
    range(100_000, String),
  ],
  ["rows, through Ajv", ajv({ items: { required: ["a"] } }), range(100_000, () => ({}))],
])("a hundred thousand faults print in under 200 lines: %s", (_, schema, value) => {
  const report = expoundStr(schema, value);
  expect(report.split("\n").length).toBeLessThan(200);
  expect(report).toContain("Detected 100000 errors");
});

test("an object that lacks a key shows only its keys", () => {
  const Env = z.object({ HOST: z.string(), PORT: z.string() });
  expect(body(Env, { PORT: "80", EDITOR: "vi" })).toContain("{ PORT: ..., EDITOR: ... }");
  const many = Object.fromEntries(range(40, (index) => [`VAR${index}`, "x"]));
  expect(body(Env, { ...many, PORT: "80" })).toContain("{ ...40 keys, PORT: ... }");
});
