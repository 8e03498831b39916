import type { LazyShape, Shape } from "@expounder/model";
import { cached } from "@expounder/values";
import type { SchemaDocument } from "./document.js";
import { asWritten, isSchemaObject, listAt, mapAt, rulesOf, type SchemaObject, typesOf, valuesOf } from "./keywords.js";

const ANYTHING: Shape = {};
const NOTHING: Shape = { types: [] };

/** Gives the shape of any schema in a document. */
export function shapeReader(document: SchemaDocument): (schema: unknown) => Shape {
  const shapes = new Map<SchemaObject, Shape>();
  const read = (schema: unknown): Shape => {
    if (!isSchemaObject(schema)) return schema === false ? NOTHING : ANYTHING;
    return cached(shapes, schema, () => toShape(schema, document, (part) => () => read(part)));
  };
  return read;
}

function toShape(schema: SchemaObject, document: SchemaDocument, lazy: (schema: unknown) => LazyShape): Shape {
  const { items, description, title } = schema;
  const deprecation = schema.deprecationMessage ?? schema.deprecated;
  const written = asWritten(schema);
  const prefix = listAt(schema, "prefixItems") ?? listAt(schema, "items");
  const otherItems = (Array.isArray(items) ? schema.additionalItems : items) ?? schema.unevaluatedItems;
  const rest = schema.additionalProperties ?? schema.unevaluatedProperties;
  const properties = mapAt(schema, "properties");
  const patterns = Object.entries(mapAt(schema, "patternProperties") ?? {}).flatMap(([source, field]) => {
    const pattern = document.pattern(source);
    return pattern ? [[pattern, lazy(field)] as const] : [];
  });
  const dependents = ["dependencies", "dependentSchemas"].flatMap((keyword) =>
    Object.values(mapAt(schema, keyword) ?? {}),
  );
  const unions = [listAt(schema, "anyOf"), listAt(schema, "oneOf")].filter((union) => union !== undefined);
  return {
    name: document.nameOf(schema),
    description: typeof description === "string" ? description : undefined,
    deprecated: typeof deprecation === "string" ? deprecation : deprecation === true,
    sensitive: schema.writeOnly === true || schema.format === "password" || schema.sensitive === true,
    identities: [written, ...[written.$id, title].filter((name) => typeof name === "string")],
    types: typesOf(schema),
    values: valuesOf(schema),
    rules: rulesOf(schema)
      .map(([, rule]) => rule)
      .filter((rule) => rule.kind !== "range" || Math.abs(Number(rule.limit)) !== Number.MAX_SAFE_INTEGER),
    fields: properties && new Map(Object.entries(properties).map(([key, field]) => [key, lazy(field)])),
    required: listAt(schema, "required"),
    patternFields: patterns.length > 0 ? patterns : undefined,
    rest: isSchemaObject(rest) ? lazy(rest) : undefined,
    closed: rest === false,
    refined: "~refine" in schema,
    default: "default" in schema ? () => schema.default : undefined,
    prefix: prefix?.map(lazy),
    items: isSchemaObject(otherItems) ? lazy(otherItems) : undefined,
    allOf: [...document.targets(schema), ...(listAt(schema, "allOf") ?? [])].map(lazy),
    unions: unions.map((union) => union.map(lazy)),
    condition:
      schema.if === undefined
        ? undefined
        : { test: lazy(schema.if), ifFits: lazy(schema.then), otherwise: lazy(schema.else) },
    sometimes: [schema.then, schema.else, ...dependents].filter(isSchemaObject).map(lazy),
  };
}
