import { Type as Old } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import { Ajv } from "ajv";
import AjvJtd from "ajv/dist/jtd.js";
import { type } from "arktype";
import { Schema as E } from "effect";
import { explainData, explained, expoundStr, repair } from "expounder";
import fc from "fast-check";
import Joi from "joi";
import { Type } from "typebox";
import { Compile } from "typebox/compile";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";

const LEVELS = ["debug", "warn"];
const CLOSED = { additionalProperties: false };

const zod = z.strictObject({
  name: z.string().min(3),
  port: z.int().min(1),
  level: z.enum(LEVELS),
  tags: z.array(z.string()),
  source: z.union([z.strictObject({ file: z.string() }), z.strictObject({ url: z.string(), retries: z.number() })]),
});

const typeBox = (T) =>
  T.Object(
    {
      name: T.String({ minLength: 3 }),
      port: T.Integer({ minimum: 1 }),
      level: T.Union(LEVELS.map((level) => T.Literal(level))),
      tags: T.Array(T.String()),
      source: T.Union([
        T.Object({ file: T.String() }, CLOSED),
        T.Object({ url: T.String(), retries: T.Number() }, CLOSED),
      ]),
    },
    CLOSED,
  );

const effect = E.Struct({
  name: E.String.check(E.isMinLength(3)),
  port: E.Int.check(E.isGreaterThanOrEqualTo(1)),
  level: E.Literals(LEVELS),
  tags: E.Array(E.String),
  source: E.Union([E.Struct({ file: E.String }), E.Struct({ url: E.String, retries: E.Number })]),
});

const exact = (fields) => yup.object(fields).noUnknown().strict().required();

const SCHEMAS = {
  Effect: E.toStandardJSONSchemaV1(E.toStandardSchemaV1(effect, { parseOptions: { onExcessProperty: "error" } })),
  Joi: Joi.object({
    name: Joi.string().min(3),
    port: Joi.number().integer().min(1),
    level: Joi.string().valid(...LEVELS),
    tags: Joi.array().items(Joi.string().optional()),
    source: Joi.alternatives(
      Joi.object({ file: Joi.string().required() }),
      Joi.object({ url: Joi.string().required(), retries: Joi.number().required() }),
    ).required(),
  }).fork(["name", "port", "level", "tags"], (field) => field.required()),
  Yup: exact({
    name: yup.string().min(3).required(),
    port: yup.number().integer().min(1).required(),
    level: yup.string().oneOf(LEVELS).required(),
    tags: yup.array(yup.string()).required(),
    source: exact({ url: yup.string().required(), retries: yup.number().required() }),
  }),
  "TypeBox 1": typeBox(Type),
  "TypeBox 1, compiled": Compile(typeBox(Type)),
  "TypeBox 0.34": typeBox(Old),
  "TypeBox 0.34, compiled": TypeCompiler.Compile(typeBox(Old)),
  Valibot: v.strictObject({
    name: v.pipe(v.string(), v.minLength(3)),
    port: v.pipe(v.number(), v.integer(), v.minValue(1)),
    level: v.picklist(LEVELS),
    tags: v.array(v.string()),
    source: v.union([v.strictObject({ file: v.string() }), v.strictObject({ url: v.string(), retries: v.number() })]),
  }),
};

const good = { name: "shop", port: 80, level: "warn", tags: ["a"], source: { url: "u", retries: 1 } };
const { port, ...portless } = good;
const MISTAKES = {
  "a wrong type": { ...good, port: "eighty" },
  "a fraction": { ...good, port: 1.5 },
  "a missing key": portless,
  "a misspelled value": { ...good, level: "wran" },
  "a misspelled key": { ...portless, prot: port },
  "an unknown key": { ...good, colour: "red" },
  "a number out of range": { ...good, port: 0 },
  "a short text": { ...good, name: "ab" },
  "a wrong item": { ...good, tags: ["a", {}] },
  "a fault inside a union": { ...good, source: { url: "u", retries: "many" } },
  "a misspelled key inside a union": { ...good, source: { url: "u", retires: 1 } },
  "three at once": { ...portless, level: "wran", tags: {} },
  "no object at all": 7,
};

describe.each(Object.entries(SCHEMAS))("%s", (_, schema) => {
  test.each(Object.entries(MISTAKES))("%s gets zod's report", (_, value) => {
    // The notation of a schema may tell more, as of Joi's texts, which cannot be empty.
    const report = (each) => expoundStr(each, value).replace(/^expected .*/m, "");
    expect(report(schema)).toBe(report(zod));
  });

  test("slips are repaired", () => {
    expect(repair(schema, { ...portless, prot: port, level: "wran" })).toMatchObject({ valid: true, value: good });
  });

  test("exactly the fields that were broken have problems", () => {
    const broken = fc.dictionary(
      fc.constantFrom("name", "port", "level", "tags"),
      fc.constantFrom(null, -1.5, false, [[]], { a: 1 }),
    );
    const property = fc.property(broken, (fields) => {
      const problems = explainData(schema, { ...good, ...fields })?.problems ?? [];
      expect(new Set(problems.map(({ path }) => path[0]))).toEqual(new Set(Object.keys(fields)));
    });
    fc.assert(property, { seed: 16, numRuns: 60 });
  });
});

test.each([
  ["ArkType", type({ port: "number" })],
  ["JTD", new AjvJtd().compile({ properties: { port: { type: "float64" } } })],
  ["Ajv", new Ajv().compile({ type: "object", properties: { port: { type: "number" } }, required: ["port"] })],
])("%s names a misspelled key too", (_, schema) => {
  expect(expoundStr(schema, { prot: 1 }, { layout: "compact" })).toBe("prot: is not a known key; did you mean port?\n");
});

test.each(["Effect", "Joi", "Yup"])("explained takes %s", async (name) => {
  const copy = explained(SCHEMAS[name]);
  expect(await copy["~standard"].validate(good)).toEqual({ value: good });
  expect(await copy["~standard"].validate(MISTAKES["three at once"])).toMatchObject({
    issues: [{ path: ["port"], message: "is required" }, { path: ["level"], code: "one-of" }, { path: ["tags"] }],
  });
  const mended = await explained(SCHEMAS[name], { repair: true })["~standard"].validate(MISTAKES["a misspelled key"]);
  expect(mended).toEqual({ value: good });
});
