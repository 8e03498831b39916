import { ensure, wrap } from "expounder";
import * as s from "expounder/spec";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { lines } from "./lines.js";

/** Often enough for the spec to be compiled. */
const verdicts = (spec, value) => [...new Set(Array.from({ length: 40 }, () => s.valid(spec, value)))];

describe("conforming", () => {
  test("no data is mistaken for failure", () => {
    for (const value of [undefined, null, false, { ok: false }, s.invalid])
      expect(s.conform(s.any, value)).toStrictEqual({ ok: true, value });
    expect(s.conform(s.int, "1")).toStrictEqual({ ok: false });
  });

  test("keeps the order of keys, unknown keys and the input itself", () => {
    const spec = s.keys({ req: { a: s.or({ n: s.int }), b: s.int } });
    const input = Object.freeze({ z: 0, b: 2, a: 1 });
    expect(JSON.stringify(s.conform(spec, input).value)).toBe('{"z":0,"b":2,"a":{"tag":"n","value":1}}');
    expect(JSON.stringify(s.unform(spec, s.conform(spec, input).value))).toBe(JSON.stringify(input));
  });

  test("a predicate after an or sees no tags", () => {
    const spec = s.and(s.or({ n: s.int, text: s.string }), (value) => value === 1);
    expect(s.conform(spec, 1).value).toEqual({ tag: "n", value: 1 });
  });

  test("unform runs conformers and zod codecs backwards", () => {
    const Count = s.and(s.string, s.conformer(Number, String), s.int);
    const Day = z.codec(z.string(), z.date(), {
      decode: (text) => new Date(text),
      encode: (date) => date.toISOString(),
    });
    const spec = s.and(
      s.keys({ req: { n: s.or({ count: Count, off: s.boolean }), day: Day } }),
      s.keys({ req: { n: s.or({ any: s.any }) } }),
    );
    const input = { n: "3", day: "2020-01-01T00:00:00.000Z" };
    expect(ensure(spec, input)).toEqual({ n: 3, day: new Date(input.day) });
    expect(s.unform(spec, s.conform(spec, input).value)).toEqual(input);
  });

  test("an optional key that conformed to undefined comes back", () => {
    const spec = s.keys({ opt: { a: s.nested(s.optional(s.int)), b: s.or({ n: s.int }) } });
    expect(s.unform(spec, s.conform(spec, { a: [], b: undefined }).value)).toStrictEqual({ a: [], b: undefined });
  });

  test("unform says what it cannot undo", () => {
    expect(() => s.unform(s.conformer(Number), 1)).toThrow('The conformer "Number" has no inverse');
    expect(() => s.unform(s.or({ name: s.string }), { tag: "nmae", value: "" })).toThrow('Did you mean "name"?');
  });
});

describe("generated code", () => {
  test("keys and constants stay data", () => {
    const key = '"]; throw new Error("ran"); //\u2028\\';
    const spec = s.multi(key, { [key]: s.keys({ req: { [key]: s.set(key) }, closed: true }) });
    expect([verdicts(spec, { [key]: key }), verdicts(spec, { [key]: key, b: 1 })]).toEqual([[true], [false]]);
  });

  test("a pattern with the g flag gives one answer", () => {
    expect(verdicts(s.matches(/a/g), "a")).toEqual([true]);
  });

  test("undefined is an absent optional key, and a present required one", () => {
    expect(verdicts(s.keys({ opt: { a: s.int } }), { a: undefined })).toEqual([true]);
    expect([
      verdicts(s.keys({ req: { a: s.any } }), { a: undefined }),
      verdicts(s.keys({ req: { a: s.any } }), {}),
    ]).toEqual([[true], [false]]);
  });
});

describe("registries", () => {
  test("a ref follows redefinition, even once it has been compiled", () => {
    const { def, ref, remove } = s.createRegistry();
    const list = s.collOf(ref("id"));
    expect(verdicts(list, [])).toEqual([true]);
    def("id", s.int);
    expect(verdicts(list, [1])).toEqual([true]);
    def("id", s.string);
    expect(verdicts(list, [1])).toEqual([false]);
    remove("id");
    expect(() => s.valid(list, [1])).toThrow('There is no spec named "id"');
  });

  test("they are listed and isolated", () => {
    const parent = s.createRegistry();
    const child = s.createRegistry(parent);
    parent.def("user/id", s.int);
    child.def("user/name", s.string);
    expect([parent.names(), child.names(), s.registry.names()]).toEqual([["user/id"], ["user/id", "user/name"], []]);
    expect(() => s.valid(child.ref("user/nmae"), "")).toThrow('Did you mean "user/name"?');
  });

  test("a name that is only itself is refused", () => {
    const { def, ref } = s.createRegistry();
    expect(() => s.valid(def("a", ref("a")), 1)).toThrow('The spec "a" is defined as nothing but itself.');
  });

  test("a named multi takes more branches", () => {
    const Event = s.createRegistry().def("event", s.multi("type"));
    expect(verdicts(Event, { type: "ping" })).toEqual([false]);
    expect(Event.add("ping", s.keys())).toBe(Event);
    expect(verdicts(Event, { type: "ping" })).toEqual([true]);
  });

  test("metadata is inherited", () => {
    const Port = s.meta(s.int, { description: "A port", default: 80 });
    expect(s.metaOf(s.meta(Port, { default: 443, examples: [8443] }))).toEqual({
      description: "A port",
      default: 443,
      examples: [8443],
    });
  });
});

