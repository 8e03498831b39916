import { defmsg, explainData, expoundStr } from "expounder";
import { jsonSchema } from "expounder/ajv";
import fc from "fast-check";
import { expect, test } from "vitest";

const [STRING, NUMBER] = [{ type: "string" }, { type: "number" }];
const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
const DRAFT_2020 = "https://json-schema.org/draft/2020-12/schema";
const ALL = ["4", "6", "7", "2019-09", "2020-12"];
const RECENT = ["2019-09", "2020-12"];
const say = (schema, value, options) => expoundStr(jsonSchema(schema, options), value, { layout: "compact" }).trimEnd();
const parsed = (text) => JSON.parse(text);

const tree = (anchor, child) => ({ $id: "tree", ...anchor, properties: { kids: { items: child } } });
const strictTree = (anchor, inner) => ({
  $id: "https://a.test/strict",
  ...anchor,
  $ref: "tree",
  unevaluatedProperties: false,
  $defs: { inner },
});
const [RECURSIVE, DYNAMIC] = [{ $recursiveAnchor: true }, { $dynamicAnchor: "node" }];
const strayBelow = { kids: [{ kid: 1 }] };
const listOf = (name, item) => ({ $id: name, $ref: "list", $defs: { item: { $dynamicAnchor: "item", ...item } } });

