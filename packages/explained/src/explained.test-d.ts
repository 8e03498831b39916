import { explained, type Fix } from "expounder";
import { explained as explainedZod } from "expounder/zod";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";

test("a copy has the type of its schema", () => {
  const [current, old, small] = [z.object({ a: z.int() }), z3.string().transform(Number), mini.string()];
  expectTypeOf(explainedZod(current)).toEqualTypeOf(current);
  expectTypeOf(explainedZod(old)).toEqualTypeOf(old);
  expectTypeOf(explainedZod(small)).toEqualTypeOf(small);
  const other = v.object({ a: v.number() });
  expectTypeOf(explained(other)).toEqualTypeOf(other);
  explained(other, { repair: true, onRepair: (fixes) => expectTypeOf(fixes).toEqualTypeOf<readonly Fix[]>() });
  // @ts-expect-error: a report in an error has no colours
  explained(other, { theme: "light" });
});
