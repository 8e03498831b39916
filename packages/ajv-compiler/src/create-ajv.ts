import { compilePattern } from "@expounder/json-schema";
import { isObject } from "@expounder/values";
import { Ajv, type AnySchema, type Options } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import draft6 from "ajv/dist/refs/json-schema-draft-06.json" with { type: "json" };
import AjvDraft4 from "ajv-draft-04";
import { type Draft, META_SCHEMAS } from "./drafts.js";
import { keepGuards } from "./guards.js";
import { correctKeywords } from "./keywords/corrections.js";
import { addAllFormats } from "./keywords/formats.js";

const tolerantPatterns = Object.assign((pattern: string) => compilePattern(pattern), { code: "new RegExp" });

/** An Ajv for one draft that takes what real schemas hold. `extend` adds keywords, before they are corrected and guarded. */
export function createAjv(draft: Draft, options: Options = {}, extend?: (ajv: Ajv) => void): Ajv {
  const { schemas, formats, ...rest } = options;
  const Class = { "4": AjvDraft4.default, "6": Ajv, "7": Ajv, "2019-09": Ajv2019, "2020-12": Ajv2020 }[draft];
  const code = { regExp: tolerantPatterns, ...options.code };
  const ajv = new Class({ allErrors: true, strict: false, logger: false, ...rest, code }) as Ajv;
  if (draft === "6") ajv.addMetaSchema(draft6);
  // Later drafts gave up `id`, and Ajv refuses it there, but real schemas still carry it.
  if (draft !== "4") ajv.removeKeyword("id");
  extend?.(ajv);
  correctKeywords(ajv);
  keepGuards(ajv);
  addAllFormats(ajv);
  for (const [name, format] of Object.entries(formats ?? {})) if (format) ajv.addFormat(name, format);
  for (const [key, schema] of keyed(schemas)) ajv.addSchema(withMetaSchema(schema, draft), key);
  return ajv;
}

/** Ajv knows each meta-schema by one spelling of its address only. */
export function withMetaSchema(schema: unknown, draft: Draft): AnySchema {
  const isOff = isObject(schema) && schema.$schema !== undefined && schema.$schema !== META_SCHEMAS[draft];
  return (isOff ? { ...schema, $schema: META_SCHEMAS[draft] } : schema) as AnySchema;
}

/** The option `schemas`, each with its key if it has one. */
export function keyed(schemas: Options["schemas"]): (readonly [string | undefined, AnySchema])[] {
  const all = Array.isArray(schemas)
    ? schemas.map((schema) => [undefined, schema] as const)
    : Object.entries(schemas ?? {});
  return all.flatMap(([key, schema]) => (schema === undefined ? [] : [[key, schema] as const]));
}
