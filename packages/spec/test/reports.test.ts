import { defmsg, ensure, explainData, expoundStr, wrap } from "expounder";
import { jsonSchema } from "expounder/ajv";
import * as s from "expounder/spec";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { lines } from "./lines.js";

describe("the same mistake prints the same text as with zod and Ajv", () => {
  const Place = [
    s.keys({ req: { city: s.string, state: s.string } }),
    z.object({ city: z.string(), state: z.string() }),
  ];
  test.each([
    ["a wrong type", ...Place, { city: "Denver", state: 42 }],
    ["missing keys", ...Place, {}],
    [
      "a misspelled constant",
      s.keys({ req: { role: s.set("admin", "member") } }),
      z.object({ role: z.enum(["admin", "member"]) }),
      { role: "amdin" },
    ],
    [
      "a misspelled key",
      s.keys({ req: { name: s.string, email: s.string }, closed: true }),
      z.strictObject({ name: z.string(), email: z.string() }),
      { name: "A", emial: "a@example.com" },
    ],
    ["a range", s.intIn({ min: 1, max: 9 }), z.int().min(1).max(9), 10],
    ["a fraction", s.posInt, z.int().positive(), 1.5],
    ["a length and a pattern", s.stringOf({ minLength: 3, pattern: /^a/ }), z.string().min(3).regex(/^a/), "b"],
    ["a format", s.email, z.email(), "ann"],
    ["a union", s.or({ a: s.string, b: s.number }), z.union([z.string(), z.number()]), true],
    ["null", s.nilable(s.string), z.string().nullable(), 1],
    ["a count", s.collOf(s.int, { minCount: 2 }), z.array(z.int()).min(2), [1]],
    ["a tuple", s.tuple(s.int, s.string), z.tuple([z.int(), z.string()]), [1, 2]],
    ["a bad key", s.mapOf(s.matches(/^a/), s.int), z.record(z.string().regex(/^a/), z.int()), { b: 1 }],
  ])("%s", (_, spec, zod, value) => {
    expect(expoundStr(spec, value)).toBe(expoundStr(zod, value));
    expect(expoundStr(spec, value)).toBe(expoundStr(jsonSchema(s.toJsonSchema(spec)), value));
  });
});

test("a report in full", () => {
  const Place = s.keys({ req: { city: s.string, state: s.string } });
  expect(expoundStr(Place, { city: "Denver", state: 42 })).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    at state

      { city: ..., state: 42 }
                          ^^

    should be a string

    -------------------------
    Detected 1 error
    "
  `);
  expect(expoundStr(Place, {})).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

      {}

    should contain keys: city, state

    | key   | spec   |
    |-------|--------|
    | city  | string |
    | state | string |

    -------------------------
    Detected 1 error
    "
  `);
});

test("every built-in has a message of its own", () => {
  const wrong = {
    posInt: 0,
    negInt: 0,
    natInt: -1,
    uuid: "x",
    url: "https://a b",
    email: "a@b",
    date: new Date(Number.NaN),
    number: 1 / 0,
  };
  const messages = Object.entries(s.publicSpecs).map(([name, spec]) => `${name}: ${lines(spec, wrong[name] ?? null)}`);
  expect(messages).toMatchInlineSnapshot(`
    [
      "string: should be a string",
      "number: should be a finite number",
      "int: should be an integer",
      "posInt: should be greater than 0",
      "negInt: should be less than 0",
      "natInt: should be at least 0",
      "boolean: should be a boolean",
      "bigint: should be a bigint",
      "symbol: should be a symbol",
      "date: should be a valid date",
      "bytes: should be a Uint8Array",
      "uuid: should be a UUID",
      "url: should be a URL, such as https://example.com",
      "email: should be an email address",
      "any: Success!",
    ]
  `);
});

