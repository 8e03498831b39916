import { expoundStr } from "@expounder/runtime";
import { isObject, isRecord } from "@expounder/values";
import type { Ajv, Options, ValidateFunction } from "ajv";
import { compileLinked } from "./compile-linked.js";
import { createAjv, keyed, withMetaSchema } from "./create-ajv.js";
import { type Draft, draftOf, META_SCHEMAS } from "./drafts.js";
import { link } from "./link/link.js";
import type { Linked } from "./link/linked.js";
import { Registry, split } from "./link/registry.js";
import { REFINEMENTS, withRefinements } from "./refinements.js";
import { withTwin } from "./twin.js";

/** Ajv's own options, and which draft to assume. */
export interface JsonSchemaOptions extends Options {
  /** For a schema whose `$schema` names no draft. Default: the draft that its keywords belong to, else 7. */
  readonly draft?: Draft;
}

/** Under these, Ajv must see the schema as it was written, or may change the value while a branch is tried. */
const NEED_AJV_ALONE = [
  "keywords",
  "$data",
  "strict",
  "strictSchema",
  "useDefaults",
  "coerceTypes",
  "removeAdditional",
] as const;
// Relative identifiers need some base to be resolved against. Nothing is ever fetched from it.
const NO_BASE = "https://schema.invalid/";

/** The schema linked, if Ajv would misjudge it as it stands. Any other keeps Ajv's own errors in every detail. */
function mended(schema: unknown, draft: Draft, options: Options): Linked | undefined {
  if (!isObject(schema) || schema.$async || NEED_AJV_ALONE.some((name) => options[name])) return undefined;
  const registry = new Registry();
  const start = registry.add(schema, NO_BASE, draft);
  for (const [index, [key, each]] of keyed(options.schemas).entries()) {
    registry.add(each, split(key ?? `?${index}`, NO_BASE).uri, draft);
  }
  const linked = link(start, registry);
  return linked.isMended && linked.missing.length === 0 ? linked : undefined;
}

/** Runs a step of Ajv's, and explains a schema that it finds to break its meta-schema. */
function explaining<T>(ajv: Ajv, schema: unknown, draft: Draft, step: (schema: never) => T): T {
  const known = withMetaSchema(schema, draft);
  try {
    return step(known as never);
  } catch (cause) {
    const meta = ajv.errors?.length ? ajv.getSchema(META_SCHEMAS[draft]) : undefined;
    if (!meta) throw cause;
    const report = expoundStr(meta, known, { label: "the schema", printSpecs: false, theme: "none" });
    throw new TypeError(`This JSON Schema is not valid.\n\n${report}`);
  }
}

function compile(schema: unknown, draft: Draft, options: Options): ValidateFunction {
  const linked = mended(schema, draft, options);
  if (!linked) {
    const ajv = createAjv(draft, options);
    return explaining(ajv, schema, draft, (known) => ajv.compile(known));
  }
  const others = keyed(options.schemas).map(([, other]) => other);
  for (const each of (options.validateSchema ?? true) === true ? [schema, ...others] : []) {
    const own = draftOf(each, draft);
    const ajv = createAjv(own);
    explaining(ajv, each, own, (known) => ajv.validateSchema(known, true));
  }
  return Object.assign(compileLinked(linked, options), { schema });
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
  const refined = isObject(schema) && "~kind" in schema ? withRefinements(schema) : schema;
  if (refined !== schema) ajvOptions.keywords = [...(ajvOptions.keywords ?? []), REFINEMENTS];
  return withTwin((each) => compile(refined, draftOf(schema, assumed), each), ajvOptions) as ValidateFunction<T>;
}
