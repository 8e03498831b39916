import { certainParts, constantsOf, type LazyShape, type Shape } from "@expounder/model";
import { weakMemo } from "@expounder/values";
import type { Dialect, Structure, ZodSchema } from "./dialect.js";
import { isZod3 } from "./identity.js";
import { zod3 } from "./zod3.js";
import { functionsOf, isZod4, zod4 } from "./zod4.js";

export const isSchema = (part: unknown): part is ZodSchema => isZod4(part) || isZod3(part);

export function dialectOf(schema: ZodSchema): Dialect {
  if (isZod4(schema)) return zod4;
  if ("_def" in schema) return zod3;
  throw new TypeError(
    "A zod schema can hold only zod schemas. Build the outer one with s.keys() or s.collOf(), or name a generator for that part in overrides.",
  );
}

export const structureOf: (schema: ZodSchema) => Structure = weakMemo((schema: ZodSchema) =>
  dialectOf(schema).structure(schema),
);

export const NULL_SHAPE: Shape = { types: ["null"] };

function lazy(schema: ZodSchema): LazyShape {
  return () => shapeOf(schema);
}

export const shapeOf: (schema: ZodSchema) => Shape = weakMemo(
  (schema: ZodSchema): Shape => Object.assign({}, dialectOf(schema).traits(schema), partsOf(structureOf(schema))),
);

function partsOf(built: Structure): Shape {
  switch (built.type) {
    case "leaf":
      return {};
    case "wrapper":
      return { allOf: [lazy(built.inner)] };
    case "nullable":
      return { unions: [[lazy(built.inner), () => NULL_SHAPE]] };
    case "object": {
      const entries = Reflect.ownKeys(built.fields).map((key) => [key, built.fields[key] as ZodSchema] as const);
      return objectParts(entries, true, built.rest);
    }
    case "array":
      return {
        prefix: built.prefix.length > 0 ? built.prefix.map(lazy) : undefined,
        items: built.items && lazy(built.items),
      };
    case "record": {
      const keys = constantsOf(shapeOf(built.key));
      if (keys)
        return objectParts(
          keys.map((key) => [typeof key === "number" ? String(key) : key, built.value]),
          built.exhaustive,
        );
      const rule = certainParts(shapeOf(built.key)).flatMap((part) => part.rules ?? [])[0];
      if (!built.loose || rule?.kind !== "pattern") return { rest: lazy(built.value) };
      return { patternFields: [[new RegExp(rule.pattern, rule.flags?.replace(/[gy]/g, "")), lazy(built.value)]] };
    }
    case "map":
      return { rest: lazy(built.value) };
    case "set":
      return { items: lazy(built.value) };
    case "union":
      return { unions: [built.options.map(lazy)] };
    case "intersection":
      return { allOf: built.parts.map(lazy) };
    case "pipe": {
      // After a step that takes anything, it is the second half that says what to write.
      const first = shapeOf(built.first);
      const isOpen = structureOf(built.first).type === "leaf" && !first.types && !first.values;
      const [main, other] = isOpen ? [built.second, built.first] : [built.first, built.second];
      return {
        allOf: [lazy(main)],
        sometimes: [lazy(other)],
        preprocessed: isOpen && callsUser(built.first),
        output: lazy(built.second),
      };
    }
  }
}

function objectParts(entries: readonly (readonly [unknown, ZodSchema])[], needsAll = false, rest?: ZodSchema): Shape {
  return {
    fields: new Map(entries.map(([key, field]) => [key, lazy(field)])),
    required: needsAll ? entries.filter(([, field]) => !dialectOf(field).isOptional(field)).map(([key]) => key) : [],
    rest: rest && lazy(rest),
  };
}

/** The length of a tuple that has no rest and no optional end. */
export function fixedLength({ prefix, items }: Shape): number | undefined {
  const last = items ? undefined : prefix?.at(-1)?.().identities?.find(isSchema);
  return last && !dialectOf(last).isOptional(last) ? prefix?.length : undefined;
}

function childrenOf(built: Structure): ZodSchema[] {
  if (built.type === "object") return [...Object.values(built.fields), ...(built.rest ? [built.rest] : [])];
  return Object.values(built)
    .flat()
    .filter((part) => typeof part === "object");
}

function anyPart(top: ZodSchema, test: (schema: ZodSchema) => boolean): boolean {
  const seen = new Set([top]);
  for (const schema of seen) {
    // A lazy schema can make new ones for ever.
    if (test(schema) || seen.size > 10_000) return true;
    for (const child of childrenOf(structureOf(schema))) seen.add(child);
  }
  return false;
}

/** Whether running a schema can call a function of the user's. */
export const callsUser: (schema: ZodSchema) => boolean = weakMemo((top: ZodSchema) =>
  anyPart(top, (schema) => dialectOf(schema).callsUser(schema)),
);

/** Whether a schema of zod 4 holds a function that is declared `async`. */
export function isSurelyAsync(top: ZodSchema): boolean {
  return anyPart(top, (schema) => functionsOf(schema).some((fn) => fn?.constructor.name === "AsyncFunction"));
}
