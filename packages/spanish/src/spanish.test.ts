import { explainData, expoundStr, humanizeFlat } from "expounder";
import { es } from "expounder/es";
import * as s from "expounder/spec";
import { expect, test } from "vitest";
import { z } from "zod";
import { ajv2020, integer, record, string } from "../../expounder/test/say.js";

const rows = Array.from({ length: 30 }, () => ({ n: "x" }));
const ENGLISH =
  /\b(should|is|are|be|the|of|or|and|at|in|more|keys?|items?|did|mean|because|which|failed|Detected|known|spec)\b/;

test.each([
  [
    z.strictObject({
      a: z.email(),
      b: z.int().min(3).multipleOf(2),
      c: z.enum(["uno", "dos"]),
      d: z.string().describe("Texto"),
    }),
    { a: "", b: 1, c: "nuo", zzz: 1 },
  ],
  [
    z.object({
      filas: z
        .array(z.object({ n: z.number() }))
        .max(2)
        .meta({ id: "Filas" }),
    }),
    { filas: rows },
  ],
  [z.object({ t: z.string().trim().min(500).startsWith("a").regex(/^b/) }), { t: ` ${"x".repeat(400)}` }],
  [z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]), { a: 1, b: 1 }],
  [ajv2020({ if: record({ a: { const: 1 } }), then: record({ b: string }), not: { required: ["a"] } }), { a: 1 }],
  [ajv2020({ uniqueItems: true, contains: string, items: { oneOf: [integer, { minimum: 1 }] } }), [1, 1]],
  [s.cat({ a: s.int, b: s.string }), [1]],
  [s.cat({ a: s.int }), [1, 2, 3]],
])("no English is left in report %#", (schema, value) => {
  for (const options of [{}, { layout: "compact" }, { maxProblems: 1 }]) {
    expect(expoundStr(schema, value, options)).toMatch(ENGLISH);
    expect(expoundStr(schema, value, { ...options, messages: es })).not.toMatch(ENGLISH);
  }
});

test("forms are translated too", () => {
  const explanation = explainData(z.object({ nombre: z.string(), edad: z.int().min(18) }), { edad: 3 });
  expect(humanizeFlat(explanation, { messages: es })).toEqual({
    nombre: ["es obligatorio"],
    edad: ["debe ser al menos 18"],
  });
});
