import { isObject } from "@expounder/values";

export function isZod3(schema: unknown): schema is { readonly _def: Readonly<Record<string, unknown>> } {
  return isObject(schema) && !("_zod" in schema) && isObject(schema._def) && typeof schema.safeParse === "function";
}

/** zod 3's `.describe()` copies a definition and keeps no link to it, but the copy shares these parts. */
export function sharedPartOf({
  effect,
  checks,
  shape,
  optionsMap,
}: Readonly<Record<string, unknown>>): object | undefined {
  return (effect ?? checks ?? shape ?? optionsMap) as object | undefined;
}

/** What a message for a schema of zod 3 belongs to, so that its described copies inherit it. */
export function zod3Identity(target: object): object | undefined {
  return isZod3(target) && target._def.description === undefined ? sharedPartOf(target._def) : undefined;
}
