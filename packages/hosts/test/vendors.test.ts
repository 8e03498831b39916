import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Type as Old } from "@sinclair/typebox";
import { Ajv } from "ajv";
import AjvJtd from "ajv/dist/jtd.js";
import standaloneCode from "ajv/dist/standalone/index.js";
import Ajv6 from "ajv6";
import { Schema as E } from "effect";
import { ensure, explainData, explainError, expoundStr, expoundStrAsync, render } from "expounder";
import { jsonSchema } from "expounder/ajv";
import Joi from "joi";
import { Type } from "typebox";
import { Type as First } from "typebox-1.0";
import { Compile as compileFirst } from "typebox-1.0/compile";
import { describe, expect, test, vi } from "vitest";
import * as yup from "yup";

const COMPACT = { layout: "compact" };
const say = (schema, value) => expoundStr(schema, value, COMPACT).trimEnd().split("\n");
const read = (error, context) => render(explainError(error, context), COMPACT).trimEnd().split("\n");

describe("Effect", () => {
  const standard = (schema) => E.toStandardJSONSchemaV1(E.toStandardSchemaV1(schema));

  test("where its JSON Schema asks something else, Effect decides", () => {
    const schema = standard(E.Struct({ at: E.Date, n: E.Number, note: E.optional(E.String), ok: E.Date }));
    expect(say(schema, { at: "2020", n: "x", note: null, ok: new Date(), other: 1 })).toEqual([
      "at: Expected a valid Date",
      "n: should be a number",
      "note: Expected string | undefined",
    ]);
  });

  test("a tag picks its branch, and a branch that fails on its own check stands alone", () => {
    const shapes = E.Union([
      E.Struct({ kind: E.Literal("circle"), r: E.Finite }),
      E.Struct({ kind: E.Literal("square") }),
    ]);
    expect(say(standard(shapes), { kind: "cirlce", r: 1 })).toEqual([
      'kind: should be one of: "circle", "square"; did you mean "circle"?',
    ]);
    const secure = E.makeFilter((url) => url.startsWith("https") || "must use TLS");
    const source = E.Union([E.Struct({ file: E.String }), E.Struct({ url: E.String.check(secure) })]);
    expect(say(standard(source), { url: "ftp:" })).toEqual(["url: must use TLS"]);
  });

  test("the author's words stay", () => {
    expect(say(standard(E.Finite.check(E.isGreaterThan(0, { message: "Be positive" }))), -1)).toEqual(["Be positive"]);
  });
});

describe("Joi", () => {
  test("what Joi converts is no problem, also inside a union", () => {
    const low = Joi.number().min(100);
    expect(
      say(Joi.object({ a: low, b: low.message("Too low"), on: Joi.boolean() }), { a: "80", b: "80", on: "true" }),
    ).toEqual(["a: should be at least 100", "b: Too low"]);
    const source = Joi.alternatives(
      Joi.object({ file: Joi.string().required() }),
      Joi.object({ url: Joi.string().uri(), retries: Joi.number() }),
    );
    expect(say(source, { url: "no", retries: "3" })).toEqual(["url: should be a URL, such as https://example.com"]);
    expect(say(source, { url: [], retries: "3" })).toEqual(["url: should be a string"]);
    expect(ensure(low, "180")).toBe(180);
  });

  test("a rule that JSON Schema lacks keeps Joi's words, and an external one runs once", async () => {
    expect(say(Joi.object({ a: Joi.any(), b: Joi.any() }).xor("a", "b"), { a: 1, b: 2 })[0]).toContain(
      "exclusive peers",
    );
    const lookUp = vi.fn(async (_, helpers) => helpers.message("is taken"));
    expect(await expoundStrAsync(Joi.string().external(lookUp), "a", COMPACT)).toBe("is taken\n");
    expect(lookUp).toHaveBeenCalledOnce();
  });

  test("its own error is read", () => {
    const [schema, value] = [Joi.object({ port: Joi.number().required() }), { prot: 1 }];
    expect(read(schema.validate(value).error, { schema, value })).toEqual([
      "prot: is not a known key; did you mean port?",
    ]);
  });
});

describe("Yup", () => {
  test("casts, custom messages, secrets and odd keys", () => {
    const schema = yup.object({
      "a.b": yup.array(yup.boolean()),
      code: yup.string().min(8, "Code must be at least 8 characters"),
      n: yup.number().min(100),
      password: yup.number(),
    });
    expect(say(schema, { "a.b": ["x"], code: "a", n: "80", password: "hunter2" })).toEqual([
      '["a.b"][0]: should be a boolean',
      "code: Code must be at least 8 characters",
      "n: should be at least 100",
      "password: should be a number",
    ]);
  });

  test("only an asynchronous test needs an asynchronous call", async () => {
    const schema = yup.array(yup.string().test("free", "is taken", async () => false));
    expect(() => say(schema, ["a"])).toThrow("Use expoundStrAsync()");
    expect(await expoundStrAsync(schema, ["a"], COMPACT)).toBe("[0]: is taken\n");
  });

  test("its own error is read", async () => {
    const [schema, value] = [yup.object({ port: yup.number().min(1) }), { port: 0 }];
    expect(read(await schema.validate(value).catch((error) => error), { schema, value })).toEqual([
      "port: should be at least 1",
    ]);
  });
});