// What it is about, its drafts, the schema, values that pass, and values that fail.
const CASES = [
  ["a decimal multipleOf", ALL, { multipleOf: 0.01 }, [4.35, 19.99, -0.07, 1e308], [4.355, 1e-9]],
  [
    "inherited names",
    ALL,
    { properties: { constructor: STRING }, required: ["valueOf"] },
    [{ valueOf: 1 }],
    [{}, { valueOf: 1, constructor: 1 }],
  ],
  [
    "a key named __proto__",
    ALL,
    parsed('{"properties":{"__proto__":{"type":"string"}},"additionalProperties":false}'),
    [parsed('{"__proto__":"a"}')],
    [parsed('{"__proto__":1}')],
  ],
  [
    "objects with odd keys",
    ALL,
    { uniqueItems: true, items: { enum: [{ valueOf: 1 }, { constructor: [] }] } },
    [[{ valueOf: 1 }, { constructor: [] }]],
    [[{ valueOf: 2 }], [{ constructor: [] }, { constructor: [] }]],
  ],
  ["an empty enum", RECENT, { enum: [] }, [], [null, 0]],
  [
    "keywords after a tuple",
    ["4", "6", "7", "2019-09"],
    { not: { items: [{}, {}, STRING], uniqueItems: true } },
    [[1, 1]],
    [[1, 2]],
  ],
  ["contains in each of several lists", ALL.slice(1), { items: { contains: STRING } }, [[["a"]]], [[["a"], []]]],
  [
    "an exclusive flag",
    ["4"],
    { nullable: true, allOf: [{ type: "number", minimum: 1, exclusiveMinimum: true }] },
    [2, null],
    [1],
  ],
  [
    "an id inside",
    ["4"],
    { id: "https://a.test/", allOf: [{ $ref: "b#c" }], definitions: { b: { id: "b", not: { id: "#c", ...STRING } } } },
    ["a"],
    [1],
  ],
  [
    "one id twice",
    ["6", "7"],
    { properties: { a: { $id: "#x", ...STRING }, b: { $id: "#x", ...NUMBER } } },
    [{ a: "a", b: 1 }],
    [{ b: "a" }],
  ],
  [
    "an $id beside a $ref",
    RECENT,
    { $ref: "urn:a:b", $defs: { b: { $id: "urn:a:b", $ref: "#/$defs/c", $defs: { c: STRING } } } },
    ["a"],
    [1],
  ],
  [
    "a recursive anchor",
    ["2019-09"],
    strictTree(RECURSIVE, tree(RECURSIVE, { $recursiveRef: "#" })),
    [{ kids: [{}] }],
    [strayBelow],
  ],
  [
    "a recursive anchor only outside",
    ["2019-09"],
    strictTree(RECURSIVE, tree({}, { $recursiveRef: "#" })),
    [strayBelow],
    [{ kid: 1 }],
  ],
  [
    "a recursive anchor only inside",
    ["2019-09"],
    strictTree({}, tree(RECURSIVE, { $recursiveRef: "#" })),
    [strayBelow],
    [{ kid: 1 }],
  ],
  [
    "a dynamic anchor",
    ["2020-12"],
    strictTree(DYNAMIC, tree(DYNAMIC, { $dynamicRef: "#node" })),
    [{ kids: [{}] }],
    [strayBelow],
  ],
  [
    "a plain anchor for a dynamic reference",
    ["2020-12"],
    strictTree(DYNAMIC, tree({ $anchor: "node" }, { $dynamicRef: "#node" })),
    [strayBelow],
    [{ kid: 1 }],
  ],
  [
    "two dynamic scopes",
    ["2020-12"],
    {
      properties: { a: listOf("a", STRING), b: listOf("b", NUMBER) },
      $defs: { list: { $id: "list", items: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } } },
    },
    [{ a: ["x"], b: [1] }],
    [{ a: [1] }, { b: ["x"] }],
  ],
  [
    "an if with no branch",
    RECENT,
    { if: { properties: { a: STRING } }, unevaluatedProperties: false },
    [{ a: "x" }],
    [{ a: 1 }, { toString: 1 }],
  ],
  [
    "items that one branch evaluates",
    RECENT,
    { anyOf: [{ items: STRING }, true], unevaluatedItems: NUMBER },
    [["a"], [1]],
    [["a", 1]],
  ],
  ["contains, which evaluates", ["2020-12"], { contains: STRING, unevaluatedItems: NUMBER }, [["a", 1]], [["a", null]]],
  ["contains, which does not yet", ["2019-09"], { contains: STRING, unevaluatedItems: NUMBER }, [], [["a", 1]]],
  [
    "a later draft's keywords",
    ["4", "6", "7"],
    { nullable: true, not: { prefixItems: [STRING], unevaluatedItems: false } },
    [null],
    [[1]],
  ],
  ["an IRI", ALL, { format: "iri" }, ["https://例え.test/straße?q=ü"], ["not a link", "/straße"]],
  ["an IRI reference", ALL, { format: "iri-reference" }, ["/straße"], ["a b"]],
  ["an international address", ALL, { format: "idn-email" }, ["josé@bücher.test"], ["josé", "a b@c.test", "a@-ü.test"]],
  [
    "an international host",
    ALL,
    { format: "idn-hostname" },
    ["bücher.test", "a.test"],
    ["bü cher", "ü/x", "-ü.test", ""],
  ],
];

test.each(CASES.flatMap(([name, drafts, ...rest]) => drafts.map((draft) => [name, draft, ...rest])))(
  "%s, in draft %s",
  (_, draft, schema, valid, invalid) => {
    for (const allErrors of [true, false]) {
      const validate = jsonSchema(schema, { draft, allErrors });
      expect(valid.filter((value) => !validate(value))).toEqual([]);
      for (const value of invalid)
        expect(expoundStr(validate, value), JSON.stringify(value)).toMatch(/^-- Spec failed(?![\s\S]*custom check)/);
    }
  },
);

test("any whole number of steps is a multiple, and half a step more is not", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 1e6 }), fc.integer({ min: 1, max: 99 }), fc.nat(6), (count, step, places) => {
      const validate = jsonSchema({ multipleOf: Number(`${step}e-${places}`) }, { meta: false, validateSchema: false });
      return (
        validate(Number(`${count * step}e-${places}`)) && !validate(Number(`${count * step * 10 + 5}e-${places + 1}`))
      );
    }),
    { seed: 15 },
  );
});

