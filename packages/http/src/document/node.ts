/** JSON Schema 2020-12 on its way into a document: references are objects, and losses are noted in place. */
import { ANY_INDEX, ANY_KEY, isRecord, type Path } from "@expounder/values";

export type Side = "input" | "output";

export interface Node {
  readonly [keyword: string]: unknown;
  readonly $ref?: Definition;
}

/** A named or recursive schema. `schema` is filled in last, since it may lead back here. */
export interface Definition {
  readonly name: string;
  readonly side: Side;
  schema: Node;
}

/** Notes what a schema asks and JSON Schema cannot say. It is a string key so that a validator's converter keeps it. */
export const LOST = "x-expounder-lost";

export const LOSSES = {
  check: "JSON Schema cannot express a custom check",
  transform: "what a transform gives is unknown, so this is documented as anything",
  type: (name: string): string => `JSON Schema has no type for ${name}, so this is documented as anything`,
} as const;

export function withLoss(node: Node, loss: string): Node {
  return { ...node, [LOST]: [...((node[LOST] as string[] | undefined) ?? []), loss] };
}

/** The types that JSON lacks, as they are written in a URL, a form or a response. */
export const WRITTEN_AS: ReadonlyMap<string, Node> = new Map<string, Node>([
  ...["date", "Date"].map((type) => [type, { type: "string", format: "date-time" }] as const),
  ...["file", "File", "Blob", "Uint8Array", "Buffer"].map(
    (type) => [type, { type: "string", format: "binary" }] as const,
  ),
  ["bigint", { type: "integer" }],
]);

const ONE = new Map<string, Path>([
  ...["items", "contains", "unevaluatedItems", "additionalItems"].map((name) => [name, [ANY_INDEX]] as [string, Path]),
  ...["additionalProperties", "unevaluatedProperties"].map((name) => [name, [ANY_KEY]] as [string, Path]),
  ...["not", "if", "then", "else", "propertyNames", "contentSchema"].map((name) => [name, []] as [string, Path]),
]);
const LISTS = new Set(["allOf", "anyOf", "oneOf", "prefixItems"]);
const MAPS = new Set(["properties", "patternProperties", "dependentSchemas"]);

/** A node with each schema directly inside it changed. `steps` lead from the node's value to that schema's. */
export function mapChildren(node: Node, change: (child: Node, steps: Path) => unknown): Record<string, unknown> {
  const member = (child: unknown, steps: Path): unknown =>
    change(child === false ? { not: {} } : isRecord(child) ? child : {}, steps);
  const entries = Object.entries(node).map(([keyword, value]) => {
    const steps = ONE.get(keyword);
    if (steps && isRecord(value)) return [keyword, change(value, steps)];
    if (LISTS.has(keyword) && Array.isArray(value)) {
      return [keyword, value.map((child, index) => member(child, keyword === "prefixItems" ? [index] : []))];
    }
    if (!MAPS.has(keyword) || !isRecord(value)) return [keyword, value];
    const stepsTo = (key: string): Path =>
      keyword === "properties" ? [key] : keyword === "patternProperties" ? [ANY_KEY] : [];
    return [
      keyword,
      Object.fromEntries(Object.entries(value).map(([key, child]) => [key, member(child, stepsTo(key))])),
    ];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A node with the definitions that it refers to spread into it. */
export function opened(node: Node): Node {
  const seen = new Set<Definition>();
  let result = node;
  while (result.$ref && !seen.has(result.$ref)) {
    const { $ref, ...own } = result;
    seen.add($ref as Definition);
    result = combined([($ref as Definition).schema, own]);
  }
  return result;
}

const ANNOTATIONS = new Set(["description", "title", "default", "examples", "deprecated"]);

/** One node for several that all apply, without `allOf` where they do not clash. Later annotations win. */
export function combined(nodes: readonly Node[]): Node {
  const keywords = nodes
    .flatMap((node) => Object.keys(node))
    .filter((keyword) => !ANNOTATIONS.has(keyword) && keyword !== LOST);
  if (new Set(keywords).size < keywords.length) return { allOf: nodes };
  const losses = nodes.flatMap((node) => (node[LOST] as string[] | undefined) ?? []);
  return Object.assign({}, ...nodes, losses.length > 0 ? { [LOST]: losses } : {});
}
