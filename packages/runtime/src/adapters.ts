import { ajvAdapter, readAjvError } from "@expounder/adapter-ajv";
import { readStandardError, standardAdapter, typeBoxAdapter } from "@expounder/adapter-standard";
import { readZodError, zodAdapter } from "@expounder/adapter-zod";
import type { Adapter } from "@expounder/model";
import { isPlain } from "@expounder/values";
import { isConverter, predicateAdapter } from "./predicate-adapter.js";
import { givenAdapter, registered } from "./registered-adapters.js";

// Some releases of TypeBox are Standard Schemas too, whose issues tell less.
const builtIn = [zodAdapter, ajvAdapter, typeBoxAdapter, standardAdapter] as readonly Adapter[];

/** The user's adapters, latest first, and then ours. */
export function allAdapters(): readonly Adapter[] {
  return registered.length === 0 ? builtIn : [...registered, ...builtIn];
}

/** An adapter's `readError`. Ours are kept apart, so that a bundle which reads no errors leaves them out. */
export function readerOf(adapter: Adapter): Adapter["readError"] {
  const ours = [readZodError, readAjvError, undefined, readStandardError][builtIn.indexOf(adapter)];
  return (ours as Adapter["readError"]) ?? adapter.readError?.bind(adapter);
}

/** The adapter for what is surely a schema. A plain function is one only where a schema was asked for. */
export function findAdapter(schema: unknown): Adapter | undefined {
  return givenAdapter(schema) ?? builtIn.find((adapter) => adapter.accepts(schema));
}

/** Throws a `TypeError` that says what to pass. It never quotes the argument, which may be the value. */
export function adapterFor(schema: unknown): Adapter {
  const adapter = findAdapter(schema);
  if (adapter) return adapter;
  // A schema of Effect and a validator of Ajv 6 are functions too, and would make poor predicates.
  if (predicateAdapter.accepts(schema) && !["ast", "schema"].some((key) => key in (schema as object)))
    return predicateAdapter as Adapter;
  const wanted = "Expected a schema: zod, TypeBox, a function that Ajv compiled, a spec, or any Standard Schema";
  throw new TypeError(`${wanted}. ${adviceFor(schema)}`);
}

function adviceFor(schema: unknown): string {
  if (isConverter(schema)) return "This function converts a value: use a schema of its type, such as z.string().";
  const order = "The schema comes first, then the value.";
  if (Object(schema) !== schema) return `Got ${schema === null ? "null" : typeof schema}. ${order}`;
  const has = (key: string): boolean => key in (schema as object);
  if (has("ast")) return "For Effect, pass Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema)).";
  if (has("$_root") || has("__isYupSchema__")) return "It takes Joi 18 or Yup 1.7, which follow Standard Schema.";
  if (has("compile")) return "This looks like an Ajv instance: pass ajv.compile(schema).";
  if (has("then")) return "This is a promise: await it first.";
  if (typeof schema === "function") {
    return 'This is not from Ajv 8: pass jsonSchema(validate.schema) from "expounder/ajv".';
  }
  if (Object.values(schema as object).some(findAdapter))
    return "This is a plain object of schemas: wrap it, as in z.object({ ... }).";
  if (!isPlain(schema as object)) return `For another validator, see registerAdapter. ${order}`;
  return `For a JSON Schema, pass jsonSchema(schema) from "expounder/ajv". ${order}`;
}