test("each schema is read in its own draft", () => {
  const schemas = {
    "point.json": { $schema: DRAFT_2020, prefixItems: [NUMBER], items: false },
    "size.json": { $schema: DRAFT_4, minimum: 0, exclusiveMinimum: true },
  };
  const schema = { properties: { a: { $ref: "point.json" }, b: { $ref: "size.json" }, c: { items: [STRING] } } };
  expect(say(schema, { a: ["x", 1], b: 0, c: [1] }, { schemas })).toMatchInlineSnapshot(`
    "a: should have at most 1 item
    a[0]: should be a number
    b: should be greater than 0
    c[0]: should be a string"
  `);
});

test("OpenAPI's mapping chooses the branch, and nullable lets null through", () => {
  const $defs = { Parcel: { required: ["street"] }, Counter: { required: ["branch"] } };
  const oneOf = [{ $ref: "#/$defs/Parcel" }, { $ref: "#/$defs/Counter" }];
  const schema = {
    $defs,
    oneOf,
    nullable: true,
    discriminator: { propertyName: "method", mapping: { post: "#/$defs/Parcel", pickup: "Counter" } },
  };
  expect([null, { method: "post", street: "a", branch: 1 }].map((value) => jsonSchema(schema)(value))).toEqual([
    true,
    true,
  ]);
  expect(say(schema, { method: "post", branch: 1 })).toMatch(/should contain key: street$/);
  expect(say(schema, { method: "psot", street: "a" })).toContain('did you mean "post"?');
});

test("what contains leaves unevaluated is pointed at, beside other problems", () => {
  const schema = { properties: { a: { contains: STRING, unevaluatedItems: false }, b: STRING } };
  expect(explainData(jsonSchema(schema), { a: ["x", 1, "y"], b: 1 }).problems.map(({ path }) => path)).toEqual([
    ["a", 1],
    ["b"],
  ]);
});

test("a recursive union of closed objects does not double its work at each level", () => {
  let reads = 0;
  const nest = (depth) => ({
    get next() {
      reads++;
      return inner[depth - 1] ?? {};
    },
  });
  const inner = [];
  for (let depth = 0; depth < 30; depth++) inner.push(nest(depth));
  const validate = jsonSchema({ anyOf: [{ properties: { next: { $ref: "#" } } }], unevaluatedProperties: false });
  expect([validate(inner.at(-1)), reads < 100_000]).toEqual([true, true]);
});

test("a schema that is rewritten keeps its identity, its names, its errors' paths and its check", () => {
  const Port = { type: "integer" };
  const schema = { properties: { port: { $ref: "#/$defs/Port" } }, unevaluatedProperties: false, $defs: { Port } };
  const validate = jsonSchema(schema);
  defmsg(Port, "should be a port");
  expect(explainData(validate, { port: "x" }).problems).toMatchObject([{ message: "should be a port", via: ["Port"] }]);
  expect([validate.schema === schema, validate.errors[0].schemaPath]).toEqual([true, "#/$defs/Port/type"]);
  expect(() => jsonSchema({ ...schema, type: "objct" })).toThrow('did you mean "object"?');
});

test("an instance's inherited getters still count as its keys", () => {
  const instance = Object.create({ name: "a" });
  expect(jsonSchema({ required: ["name"], properties: { constructor: STRING } })(instance)).toBe(true);
});

test.each([
  [{ errorMessage: "use two capitals" }, "use two capitals"],
  [{ errorMessage: { pattern: "use two capitals" }, description: "A code" }, "use two capitals"],
  [{ errorMessage: "is wrong", patternErrorMessage: "use two capitals" }, "use two capitals"],
  [
    { description: "A code in capitals.\nMore." },
    "should fit its description: A code in capitals; should match /^[A-Z]{2}$/",
  ],
  [{ description: "A code", examples: ["GB", "FR"] }, 'should be like "GB" or "FR": A code; should match /^[A-Z]{2}$/'],
  [{ examples: [1] }, "should match /^[A-Z]{2}$/"],
])("an author's words come before a pattern (%#)", (words, expected) => {
  expect(say({ pattern: "^[A-Z]{2}$", ...words }, "x")).toBe(expected);
});
