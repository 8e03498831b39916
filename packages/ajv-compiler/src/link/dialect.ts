import { isSchemaObject, listAt, mapAt, type SchemaObject } from "@expounder/json-schema";
import { exactAt, noteExact, writeKey } from "@expounder/values";
import { type Draft, isRecent } from "../drafts.js";
import { HOLDERS, MAPS } from "./subschemas.js";

/** A schema that is being written. */
export type Copy = Record<string, unknown>;

/** What names or holds schemas has done its work once references are resolved. */
const SPENT = /^(id|definitions|\$(id|schema|defs|vocabulary|anchor|(dynamic|recursive)(Anchor|Ref)))$/;
export const SINCE_2019: RegExp =
  /^(dependent(Required|Schemas)|unevaluated(Items|Properties)|m(in|ax)Contains|prefixItems)$/;
/** Other keywords that hold objects are unknown ones, in which Ajv would find names that clash. */
const HOLDS_DATA = /^(const|default|dependentRequired|discriminator|errorMessage)$/;

function applies(keyword: string, value: unknown, draft: Draft): boolean {
  if (SPENT.test(keyword)) return false;
  if (SINCE_2019.test(keyword)) return keyword === "prefixItems" ? draft === "2020-12" : isRecent(draft);
  return !isSchemaObject(value) || MAPS.has(keyword) || HOLDERS.has(keyword) || HOLDS_DATA.test(keyword);
}

/**
 * Fills a shallow copy with only the keywords that the schema's draft knows, so that one Ajv can run schemas
 * of all drafts. Drafts 4 and 6 keep the keywords of 7, on which published schemas count.
 */
export function inOneDialect(schema: SchemaObject, draft: Draft, copy: Copy): void {
  const put = (keyword: string, from: string): void => {
    writeKey(copy, keyword, schema[from]);
    if (typeof schema[from] === "number") noteExact(copy, keyword, exactAt(schema, from));
  };
  for (const [keyword, value] of Object.entries(schema)) if (applies(keyword, value, draft)) put(keyword, keyword);
  for (const [bound, flag] of Object.entries({ minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" })) {
    if (typeof schema[flag] !== "boolean") continue;
    delete copy[flag];
    if (schema[flag] === false || schema[bound] === undefined) continue;
    put(flag, bound);
    delete copy[bound];
  }
  // An `if` with no branch still evaluates keys and items.
  if (copy.if !== undefined && copy.else === undefined) copy.then ??= true;
}

/** Ajv passes over a key named `__proto__`, but not over a pattern or a condition for it. Tells if it was there. */
export function mendProtoKey(copy: Copy): boolean {
  const [field, needed] = ["properties", "dependencies"].map(
    (keyword) => Object.getOwnPropertyDescriptor(mapAt(copy, keyword) ?? {}, "__proto__")?.value,
  );
  if (field !== undefined) copy.patternProperties = { ...mapAt(copy, "patternProperties"), "^__proto__$": field };
  if (needed !== undefined) {
    const then = Array.isArray(needed) ? { required: needed } : needed;
    copy.allOf = [...(listAt(copy, "allOf") ?? []), { if: { type: "object", required: ["__proto__"] }, then }];
  }
  return field !== undefined || needed !== undefined;
}
