import { type } from "arktype";
import { jsonSchema } from "expounder/ajv";
import { arbitrary, exercise, GeneratorError, sample, withGen } from "expounder/gen";
import * as s from "expounder/spec";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { randomSpecs } from "../../spec/test/random-specs.js";

/** Every generated value is valid, and so is every value that shrinking tries. */
function expectAllValid(schema, isValid = (value) => s.valid(schema, value), count = 60) {
  const values = sample(schema, { count, seed: 3 });
  let tries = 0;
  fc.check(
    fc.property(arbitrary(schema), (value) => values.push(value) > 0 && ++tries > 40),
    { seed: 3, numRuns: 1 },
  );
  expect(values.filter((value) => !isValid(value))).toEqual([]);
  return values;
}

test("every generated value fits its spec, for every kind of spec", () => {
  fc.assert(
    fc.property(randomSpecs(), (spec) => void expectAllValid(spec, undefined, 5)),
    { seed: 6, numRuns: 150 },
  );
});

const Category = z.object({
  name: z.string(),
  get children() {
    return z.array(Category);
  },
});

test.each(
  Object.entries({
    scalars: z.tuple([
      z.string(),
      z.number(),
      z.boolean(),
      z.bigint(),
      z.date(),
      z.symbol(),
      z.null(),
      z.undefined(),
      z.nan(),
      z.any(),
      z.literal(3),
    ]),
    bounds: z.tuple([
      z
        .int()
        .min(1e9)
        .max(1e9 + 1),
      z.number().gt(0).lt(1e-9),
      z.number().multipleOf(0.1),
      z.bigint().min(5n).max(6n),
      z.date().min(new Date(5)).max(new Date(6)),
    ]),
    sized: z.tuple([z.int32(), z.uint32(), z.float32(), z.int64(), z.uint64()]),
    formats: z.tuple([
      z.email(),
      z.url(),
      z.uuid(),
      z.uuidv7(),
      z.guid(),
      z.ipv4(),
      z.ipv6(),
      z.cidrv4(),
      z.cidrv6(),
      z.base64(),
      z.base64url(),
      z.hostname(),
      z.hex(),
    ]),
    ids: z.tuple([z.nanoid(), z.cuid(), z.cuid2(), z.ulid(), z.e164(), z.jwt(), z.emoji(), z.mac(), z.hash("md5")]),
    times: z.tuple([z.iso.date(), z.iso.time(), z.iso.datetime(), z.iso.datetime({ precision: 0 }), z.iso.duration()]),
    strings: z.tuple([
      z
        .string()
        .length(30)
        .regex(/^[a-f]+$/),
      z.string().startsWith("a").endsWith("z").includes("m").max(5),
      z.string().uppercase().min(9),
      z.templateLiteral(["id-", z.int()]),
    ]),
    twoPatterns: z
      .string()
      .regex(/^\.\/.*/)
      .regex(/.*\.md$/),
    throwing: z.string().transform((text) => JSON.parse(text)),
    lookahead: z.string().regex(/^(?=.*\d)\b\w{8,}$/i),
    objects: z.strictObject({
      a: z.string().optional(),
      b: z.int().default(1),
      c: z.object({}).catchall(z.int()),
      d: z.string().nullable(),
    }),
    collections: z.tuple(
      [
        z.array(z.int()).length(20),
        z.set(z.boolean()).min(2),
        z.map(z.int(), z.date()),
        z.record(z.uuid(), z.int()),
        z.record(z.enum(["a", "b"]), z.int()),
      ],
      z.string(),
    ),
    unions: z.discriminatedUnion("type", [
      z.object({ type: z.literal("a"), n: z.int() }),
      z.object({ type: z.literal("b") }),
    ]),
    intersection: z.object({ a: z.int() }).and(z.object({ b: z.int() })),
    refinements: z.object(
      Object.fromEntries([..."abcdefghijklmnop"].map((key) => [key, z.int().refine((n) => n % 3 === 0)])),
    ),
    pipes: z.tuple([
      z
        .string()
        .transform((text) => text.length)
        .pipe(z.number().min(2)),
      z.string().pipe(z.email()),
      z.coerce.number(),
    ]),
    recursive: Category,
    json: z.json(),
    zod3: z3.object({ a: z3.string().email(), b: z3.number().int().positive().array() }),
    valibot: v.object({ a: v.pipe(v.string(), v.minLength(20)) }),
    arktype: type({ a: "number.integer > 5" }),
  }),
)("every generated value fits its schema: %s", (_, schema) => {
  expectAllValid(schema, (value) => !schema["~standard"].validate(value).issues);
});

