import { listAt } from "@expounder/json-schema";
import type { Json } from "./components.js";

const KNOWN =
  /^(\$ref|format|title|description|default|multipleOf|(exclusiveM|m)(in|ax)imum|m(in|ax)(Length|Items|Properties)|pattern|uniqueItems|required|enum|additionalProperties|type|items|allOf|properties|readOnly|xml|externalDocs|example|x-.*)$/;

type Lose = (message: string) => void;

/** Swagger 2.0 has a part of JSON Schema draft 4. A keyword that it lacks is reported, and kept as `x-keyword`. */
export function swaggerSchema(given: Json, lose: Lose): Json {
  const { const: constant, examples, $comment: _comment, ...schema } = withoutNull(withoutUnion(given), lose);
  if (constant !== undefined) schema.enum = [constant];
  if (Array.isArray(examples)) {
    schema.example ??= examples[0];
    if (examples.length > 1) schema.examples = examples;
  }
  for (const [bound, exclusive, tighter] of [
    ["minimum", "exclusiveMinimum", Math.max],
    ["maximum", "exclusiveMaximum", Math.min],
  ] as const) {
    const limit = schema[exclusive];
    if (typeof limit !== "number") continue;
    schema[bound] = tighter(limit, (schema[bound] as number | undefined) ?? limit);
    schema[exclusive] = schema[bound] === limit || undefined;
  }
  if (schema.contentEncoding === "base64") Object.assign(schema, { format: "byte", contentEncoding: undefined });
  if (listAt(schema, "required")?.length === 0) schema.required = undefined;
  // Beside `prefixItems`, `items` speaks only of the rest.
  if (schema.prefixItems) Object.assign(schema, { "x-items": schema.items, items: undefined });
  if (schema.items === false) schema.maxItems = 0;
  if (schema.type === "array" && typeof schema.items !== "object") schema.items = {};
  // With its patterns gone, a closed object would refuse the keys that match them.
  if (schema.patternProperties)
    Object.assign(schema, { "x-additionalProperties": schema.additionalProperties, additionalProperties: undefined });

  const entries = Object.entries(schema).flatMap(([keyword, value]): [string, unknown][] => {
    if (value === undefined) return [];
    if (KNOWN.test(keyword) && !(keyword === "type" && Array.isArray(value))) return [[keyword, value]];
    lose(`Swagger 2.0 has no ${keyword === "type" ? "list of types" : keyword}`);
    return [[`x-${keyword}`, value]];
  });
  const { $ref, ...siblings } = Object.fromEntries(entries);
  if (!$ref) return siblings;
  // Whatever stands beside a `$ref` is ignored.
  return entries.length > 1 ? { ...siblings, allOf: [{ $ref }, ...(listAt(siblings, "allOf") ?? [])] } : { $ref };
}

/** A union with `null` or of constants needs no `anyOf`. Of any other, the type that all branches share is kept. */
function withoutUnion(schema: Json): Json {
  const keyword = schema.anyOf ? "anyOf" : "oneOf";
  const { [keyword]: union, ...rest } = schema;
  if (!Array.isArray(union)) return schema;
  const branches = (union as Json[]).filter((branch) => branch.type !== "null");
  const own = branches.length < union.length ? { ...rest, nullable: true } : rest;
  const [first = {}] = branches;
  const shared = branches.every(({ type }) => type === first.type) ? { type: first.type } : {};
  if (branches.length === 1)
    return Object.keys(first).some((key) => key in rest) ? { ...own, allOf: [first] } : { ...first, ...own };
  const isConstants = branches.every(
    (branch) => branch.enum && Object.keys(branch).every((key) => /^(type|enum)$/.test(key)),
  );
  return {
    ...shared,
    ...own,
    ...(isConstants ? { enum: [...new Set(branches.flatMap((branch) => branch.enum))] } : { [keyword]: branches }),
  };
}

function withoutNull({ nullable, ...schema }: Json, lose: Lose): Json {
  const types = listAt(schema, "type")?.filter((type) => type !== "null");
  const isNullable = nullable === true || (types && types.length < (schema.type as unknown[]).length);
  if (isNullable) lose("Swagger 2.0 has no null, so this is marked x-nullable");
  return {
    ...schema,
    ...(types && { type: types.length > 1 ? types : types[0] }),
    ...(isNullable && { "x-nullable": true }),
  };
}
