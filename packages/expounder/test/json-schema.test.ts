import { jsonSchema } from "expounder/ajv";
import { expect, test } from "vitest";
import { say } from "./say.js";

test.each([
  ["http://json-schema.org/draft-04/schema#", { minimum: 1, exclusiveMinimum: true }, 1, "should be greater than 1"],
  ["https://json-schema.org/draft-06/schema", { const: 2 }, 1, "should be 2"],
  ["https://json-schema.org/draft-07/schema#", { format: "email" }, "a", "should be an email address"],
  [
    "http://json-schema.org/draft/2019-09/schema",
    { items: [{}], unevaluatedItems: false },
    [1, 2],
    "should have at most 1 item",
  ],
  [
    "https://json-schema.org/draft/2020-12/schema#",
    { prefixItems: [{ type: "string" }] },
    [1],
    "[0]: should be a string",
  ],
  [undefined, { prefixItems: [{ type: "string" }] }, [1], "[0]: should be a string"],
  [undefined, { type: "string", id: "old", "x-editor": {}, format: "made-up" }, 1, "should be a string"],
  [undefined, { allOf: [{ pattern: "^[\\w-.]\\_$" }, { pattern: "^\\p{L}" }] }, "1_", "should match /^\\p{L}/"],
])("%s: %j", ($schema, schema, value, expected) => {
  expect(say(jsonSchema({ $schema, ...schema }), value)).toBe(expected);
});

test("other schemas and formats can be given", () => {
  const options = { schemas: [{ $id: "even", format: "even" }], formats: { even: (text) => text.length % 2 === 0 } };
  expect(say(jsonSchema({ items: { $ref: "even" } }, options), ["ab", "a"])).toBe("[1]: should be in the format even");
});

test("what is no schema, or of no known draft, is refused", () => {
  expect(() => jsonSchema("{}")).toThrow("Parse the text of one first");
  expect(() => jsonSchema({ $schema: "http://json-schema.org/draft-03/schema#" })).toThrow("draft 3 is not supported");
});

test("a schema that is itself wrong gets a report", () => {
  expect(() => jsonSchema({ properties: { a: { type: "strng" } } })).toThrow(
    /at properties.a.type[\s\S]*did you mean "string"\?/,
  );
});
