import { Ajv } from "ajv";
import { type } from "arktype";
import {
  explainData,
  explainError,
  expound,
  expoundAsync,
  expoundStr,
  registerAdapter,
  render,
  setSink,
} from "expounder";
import * as v from "valibot";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { ajv, integer, record, say, string } from "../../expounder/test/say.js";

const Shop = z.object({ name: z.string(), items: z.array(z.object({ qty: z.number() })) });
const shop = { items: [{ qty: 1 }, { qty: "x" }] };
const line = (explanation) => render(explanation, { layout: "compact" }).trimEnd();
const caught = (fn) => {
  try {
    fn();
  } catch (error) {
    return error;
  }
};

test("explainData gives problems as plain data", () => {
  expect(explainData(Shop, shop).problems).toMatchInlineSnapshot(`
    [
      {
        "keys": [
          {
            "key": "name",
            "spec": "string",
          },
        ],
        "kind": "missing-keys",
        "message": "should contain key: name",
        "path": [],
        "target": "value",
        "value": {
          "items": [
            {
              "qty": 1,
            },
            {
              "qty": "x",
            },
          ],
        },
        "via": [],
      },
      {
        "expected": [
          "number",
        ],
        "kind": "type",
        "message": "should be a number",
        "path": [
          "items",
          1,
          "qty",
        ],
        "target": "value",
        "value": "x",
        "via": [],
      },
    ]
  `);
  expect(explainData(z.string(), "a")).toBeUndefined();
});

test("anything but a schema gets a TypeError that says what to pass", () => {
  expect(() => explainData({ type: "string" }, 1)).toThrow(/pass jsonSchema\(schema\) from "expounder\/ajv"/);
  expect(() => explainData({ a: z.string() }, 1)).toThrow("wrap it, as in z.object");
  expect(() => explainData(new Ajv(), 1)).toThrow("pass ajv.compile(schema)");
  expect(() => explainData(undefined, 1)).toThrow(TypeError);
});

test("with its value and schema, a caught error reads as a direct call does", () => {
  const validate = ajv(z.toJSONSchema(Shop, { target: "draft-7" }));
  validate(shop);
  expect(render(explainError(validate.errors, { value: shop, schema: validate }))).toBe(expoundStr(Shop, shop));
  expect(render(explainError(Shop.safeParse(shop).error, { value: shop, schema: Shop }))).toBe(expoundStr(Shop, shop));
});

test("with its value alone", () => {
  expect(line(explainError(Shop.safeParse(shop).error, { value: shop }))).toMatchInlineSnapshot(`
    "should contain key: name
    items[1].qty: should be a number"
  `);
  expect(
    line(explainError(z3.object({ a: z3.string().email() }).safeParse({ a: "x" }).error, { value: { a: "x" } })),
  ).toMatchInlineSnapshot(`"a: should be an email address"`);
  expect(
    line(
      explainError(
        caught(() => v.parse(v.object({ a: v.string() }), { a: 1 })),
        { value: { a: 1 } },
      ),
    ),
  ).toMatchInlineSnapshot(`"a: should be a string"`);
  expect(
    line(
      explainError(
        caught(() => type({ a: "string" }).assert({ a: 1 })),
        { value: { a: 1 } },
      ),
    ),
  ).toMatchInlineSnapshot(`"a: should be a string"`);
});

test("a bare error draws a skeleton and invents no value", () => {
  expect(render(explainError(Shop.safeParse({ name: "a", ...shop }).error))).toMatchInlineSnapshot(`
    "-- Spec failed --------------------

    at items[1].qty

      { items: [..., { qty: ? }] }
                            ^

    should be a number

    -------------------------
    Detected 1 error
    "
  `);
  expect(
    line(explainError(z.object({ a: z.email(), b: z.string().min(3, "mine") }).safeParse({ a: "x", b: "" }).error)),
  ).toMatchInlineSnapshot(`
    "a: should be an email address
    b: mine"
  `);
});

test("Ajv's list alone is still grouped by branch", () => {
  const validate = ajv({
    anyOf: [record({ kind: { const: "a" }, size: integer }), record({ kind: { const: "b" }, name: string })],
  });
  const value = { kind: "a", size: "x" };
  validate(value);
  expect(line(explainError(validate.errors, { value }))).toMatchInlineSnapshot(`"size: should be an integer"`);
});

test("other errors are not ours", () => {
  for (const error of [new Error("no"), new AggregateError([new Error("no")]), { issues: [] }, null, "text", []])
    expect(explainError(error)).toBeUndefined();
});

test("expound writes to the console, or to the sink", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => {
    log.mockRestore();
    setSink();
  });
  expound(Shop, shop, { theme: "none" });
  expect(`${log.mock.calls[0][0]}\n`).toBe(expoundStr(Shop, shop));
  const written = [];
  setSink((text) => written.push(text));
  expound(Shop, shop);
  await expoundAsync(z.string(), "a");
  expect(written).toEqual([expoundStr(Shop, shop), "Success!\n"]);
});

test("registerAdapter adds a validator, until it is removed", () => {
  const remove = registerAdapter({
    name: "regexp",
    accepts: (schema) => schema instanceof RegExp,
    check: (pattern, value) =>
      pattern.test(value)
        ? { valid: true, output: value }
        : { valid: false, failures: (at) => [{ kind: "pattern", pattern: pattern.source, at }] },
  });
  expect(say(/^a/, "b")).toBe("should match /^a/");
  remove();
  expect(() => say(/^a/, "b")).toThrow(TypeError);
});

test("explainError follows causes, and stops in a circle of them", () => {
  const { error } = z.object({ port: z.number() }).safeParse({ port: null });
  const wrapped = new Error("start-up failed", { cause: new Error("bad config", { cause: error }) });
  expect(explainError(wrapped)).toEqual(explainError(error));
  const circle = new Error("no validator's");
  circle.cause = circle;
  expect(explainError(circle)).toBeUndefined();
});
