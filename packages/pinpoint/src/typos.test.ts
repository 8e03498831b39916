import { explainData } from "expounder";
import { expect, test } from "vitest";
import { z } from "zod";
import { say } from "../../expounder/test/say.js";

const suggested = (written, meant) => explainData(z.enum([meant, "zzzzzz"]), written).problems[0].suggestion;

test.each([
  ["amdin", "admin"],
  ["ADMIN", "admin"],
  ["max_retries", "maxRetries"],
  ["max-retries", "MAX_RETRIES"],
  ["retrys", "retries"],
  ["ulr", "url"],
  ["colur", "colour"],
  ["enviroment", "environment"],
])("%s is a misspelling of %s", (written, meant) => {
  expect(suggested(written, meant)).toBe(meant);
});

test.each([
  ["cat", "car"],
  ["a", "b"],
  ["host", "port"],
  ["minLength", "maxLength"],
  ["enabled", "disabled"],
  ["es2021", "es2020"],
  ["input", "output"],
  ["width", "height"],
  ["", "_"],
  ["delete", "select"],
  ["internal", "external"],
  ["encode", "decode"],
])("%s is no misspelling of %s", (written, meant) => {
  expect(suggested(written, meant)).toBeUndefined();
});

test("a number or a boolean in quotes", () => {
  expect(say(z.literal([1, 2]), "2")).toMatchInlineSnapshot(
    `"should be one of: 1, 2; did you mean 2, without the quotes?"`,
  );
  expect(say(z.enum(["true", "false"]), true)).toMatchInlineSnapshot(
    `"should be one of: "true", "false"; did you mean "true", in quotes?"`,
  );
});

test("a misspelled required key is one problem, even in an open object", () => {
  expect(say(z.object({ userName: z.string(), age: z.number() }), { user_name: "a" })).toMatchInlineSnapshot(`
    "should contain key: age
    user_name: is not a known key; did you mean userName?"
  `);
});

test("a key that the schema knows is no misspelling of another", () => {
  expect(say(z.object({ user: z.string(), users: z.array(z.string()) }), { users: [] })).toMatchInlineSnapshot(
    `"should contain key: user"`,
  );
});

test("a key that is present is never suggested", () => {
  expect(say(z.strictObject({ name: z.string() }), { name: "a", nmae: "b" })).toMatchInlineSnapshot(
    `"nmae: is not a known key; known keys: name"`,
  );
});

test("a misspelled key is not judged as one of the other keys", () => {
  const schema = z.object({ options: z.object({}).optional() }).catchall(z.object({ files: z.string() }));
  expect(say(schema, { optinos: {} })).toMatchInlineSnapshot(`"optinos: is not a known key; did you mean options?"`);
  expect(say(schema, { options2: {} })).toMatchInlineSnapshot(`"options2: should contain key: files"`);
});

test("in an open object, another word is no typo", () => {
  expect(say(z.object({ port: z.number() }), { sort: 1 })).toBe(
    "has sort, but needs port; did you mean port instead of sort?",
  );
  expect(say(z.object({ count: z.number() }), { mount: "/data" })).toBe("should contain key: count");
  expect(say(z.object({ count: z.number() }), { coynt: 1 })).toBe("coynt: is not a known key; did you mean count?");
  expect(suggested("us-west-1", "us-east-1")).toBeUndefined();
});
