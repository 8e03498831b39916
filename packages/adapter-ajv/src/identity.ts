import { isObject, weakMemo } from "@expounder/values";

/** Standalone code has no mark but the names in its errors, which even a minifier keeps. */
const isStandalone = weakMemo((fn: object) => {
  const source = Function.prototype.toString.call(fn);
  return source.includes("instancePath") && /parentDataProperty|schemaPath:/.test(source);
});

export function isAjvFunction(schema: unknown): schema is { readonly schema: unknown } {
  if (typeof schema !== "function") return false;
  return ("schemaEnv" in schema && "schema" in schema) || (!("~standard" in schema) && isStandalone(schema));
}

/** What a message for a compiled function belongs to: its schema. */
export function ajvIdentity(target: object): object | undefined {
  return isAjvFunction(target) && isObject(target.schema) ? target.schema : undefined;
}
