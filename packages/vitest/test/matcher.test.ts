import "expounder/vitest";
import { stripVTControlCharacters } from "node:util";
import { jsonSchema } from "expounder/ajv";
import * as v from "valibot";
import { expect, test } from "vitest";
import * as z from "zod";

const Config = z.object({ port: z.number() });
const Slow = Config.refine(async ({ port }) => port > 0, "should have a real port");

function failure(assertion) {
  try {
    assertion();
  } catch (error) {
    return error;
  }
}

test.each([
  ["zod", Config],
  ["Valibot", v.object({ port: v.number() })],
  ["Ajv", jsonSchema({ type: "object", properties: { port: { type: "number" } } })],
])("a failure shows the report: %s", (_, schema) => {
  expect({ port: 80 }).toConform(schema);
  expect({ port: "80" }).not.toConform(schema);
  expect(
    failure(() => expect({ port: "80" }).toConform(schema)).message,
  ).toBe(`expected the value to conform to the schema

-- Spec failed --------------------

at port

  { port: "80" }
          ^^^^

should be a number
did you mean 80, without the quotes?

-------------------------
Detected 1 error
`);
});

test("not fails on a valid value, without showing it", () => {
  expect(() => expect({ port: 80 }).not.toConform(Config, { label: "config" })).toThrow(
    "expected config not to conform to the schema, but it does",
  );
});

test("resolves and toConformAsync wait for an asynchronous schema", async () => {
  await expect(Promise.resolve({ port: 80 })).resolves.toConform(Slow);
  await expect(Promise.resolve({ port: 0 })).resolves.not.toConform(Slow);
  await expect({ port: 0 }).not.toConformAsync(Slow);
  await expect(expect(Promise.resolve({ port: 0 })).resolves.toConform(Slow)).rejects.toThrow("a real port");
  await expect(expect({ port: 0 }).toConformAsync(Slow)).rejects.toThrow("a real port");
});

test("nothing passes for want of waiting", () => {
  expect(() => expect({ port: 0 }).toConform(Slow)).toThrow("Use toConformAsync() instead");
  expect(() => expect({ port: 1 }).toEqual(expect.not.toConform(Slow))).toThrow("asynchronous");
  expect(() => expect({ port: 1 }).toEqual(expect.not.toConformAsync(Slow))).toThrow("cannot wait");
});

test("the asymmetric form matches, and names the problems in a diff", () => {
  expect([{ port: 80 }, {}]).toEqual([expect.toConform(Config), expect.not.toConform(Config)]);
  expect({ port: 80 }).not.toEqual(expect.not.toConform(Config));
  const { expected } = failure(() => expect({ config: { port: "80" } }).toEqual({ config: expect.toConform(Config) }));
  expect(stripVTControlCharacters(expected.config.toAsymmetricMatcher())).toBe(
    "toConform<port: should be a number; did you mean 80, without the quotes?>",
  );
});

test("the value is not changed", () => {
  const value = { port: "80" };
  expect(value).toConform(jsonSchema({ properties: { port: { type: "number" } } }, { coerceTypes: true }));
  expect(value).toEqual({ port: "80" });
});

test("a mistaken call is an error, also under not", () => {
  expect(() => expect(1).not.toConform({ type: "string" })).toThrow("pass jsonSchema(schema)");
  expect(() => expect(1).not.toConform(Config, { lable: "x" })).toThrow("Did you mean label?");
});
