import type { Rule } from "@expounder/model";
import { isObject, isRecord } from "@expounder/values";

/** A JSON Schema that is not a boolean. Keywords are read with care, since any may be malformed. */
export type SchemaObject = Readonly<Record<string, unknown>>;

export function isSchemaObject(value: unknown): value is SchemaObject {
  return isRecord(value);
}

/** Under this key, a schema that was rewritten for Ajv holds the one that its author wrote. */
export const WRITTEN = "~expounder.written";

/** Under this key, a rewritten schema tells whether its `contains` evaluates the items that match. To Ajv alone, it evaluates all. */
export const EVALUATES_MATCHES = "~expounder.evaluates";

export const asWritten = (schema: SchemaObject): SchemaObject => mapAt(schema, WRITTEN) ?? schema;

export function listAt(schema: SchemaObject, keyword: string): readonly unknown[] | undefined {
  const value = schema[keyword];
  return Array.isArray(value) ? value : undefined;
}

export function mapAt(schema: SchemaObject, keyword: string): SchemaObject | undefined {
  const value = schema[keyword];
  return isSchemaObject(value) ? value : undefined;
}

/** Ajv's way to take a keyword's value from the data. */
export function isDataReference(value: unknown): value is { $data: string } {
  return isObject(value) && typeof value.$data === "string";
}

/** The types that a schema states, with OpenAPI's `nullable`. */
export function typesOf(schema: SchemaObject): string[] | undefined {
  const { type, nullable } = schema;
  if (typeof type !== "string" && !Array.isArray(type)) return undefined;
  return [...new Set<string>([type, nullable === true ? "null" : []].flat())];
}

/** The fixed values that a schema states. */
export function valuesOf(schema: SchemaObject): readonly unknown[] | undefined {
  return schema.const !== undefined && !isDataReference(schema.const) ? [schema.const] : listAt(schema, "enum");
}

const SIZES = [
  ["minLength", "min", "characters"],
  ["maxLength", "max", "characters"],
  ["minItems", "min", "items"],
  ["maxItems", "max", "items"],
  ["minProperties", "min", "keys"],
  ["maxProperties", "max", "keys"],
] as const;

/** The rule that a size keyword states. */
export function sizeRule(keyword: string, limit: number): Rule | undefined {
  const size = SIZES.find(([name]) => name === keyword);
  return size && { kind: "size", bound: size[1], limit, unit: size[2] };
}

/** A schema's bounds, format and pattern, each with the keyword under which Ajv reports it. */
export function rulesOf(schema: SchemaObject): [keyword: string, rule: Rule][] {
  const rules: [string, Rule][] = [];
  for (const [keyword, exclusiveKeyword, bound] of [
    ["minimum", "exclusiveMinimum", "min"],
    ["maximum", "exclusiveMaximum", "max"],
  ] as const) {
    const [limit, exclusive] = [schema[keyword], schema[exclusiveKeyword]];
    // In draft 4 the exclusive keyword is a flag on the other.
    if (typeof limit === "number")
      rules.push([keyword, { kind: "range", bound, limit, inclusive: exclusive !== true }]);
    if (typeof exclusive === "number") {
      rules.push([exclusiveKeyword, { kind: "range", bound, limit: exclusive, inclusive: false }]);
    }
  }
  for (const [keyword, bound, unit] of SIZES) {
    const limit = schema[keyword];
    if (typeof limit !== "number" || (bound === "min" && limit === 0)) continue;
    const isExact = schema[keyword.replace(/^m../, bound === "min" ? "max" : "min")] === limit;
    rules.push([keyword, { kind: "size", bound: isExact ? "exact" : bound, limit, unit }]);
  }
  const { multipleOf, format, pattern } = schema;
  if (typeof multipleOf === "number") rules.push(["multipleOf", { kind: "multiple-of", divisor: multipleOf }]);
  if (typeof format === "string") rules.push(["format", formatRule(format)]);
  if (typeof pattern === "string") rules.push(["pattern", { kind: "pattern", pattern }]);
  return rules;
}

export function formatRule(format: string): Rule {
  return { kind: "format", format: format === "uri" ? "url" : format };
}

/** A schema's pattern, read as Unicode where it can be. Many real ones are valid only without the `u` flag. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

/** A JSON Pointer's steps. */
export function pointerSteps(pointer: string): string[] {
  if (pointer === "") return [];
  const steps = pointer.lastIndexOf("/") === 0 ? [pointer.slice(1)] : pointer.split("/").slice(1);
  return pointer.includes("~") ? steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~")) : steps;
}
