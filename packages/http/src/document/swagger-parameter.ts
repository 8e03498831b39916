import { listAt } from "@expounder/json-schema";
import { Components, type Json, type Warn } from "./components.js";
import { type Node, opened } from "./node.js";
import { swaggerSchema } from "./swagger-schema.js";

const SIMPLE =
  /^(type|format|items|default|(exclusiveM|m)(in|ax)imum|m(in|ax)(Length|Items)|pattern|uniqueItems|enum|multipleOf)$/;
const DEEPEST = 4;

/** References are not allowed outside a body, so they are opened, as far as lists of lists go. */
function inlined(node: Node, depth: number): Node {
  const { $ref: _circular, ...schema } = opened(node);
  if (schema.type === "object" || depth > DEEPEST) return { type: "object", description: schema.description };
  const inner = (child: unknown): Node => inlined(child as Node, depth + 1);
  const lists = ["anyOf", "oneOf", "allOf", "prefixItems"].map((keyword) => [
    keyword,
    listAt(schema, keyword)?.map(inner),
  ]);
  return {
    ...schema,
    ...Object.fromEntries(lists),
    ...(typeof schema.items === "object" && { items: inner(schema.items) }),
  };
}

function simplified(schema: Json, lose: (message: string) => void): Json {
  const parts = [...((listAt(schema, "allOf") ?? []) as Json[]), schema];
  const entries = parts.flatMap(Object.entries).filter(([keyword]) => SIMPLE.test(keyword));
  const simple: Json = Object.fromEntries(entries);
  if (entries.some(([keyword, value]) => value !== simple[keyword])) lose("Swagger 2.0 has no allOf outside a body");
  if (simple.type === "array") return { ...simple, items: simplified(simple.items as Json, lose) };
  if (/^(string|number|integer|boolean)$/.test(String(simple.type))) return simple;
  if (simple.type !== undefined)
    lose(`Swagger 2.0 has no ${simple.type} outside a body, so this is documented as a string`);
  return { type: "string", enum: listAt(simple, "enum")?.map(String) };
}

/** Outside a body, Swagger 2.0 spreads a few of a schema's keywords over the parameter or header itself. */
export function swaggerParameter(name: string, node: Node, where: string, warn: Warn): Json {
  const schema = new Components("", swaggerSchema, warn).write(inlined(node, 0), where, [name]);
  const simple = simplified(schema, (message) => warn(`${where} at ${name}`, message));
  return { description: schema.description, ...simple, "x-example": schema.example };
}
