import { Ajv } from "ajv";
import { explainData, expoundStr, humanize, render } from "expounder";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";

const RUNS = { seed: 20_301, numRuns: Number(process.env.RUNS ?? 400) };
const compile = (json, allErrors = true) =>
  new Ajv({ allErrors, strict: false, meta: false, validateSchema: false }).compile(json);
const key = fc.constantFrom("kind", "name", "size", "items", "user_id");
const word = fc.constantFrom("red", "green", "gerne", "blue", "a", "");

/** One random schema, built three ways. */
const { schema: schemas } = fc.letrec((tie) => ({
  leaf: fc.oneof(
    fc.constantFrom(
      { make: (z) => z.string(), json: { type: "string" } },
      { make: (z) => z.string().min(2), json: { type: "string", minLength: 2 } },
      { make: (z) => z.string().regex(/^r/), json: { type: "string", pattern: "^r" } },
      { make: (z) => z.number().max(3), json: { type: "number", maximum: 3 } },
      { make: (z) => z.number().int(), json: { type: "integer" } },
      { make: (z) => z.boolean(), json: { type: "boolean" } },
      { make: (z) => z.null(), json: { type: "null" } },
    ),
    fc
      .uniqueArray(word, { minLength: 1, maxLength: 3 })
      .map((words) => ({ make: (z) => z.enum(words), json: { type: "string", enum: words } })),
  ),
  object: fc
    .tuple(fc.dictionary(key, fc.tuple(tie("schema"), fc.boolean()), { maxKeys: 3 }), fc.boolean())
    .map(([fields, isClosed]) => {
      const each = (pick) =>
        Object.fromEntries(Object.entries(fields).map(([name, [field, isNeeded]]) => [name, pick(field, isNeeded)]));
      return {
        make: (z) =>
          z[isClosed ? "strictObject" : "object"](
            each(({ make }, isNeeded) => (isNeeded ? make(z) : make(z).optional())),
          ),
        json: {
          type: "object",
          properties: each(({ json }) => json),
          required: Object.keys(fields).filter((name) => fields[name][1]),
          ...(isClosed && { additionalProperties: false }),
        },
      };
    }),
  array: tie("schema").map(({ make, json }) => ({
    make: (z) => z.array(make(z)),
    json: { type: "array", items: json },
  })),
  nullable: tie("schema").map(({ make, json }) => ({
    make: (z) => make(z).nullable(),
    json: { anyOf: [json, { type: "null" }] },
  })),
  union: fc.array(tie("schema"), { minLength: 2, maxLength: 3 }).map((options) => ({
    make: (z) => z.union(options.map(({ make }) => make(z))),
    json: { anyOf: options.map(({ json }) => json) },
  })),
  schema: fc.oneof(
    { maxDepth: 3 },
    tie("leaf"),
    tie("object"),
    tie("object"),
    tie("array"),
    tie("nullable"),
    tie("union"),
  ),
}));

const { value: nearValues } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(word, fc.constantFrom(1, 7, 2.5, true, null)),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(fc.oneof(key, fc.constantFrom("nmae", "userId")), tie("value"), {
      maxKeys: 3,
      noNullPrototype: true,
    }),
  ),
}));

const anyValues = fc.oneof(
  nearValues,
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    stringUnit: "binary",
    key: fc.oneof(key, fc.string()),
  }),
);

test("explaining and printing never throw, the verdict is the validator's, and every path exists", () => {
  const property = fc.property(schemas, anyValues, ({ make, json }, value) => {
    const validate = compile(json);
    for (const [schema, isValid] of [
      [make(z), make(z).safeParse(value).success],
      [make(z3), make(z3).safeParse(value).success],
      [validate, validate(value)],
    ]) {
      const explanation = explainData(schema, value);
      expect(explanation === undefined).toBe(isValid);
      if (!explanation) continue;
      expect(explanation.problems.length).toBeGreaterThan(0);
      for (const problem of explanation.problems.filter(({ target }) => target === "value")) {
        expect(problem.path.reduce((holder, step) => holder[step], value)).toBe(problem.value);
      }
      expect(render(explanation, { showValidValues: true, width: 20 })).not.toMatch(/[^\P{Cc}\n]/u);
      expect(humanize(explanation)).toBeDefined();
    }
  });
  fc.assert(property, RUNS);
});

test("equivalent zod and Ajv schemas print the same report", () => {
  const property = fc.property(schemas, nearValues, ({ make, json }, value) => {
    const report = expoundStr(compile(json), value);
    expect(expoundStr(make(z), value)).toBe(report);
    expect(expoundStr(make(z3), value)).toBe(report);
    expect(expoundStr(compile(json, false), value)).toBe(report);
  });
  fc.assert(property, RUNS);
});

test("the text above the carets is the faulty value", () => {
  const leaf = fc.oneof(fc.stringMatching(/^[a-z ]{0,60}$/), fc.integer(), fc.boolean());
  const path = fc.array(fc.oneof(key, fc.nat(12)), { minLength: 1, maxLength: 14 });
  const property = fc.property(leaf, path, fc.integer({ min: 20, max: 120 }), (fault, steps, width) => {
    const [schema, value] = steps.reduceRight(
      ([inner, held], step) =>
        typeof step === "number"
          ? [z.array(inner.optional()), [...Array(step).fill(undefined), held, undefined]]
          : [z.object({ [step]: inner }), { id: 7, [step]: held, other: "text" }],
      [z.date(), fault],
    );
    const lines = expoundStr(schema, value, { width }).split("\n");
    const row = lines.findIndex((text) => /^ +\^+$/.test(text));
    expect(lines[row - 1].slice(lines[row].indexOf("^"), lines[row].length)).toBe(JSON.stringify(fault));
  });
  fc.assert(property, RUNS);
});
