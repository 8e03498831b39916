import { sample } from "expounder/gen";
import * as s from "expounder/spec";
import { expect, test } from "vitest";
import { lines } from "./lines.js";

test("fromStrings decodes what the spec asks for", () => {
  const spec = s.keys({
    req: {
      n: s.int,
      on: s.boolean,
      text: s.string,
      ids: s.collOf(s.int),
      level: s.set(1, 2),
      limit: s.nilable(s.number),
      day: s.date,
    },
  });
  const query = { n: "-1", on: "false", text: "1", ids: "7", level: "2", limit: "null", day: "2020-01-31" };
  expect(s.decode(spec, query, s.fromStrings)).toEqual({
    n: -1,
    on: false,
    text: "1",
    ids: [7],
    level: 2,
    limit: null,
    day: new Date("2020-01-31"),
  });
});

test.each([
  [s.int, ""],
  [s.int, "0x10"],
  [s.int, "12345678901234567891"],
  [s.boolean, "yes"],
  [s.date, "2021-02-30"],
  [s.date, "2021-02-03T10:00"],
  [s.bytes, "not base64"],
  [s.collOf(s.int, { kind: "set" }), [1, 1]],
  [s.collOf(s.int, { kind: "set" }), ["1", "01"]],
])("what cannot be decoded without loss stays invalid: %#", (spec, value) => {
  expect(s.valid(spec, s.decode(spec, value, s.fromStrings))).toBe(false);
});

test.each([
  ["fromJson", s.fromJson],
  ["fromStrings", s.fromStrings],
])("decode undoes encode through JSON text: %s", (_, transformer) => {
  const spec = s.keys({
    req: {
      days: s.collOf(s.date, { kind: "set" }),
      sums: s.mapOf(s.bigint, s.nilable(s.bytes), { kind: "map" }),
      run: s.cat({ at: s.date, counts: s.star(s.int) }),
      either: s.or({ big: s.bigint, pair: s.tuple(s.boolean, s.set(1n, 2n)) }),
      event: s.multi("kind").add(1, s.keys({ req: { kind: s.set(1), at: s.date } })),
    },
  });
  for (const value of sample(spec, { count: 50, seed: 1 })) {
    expect(s.decode(spec, JSON.parse(JSON.stringify(s.encode(spec, value, transformer))), transformer)).toEqual(value);
  }
});

test("defaults fill every depth, each with a copy of its own", () => {
  const Server = s.keys({
    req: { port: s.meta(s.int, { default: 80 }) },
    opt: { tags: s.meta(s.collOf(s.string), { default: [] }), host: s.string },
  });
  const spec = s.keys({ opt: { server: s.meta(Server, { default: {} }) } });
  const [first, second] = [s.decode(spec, {}, s.defaults), s.decode(spec, {}, s.defaults)];
  expect(first).toStrictEqual({ server: { port: 80, tags: [] } });
  expect(first.server.tags).not.toBe(second.server.tags);
});

test("stripUnknown keeps what any spec at that place lists", () => {
  const inner = (key) => s.keys({ req: { inner: s.keys({ req: { [key]: s.int } }) } });
  const spec = s.collOf(s.and(s.multi("type", { a: inner("x") }), inner("y")));
  expect(s.decode(spec, [{ type: "a", junk: 1, inner: { x: 1, y: 2, z: 3 } }], s.stripUnknown)).toEqual([
    { type: "a", inner: { x: 1, y: 2 } },
  ]);
});

test("transformers compose, write to nothing, and treat __proto__ as a key", () => {
  const spec = s.keys({
    req: { counts: s.mapOf(s.string, s.int) },
    opt: { ["__proto__"]: s.meta(s.any, { default: { admin: true } }) },
  });
  const input = Object.freeze({ junk: 1, counts: Object.freeze(JSON.parse('{"__proto__":"1"}')) });
  const output = s.decode(spec, input, s.stripUnknown, s.fromStrings, s.defaults);
  expect(JSON.stringify(output)).toBe('{"counts":{"__proto__":1},"__proto__":{"admin":true}}');
  expect(output.admin).toBeUndefined();
});

test("a transformer of the user's", () => {
  const trimmed = {
    decode: (value, { type }) => (type !== undefined && typeof value === "string" ? value.trim() : value),
  };
  expect(s.decode(s.tuple(s.int, s.string), [" 1 ", " a "], trimmed, s.fromStrings)).toEqual([1, "a"]);
});

test("only the real mistake is left in a union or a sequence", () => {
  const Shape = s.or({ text: s.string, box: s.keys({ req: { width: s.int, height: s.int } }) });
  expect(lines(Shape, s.decode(Shape, { width: "1", height: "tall" }, s.fromStrings))).toEqual([
    "height: should be an integer",
  ]);
  expect(s.decode(s.star(s.int), ["1", "x", "3"], s.fromStrings)).toEqual([1, "x", 3]);
});

test("stripping under an or keeps what the meant branch knows", () => {
  const Row = s.or({
    short: s.keys({ req: { id: s.int }, closed: true }),
    long: s.keys({ req: { id: s.int, name: s.string } }),
  });
  expect(s.decode(Row, { id: 1, name: "x", stray: 0 }, s.stripUnknown)).toEqual({ id: 1, name: "x" });
  const Payment = s.or({
    card: s.keys({ req: { type: s.set("card"), last4: s.int } }),
    bank: s.keys({ req: { type: s.set("bank"), account: s.int, branch: s.int } }),
  });
  const decoded = s.decode(Payment, { type: "bank", account: "x", branch: "2" }, s.fromStrings, s.stripUnknown);
  expect(decoded).toEqual({ type: "bank", account: "x", branch: 2 });
});

test("a transformer sees a spec's name, metadata and path, so a spec can bring its own decoder", () => {
  const Tags = s.createRegistry().def("tags", s.collOf(s.string), { decode: (text) => text.split(",") });
  const Post = s.or({ post: s.keys({ req: { tags: Tags } }) });
  const seen = [];
  const own = {
    decode(value, { name, meta, path }) {
      if (name) seen.push([name, ...path]);
      return meta.decode?.(value) ?? value;
    },
  };
  const post = { tags: "a,b" };
  expect(s.decode(s.keys({ req: { posts: s.star(Post) } }), { posts: [post, post] }, own).posts[1]).toEqual({
    tags: ["a", "b"],
  });
  expect(seen).toEqual([
    ["tags", "posts", 0, "tags"],
    ["tags", "posts", 1, "tags"],
  ]);
});
