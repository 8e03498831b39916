import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import { defmsg, ensure, explainDataAsync, expoundStr } from "expounder";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { body, say } from "../../expounder/test/say.js";

const valibotOrder = v.object({
  email: v.pipe(v.string(), v.email()),
  note: v.pipe(v.string(), v.minLength(2)),
  rows: v.array(v.object({ qty: v.pipe(v.number(), v.integer(), v.minValue(1)) })),
});

describe.each([
  ["Valibot", valibotOrder],
  ["Valibot with a JSON Schema", toStandardJsonSchema(valibotOrder)],
  ["ArkType", type({ email: "string.email", note: "string >= 2", rows: type({ qty: "number.integer >= 1" }).array() })],
])("%s", (_, schema) => {
  const valid = { email: "a@example.com", note: "hi", rows: [] };
  test("words its issues as any other validator's", () => {
    expect(say(schema, { email: "a", note: "a", rows: [{ qty: 0 }, { qty: 1.5 }] })).toBe(
      "email: should be an email address\nnote: should have at least 2 characters\nrows[0].qty: should be at least 1\nrows[1].qty: should be an integer",
    );
  });
  test("groups repeats", () => {
    expect(say(schema, { ...valid, rows: ["a", "b", "c"].map((qty) => ({ qty })) })).toBe(
      "rows[0].qty: should be an integer; and 2 more like it at rows[*].qty",
    );
  });
  test("gets key tables and spelling", () => {
    expect(expoundStr(schema, { ...valid, rows: [{}] })).toContain("| qty | integer (>= 1) |");
    expect(say(schema, { emial: "a@example.com", note: "hi", rows: [] })).toBe(
      "emial: is not a known key; did you mean email?",
    );
  });
  test("gives its output", () => {
    expect(ensure(schema, valid)).toEqual(valid);
  });
});

test("Valibot's unions are pinpointed", () => {
  const options = [
    v.object({ via: v.literal("post"), town: v.string(), code: v.string() }),
    v.object({ via: v.literal("pickup"), locker: v.number() }),
  ];
  expect(say(v.union(options), { via: "post" })).toMatchInlineSnapshot(`"should contain keys: town, code"`);
  expect(say(v.variant("via", options), { via: "pikcup", locker: 1 })).toMatchInlineSnapshot(
    `"via: should be one of: "post", "pickup"; did you mean "pickup"?"`,
  );
  expect(say(v.variant("via", options), {})).toMatchInlineSnapshot(`"should contain key: via"`);
  expect(say(v.union([v.string(), v.number()]), true)).toMatchInlineSnapshot(
    `"should be a string or a number; did you mean "true", in quotes?"`,
  );
  expect(say(v.nullable(v.string()), 1)).toMatchInlineSnapshot(`"should be a string or null"`);
});

test("Valibot's Sets, records and transforms", () => {
  expect(say(v.set(v.number()), new Set([1, "a"]))).toMatchInlineSnapshot(`"[1]: should be a number"`);
  expect(say(v.record(v.pipe(v.string(), v.minLength(2)), v.number()), { a: 1 })).toMatchInlineSnapshot(
    `"a: key should have at least 2 characters"`,
  );
  expect(say(v.pipe(v.string(), v.transform(Number), v.minValue(5)), "3")).toMatchInlineSnapshot(
    `"should be at least 5; it became 3"`,
  );
});

test("ArkType's unions are pinpointed", () => {
  const ship = type({ via: "'post'", town: "string" }).or({ via: "'pickup'", locker: "number" });
  expect(say(ship, { via: "post", town: 1 })).toMatchInlineSnapshot(`"town: should be a string"`);
  expect(say(ship, { via: "pikcup" })).toMatchInlineSnapshot(
    `"via: should be one of: "pickup", "post"; did you mean "pickup"?"`,
  );
  expect(say(type({ a: "string" }).or({ b: "number" }), { a: 1 })).toMatchInlineSnapshot(`"a: should be a string"`);
});

test("users' messages are kept", () => {
  expect(say(v.string("text, please"), 1)).toMatchInlineSnapshot(`"text, please; did you mean "1", in quotes?"`);
  expect(say(type("string").configure({ message: "text, please" }), 1)).toMatchInlineSnapshot(
    `"text, please; did you mean "1", in quotes?"`,
  );
  expect(say(v.object({ a: v.optional(defmsg(v.number(), "a count")) }), { a: "x" })).toMatchInlineSnapshot(
    `"a: a count"`,
  );
});

test("any other vendor keeps its messages, and gets carets", () => {
  const validate = () => ({
    issues: [
      { message: "is odd", path: [{ key: "list" }, 1] },
      { message: "is needed", path: ["name"] },
    ],
  });
  expect(body({ "~standard": { version: 1, vendor: "other", validate } }, { list: [2, 3] })).toMatchInlineSnapshot(`
    "
      { list: ... }

    should contain key: name
    name: is needed

    -- Spec failed --------------------

    at list[1]

      { list: [..., 3] }
                    ^

    is odd
    "
  `);
});

test("an asynchronous schema needs the async twin", async () => {
  const schema = v.pipeAsync(
    v.string(),
    v.checkAsync(async () => false, "is taken"),
  );
  expect(() => ensure(schema, "a")).toThrow("Use ensureAsync() instead");
  expect((await explainDataAsync(schema, "a")).problems[0].message).toBe("is taken");
});

test("Valibot's tuples, and an array where an object belongs", () => {
  expect(say(v.object({ db: v.object({ host: v.string(), port: v.number() }) }), { db: [] })).toBe(
    "db: should be an object; expected { host: string, port: number }",
  );
  expect(say(v.tuple([v.string(), v.number()]), ["a"])).toBe("should have at least 2 items");
  expect(say(v.strictTuple([v.string()]), ["a", 1])).toBe("[1]: is extra input");
});
