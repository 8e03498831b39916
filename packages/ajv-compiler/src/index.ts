import { FIRST_ERROR } from "@expounder/adapter-ajv";
import { compilePattern } from "@expounder/json-schema";
import { expoundStr } from "@expounder/runtime";
import { isObject, isRecord } from "@expounder/values";
import { Ajv, type AnySchema, type Options, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import draft6 from "ajv/dist/refs/json-schema-draft-06.json" with { type: "json" };
import AjvDraft4 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { keepGuards } from "./guards.js";

/** The drafts of JSON Schema that `jsonSchema` compiles. */
export type Draft = "4" | "6" | "7" | "2019-09" | "2020-12";

/** Ajv's own options, and which draft to assume. */
export interface JsonSchemaOptions extends Options {
  /** For a schema whose `$schema` names no draft. Default: the draft that its keywords belong to, else 7. */
  readonly draft?: Draft;
}

/** The address by which Ajv knows each draft's meta-schema. */
export const META_SCHEMAS: Readonly<Record<Draft, string>> = {
  "4": "http://json-schema.org/draft-04/schema#",
  "6": "http://json-schema.org/draft-06/schema#",
  "7": "http://json-schema.org/draft-07/schema#",
  "2019-09": "https://json-schema.org/draft/2019-09/schema",
  "2020-12": "https://json-schema.org/draft/2020-12/schema",
};

/** The draft that a schema is written in. */
export function draftOf(schema: unknown, assumed?: Draft): Draft {
  const address = isObject(schema) && typeof schema.$schema === "string" ? schema.$schema : "";
  const named = address.match(/draft[-/]0?(\d{4}-\d\d|\d+)/)?.[1];
  if (named !== undefined) {
    if (Object.hasOwn(META_SCHEMAS, named)) return named as Draft;
    throw new TypeError(`JSON Schema draft ${named} is not supported. Use draft 4, 6, 7, 2019-09 or 2020-12.`);
  }
  if (assumed) return assumed;
  const text = JSON.stringify(schema);
  if (/"exclusiveM(in|ax)imum":(true|false)/.test(text)) return "4";
  const isRecent =
    /"(prefixItems|unevaluated(Items|Properties)|dependent(Required|Schemas)|m(in|ax)Contains|\$dynamicRef|\$recursiveRef)":/;
  if (!isRecent.test(text)) return "7";
  return /"items":\[|"\$recursiveRef":/.test(text) ? "2019-09" : "2020-12";
}

const tolerantPatterns = Object.assign((pattern: string) => compilePattern(pattern), { code: "new RegExp" });

/** An Ajv for one draft that takes what real schemas hold. */
export function createAjv(draft: Draft, options: Options = {}): Ajv {
  const { schemas, formats, ...rest } = options;
  const Class = { "4": AjvDraft4.default, "6": Ajv, "7": Ajv, "2019-09": Ajv2019, "2020-12": Ajv2020 }[draft];
  const code = { regExp: tolerantPatterns, ...options.code };
  const ajv = new Class({ allErrors: true, strict: false, logger: false, ...rest, code }) as Ajv;
  if (draft === "6") ajv.addMetaSchema(draft6);
  // Later drafts gave up `id`, and Ajv refuses it there, but real schemas still carry it.
  if (draft !== "4") ajv.removeKeyword("id");
  keepGuards(ajv);
  addFormats.default(ajv);
  for (const [name, format] of Object.entries(formats ?? {})) if (format) ajv.addFormat(name, format);
  const named = Array.isArray(schemas)
    ? schemas.map((schema) => [undefined, schema] as const)
    : Object.entries(schemas ?? {});
  for (const [key, schema] of named) if (schema !== undefined) ajv.addSchema(withMetaSchema(schema, draft), key);
  return ajv;
}

/** Ajv knows each meta-schema by one spelling of its address only. */
export function withMetaSchema(schema: unknown, draft: Draft): AnySchema {
  const isOff = isObject(schema) && schema.$schema !== undefined && schema.$schema !== META_SCHEMAS[draft];
  return (isOff ? { ...schema, $schema: META_SCHEMAS[draft] } : schema) as AnySchema;
}

/**
 * Compiles a JSON Schema of any draft, with formats, into a validator that every call takes.
 *
 * @example
 * const config = jsonSchema<{ port: number }>({ type: "object", required: ["port"] });
 * ensure(config, JSON.parse(text)).port;
 */
export function jsonSchema<T = unknown>(
  schema: object | boolean,
  options: JsonSchemaOptions = {},
): ValidateFunction<T> {
  if (typeof schema !== "boolean" && !isRecord(schema)) {
    throw new TypeError("jsonSchema() takes a JSON Schema: an object or a boolean. Parse the text of one first.");
  }
  const { draft: assumed, ...ajvOptions } = options;
  if (assumed !== undefined && !Object.hasOwn(META_SCHEMAS, assumed)) {
    throw new TypeError('The option draft should be one of: "4", "6", "7", "2019-09", "2020-12".');
  }
  const draft = draftOf(schema, assumed);
  const ajv = createAjv(draft, ajvOptions);
  try {
    const validate = ajv.compile<T>(withMetaSchema(schema, draft)) as ValidateFunction<T>;
    let twin: unknown;
    const firstError = (): unknown => (twin ??= jsonSchema(schema, { ...options, allErrors: false }));
    return options.allErrors === undefined
      ? Object.defineProperty(validate, FIRST_ERROR, { value: firstError })
      : validate;
  } catch (cause) {
    const meta = ajv.errors?.length ? ajv.getSchema(META_SCHEMAS[draft]) : undefined;
    if (!meta) throw cause;
    const report = expoundStr(meta, withMetaSchema(schema, draft), {
      label: "the schema",
      printSpecs: false,
      theme: "none",
    });
    throw new TypeError(`This JSON Schema is not valid.\n\n${report}`);
  }
}
