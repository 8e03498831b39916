import { defmsg, undefmsg } from "expounder";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { ajv, say } from "../../expounder/test/say.js";

test.each([
  ["zod 4", z],
  ["zod 3", z3],
])("%s aliases and wrappers inherit a message", (_, z) => {
  const Zip = defmsg(z.string().regex(/^\d+$/).min(5), "should be a ZIP code");
  for (const schema of [
    Zip,
    Zip.optional(),
    Zip.nullable(),
    Zip.describe("Where"),
    Zip.default("1"),
    z.lazy(() => Zip),
  ]) {
    expect(say(z.object({ zip: schema }), { zip: "x" })).toBe("zip: should be a ZIP code");
    expect(say(z.object({ zip: schema }), { zip: 1 })).toBe("zip: should be a ZIP code");
  }
  const Own = defmsg(Zip.describe("Mine"), "should be my ZIP code");
  expect([say(Own, 1), say(Zip, 1)]).toEqual(["should be my ZIP code", "should be a ZIP code"]);
  expect(say(undefmsg(Zip), 1)).toBe("should be a string");
});

test("a $ref inherits the message of its target, given by name or by object", () => {
  const port = { type: "integer" };
  const validate = ajv({
    definitions: { port, listenPort: { $ref: "#/definitions/port" } },
    items: { $ref: "#/definitions/listenPort" },
  });
  defmsg(port, "should be a port");
  expect(say(validate, ["x"])).toBe("[0]: should be a port");
  defmsg("listenPort", "should be a port to listen on");
  expect(say(validate, ["x"])).toBe("[0]: should be a port to listen on");
  undefmsg("listenPort");
  expect(say(defmsg(ajv({ type: "array" }), "should be a list"), 1)).toBe("should be a list");
});

test("an object's message is about the object, not about its fields", () => {
  const User = defmsg(z.object({ name: z.string() }), "should be a user");
  expect([1, { name: 1 }, {}].map((value) => say(User, value))).toEqual([
    "should be a user",
    "name: should be a string",
    "should contain key: name",
  ]);
});

test("a message can be a function of the problem, and one that throws falls back", () => {
  expect(
    say(
      defmsg(z.number(), ({ value, message }) => `${value} ${message}`),
      "x",
    ),
  ).toBe("x should be a number");
  expect(
    say(
      defmsg(z.number(), ({ value }) => value.no.such),
      "x",
    ),
  ).toBe("should be a number");
});