describe("deriving", () => {
  const Address = s.keys({ opt: { zip: s.string, city: s.string } });
  const Order = s.keys({ req: { id: s.int }, opt: { sku: s.string } });
  const User = s.keys({
    req: { id: s.int },
    opt: { address: s.nilable(Address), orders: s.collOf(Order) },
    closed: true,
  });

  test("select requires what it names, and still checks the rest", () => {
    const spec = s.select(User, ["address.zip", ["orders", "*", "sku"]]);
    expect(lines(spec, { address: { city: 1 }, orders: [{}] })).toMatchInlineSnapshot(`
      [
        "address: should contain key: zip",
        "address.city: should be a string",
        "orders[0]: should contain key: sku",
      ]
    `);
    expect(lines(s.select(Address, ["*"]), {})).toEqual(["should contain keys: zip, city"]);
  });

  test("omit removes keys at any depth", () => {
    const spec = s.omit(User, ["id", "orders.*.id"]);
    expect(s.valid(spec, { orders: [{}] })).toBe(true);
    expect(s.valid(spec, { id: 1 })).toBe(false);
  });

  test("merge keeps every rule, and closes over all the keys", () => {
    const spec = s.merge(
      s.and(User, function isKnown({ id }) {
        return id < 100;
      }),
      s.keys({ req: { level: s.int }, opt: { id: s.posInt } }),
    );
    expect(s.valid(spec, { id: 1, level: 1 })).toBe(true);
    expect([0, 100].flatMap((id) => lines(spec, { id, level: 1 }))).toEqual([
      "id: should be greater than 0",
      "should satisfy isKnown",
    ]);
  });
});

test("describe", () => {
  const spec = s.keys({
    req: { id: s.createRegistry().def("id", s.posInt), tags: s.collOf(s.matches(/^a/), { distinct: true }) },
    opt: { n: s.and(s.intIn({ below: 9 }), Number.isSafeInteger), z: z.string() },
  });
  expect(s.describe(spec)).toMatchInlineSnapshot(
    `"keys({ req: { id: ref("id"), tags: collOf(matches(/^a/), { distinct: true }) }, opt: { n: and(intIn({ below: 9 }), pred(isSafeInteger)), z: zod(string) } })"`,
  );
});

