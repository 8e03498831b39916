import { isObject } from "@expounder/values";

export function isAjvFunction(schema: unknown): schema is { readonly schema: unknown } {
  return typeof schema === "function" && "schemaEnv" in schema && "schema" in schema;
}

/** What a message for a compiled function belongs to: its schema. */
export function ajvIdentity(target: object): object | undefined {
  return isAjvFunction(target) && isObject(target.schema) ? target.schema : undefined;
}
