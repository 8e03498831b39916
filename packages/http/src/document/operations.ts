/** Routes as both formats see them: every part resolved to JSON Schema, in neither format's words yet. */

import { mapAt } from "@expounder/json-schema";
import { adapterFor, type Schema, verdictOf } from "@expounder/runtime";
import { type Body, bodyOf, nameOf, PATH_PARAM } from "../contract/parts.js";
import type { Route, RouteExample } from "../contract/route.js";
import { statusPhrase } from "../reply/status-phrases.js";
import { MULTIPART } from "../request/media-type.js";
import type { Warn } from "./components.js";
import { describe } from "./describe.js";
import { LOST, type Node, opened, type Side, WRITTEN_AS } from "./node.js";
import type { Answer, Content, Operation } from "./operation.js";
import { examplesOf, parametersOf, titleOf } from "./parameters.js";
import { problemResponses } from "./problem-responses.js";
import { propertiesOf } from "./properties.js";

export function operationOf(route: Route, warn: Warn): Operation {
  const { request = {}, responses = {} } = route;
  const name = nameOf(route);
  const body = request.body && bodyOf(request.body);
  const answers = Object.entries(responses).map(([status, response]): Answer => {
    const declared = bodyOf(response);
    const lose = (message: string): void => warn(`${name}, response ${status} headers`, message);
    return {
      ...contentOf(route, declared, "output", (example) => example.responses?.[status]),
      status,
      description: declared.description ?? statusPhrase(status),
      headers: declared.headers
        ? propertiesOf(describe(declared.headers, "output", titleOf(route, "Header")), lose)
        : [],
    };
  });
  return {
    route,
    name,
    path: route.path.replace(PATH_PARAM, "{$1}"),
    parameters: parametersOf(route, warn),
    body: body && {
      ...contentOf(route, body, "input", (example) => example.body),
      required: ![...body.content.values()].slice(0, 1).some(takesNothing),
    },
    responses: [...answers, ...problemResponses(route)],
  };
}

function takesNothing(schema: Schema): boolean {
  try {
    return verdictOf(adapterFor(schema), schema, undefined, "openApi", true).valid;
  } catch {
    // An asynchronous schema cannot be asked.
    return false;
  }
}

function contentOf(route: Route, body: Body, side: Side, pick: (example: RouteExample) => unknown): Content {
  const entries = [...body.content].map(([type, schema]) => {
    const node = describe(schema, side, titleOf(route, side === "input" ? "Body" : "Response"));
    return [type, type === MULTIPART ? withFiles(node) : node] as const;
  });
  return {
    description: body.description,
    content: new Map(entries),
    examples: { ...examplesOf(route, pick), ...body.examples },
  };
}

/** To OpenAPI, a part with no type is a file, which is all that zod 3's `instanceof(File)` can tell. Swagger UI needs it said. */
function withFiles(node: Node): Node {
  const asFile = (field: Node): Node => {
    if (field.type === "array" && field.items) return { ...field, items: asFile(field.items as Node) };
    const { [LOST]: _losses, ...rest } = field;
    const isUntyped = Object.keys(rest).every((keyword) => /^(description|title|contentMediaType)$/.test(keyword));
    return isUntyped ? { ...field, ...WRITTEN_AS.get("file") } : field;
  };
  const schema = opened(node);
  const fields = Object.entries(mapAt(schema, "properties") ?? {}) as [string, Node][];
  if (fields.every(([, field]) => (field.items ? asFile(field).items === field.items : asFile(field) === field)))
    return node;
  return { ...schema, properties: Object.fromEntries(fields.map(([name, field]) => [name, asFile(field)])) };
}
