import { Type as Old } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import { ensure } from "expounder";
import { Type } from "typebox";
import { Compile } from "typebox/compile";
import { expectTypeOf, test } from "vitest";

test("TypeBox's schemas bring their types", () => {
  const [current, old] = [Type.Object({ port: Type.Number() }), Old.Object({ port: Old.Number() })];
  expectTypeOf(ensure(current, {})).toEqualTypeOf<{ port: number }>();
  expectTypeOf(ensure(Compile(current), {})).toEqualTypeOf<{ port: number }>();
  expectTypeOf(ensure(old, {})).toEqualTypeOf<{ port: number }>();
  expectTypeOf(ensure(TypeCompiler.Compile(old), {})).toEqualTypeOf<{ port: number }>();
});
