import { isSchemaObject, type SchemaObject } from "@expounder/json-schema";
import type { Path } from "@expounder/values";

/** Keywords that hold schemas under names. */
export const MAPS: ReadonlySet<string> = new Set(
  "properties patternProperties dependencies dependentSchemas definitions $defs".split(" "),
);

/** Keywords that hold a schema, or a list of them. */
export const HOLDERS: ReadonlySet<string> = new Set(
  `allOf anyOf oneOf not if then else items prefixItems additionalItems unevaluatedItems contains
  additionalProperties unevaluatedProperties propertyNames`.split(/\s+/),
);

/** The schemas directly inside a schema, each with the steps to it. */
export function* subschemasOf(schema: SchemaObject): Generator<readonly [Path, unknown]> {
  for (const [keyword, value] of Object.entries(schema)) {
    if (MAPS.has(keyword) && isSchemaObject(value)) {
      for (const [name, member] of Object.entries(value)) yield [[keyword, name], member];
    } else if (HOLDERS.has(keyword) && Array.isArray(value)) {
      for (const [index, member] of value.entries()) yield [[keyword, index], member];
    } else if (HOLDERS.has(keyword)) yield [[keyword], value];
  }
}
