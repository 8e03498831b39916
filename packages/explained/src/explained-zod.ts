import { isZod3, isZod4 } from "@expounder/adapter-zod";
import type { Schema } from "@expounder/runtime";
import { checked, type ExplainedOptions } from "./options.js";
import { explainedZod3 } from "./zod3.js";
import { explainedZod4 } from "./zod4.js";

/**
 * A copy of a zod schema whose errors carry one issue for each problem, with the fix in its message.
 * Unlike the one in `"expounder"`, this brings no other validator's adapter into a bundle.
 *
 * @example
 * const Signup = explained(z.object({ email: z.email() }));
 */
export function explainedZod<S extends Schema>(schema: S, options?: ExplainedOptions): S {
  if (isZod4(schema)) return explainedZod4(schema, checked(options)) as S;
  if (isZod3(schema)) return explainedZod3(schema, checked(options)) as S;
  throw new TypeError(
    'explained() from "expounder/zod" takes a zod schema, such as z.object({ ... }). For any other Standard Schema, import it from "expounder".',
  );
}
