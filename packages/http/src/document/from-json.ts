import { isDataReference, isSchemaObject, mapAt, type SchemaDocument, typesOf } from "@expounder/json-schema";
import type { Definitions } from "./definitions.js";
import { combined, LOST, mapChildren, type Node, withLoss } from "./node.js";

/** What ties a schema to its own file or its own validator. */
const LOCAL =
  /^(\$(schema|id|defs|anchor|dynamic\w+|recursive\w+|ref|vocabulary|async)|id|definitions|errorMessage|nullable|sensitive)$/;

/** A JSON Schema of any draft as 2020-12, with its references followed. */
export function fromJson(root: unknown, document: SchemaDocument, definitions: Definitions<unknown>): Node {
  const define = (schema: unknown): Node => {
    if (!isSchemaObject(schema)) return schema === false ? { not: {} } : {};
    // Early releases of zod 4 leave a root's name in `id`.
    const name =
      document.nameOf(schema) ?? (typeof schema.id === "string" && /^\w+$/.test(schema.id) ? schema.id : undefined);
    return definitions.nodeFor(schema, name, () => convert(schema));
  };
  const convert = (schema: Node): Node => {
    const own = withoutEmptyParts(mapChildren(upgraded(schema), convert));
    const targets = document
      .targets(schema)
      .map((target) =>
        target === undefined ? withLoss({}, `the reference ${schema.$ref} leads nowhere`) : define(target),
      );
    return targets.length === 0 ? own : combined([...targets, own]);
  };
  return define(root);
}

/** A custom check leaves a part that says nothing, which would turn a plain type into an `allOf`. */
function withoutEmptyParts(node: Node): Node {
  const { allOf, ...own } = node;
  const isEmpty = (part: Node): boolean => Object.keys(part).every((keyword) => keyword === LOST);
  if (!Array.isArray(allOf) || !allOf.some(isEmpty)) return node;
  const stated = allOf.filter((part) => !isEmpty(part));
  const isAlone = stated.length === 0 || (stated.length === 1 && !own.properties && !("additionalProperties" in own));
  return combined([...(isAlone ? stated : [{ allOf: stated }]), own, ...allOf.filter(isEmpty)]);
}

function upgraded(schema: Node): Node {
  const node: Record<string, unknown> = Object.fromEntries(
    Object.entries(schema).filter(([keyword]) => !LOCAL.test(keyword)),
  );
  if (schema.nullable === true) node.type = typesOf(schema);
  if (Array.isArray(node.items)) Object.assign(node, { prefixItems: node.items, items: node.additionalItems });
  for (const [key, needs] of Object.entries(mapAt(schema, "dependencies") ?? {})) {
    const keyword = Array.isArray(needs) ? "dependentRequired" : "dependentSchemas";
    node[keyword] = { ...mapAt(node, keyword), [key]: needs };
  }
  for (const [bound, exclusive] of [
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ] as const) {
    if (node[exclusive] === true) Object.assign(node, { [exclusive]: node[bound], [bound]: undefined });
    if (node[exclusive] === false) node[exclusive] = undefined;
    // zod bounds every integer this way, and Swagger UI would offer the bound as an example.
    if (Math.abs(Number(node[bound])) === Number.MAX_SAFE_INTEGER) node[bound] = undefined;
  }
  if (JSON.stringify(node.propertyNames) === '{"type":"string"}') node.propertyNames = undefined;
  if (node.contentEncoding === "binary") node.contentEncoding = undefined;
  // A mapping holds references into the old file.
  if (isSchemaObject(node.discriminator)) node.discriminator = { propertyName: node.discriminator.propertyName };
  Object.assign(node, { additionalItems: undefined, dependencies: undefined });
  for (const keyword of Object.keys(node).filter((each) => isDataReference(node[each]))) {
    Object.assign(node, withLoss(node, `JSON Schema cannot take ${keyword} from the data`), { [keyword]: undefined });
  }
  return node;
}
