import { zodAdapter } from "@expounder/adapter-zod";
import { adapterFor, type Schema } from "@expounder/runtime";
import { explainedZod } from "./explained-zod.js";
import { checked, type ExplainedOptions } from "./options.js";
import { explainedStandard } from "./standard.js";

/**
 * A copy of a schema, for a library that validates by itself. It has the same type, verdicts, output
 * and JSON Schema. Its errors carry one issue for each problem, with the fix in its message.
 *
 * @example
 * const create = t.procedure.input(explained(z.object({ email: z.email() })));
 */
export function explained<S extends Schema>(schema: S, options?: ExplainedOptions): S {
  if (zodAdapter.accepts(schema)) return explainedZod(schema, options);
  const adapter = adapterFor(schema);
  if ("~standard" in schema) return explainedStandard(schema, adapter, checked(options)) as S;
  throw new TypeError(
    "explained() takes zod or a Standard Schema, which libraries know how to call. For any other schema, give them a function: wrap(schema).",
  );
}
