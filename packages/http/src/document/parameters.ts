import { looksSecret } from "@expounder/mask";
import { FIELD_PARTS, nameOf, PATH_PARAM, paramNames, schemasOf } from "../contract/parts.js";
import type { Route, RouteExample } from "../contract/route.js";
import type { Warn } from "./components.js";
import { describe } from "./describe.js";
import { type Node, opened } from "./node.js";
import type { Examples, Parameter } from "./operation.js";
import { branchesOf, mergeProperties, type Property, propertiesOf } from "./properties.js";

/** A name for a recursive schema that has none, such as `PostTreesBody`. */
export function titleOf({ operationId, method, path }: Route, part: string): string {
  const words = (operationId ?? `${method.toLowerCase()} ${path.replace(PATH_PARAM, "")}`).match(/[a-z\d]+/gi) ?? [];
  return [...words, part].map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

export function examplesOf({ examples = {} }: Route, pick: (example: RouteExample) => unknown): Examples {
  const entries = Object.entries(examples).map(([name, example]) => {
    const { summary, description } = example;
    return [name, { summary, description, value: pick(example) }] as const;
  });
  return Object.fromEntries(entries.filter(([, { value }]) => value !== undefined));
}

/** What a route takes in its path, query and headers. */
export function parametersOf(route: Route, warn: Warn): Parameter[] {
  return FIELD_PARTS.flatMap(([part, location]) => {
    const lose = (message: string): void => warn(`${nameOf(route)}, ${location}`, message);
    const nodes = schemasOf(route.request?.[part]).map((schema) =>
      describe(schema, "input", titleOf(route, "Parameter")),
    );
    const declared = mergeProperties(nodes.flatMap((node) => propertiesOf(node, lose)));
    const inPath = (name: string): Property => ({
      name,
      required: true,
      schema: declared.find((property) => property.name === name)?.schema ?? { type: "string" },
    });
    return (location === "path" ? paramNames(route.path).map(inPath) : declared).map((property) => ({
      ...withoutCredential(property, lose),
      in: location,
      examples: examplesOf(route, (example) => example[part]?.[property.name]),
    }));
  });
}

/** The one value that an API key should be is the API key. */
function withoutCredential(property: Property, lose: (message: string) => void): Property {
  const isFixed = (branch: Node): boolean =>
    [branch.const, branch.enum, branch.default].flat().some((value) => typeof value === "string");
  if (!looksSecret(property.name) || !branchesOf(property.schema).some(isFixed)) return property;
  lose(`${property.name} looks like a credential, so its values are left out`);
  return { ...property, schema: { type: "string", description: opened(property.schema).description } };
}
