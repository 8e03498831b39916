import { ensureSource } from "expounder/source";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("ensureSource gives the schema's output, and an array of it for JSON Lines", () => {
  const schema = z.object({ port: z.string().transform(Number) });
  expectTypeOf(ensureSource(schema, "", { file: "a.yaml" })).toEqualTypeOf<{ port: number }>();
  expectTypeOf(ensureSource(schema, "", { file: "a.jsonl" })).toEqualTypeOf<{ port: number }[]>();
});
