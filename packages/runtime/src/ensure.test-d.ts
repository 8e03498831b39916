import { Ajv, type AsyncValidateFunction } from "ajv";
import { type } from "arktype";
import { assert, defmsg, ensure, ensureAsync, explainData, humanize, wrap, wrapAsync } from "expounder";
import { jsonSchema } from "expounder/ajv";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";

test("ensure gives each validator's output type", () => {
  expectTypeOf(ensure(z.object({ n: z.string().transform(Number) }), {})).toEqualTypeOf<{ n: number }>();
  expectTypeOf(ensure(mini.array(mini.string()), [])).toEqualTypeOf<string[]>();
  expectTypeOf(ensure(z3.object({ n: z3.number().default(1) }), {})).toEqualTypeOf<{ n: number }>();
  expectTypeOf(ensure(new Ajv().compile<{ id: string }>({}), {})).toEqualTypeOf<{ id: string }>();
  expectTypeOf(ensure(jsonSchema<number[]>({}), [])).toEqualTypeOf<number[]>();
  expectTypeOf(ensure(v.object({ on: v.boolean() }), {})).toEqualTypeOf<{ on: boolean }>();
  expectTypeOf(ensure(type("string"), "")).toEqualTypeOf<string>();
});

test("wrap and the async twins keep it", () => {
  expectTypeOf(wrap(z.date())).toEqualTypeOf<(value: unknown) => Date>();
  expectTypeOf(wrapAsync(z.date())).toEqualTypeOf<(value: unknown) => Promise<Date>>();
  expectTypeOf(
    ensureAsync(new Ajv().compile({ $async: true }) as AsyncValidateFunction<string>, ""),
  ).resolves.toEqualTypeOf<string>();
});

test("assert narrows to the input type, since the value is not transformed", () => {
  const value: unknown = "1";
  assert(z.string().transform(Number), value);
  expectTypeOf(value).toEqualTypeOf<string>();
});

test("a problem narrows by its kind", () => {
  const problem = explainData(z.string(), 1)?.problems[0];
  if (problem?.kind === "type") expectTypeOf(problem.expected).toEqualTypeOf<readonly string[]>();
});

test("defmsg returns its schema, and a raw JSON Schema is no schema", () => {
  expectTypeOf(defmsg(z.string(), "text")).toEqualTypeOf<z.ZodString>();
  // @ts-expect-error it has to be compiled first
  ensure({ type: "string" }, "");
});

test("a form's messages can be read by field", () => {
  const messages: string[] | undefined = humanize(explainData(z.any(), 1))?.items?.[0]?.qty;
  expectTypeOf(messages).toExtend<string[] | undefined>();
});
