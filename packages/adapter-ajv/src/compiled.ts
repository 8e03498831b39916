import { SchemaDocument, type SchemaObject, shapeReader } from "@expounder/json-schema";
import type { Shape } from "@expounder/model";
import { isObject, weakMemo } from "@expounder/values";
import { fromJtd } from "./jtd.js";

/** One entry of Ajv's `errors`. */
export interface AjvError {
  readonly keyword: string;
  readonly instancePath: string;
  readonly schemaPath?: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly message?: string;
  readonly propertyName?: string;
  readonly schema?: unknown;
  readonly parentSchema?: unknown;
  readonly data?: unknown;
}

/** Ajv's record of a compiled schema. It is the only way from a function to the schemas it refers to. */
interface SchemaEnv {
  readonly schema: unknown;
  readonly baseId: string;
  readonly root: SchemaEnv;
  readonly refs: Readonly<Record<string, unknown>>;
  readonly validate?: unknown;
}

/** A function that Ajv compiled. */
export interface AjvFunction {
  (data: unknown, context?: object): boolean | Promise<unknown>;
  errors?: readonly AjvError[] | null;
  readonly schema: unknown;
  readonly schemaEnv?: SchemaEnv;
  readonly evaluated?: unknown;
  readonly $async?: boolean;
}

/** What a function's options made of it. */
export interface Behaviour {
  /** It lists every error, so a part of the value with none is valid. */
  readonly listsAll: boolean;
  readonly mutates: boolean;
  readonly coerces: "no" | "scalars" | "arrays";
  readonly isJtd: boolean;
}

function isEnv(value: unknown): value is SchemaEnv {
  return isObject(value) && isObject(value.root) && "refs" in value && "schema" in value && "baseId" in value;
}

function reachableEnvs({ schemaEnv }: AjvFunction): Set<SchemaEnv> {
  const envs = new Set(schemaEnv ? [schemaEnv] : []);
  for (const env of envs) {
    envs.add(env.root);
    for (const target of Object.values(env.refs)) if (isEnv(target)) envs.add(target);
  }
  return envs;
}

const WRITES_DATA =
  /delete data|(?<!(?:let|const|var) )\b(?:data\d*(?:\.[\w$]+|\[[^\]]*\])+|parentData\[\w+\]) = |[^ ]data\d* = (?:func|parentData|data\d*[.[])/;
const CALLS_KEYWORD = /\bkeyword\d+\.call\(/;

/**
 * A compiled function does not lead back to its Ajv, so its options are read off its code. When in
 * doubt it counts as mutating, which costs a copy, and as not listing all, which costs a longer walk.
 */
export const behaviourOf: (validate: AjvFunction) => Behaviour = weakMemo((validate: AjvFunction): Behaviour => {
  const functions = new Set([validate, ...[...reachableEnvs(validate)].map((env) => env.validate)]);
  const sources = [...functions].map((fn) => (typeof fn === "function" ? Function.prototype.toString.call(fn) : ""));
  const anyHas = (pattern: RegExp): boolean => sources.some((source) => pattern.test(source));
  const isReadable = validate.schemaEnv !== undefined && /\.errors = /.test(sources[0] ?? "");
  const coerces = anyHas(/let coerced\d/);
  return {
    listsAll: isReadable && !anyHas(/return false;|throw new Error\d*\(\[/),
    mutates: !(isReadable || validate.$async) || coerces || anyHas(WRITES_DATA) || anyHas(CALLS_KEYWORD),
    coerces: !coerces ? "no" : anyHas(/\.length == 1\)|coerced\d+ = \[/) ? "arrays" : "scalars",
    isJtd: anyHas(/schemaPath: ?"(\/[^"]*)?", ?keyword/) && !anyHas(/schemaPath: ?"#/),
  };
});

/** A function's schema, with everything that it refers to. */
export interface CompiledSchema {
  /** What Ajv compiled, which `jsonSchema` may have rewritten. */
  readonly schema: unknown;
  readonly document: SchemaDocument;
  readonly shapeOf: (schema: unknown) => Shape;
  /** Keywords that this Ajv's draft does not know, and so ignores. */
  readonly ignored: ReadonlySet<string>;
}

const SINCE_2019 = [
  "dependentRequired",
  "dependentSchemas",
  "unevaluatedProperties",
  "unevaluatedItems",
  "minContains",
  "maxContains",
];

export const schemaOf: (validate: AjvFunction) => CompiledSchema = weakMemo((validate: AjvFunction): CompiledSchema => {
  const { schemaEnv, evaluated } = validate;
  const { schema: given } = schemaEnv ?? validate;
  const isJtd = schemaEnv !== undefined && behaviourOf(validate).isJtd;
  const schema = isJtd ? fromJtd(given as SchemaObject) : given;
  const document = new SchemaDocument(isJtd ? schema : (schemaEnv?.root.schema ?? schema), schemaEnv?.root.baseId);
  const envs = isJtd ? [] : reachableEnvs(validate);
  for (const { root } of envs) document.add(root.schema, root.baseId);
  for (const { refs } of envs) {
    for (const [uri, target] of Object.entries(refs)) document.link(uri, isEnv(target) ? target.schema : target);
  }
  // Only the classes for 2019-09 and later track what was evaluated.
  const is2019 = isObject(schema) && String(schema.$schema).includes("2019-09");
  const ignored = evaluated === undefined ? [...SINCE_2019, "prefixItems"] : is2019 ? ["prefixItems"] : [];
  return { schema, document, shapeOf: shapeReader(document), ignored: new Set(ignored) };
});
