import { Ajv } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import AjvJtd from "ajv/dist/jtd.js";
import ajvErrors from "ajv-errors";
import ajvKeywords from "ajv-keywords";
import { ensure, explainData, explainError, render } from "expounder";
import { describe, expect, test } from "vitest";
import { ajv, ajv2020, body, integer, record, say, string } from "../../expounder/test/say.js";

describe.each([{ allErrors: true }, { allErrors: false }, { verbose: true, inlineRefs: false }])(
  "with %j",
  (options) => {
    test.each([
      [{ type: ["string", "null"] }, 1, "should be a string or null"],
      [{ type: "string", nullable: true }, 1, "should be a string or null"],
      [{ type: "string", enum: ["a", "b"] }, 1, 'should be one of: "a", "b"'],
      [{ const: { a: [1] } }, {}, "should be { a: [1] }"],
      [{ exclusiveMinimum: 1 }, 1, "should be greater than 1"],
      [{ maximum: 1 }, 2, "should be at most 1"],
      [{ multipleOf: 0.5 }, 0.7, "should be a multiple of 0.5"],
      [{ maxLength: 1 }, "😀😀", "should have at most 1 character"],
      [{ pattern: "^(daily|weekly)$" }, "dialy", 'should match /^(daily|weekly)$/; did you mean "daily"?'],
      [{ format: "email" }, "a", "should be an email address"],
      [{ format: "date", formatMinimum: "2030-01-01" }, "2020-01-01", 'should be at least "2030-01-01"'],
      [{ minItems: 2 }, [], "should have at least 2 items"],
      [{ prefixItems: [string], items: false }, ["a", "b"], "should have at most 1 item"],
      [{ prefixItems: [string], unevaluatedItems: integer }, ["a", "b"], "[1]: should be an integer"],
      [
        { uniqueItems: true },
        [1, { a: 1 }, 1, { a: 1 }, 1],
        "should have no duplicates, but 1 is at [0], [2] and [4]; { a: 1 } is at [1] and [3]",
      ],
      [{ contains: record({ main: { const: true } }) }, [{}], "should contain an item matching { main: true }"],
      [{ contains: integer, maxContains: 1 }, [1, 2], "should contain at most 1 item matching integer, but has 2"],
      [{ properties: { a: string, b: string }, minProperties: 1 }, {}, "should have at least 1 key; known keys: a, b"],
      [{ required: ["a"], minProperties: 1 }, {}, "should contain key: a"],
      [record({ a: string }), { a: undefined }, "a: should be a string"],
      [{ required: ["a"] }, { a: undefined }, "a: should be defined"],
      [{ properties: { a: false } }, { a: 1 }, "a: key is not allowed here"],
      [
        { properties: { a: string }, patternProperties: { "^x-": true }, additionalProperties: false },
        { zzz: 1 },
        "zzz: is not a known key; known keys: a, and any that matches /^x-/",
      ],
      [
        { propertyNames: { enum: ["linux", "macos"] } },
        { lniux: 1 },
        'lniux: key should be one of: "linux", "macos"; did you mean linux?',
      ],
      [{ dependentRequired: { card: ["expiry"] } }, { card: 1 }, "should contain key: expiry; because card is present"],
      [
        { dependentSchemas: { card: { properties: { fee: integer } } } },
        { card: 1, fee: "x" },
        "fee: should be an integer; because card is present",
      ],
      [{ not: { enum: ["root", "admin"] } }, "root", 'should not be one of: "root", "admin"'],
      [{ not: { pattern: "^_" } }, "_a", "should not match string (/^_/)"],
      [{ not: { required: ["a"] } }, { a: 1 }, "a: key is not allowed here"],
      [{ not: { required: ["a", "b"] } }, { a: 1, b: 1 }, "should contain only one of these keys: a, b"],
      [{ not: { anyOf: [{ required: ["a"] }, { required: ["b"] }] } }, { b: 1 }, "b: key is not allowed here"],
      [
        { oneOf: [{ format: "date" }, { format: "email" }], maxLength: 3 },
        "a@b.example",
        "should have at most 3 characters",
      ],
      [{ $defs: { a: { $anchor: "n", type: "number" } }, items: { $ref: "#n" } }, ["x"], "[0]: should be a number"],
      [{ properties: { "a/b~c": string } }, { "a/b~c": 1 }, '["a/b~c"]: should be a string'],
      [
        { allOf: [record({ a: string, b: string })], unevaluatedProperties: false },
        { a: 1, b: "x" },
        "a: should be a string",
      ],
      [false, 1, "is not allowed here"],
    ])("%j", (schema, value, expected) => {
      expect(say(ajv2020(schema, options), value)).toBe(expected);
    });
  },
);