describe("TypeBox", () => {
  const even = Type.Refine(
    Type.Number(),
    (n) => n % 2 === 0,
    () => "should be even",
  );

  test("refinements hold, also in a union", () => {
    const either = Type.Union([Type.Object({ pairs: even }), Type.Object({ name: Type.String() })]);
    expect(say(either, { pairs: 1 })).toEqual(["pairs: should be even"]);
    expect(ensure(either, { pairs: 2 })).toEqual({ pairs: 2 });
  });

  test("jsonSchema() keeps refinements too", () => {
    const validate = jsonSchema(Type.Object({ pairs: Type.Array(even) }));
    expect(say(validate, { pairs: [2, 1, "x"] })).toEqual(["pairs[1]: should be even", "pairs[2]: should be a number"]);
    expect(validate({ pairs: [2] })).toBe(true);
  });

  test("the first release of TypeBox 1, compiled", () => {
    const schema = First.Object({ n: First.Refine(First.Number(), (n) => n > 1, "is too low"), on: First.Boolean() });
    for (const compiled of [compileFirst(schema), jsonSchema(schema)])
      expect(say(compiled, { n: 0, on: [] })).toEqual(["n: is too low", "on: should be a boolean"]);
  });

  test("types that JSON lacks", () => {
    const fields = { at: Old.Date(), big: Old.BigInt({ minimum: 1n }), ok: Old.Date(), raw: Old.Uint8Array() };
    expect(say(Old.Object(fields), { at: 1, big: 0n, ok: new Date(), raw: [] })).toEqual([
      "at: should be a Date",
      "big: Expected bigint to be greater or equal to 1",
      "raw: should be a Uint8Array",
    ]);
    const current = Type.Object({ big: Type.BigInt(), none: Type.Undefined() });
    expect(say(current, { big: 1, none: undefined })).toEqual(["big: should be a bigint"]);
  });

  test("past the eight errors that TypeBox 1 lists, nothing is dropped in silence", () => {
    const texts = Array(12).fill("x");
    expect(explainData(Type.Array(Type.Number()), texts)).toMatchObject({ problems: { length: 12 } });
    expect(explainData(Type.Array(even), Array(12).fill(1)).incomplete).toBe(true);
  });

  test.each([
    ["module", 'import { FormatRegistry, Type } from "@sinclair/typebox"; import { explainData } from "expounder";'],
    [
      "commonjs",
      'const { FormatRegistry, Type } = require("@sinclair/typebox"), { explainData } = require("expounder");',
    ],
  ])("the formats that an application registers hold, as a %s", (kind, imports) => {
    const code = `${imports} FormatRegistry.Set("up", (text) => text === "UP");
      console.log(["UP", "up"].map((text) => !explainData(Type.String({ format: "up" }), text)).join())`;
    const cwd = fileURLToPath(new URL("..", import.meta.url));
    expect(execFileSync(process.execPath, [`--input-type=${kind}`, "-e", code], { cwd }).toString()).toBe(
      "true,false\n",
    );
  });

  test("where TypeBox cannot be loaded, the refusal says to compile the schema", () => {
    const spy = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    expect(() => explainData(Type.Null(), 1)).toThrow("pass this schema compiled: Compile(schema)");
    spy.mockRestore();
  });
});

describe("Ajv", () => {
  test.each([{}, { es5: true }])("standalone code, written with %j", (code) => {
    const ajv = new Ajv({ allErrors: true, coerceTypes: true, code: { source: true, ...code } });
    const properties = { port: { type: "integer" }, seats: { type: "integer" } };
    const module = {};
    const compiled = ajv.compile({ type: "object", properties, required: ["port"], additionalProperties: false });
    new Function("module", standaloneCode(ajv, compiled))(module);
    const value = Object.freeze({ prot: 1, seats: "four" });
    expect(say(module.exports, value)).toEqual([
      "prot: is not a known key; did you mean port?",
      "seats: should be an integer",
    ]);
  });

  test.each([true, false])("JTD, with allErrors %s", (allErrors) => {
    const validate = new AjvJtd({ allErrors }).compile({
      definitions: { bytes: { elements: { type: "uint8" } } },
      properties: {
        at: { type: "timestamp" },
        bytes: { ref: "bytes" },
        ok: { type: "timestamp" },
        shape: {
          discriminator: "kind",
          mapping: { circle: { properties: {} }, square: { properties: {} } },
          nullable: true,
        },
      },
    });
    expect(say(validate, { at: "x", bytes: [300, 1.5], ok: new Date(), shape: { kind: "cirlce" } })).toEqual([
      "at: should be a date and time, such as 2030-01-31T09:30:00Z",
      "bytes[0]: should be at most 255",
      "bytes[1]: should be an integer",
      'shape.kind: should be one of: "circle", "square"; did you mean "circle"?',
    ]);
  });

  test("JTD's errors alone say nothing false", () => {
    const validate = new AjvJtd({ allErrors: true }).compile({
      properties: { n: { type: "uint8" }, shape: { discriminator: "kind", mapping: { circle: { properties: {} } } } },
    });
    validate({ n: 300, shape: { kind: "x" } });
    expect(read(validate.errors)).toEqual(["n: should be a uint8", "shape.kind: is not one of the known tags"]);
  });

  test("Ajv 6's errors are not read", () => {
    const validate = new Ajv6().compile({ properties: { a: { type: "string" } } });
    validate({ a: 1 });
    expect(explainError(validate.errors)).toBeUndefined();
  });
});

test.each([
  ["a bare Effect schema", E.String, "Schema.toStandardSchemaV1(schema)"],
  ["a function of Ajv 6", new Ajv6().compile({}), "jsonSchema(validate.schema)"],
  ["a promise", Promise.resolve(), "await it"],
  ["an object of TypeBox schemas", { port: Type.Number() }, "plain object of schemas"],
  ["another library's schema", new (class Codec {})(), "registerAdapter"],
  ["a JSON Schema", { type: "string" }, "jsonSchema(schema)"],
])("the refusal of %s names the way in", (_, schema, words) => {
  expect(() => explainData(schema, 1)).toThrow(words);
});