test.each(
  Object.entries({
    bounds: { type: "integer", exclusiveMinimum: 100, maximum: 200, multipleOf: 7 },
    strings: {
      type: "array",
      prefixItems: ["email", "uri", "uuid", "date", "time", "date-time", "hostname", "ipv6"].map((format) => ({
        format,
      })),
      items: { pattern: "^\\p{Lu}{2}$" },
    },
    unique: { type: "array", items: { enum: [1, 2, 3, 4, 5] }, uniqueItems: true, minItems: 5 },
    maps: { propertyNames: { pattern: "^x-[a-z]+$" }, additionalProperties: { type: "integer" }, minProperties: 2 },
    patterns: { patternProperties: { "^n\\d$": { const: 1 } }, additionalProperties: false },
    allOf: {
      allOf: [
        { properties: { a: { minimum: 5 } }, required: ["a"] },
        { properties: { a: { type: "integer", maximum: 6 } } },
      ],
    },
    oneOf: {
      properties: { a: { type: "string" }, b: { type: ["string", "null"] } },
      oneOf: [{ required: ["a"] }, { required: ["b"] }],
    },
    conditional: {
      properties: { plan: { enum: ["free", "team"] } },
      required: ["plan"],
      if: { properties: { plan: { const: "team" } } },
      then: { required: ["seats"] },
    },
    recursive: {
      $ref: "#/$defs/node",
      $defs: { node: { anyOf: [{ type: "null" }, { type: "array", minItems: 2, items: { $ref: "#/$defs/node" } }] } },
    },
  }),
)("every generated value fits its JSON Schema: %s", (_, schema) => {
  const values = expectAllValid(schema, jsonSchema(schema));
  expect(new Set(values.map((value) => JSON.stringify(value))).size).toBeGreaterThan(1);
});

test("values vary, and a seed repeats them", () => {
  const spec = s.keys({ opt: { a: s.or({ n: s.int, text: s.string }), b: s.boolean }, atMostOne: ["a", "b"] });
  const values = sample(spec, { count: 100, seed: 1 });
  expect(new Set(values.map(({ a, b }) => `${typeof a} ${b}`)).size).toBe(5);
  expect(sample(spec, { count: 100, seed: 1 })).toEqual(values);
  expect(sample(spec, { count: 100, seed: 2 })).not.toEqual(values);
});

test("fast-check's combinators and shrinking apply", () => {
  const orders = fc.array(arbitrary(s.keys({ req: { count: s.posInt }, opt: { note: s.string } })));
  expect(
    fc.check(
      fc.property(orders, (list) => list.every(({ count }) => count < 10)),
      { seed: 1 },
    ).counterexample,
  ).toEqual([[{ count: 10 }]]);
});

test("exercise gives conformed forms", () => {
  expect(exercise(s.or({ on: s.set(true) }), { count: 1 })).toEqual([
    { value: true, conformed: { tag: "on", value: true } },
  ]);
});

describe("recursion", () => {
  const { def, ref } = s.createRegistry();
  const Tree = def("tree", s.or({ leaf: s.int, node: s.collOf(ref("tree"), { minCount: 3 }) }));
  const largest = (size) =>
    Math.max(...sample(Tree, { count: 200, seed: 1, size }).map((tree) => [tree].flat(99).length));

  test("stays within the budget", () => {
    expect(largest(10)).toBeLessThan(50);
    expect(largest(300)).toBeGreaterThan(100);
    expect(largest(300)).toBeLessThan(350);
  });

  test("an empty range is refused with its path", () => {
    expect(() => sample(s.keys({ req: { a: s.tuple(s.intIn({ above: 1, below: 2 })) } }))).toThrow(
      "a value at a.0 for",
    );
  });

  test("with no way out is refused", () => {
    expect(() => sample(def("ring", s.keys({ req: { next: ref("ring") } })))).toThrow("which no finite value fits");
  });
});

