import {
  assert,
  assertAsync,
  checkAsserts,
  ExpoundError,
  ensure,
  ensureAsync,
  explainData,
  expound,
  expoundStr,
  setFailureHandler,
  wrap,
  wrapAsync,
} from "expounder";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { ajv, integer } from "../../expounder/test/say.js";

const Count = z.coerce.number().min(1);
const caught = (fn) => (async () => fn())().catch((error) => error);

test("a valid value gives the validator's output", async () => {
  expect([ensure(Count, "2"), wrap(Count)("2"), await ensureAsync(Count, "2"), await wrapAsync(Count)("2")]).toEqual([
    2, 2, 2, 2,
  ]);
  expect(wrap(ajv(integer))(2)).toBe(2);
});

test.each([
  ["ensure", (schema, value) => ensure(schema, value)],
  ["wrap", (schema, value) => wrap(schema)(value)],
  ["assert", (schema, value) => assert(schema, value)],
  ["ensureAsync", (schema, value) => ensureAsync(schema, value)],
  ["wrapAsync", (schema, value) => wrapAsync(schema)(value)],
  ["assertAsync", (schema, value) => assertAsync(schema, value)],
])("%s throws the report, with a stack that starts at the caller", async (_, call) => {
  for (const schema of [z.int(), ajv(integer)]) {
    const error = await caught(() => call(schema, "x"));
    expect(error).toBeInstanceOf(ExpoundError);
    expect(error).toMatchObject({ name: "ExpoundError", message: expoundStr(schema, "x") });
    expect(error.problems).toMatchObject([{ kind: "type", path: [], value: "x" }]);
    expect(error.stack.split("\n").find((row) => row.startsWith("    at "))).toContain("ensure.test.ts");
  }
});

test("the message stays plain whatever the theme", () => {
  expect(() => ensure(Count, 0, { theme: "figwheel" })).toThrow(expoundStr(Count, 0));
});

test.each([
  ["zod 4", z.string().refine(async () => false, "is taken")],
  ["zod 3", z3.string().refine(async () => false, "is taken")],
  ["Ajv", ajv({ $async: true, type: "number" })],
])("an asynchronous %s schema names the async twin", async (_, schema) => {
  for (const call of [ensure, explainData, expound, expoundStr, assert]) {
    expect(() => call(schema, "a")).toThrow(`Use ${call.name}Async() instead`);
  }
  expect(() => wrap(schema)("a")).toThrow("Use wrapAsync() instead");
  await expect(ensureAsync(schema, "a")).rejects.toThrow(/is taken|should be a number/);
});

test("what a validator throws passes through", () => {
  const schema = z.any().refine(() => {
    throw new SyntaxError("mine");
  });
  expect(() => ensure(schema, 1)).toThrow(SyntaxError);
});

test("checkAsserts switches assert off, and not ensure", () => {
  onTestFinished(() => void checkAsserts(true));
  expect(checkAsserts(false)).toBe(false);
  expect(() => assert(Count, 0)).not.toThrow();
  expect(() => ensure(Count, 0)).toThrow(ExpoundError);
});

test("a failure handler lets the application go on", async () => {
  onTestFinished(() => void setFailureHandler());
  const errors = [];
  setFailureHandler((error) => errors.push(error));
  expect([ensure(Count, "0"), wrap(ajv(integer))("x"), await ensureAsync(Count, -1)]).toEqual(["0", "x", -1]);
  expect(errors.map((error) => error.problems[0].kind)).toEqual(["range", "type", "range"]);
});
