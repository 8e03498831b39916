import { listAt, mapAt } from "@expounder/json-schema";
import { groupBy } from "@expounder/values";
import { combined, type Definition, LOST, type Node, opened } from "./node.js";

/** One key of an object schema, to be documented by itself. */
export interface Property {
  readonly name: string;
  readonly required: boolean;
  readonly schema: Node;
}

const ACROSS_KEYS = ["if", "not", "dependentRequired", "dependentSchemas", "minProperties", "maxProperties"];

/** An object schema's keys, through references, `allOf` and unions. What ties keys together is lost on the way. */
export function propertiesOf(
  node: Node,
  lose: (message: string) => void,
  above: readonly Definition[] = [],
): Property[] {
  if (node.$ref && above.includes(node.$ref)) return [];
  const inner = (part: unknown): Property[] =>
    propertiesOf(part as Node, lose, node.$ref ? [...above, node.$ref] : above);
  const schema = opened(node);
  for (const loss of listAt(schema, LOST) ?? []) lose(String(loss));
  for (const keyword of ACROSS_KEYS.filter((each) => each in schema))
    lose(`separate parameters cannot express ${keyword}`);
  if (schema.patternProperties || Object.keys(mapAt(schema, "additionalProperties") ?? {}).length > 0) {
    lose("parameters must be named, so the rule for other names is left out");
  }
  const required = (listAt(schema, "required") ?? []) as string[];
  const found = [
    ...Object.entries(mapAt(schema, "properties") ?? {}).map(([name, field]) => ({
      name,
      required: false,
      schema: field as Node,
    })),
    ...required.map((name) => ({ name, required: true, schema: {} })),
    ...(listAt(schema, "allOf") ?? []).flatMap(inner),
  ];
  const branches = (listAt(schema, "anyOf") ?? listAt(schema, "oneOf") ?? []).map(inner);
  if (branches.filter((branch) => branch.length > 0).length > 1) {
    lose("separate parameters cannot express a union, so those of all its branches are listed");
  }
  for (const [name, versions] of groupBy(branches.flat(), (property) => property.name)) {
    const isRequired = versions.length === branches.length && versions.every((version) => version.required);
    const schemas = distinct(versions.map((version) => version.schema));
    found.push({ name, required: isRequired, schema: schemas.length > 1 ? { anyOf: schemas } : (schemas[0] as Node) });
  }
  return mergeProperties(found);
}

/** Each name once, with all that is asked of it. */
export function mergeProperties(properties: readonly Property[]): Property[] {
  return [...groupBy(properties, ({ name }) => name)].map(([name, versions]) => ({
    name,
    required: versions.some(({ required }) => required),
    schema: combined(distinct(versions.map(({ schema }) => schema).filter((schema) => Object.keys(schema).length > 0))),
  }));
}

function distinct(nodes: readonly Node[]): Node[] {
  const textOf = (node: Node): string =>
    JSON.stringify(node, (key, value) =>
      key === "$ref" ? value.name : typeof value === "bigint" ? String(value) : value,
    );
  return [...groupBy(nodes, textOf).values()].map(([first]) => first as Node);
}

/** The branches of a schema that are not `null`. */
export function branchesOf(node: Node): Node[] {
  const schema = opened(node);
  const union = (listAt(schema, "anyOf") ?? listAt(schema, "oneOf")) as Node[] | undefined;
  return (union?.map(opened) ?? [schema]).filter(({ type }) => type !== "null");
}

export function allowsType(node: Node, type: string): boolean {
  return branchesOf(node).some((branch) => [branch.type].flat().includes(type));
}
