import { arbitrary, checkFn, sample, stub, withGen } from "expounder/gen";
import * as s from "expounder/spec";
import fc from "fast-check";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("values have the schema's input type", () => {
  expectTypeOf(arbitrary(s.collOf(s.int))).toEqualTypeOf<fc.Arbitrary<number[]>>();
  expectTypeOf(sample(z.string().transform(Number))).toEqualTypeOf<string[]>();
  expectTypeOf(sample({ type: "string" })).toEqualTypeOf<unknown[]>();
});

test("a generator must make what the spec takes", () => {
  expectTypeOf(withGen(s.int, (library) => library.nat())).toEqualTypeOf<s.Spec<number>>();
  // @ts-expect-error strings are not numbers
  withGen(s.int, fc.string());
});

test("stubs and results", () => {
  const half = s.fdef((n: number) => n / 2, { args: [s.int] });
  expectTypeOf(stub(half)).toEqualTypeOf<typeof half>();
  expectTypeOf(stub(s.fspec({ args: [s.int], ret: s.string }))).toEqualTypeOf<(n: number) => string>();
  const result = checkFn(half);
  if (result.status === "failed") expectTypeOf(result.args).toEqualTypeOf<readonly unknown[]>();
});
