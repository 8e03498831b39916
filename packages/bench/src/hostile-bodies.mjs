// Bodies of up to 1 MB that a route refuses, each beside the validators that can express its schema.
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod3";
import { entry } from "./built.mjs";
import { compile, range } from "./subjects.mjs";

const s = await entry("spec");
const { jsonSchema } = await entry("ajv");

const MEGABYTE = 1_000_000;
const WORDS = /^(\w+\s?)*$/;
const KEYS = [..."abcdefghij"];

const filled = (item) => `[${Array(Math.floor(MEGABYTE / (item.length + 1))).fill(item)}]`;
const keyed = (count, value) => `{${range(count, (index) => `"k${index}":${value}`)}}`;
const fields = (field) => Object.fromEntries(KEYS.map((key) => [key, field]));
const nested = (depth, inner) => `${"[".repeat(depth)}${inner}${"]".repeat(depth)}`;

const ROW = { type: "object", required: KEYS };
const NUMBER = { type: "number" };

/** A JSON Schema, as an application's own Ajv takes it with and without `allErrors`, and as `jsonSchema` does. */
const byAjv = (schema, hasAllErrors = true) => ({
  Ajv: () => compile(schema, { allErrors: false }),
  ...(hasAllErrors && { "Ajv, allErrors": () => compile(schema) }),
  jsonSchema: () => jsonSchema(schema),
});

/** zod 4, zod 3 and Valibot list every fault, and are left out where they alone would need more than the heap. */
export const BODIES = {
  "a text past its maxLength": [
    () => JSON.stringify(`${"a".repeat(28)}!`),
    {
      ...byAjv({ maxLength: 20, pattern: WORDS.source }, false),
      spec: () => s.stringOf({ maxLength: 20, pattern: WORDS }),
    },
  ],
  "empty rows past maxItems": [
    () => filled("{}"),
    {
      ...byAjv({ maxItems: 100, items: ROW }, false),
      spec: () => s.collOf(s.keys({ req: fields(s.int) }), { maxCount: 100 }),
    },
  ],
  "empty rows": [
    () => filled("{}"),
    { ...byAjv({ items: ROW }, false), spec: () => s.collOf(s.keys({ req: fields(s.int) })) },
  ],
  "numbers as text": [
    () => filled('"1234567"'),
    {
      ...byAjv({ items: NUMBER }),
      zod: () => z.array(z.number()),
      "zod 3": () => z3.array(z3.number()),
      Valibot: () => v.array(v.number()),
      spec: () => s.collOf(s.int),
    },
  ],
  "unknown keys": [
    () => keyed(90_000, 1),
    {
      ...byAjv({ ...ROW, properties: fields(NUMBER), additionalProperties: false }),
      zod: () => z.strictObject(fields(z.number())),
      "zod 3": () => z3.object(fields(z3.number())).strict(),
      Valibot: () => v.strictObject(fields(v.number())),
      spec: () => s.keys({ req: fields(s.int), closed: true }),
    },
  ],
  "misspelled values in a table": [
    () => keyed(50_000, '"chioce7"'),
    {
      ...byAjv({ additionalProperties: { enum: range(200, (index) => `choice${index}`) } }),
      zod: () => z.record(z.string(), z.enum(["choice7", "other"])),
      spec: () => s.mapOf(s.string, s.set(...range(200, (index) => `choice${index}`))),
    },
  ],
  "one bad item under a union of twenty": [
    () => `{"kind":"k","list":${filled("1").replace(/1]$/, "null]")}}`,
    {
      ...byAjv({ anyOf: range(20, (n) => ({ properties: { kind: { const: `k${n}` }, list: { items: NUMBER } } })) }),
      zod: () =>
        z.discriminatedUnion(
          "kind",
          range(20, (n) => z.object({ kind: z.literal(`k${n}`), list: z.array(z.number()) })),
        ),
      Valibot: () => v.union(range(20, (n) => v.object({ kind: v.literal(`k${n}`), list: v.array(v.number()) }))),
    },
  ],
  "one bad item, 120 levels deep": [
    () => nested(119, filled("1").replace(/1]$/, "null]")),
    {
      ...byAjv({ anyOf: [NUMBER, { type: "array", items: { $ref: "#" } }] }),
      zod() {
        const Tree = z.lazy(() => z.union([z.number(), z.array(Tree)]));
        return Tree;
      },
      spec: () => s.def("bench/tree", s.or({ leaf: s.int, list: s.collOf(s.ref("bench/tree")) })),
    },
  ],
  duplicates: [
    () => filled('{"a":1}'),
    { Ajv: byAjv({ uniqueItems: true }).Ajv, spec: () => s.collOf(s.any, { distinct: true }) },
  ],
  "long texts that look like secrets": [
    () => filled(JSON.stringify("a://b:c token=".repeat(1400))),
    { zod: () => z.array(z.string().max(9, "is too long")), ...byAjv({ items: { maxLength: 9 } }) },
  ],
  "JSON inside texts": [
    () => filled(JSON.stringify(JSON.stringify(range(300, () => ({ a: 1 }))))),
    {
      zod: () => z.array(z.array(z.object({ a: z.number() }))),
      ...byAjv({ items: { type: "array", items: { required: ["a"] } } }),
    },
  ],
};
