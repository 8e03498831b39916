import { ajvAdapter } from "@expounder/adapter-ajv";
import { standardAdapter } from "@expounder/adapter-standard";
import { zodAdapter } from "@expounder/adapter-zod";
import type { Adapter } from "@expounder/model";
import { isObject } from "@expounder/values";
import { isConverter, predicateAdapter } from "./predicate-adapter.js";
import { givenAdapter, registered } from "./registered-adapters.js";

const builtIn = [zodAdapter, ajvAdapter, standardAdapter] as readonly Adapter[];

/** The user's adapters, latest first, and then ours. */
export function allAdapters(): readonly Adapter[] {
  return registered.length === 0 ? builtIn : [...registered, ...builtIn];
}

/** The adapter for what is surely a schema. A plain function is one only where a schema was asked for. */
export function findAdapter(schema: unknown): Adapter | undefined {
  return givenAdapter(schema) ?? builtIn.find((adapter) => adapter.accepts(schema));
}

/** Throws a `TypeError` that says what to pass. It never quotes the argument, which may be the value. */
export function adapterFor(schema: unknown): Adapter {
  const adapter = findAdapter(schema);
  if (adapter) return adapter;
  if (predicateAdapter.accepts(schema)) return predicateAdapter as Adapter;
  const wanted = "Expected a schema: a zod schema, a function that Ajv compiled, a spec, or any Standard Schema";
  throw new TypeError(`${wanted}. ${adviceFor(schema)}`);
}

function adviceFor(schema: unknown): string {
  if (isConverter(schema)) return "This function converts a value: use a schema of its type, such as z.string().";
  if (typeof schema === "function") return "This is a function that Ajv 8 did not compile.";
  if (!isObject(schema))
    return `Got ${schema === null ? "null" : typeof schema}. The schema comes first, then the value.`;
  if (typeof schema.compile === "function") return "This looks like an Ajv instance: pass ajv.compile(schema).";
  if (Object.values(schema).some((field) => isObject(field) && "~standard" in field)) {
    return "This is a plain object of schemas: wrap it, as in z.object({ ... }).";
  }
  return 'For a JSON Schema, pass jsonSchema(schema) from "expounder/ajv". The schema comes first, then the value.';
}
