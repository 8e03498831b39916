import type { LazyShape, Rule, Shape } from "@expounder/model";
import { isObject, weakMemo } from "@expounder/values";
import { valibotRule, valibotType } from "./valibot-rules.js";

/** Valibot's schemas and actions are plain, documented data. */
export type ValibotSchema = Readonly<Record<string, unknown>>;

const lazy =
  (schema: unknown): LazyShape =>
  () =>
    isObject(schema) ? valibotShape(schema) : {};
const lazyAll = (schemas: unknown): LazyShape[] | undefined => (Array.isArray(schemas) ? schemas.map(lazy) : undefined);
const isOptional = (schema: unknown): boolean =>
  isObject(schema) && /^(optional|exact_optional|nullish)$/.test(String(schema.type));
const RULES = /^(range|size|multiple-of|format|pattern|substring)$/;

export const valibotShape: (schema: ValibotSchema) => Shape = weakMemo((schema: ValibotSchema): Shape => {
  const type = String(schema.type);
  const pipe = (Array.isArray(schema.pipe) ? schema.pipe : []) as ValibotSchema[];
  const changeAt = pipe.findIndex((action) => action.type === "transform");
  const actions = changeAt < 0 ? pipe : pipe.slice(0, changeAt);
  const noted = (field: string): unknown => pipe.findLast((action) => action.type === field)?.[field];
  const meta = (noted("metadata") ?? {}) as ValibotSchema;
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  const typeName = actions.some((action) => action.type === "integer") ? "integer" : valibotType(type);
  const entries = isObject(schema.entries) ? Object.entries(schema.entries) : undefined;
  const isNullable = type === "nullable" || type === "nullish";
  const isUnion = type === "union" || type === "variant";
  const isList = typeName === "array" || type === "set";
  const inner =
    type === "lazy"
      ? () => lazy((schema.getter as (input: unknown) => unknown)(undefined))()
      : schema.wrapped && lazy(schema.wrapped);
  const fallback = schema.default;
  const member = schema.item ?? schema.rest ?? schema.value;
  return {
    name: text(meta.id) ?? text(noted("title")),
    description: text(noted("description")),
    sensitive: meta.sensitive === true,
    identities: [schema],
    closed: type === "strict_object",
    refined: type === "custom" || pipe.some((action) => /check/.test(String(action.type))),
    output: changeAt < 0 ? undefined : lazy(pipe.slice(changeAt).findLast((action) => action.kind === "schema")),
    default: fallback === undefined ? undefined : () => (typeof fallback === "function" ? fallback() : fallback),
    types: type === "never" ? [] : typeName === undefined || isUnion ? undefined : [typeName],
    values:
      type === "literal"
        ? [schema.literal]
        : type === "picklist" || type === "enum"
          ? (schema.options as unknown[])
          : undefined,
    rules: actions
      .map((action) => valibotRule(String(action.type), action.requirement, type === "string"))
      .filter((fact): fact is Rule => fact !== undefined && RULES.test(fact.kind)),
    fields: entries && new Map(entries.map(([key, field]) => [key, lazy(field)])),
    required: entries?.filter(([, field]) => !isOptional(field)).map(([key]) => key),
    rest: member && !isList ? lazy(member) : undefined,
    prefix: lazyAll(schema.items),
    items: member && isList ? lazy(member) : undefined,
    allOf:
      type === "intersect" ? lazyAll(schema.options) : inner && !isNullable ? [once(inner as LazyShape)] : undefined,
    unions: isUnion ? [lazyAll(schema.options) ?? []] : isNullable ? [[inner as LazyShape, () => NULL]] : undefined,
  };
});

const NULL: Shape = { types: ["null"] };

/** A lazy schema's getter may build a new schema each time, or need an input that we do not have. */
function once(make: LazyShape): LazyShape {
  let shape: Shape | undefined;
  return () => {
    try {
      shape ??= make();
    } catch {
      shape = {};
    }
    return shape;
  };
}