const plans = {
  properties: { plan: { enum: ["free", "team"] } },
  required: ["plan"],
  if: { properties: { plan: { const: "team" } } },
  then: record({ seats: integer }),
  else: { properties: { seats: false } },
};

test("a condition says why", () => {
  expect(body(ajv(plans), { plan: "team" })).toMatchInlineSnapshot(`
    "
      { plan: "team" }

    should contain key: seats
    because plan is "team"

    | key   | spec    |
    |-------|---------|
    | seats | integer |
    "
  `);
  expect(say(ajv(plans), { plan: "free", seats: 3 })).toMatchInlineSnapshot(
    `"seats: key is not allowed here; because plan is "free""`,
  );
});

test("a faulty tag does not set off its conditions", () => {
  expect(say(ajv(plans), { plan: "taem", seats: 3 })).toMatchInlineSnapshot(
    `"plan: should be one of: "free", "team"; did you mean "team"?"`,
  );
  expect(say(ajv(plans), {})).toMatchInlineSnapshot(`"should contain key: plan"`);
  expect(say(ajv(plans), { plna: "free" })).toMatchInlineSnapshot(`"plna: is not a known key; did you mean plan?"`);
  expect(
    say(ajv2020({ ...plans, else: undefined, unevaluatedProperties: false }), { plan: "taem", seats: 3 }),
  ).toMatchInlineSnapshot(`"plan: should be one of: "free", "team"; did you mean "team"?"`);
});

test("keys that are needed for different reasons each say so", () => {
  expect(say(ajv({ ...plans, required: ["name"] }), { plan: "team" })).toMatchInlineSnapshot(
    `"should contain keys: seats, name; seats is needed because plan is "team""`,
  );
});

test("a keyword that this draft does not know is not judged", () => {
  expect(
    say(ajv({ dependentRequired: { a: ["b"] }, required: ["c"] }, { allErrors: false }), { a: 1 }),
  ).toMatchInlineSnapshot(`"should contain key: c"`);
});

test("references to other schemas are followed", () => {
  const shared = {
    $id: "https://example.com/shared.json",
    definitions: { tree: record({ size: integer, kids: { items: { $ref: "#/definitions/tree" } } }) },
  };
  const validate = ajv({ $ref: "https://example.com/shared.json#/definitions/tree" }, { schemas: [shared] });
  expect(explainData(validate, { size: 1, kids: [{ kids: [] }] }).problems).toMatchInlineSnapshot(`
    [
      {
        "keys": [
          {
            "key": "size",
            "spec": "integer",
          },
        ],
        "kind": "missing-keys",
        "message": "should contain key: size",
        "path": [
          "kids",
          0,
        ],
        "target": "value",
        "value": {
          "kids": [],
        },
        "via": [
          "tree",
        ],
      },
    ]
  `);
});

test("recursive references of 2019-09", () => {
  expect(
    say(ajv({ $recursiveAnchor: true, properties: { n: integer, next: { $recursiveRef: "#" } } }, {}, Ajv2019), {
      next: { n: "x" },
    }),
  ).toMatchInlineSnapshot(`"next.n: should be an integer"`);
});

test("the messages of ajv-errors are kept", () => {
  const validate = ajvErrors(new Ajv({ allErrors: true })).compile({
    type: "object",
    required: ["id"],
    properties: {
      age: { type: "integer", minimum: 18, errorMessage: { minimum: "adults only" } },
      zip: { anyOf: [string, integer], errorMessage: "a postal code" },
    },
    errorMessage: { required: { id: "every user has one" } },
  });
  expect(say(validate, { age: 3, zip: true })).toMatchInlineSnapshot(`
    "should contain key: id; id: every user has one
    age: adults only
    zip: a postal code; did you mean "true", in quotes?"
  `);
});

test("the user's own keywords are reported", () => {
  const own = new Ajv({ allErrors: true })
    .addKeyword({ keyword: "even", validate: (_, n) => n % 2 === 0 })
    .addKeyword({ keyword: "odd", validate: (_, n) => n % 2 === 1, error: { message: "is no odd number" } });
  expect(say(own.compile(record({ a: { even: true }, b: { odd: true } })), { a: 1, b: 2 })).toMatchInlineSnapshot(`
    "a: should satisfy even
    b: is no odd number"
  `);
});