describe("predicates", () => {
  test("are known by name, or else by source", () => {
    const isEven = (n) => n % 2 === 0;
    expect(lines(s.keys({ req: { a: isEven, b: (n) => n > 5 } }), { a: 1, b: 1 })).toMatchInlineSnapshot(`
      [
        "a: should satisfy isEven",
        "b: should satisfy (n) => n > 5",
      ]
    `);
  });

  test("say what they threw", () => {
    const spec = s.pred((text) => text.startsWith("a"), { name: "startsWithA" });
    expect(s.valid(spec, null)).toBe(false);
    expect(lines(spec, null)).toMatchInlineSnapshot(`
      [
        "should satisfy startsWithA; the check threw TypeError: Cannot read properties of null (reading 'startsWith')",
      ]
    `);
  });

  test("point at a key or at a neighbour", () => {
    const Stay = s.pred(({ from, to }) => from <= to, {
      at: "to",
      message: ({ from }) => `should not be before ${from}`,
    });
    expect(expoundStr(Stay, { from: 5, to: 3 })).toMatchInlineSnapshot(`
      "-- Spec failed --------------------

      at to

        { from: ..., to: 3 }
                         ^

      should not be before 5

      -------------------------
      Detected 1 error
      "
    `);
    const firstDrop = (list) => list.findIndex((n, index) => n < list[index - 1]);
    const Sorted = s.pred((list) => firstDrop(list) < 0, { at: firstDrop, message: "is out of order" });
    expect(lines(Sorted, [1, 5, 2, 9])).toEqual(["[2]: is out of order"]);
  });

  test("are not reached after an earlier part of an `and` has failed", () => {
    expect(
      lines(
        s.and(s.string, (text) => text.trim() !== ""),
        1,
      ),
    ).toEqual(["should be a string"]);
  });
});

describe("objects", () => {
  const opt = { email: s.email, phone: s.string };

  test("key groups", () => {
    expect(lines(s.keys({ opt, anyOf: ["email", "phone"] }), {})).toMatchInlineSnapshot(`
      [
        "should contain one of these keys: email, phone",
      ]
    `);
    expect(lines(s.keys({ opt, together: ["email", "phone"] }), { phone: "1" })).toMatchInlineSnapshot(`
      [
        "should contain key: email; because phone is present",
      ]
    `);
    expect(
      lines(s.keys({ opt, atMostOne: [["email", "phone"]] }), { phone: "1", email: "a@example.com" }),
    ).toMatchInlineSnapshot(`
      [
        "should contain only one of these keys: email, phone",
      ]
    `);
  });

  test("spellcheck refuses only a near miss of an absent key", () => {
    const spec = s.keys({ opt, spellcheck: true });
    expect(lines(spec, { phnoe: "1", other: 1 })).toEqual(["phnoe: is not a known key; did you mean phone?"]);
    expect(s.valid(spec, { phone: "1", phones: [] })).toBe(true);
    expect(s.valid(s.keys({ opt }), { phnoe: "1" })).toBe(true);
  });

  test("a bad key is told from a bad value", () => {
    const spec = s.mapOf(s.int, s.string, { kind: "map" });
    expect(
      lines(
        spec,
        new Map([
          ["a", "x"],
          [2, 3],
        ]),
      ),
    ).toMatchInlineSnapshot(`
      [
        "a: key should be an integer",
        "[2]: should be a string",
      ]
    `);
  });

  test("what every object inherits is no key", () => {
    expect(lines(s.keys({ req: { constructor: s.any }, opt: { toString: s.int } }), {})).toEqual([
      "should contain key: constructor",
    ]);
  });

  test("a secret is masked, also in a derived spec", () => {
    const Card = s.keys({ req: { code: s.meta(s.matches(/^\d{4}$/), { sensitive: true }) } });
    expect(expoundStr(s.select(Card, ["code"]), { code: "98765" })).not.toContain("98765");
    expect(
      expoundStr(s.merge(s.meta(s.keys({ req: { a: s.int } }), { sensitive: true })), { a: "98765" }),
    ).not.toContain("98765");
  });
});

test("collections", () => {
  expect(lines(s.collOf(s.int, { distinct: true, maxCount: 2 }), [1, "2", 1])).toMatchInlineSnapshot(`
    [
      "should have at most 2 items",
      "should have no duplicates, but 1 is at [0] and [2]",
      "[1]: should be an integer; did you mean 2, without the quotes?",
    ]
  `);
  expect(lines(s.collOf(s.int, { kind: "set" }), new Set([1, "2"]))).toEqual([
    "[1]: should be an integer; did you mean 2, without the quotes?",
  ]);
  expect(lines(s.collOf(s.int, { kind: "set" }), [1])).toEqual(["should be a Set"]);
});

test("multi", () => {
  const Shape = s.multi("type", { circle: s.keys({ req: { radius: s.number } }) });
  expect(expoundStr(Shape, { type: "square", side: "1" })).toMatchInlineSnapshot(`
    "-- Missing spec -------------------

    at type

      { type: "square", side: ... }
              ^^^^^^^^

    should be "circle"

    -------------------------
    Detected 1 error
    "
  `);
  Shape.add("square", s.keys({ req: { side: s.number } }));
  expect(lines(Shape, { type: "square", side: "1" })).toEqual([
    "side: should be a number; did you mean 1, without the quotes?",
  ]);
  expect(lines(Shape, { tpye: "square" })).toEqual(["tpye: is not a known key; did you mean type?"]);
  const ByLength = s.multi((list) => list.length).add(2, s.tuple(s.int, s.int));
  expect(lines(ByLength, [1])).toMatchInlineSnapshot(`
    [
      "should be 2; the tag comes from (list) => list.length; it became 1",
    ]
  `);
});