describe("generators of the user's", () => {
  const isSku = (text) => /^[A-Z]{3}-\d{4}$/.test(text);
  const orderOf = (sku) => s.keys({ req: { items: s.collOf(s.keys({ req: { sku } }), { minCount: 1 }) } });
  const skus = (schema, options) => [
    ...new Set(sample(schema, options).flatMap(({ items }) => items.map(({ sku }) => sku))),
  ];

  test("an unsatisfiable predicate names its path and the remedy", () => {
    expect(() => sample(orderOf(s.and(s.string, isSku)))).toThrowErrorMatchingInlineSnapshot(`
      [GeneratorError: Could not generate a value at items.*.sku for and(string, pred(isSku))
      Supply a generator with withGen(spec, arbitrary), or pass { overrides: { "items.*.sku": arbitrary } }.]
    `);
    expect(() => sample(z.object({ items: z.array(z.string().refine(isSku)).min(1) }))).toThrow("at items.* for");
  });

  test.each([
    ["too few distinct values", s.collOf(s.boolean, { distinct: true, minCount: 3 })],
    [
      "a filter of the user's",
      withGen(
        s.int,
        fc.nat().filter(() => false),
      ),
    ],
    ["a pattern that fast-check cannot fill", s.matches(/^[^\s\S]$/)],
    ["a pattern that fast-check cannot read", s.matches(/^(a)\1$/)],
    ["a generator that misses its spec", withGen(s.int, fc.string())],
    [
      "unions that multiply",
      { allOf: Array.from({ length: 30 }, () => ({ anyOf: [{ minimum: 1 }, { maximum: 9 }] })) },
    ],
    ["a class", z.instanceof(WeakMap)],
  ])("it never hangs: %s", (_, spec) => {
    expect(() => sample(spec)).toThrow(GeneratorError);
  });

  test("withGen, and overrides by path and by name", () => {
    const one = fc.constant("ABC-1234");
    expect(skus(orderOf(withGen(isSku, (library) => library.constant("ABC-1234"))))).toEqual(["ABC-1234"]);
    expect(skus(orderOf(isSku), { overrides: { "items.*.sku": one } })).toEqual(["ABC-1234"]);
    expect(skus(orderOf(s.createRegistry().def("sku", isSku)), { overrides: { sku: one } })).toEqual(["ABC-1234"]);
    expect(
      skus(z.object({ items: z.array(z.object({ sku: z.string().refine(isSku) })).min(1) }), {
        overrides: { "items.*.sku": one },
      }),
    ).toEqual(["ABC-1234"]);
  });

  test("an override that fits nothing, or makes invalid values, is refused", () => {
    expect(() => sample(orderOf(s.string), { overrides: { "items.*.skuu": fc.string() } })).toThrow(
      'Did you mean "items.*.sku"?',
    );
    expect(() => sample(orderOf(s.string), { overrides: { "items.*.sku": fc.nat() } })).toThrow(
      /at items\.\*\.sku for .* should be a string/,
    );
  });
});

test.each([
  ["a long email address", z.email().min(40)],
  ["an email address at one host", z.email().endsWith("@example.com")],
  ["upper case of one length", z.string().uppercase().length(12)],
  ["long lower case", z.string().lowercase().min(32)],
  ["a file's size", z.file().min(3).max(5)],
  ["a long URL", z.url().min(80)],
  ["a long host name", z.hostname().min(100)],
  ["a URL's protocol", z.url({ protocol: /^ftp$/ })],
  ["a URL's host", z.url({ hostname: /^db\.test$/ })],
])("a narrowed format: %s", (_, schema) => expectAllValid(schema));

test("a spec inside a zod schema gets a clear error", () => {
  const part = withGen(z.string(), fc.constant("a"));
  expect(() => sample(z.object({ part }))).toThrow("A zod schema can hold only zod schemas");
});
