import { explainData, humanize, humanizeFlat } from "expounder";
import { jsonSchema } from "expounder/ajv";
import { expect, test } from "vitest";
import { z } from "zod";

const Signup = z.object({
  name: z.string(),
  code: z.string().regex(/^\d+$/),
  age: z.number().refine((age) => age >= 18),
  pets: z.array(z.object({ kind: z.enum(["cat", "horse"]) })).min(3),
});
const explanation = explainData(Signup, { code: "x", age: 3, pets: [{ kind: "cat" }, { kind: "hosre" }] });

test("messages stand at their fields, and hold no code", () => {
  expect(humanize(explanation)).toMatchInlineSnapshot(`
    {
      "age": [
        "is not valid",
      ],
      "code": [
        "is not in the expected format",
      ],
      "name": [
        "is required",
      ],
      "pets": {
        "1": {
          "kind": [
            "should be one of: "cat", "horse"; did you mean "horse"?",
          ],
        },
        "_errors": [
          "should have at least 3 items",
        ],
      },
    }
  `);
  expect(humanizeFlat(explanation)).toMatchInlineSnapshot(`
    {
      "age": [
        "is not valid",
      ],
      "code": [
        "is not in the expected format",
      ],
      "name": [
        "is required",
      ],
      "pets": [
        "should have at least 3 items",
      ],
      "pets[1].kind": [
        "should be one of: "cat", "horse"; did you mean "horse"?",
      ],
    }
  `);
});

test("lists stay lists, and the root has its own messages", () => {
  expect(humanize(explainData(z.array(z.string()), ["a", 1]))).toMatchInlineSnapshot(`
    [
      ,
      [
        "should be a string",
      ],
    ]
  `);
  expect(humanize(explainData(z.string(), 1))).toMatchInlineSnapshot(`
    [
      "should be a string",
    ]
  `);
  expect(humanize(undefined)).toBeUndefined();
});

test("__proto__ is just a key", () => {
  const messages = humanize(explainData(z.strictObject({}), JSON.parse('{"__proto__":1}')));
  expect(Object.keys(messages)).toEqual(["__proto__"]);
});

test("a pattern stays out of a form, also inside a format, a not or a contains", () => {
  const messages = (schema, value) => humanize(explainData(schema, value));
  expect(messages(z.httpUrl(), "ftp://example.com")).toEqual(messages(z.string().regex(/^a/), "b"));
  expect(messages(jsonSchema({ not: { pattern: " " } }), "a b")).toEqual(["is not valid"]);
  expect(messages(jsonSchema({ contains: { pattern: "^x" } }), ["a"])).toEqual(["is not valid"]);
});

test("a misspelled, misplaced or undefined key marks the required field", () => {
  const Form = z.object({ email: z.string(), note: z.string().optional(), server: z.object({ port: z.number() }) });
  expect(humanizeFlat(explainData(Form, { emial: "a", port: 1, server: {} }))).toEqual({
    emial: ["is not a known key; did you mean email?"],
    email: ["is required"],
    port: ["belongs under server"],
    "server.port": ["is required"],
  });
  expect(humanizeFlat(explainData(Form.strict(), { email: undefined, ntoe: "a", server: { port: 1 } }))).toEqual({
    email: ["is required"],
    ntoe: ["is not a known key; did you mean note?"],
  });
});