test("a conformer's failures mark the input and show what it became", () => {
  const Ports = s.and(
    s.string,
    s.conformer((text) => text.split(",").map(Number)),
    s.collOf(s.posInt),
  );
  expect(expoundStr(s.keys({ req: { ports: Ports } }), { ports: "80,-1" })).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    at ports

      { ports: "80,-1" }
               ^^^^^^^

    which became

      [..., -1]
            ^^

    should be greater than 0

    -------------------------
    Detected 1 error
    "
  `);
  expect(lines(s.conformer(JSON.parse, undefined, { message: "should be JSON" }), "{")[0]).toMatch(
    /^should be JSON; the check threw SyntaxError/,
  );
});

test("names appear in via, in Relevant specs and for defmsg", () => {
  const { def, ref } = s.createRegistry();
  const Server = def("test/server", s.keys({ req: { port: ref("test/port") } }));
  def("test/port", s.intIn({ min: 1, max: 65535 }), { description: "Where to listen" });
  expect(explainData(Server, { port: 0 })?.problems[0].via).toEqual(["test/server", "test/port"]);
  defmsg("test/port", "should be a port number");
  expect(expoundStr(Server, { port: 0 })).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    in test/server at port

      { port: 0 }
              ^

    should be a port number

    -- Relevant specs -------

    test/port:
      integer (>= 1, <= 65535)
    test/server:
      { port: integer (>= 1, <= 65535) }

    -------------------------
    Detected 1 error
    "
  `);
  expect(expoundStr(Server, {}, { printSpecs: false })).toContain("| Where to listen |");
});

test("other libraries' schemas stand inside a spec", () => {
  const spec = s.keys({
    req: { a: z.object({ n: z.coerce.number() }), b: v.array(v.string()), c: jsonSchema({ minimum: 2 }) },
  });
  expect(ensure(spec, { a: { n: "1" }, b: [], c: 2 })).toEqual({ a: { n: 1 }, b: [], c: 2 });
  expect(lines(spec, { a: {}, b: [1], c: 1 })).toMatchInlineSnapshot(`
    [
      "a: should contain key: n",
      "b[0]: should be a string",
      "c: should be at least 2",
    ]
  `);
});

test("wrap gives the output, or throws the report", () => {
  const parse = wrap(s.collOf(s.or({ n: s.and(s.string, s.conformer(Number)), b: s.boolean })));
  expect(parse(["1", true])).toEqual([1, true]);
  expect(() => parse([1])).toThrow("should be a string or a boolean");
});

describe("awkward values", () => {
  const { def, ref } = s.createRegistry();
  const List = def("list", s.keys({ req: { n: s.int }, opt: { next: ref("list") } }));

  test("a deep one is explained, and a circular one is refused in words", () => {
    let deep = { n: "x" };
    for (let depth = 0; depth < 500; depth++) deep = { n: 1, next: deep };
    expect(explainData(List, deep)?.problems.map(({ path }) => path.length)).toEqual([501]);
    const ring = { n: 1 };
    ring.next = ring;
    expect(() => s.valid(List, ring)).toThrow("nested too deeply, or is circular");
    expect(explainData(s.tuple(s.int, List), ["x", ring])?.problems[0].message).toBe("should be an integer");
  });

  test("a getter that throws after the first failure does not stop the report", () => {
    const value = {
      a: "x",
      get b() {
        throw new Error("no");
      },
    };
    expect(lines(s.keys({ req: { a: s.int, b: s.int } }), value)).toEqual([
      "a: should be an integer",
      "b: should be an integer",
    ]);
  });

  test("a recursive union is explained without multiplying the work", () => {
    const node = (kind) => s.keys({ req: { child: ref("expr"), kind: s.set(kind) } });
    const Expr = def("expr", s.or({ leaf: s.int, a: node("a"), b: node("b"), c: node("c") }));
    let value = { kind: "c", child: 1.5 };
    for (let depth = 0; depth < 60; depth++) value = { kind: "b", child: value };
    expect(explainData(Expr, value)?.problems.map(({ path }) => path.length)).toEqual([61]);
  });
});