test("a mistake in a spec is named at once", () => {
  const mistakes = [
    () => s.keys({ name: s.string }),
    () => s.keys({ req: ["name"] }),
    () => s.keys({ closde: true }),
    () => s.keys({ req: { name: String } }),
    () => s.keys({ req: { name: s.strnig } }),
    () => s.keys({ req: { address: { zip: s.string } } }),
    () => s.keys({ opt: { email: s.email }, anyOf: ["emial"] }),
    () => s.keys({ req: { age: s.optional(s.int) } }),
    () => s.or(s.string, s.int),
    () => s.cat({ 1: s.int }),
    () => s.intIn(1, 10),
    () => s.intIn({ min: 2, max: 1 }),
    () => s.collOf(s.int, { kind: "list" }),
    () => s.mapOf(s.int, s.int),
    () => s.valid("user", {}),
    () => s.select(s.keys({ opt: { name: s.string } }), ["nmae"]),
    () => s.select(s.keys({ opt: { list: s.collOf(s.keys()) } }), ["list.id"]),
    () => s.omit(s.and(s.keys({ opt: { a: s.int } }), Boolean), ["a"]),
    () => s.merge(s.keys(), s.int),
    () => s.decode(s.int, "1"),
  ];
  const messageOf = (mistake) => {
    try {
      return mistake();
    } catch (error) {
      return `${error}`;
    }
  };
  expect(mistakes.map(messageOf).join("\n")).toMatchInlineSnapshot(`
    "TypeError: s.keys(): put "name" under req or opt, as in { req: { name: s.string } }.
    TypeError: s.keys(): req should be an object of specs, as in { name: s.string }, not ["name"].
    TypeError: s.keys() has no option "closde". Did you mean "closed"?
    TypeError: s.keys() expected a spec, a predicate or a schema for "name". String converts a value: use s.string.
    TypeError: s.keys() expected a spec, a predicate or a schema for "name". Got undefined.
    TypeError: s.keys() expected a spec, a predicate or a schema for "address". For an object, use s.keys({ req: { ... } }).
    TypeError: s.keys(): anyOf names "emial", which is not under req or opt. Did you mean "email"?
    TypeError: s.keys(): for a key that may be absent, put "age" under opt. s.optional is for elements of a sequence.
    TypeError: s.or(): the argument should be an object of specs, as in { name: s.string }, not a schema.
    TypeError: s.cat(): JavaScript reorders keys such as 1. Use a name that is not a number.
    TypeError: s.intIn(): the options should be an object with any of min, max, above, below, not 1.
    TypeError: s.intIn(): nothing lies in this range, since its lower bound is not below its upper.
    TypeError: s.collOf(): kind should be "array" or "set", not "list".
    TypeError: s.mapOf(): the keys of an object are strings. For other keys, pass { kind: "map" }.
    TypeError: s.valid() expected a spec, a predicate or a schema. For a name use s.ref(name), and for a constant s.set(value).
    TypeError: s.select(): the spec has no key "nmae". Did you mean "name"?
    TypeError: s.select(): "list" is a collection. Reach the keys of its items with *, as in "list.*.id".
    TypeError: s.omit(): the spec has a predicate, which may read an omitted key. Omit first, then use s.and.
    TypeError: s.merge(): argument 2 is not an s.keys spec. Combine others with s.and.
    TypeError: s.decode(): a transformer should be s.fromStrings, s.fromJson, s.defaults, s.stripUnknown or { decode, encode }, not undefined."
  `);
});

test("a numeric or boolean key of a multi takes that tag, and is listed once", () => {
  const Versioned = s.multi("v", { 1: s.keys({ req: { a: s.int } }), true: s.keys() });
  expect([1, "1", true, 2].map((v) => verdicts(Versioned, { v, a: 0 }))).toEqual([[true], [true], [true], [false]]);
  expect(lines(Versioned, { v: 1, a: "" })).toEqual(["a: should be an integer"]);
  expect(lines(Versioned, { v: 2 })).toEqual(["v: should be one of: 1, true"]);
});

test("a builder that nobody called is refused, since it would accept anything", () => {
  expect(() => s.valid(s.keys({ req: { a: z.string } }), { a: 1 })).toThrow(/"string" gave a schema/);
  expect(
    s.valid(
      s.pred((name) => ({ int: s.int })[name]),
      "int",
    ),
  ).toBe(true);
});

test("a list where an object of specs belongs is named, not dumped", () => {
  expect(() => s.or([s.int, s.string])).toThrow(/as in \{ name: s.string \}, not an array\.$/);
});

test("a getter that throws is a problem like any other, and hides none", () => {
  const spec = s.keys({ req: { a: s.int, b: s.int } });
  const value = {
    get a() {
      throw new Error("broken");
    },
    b: "x",
  };
  expect(verdicts(spec, value)).toEqual([false]);
  expect(s.conform(spec, value)).toEqual({ ok: false });
  expect(lines(spec, value)).toEqual(["a: should be an integer", "b: should be an integer"]);
  expect(() => wrap(spec)(value)).toThrow("Detected 2 errors");
});

test("merging a shared key does not depend on order, and hides no problem", () => {
  const under = (node) => s.keys({ req: { o: node } });
  const [converted, short] = [s.and(s.string, s.conformer(Number, String)), s.stringOf({ maxLength: 3 })].map(under);
  expect([s.merge(converted, short), s.merge(short, converted)].map((spec) => ensure(spec, { o: "1" }))).toEqual([
    { o: 1 },
    { o: 1 },
  ]);
  const both = s.merge(under(s.keys({ req: { a: s.int } })), under(s.keys({ req: { b: s.int } })));
  expect(lines(both, { o: {} })).toEqual(["o: should contain keys: a, b"]);
});

test("a misspelled tag of a multi hides no other problem", () => {
  const Shape = s.multi("kind", { circle: s.keys(), square: s.keys({ req: { side: s.number } }) });
  expect(lines(Shape, { kind: "sqare", side: "x" })).toEqual([
    'kind: should be one of: "circle", "square"; did you mean "square"?',
    "side: should be a number",
  ]);
});