test("a $data comparison names the other place, and does not quote it", () => {
  expect(
    say(
      ajv(
        { properties: { again: { const: { $data: "1/password" } }, max: { minimum: { $data: "1/min" } } } },
        { $data: true },
      ),
      { password: "tulip-77", again: "x", min: 5, max: 1 },
    ),
  ).toMatchInlineSnapshot(`
    "again: should be the same as password
    max: should be at least 5"
  `);
});

test("the discriminator option", () => {
  const validate = ajv(
    {
      type: "object",
      discriminator: { propertyName: "kind" },
      oneOf: [record({ kind: { const: "cat" }, lives: integer }), record({ kind: { const: "horse" } })],
    },
    { discriminator: true },
  );
  expect(say(validate, { kind: "hosre" })).toMatchInlineSnapshot(
    `"kind: should be one of: "cat", "horse"; did you mean "horse"?"`,
  );
  expect(say(validate, { kind: "cat", lives: "x" })).toMatchInlineSnapshot(`"lives: should be an integer"`);
});

test("JSON Type Definition", () => {
  expect(
    say(new AjvJtd({ allErrors: true }).compile({ properties: { n: { type: "uint8" }, name: string } }), {
      n: "x",
      zzz: 1,
    }),
  ).toMatchInlineSnapshot(`
    "should contain key: name
    n: should be an integer
    zzz: is not a known key; known keys: n, name"
  `);
});

test("mutating options leave the caller's value alone, and the report shows what it became", () => {
  const validate = ajv(
    record(
      { port: { type: "integer", minimum: 1024 }, host: { ...string, default: "localhost" } },
      { additionalProperties: false },
    ),
    { coerceTypes: true, useDefaults: true, removeAdditional: true },
  );
  const value = Object.freeze({ port: "80", extra: 1 });
  expect(body(validate, value)).toMatchInlineSnapshot(`
    "
    at port

      { port: "80", extra: ... }
              ^^^^

    which became

      80

    should be at least 1024
    "
  `);
  expect(ensure(validate, { port: "8080", extra: 1 })).toEqual({ port: 8080, host: "localhost" });
  expect(() => ensure(validate, { port: "80" })).toThrow('{ port: "80" }');
  expect(ensure(ajv(integer, { coerceTypes: true }), "7")).toBe(7);
});

test("a modifying keyword counts as mutation", () => {
  const value = { name: " a " };
  expect(
    say(
      ajvKeywords(new Ajv({ strict: false })).compile(
        record({ name: { type: "string", allOf: [{ transform: ["trim"] }, { minLength: 2 }] } }),
      ),
      value,
    ),
  ).toMatchInlineSnapshot(`"name: should have at least 2 characters; it became "a""`);
  expect(value.name).toBe(" a ");
});

test.each([true, false])("a condition on a format takes Ajv's branch, with allErrors: %s", (allErrors) => {
  const schema = {
    if: { properties: { to: { format: "email" } } },
    then: { required: ["subject"] },
    else: { required: ["channel"] },
  };
  expect(say(ajv(schema, { allErrors }), { to: "ops" })).toBe('should contain key: channel; because to is "ops"');
});

test("a misspelled item is the one that contains seeks", () => {
  const roles = ajv({ items: { enum: ["owner", "guest"] }, contains: { const: "owner" } });
  expect(say(roles, ["onwer"])).toBe('[0]: should be one of: "owner", "guest"; did you mean "owner"?');
  expect(explainData(roles, ["geust"]).problems.map(({ kind }) => kind)).toEqual(["contains", "one-of"]);
});

test("a default that is itself invalid is shown", () => {
  const validate = ajv({ properties: { size: { ...integer, default: "big" } } }, { useDefaults: true });
  expect(say(validate, {})).toBe('should be an integer; it became "big" at size');
});

test("a value that must differ from another names it", () => {
  const validate = new Ajv({ $data: true, strict: false }).compile({
    properties: { to: { not: { const: { $data: "1/from" } } } },
  });
  expect(say(validate, { from: "a", to: "a" })).toBe("to: should not be the same as from");
});

test("an object's message from ajv-errors is said once, after the first fault inside", () => {
  const ajv = ajvErrors(new Ajv({ allErrors: true }));
  const validate = ajv.compile({
    type: "object",
    properties: { x: integer, y: integer },
    errorMessage: "give a point",
  });
  expect(say(validate, { x: "", y: "" })).toBe(
    "x: should be an integer; of the whole: give a point\ny: should be an integer",
  );
  expect(say(validate, 1)).toBe("give a point");
  validate({ x: "" });
  expect(render(explainError(validate.errors))).toContain("give a point");
});
