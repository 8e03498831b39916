import { merge } from "../contract/merge.js";
import { bodyOf } from "../contract/parts.js";
import type { Routes } from "../contract/route.js";
import { isForm } from "../request/media-type.js";
import { chooseRoutes } from "./choose-routes.js";
import { Components, type Json, type Warn } from "./components.js";
import { type ApiInfo, warnerFor } from "./info.js";
import type { Node } from "./node.js";
import type { Answer, Examples, Operation, Parameter } from "./operation.js";
import { operationOf } from "./operations.js";
import { type ApiDocument, commonFields, filled, pathsOf } from "./paths.js";
import { propertiesOf } from "./properties.js";
import { swaggerInfo, swaggerSecurity } from "./swagger-info.js";
import { swaggerParameter } from "./swagger-parameter.js";
import { swaggerSchema } from "./swagger-schema.js";

interface Writer {
  readonly components: Components;
  readonly warn: Warn;
}

/**
 * A Swagger 2.0 document, as plain JSON data. It can say less than OpenAPI 3.1: see `info.onWarning`.
 *
 * @example
 * swagger(routes, { title: "Shop", version: "1.0", onWarning: ({ where, message }) => log(where, message) });
 */
export function swagger(routes: Routes, info: ApiInfo): ApiDocument {
  const warn = warnerFor("swagger", info);
  const components = new Components("#/definitions/", swaggerSchema, warn);
  const operations = chooseRoutes(routes, info, warn)
    .map((route) => operationOf(route, warn))
    .filter(({ name }) => !name.startsWith("TRACE") || warn(name, "Swagger 2.0 has no TRACE"));
  const paths = pathsOf(operations, (operation) => {
    const { route, name } = operation;
    if (route.openapi && !route.swagger) warn(name, "raw OpenAPI is left out: give the field swagger too");
    const json = { ...operationJson(operation, { components, warn }), security: swaggerSecurity(route.security, info) };
    return merge(json, route.swagger);
  });
  const whole = swaggerInfo(info, warn);
  return components.finish(
    (schemas) => merge({ swagger: "2.0", ...whole, paths, definitions: filled(schemas) }, info.swagger) as ApiDocument,
  );
}

function operationJson(operation: Operation, writer: Writer): Json {
  const { route, name, parameters, responses } = operation;
  const body = bodyJson(operation, writer);
  const answers = responses.map((answer) => {
    const where = `${name}, response ${answer.status}`;
    const isRange = answer.status.endsWith("XX");
    if (isRange) writer.warn(where, "Swagger 2.0 has no ranges of statuses");
    const declared = bodyOf(route.responses?.[answer.status] ?? null).content.values();
    if (new Set(declared).size > 1) writer.warn(where, "Swagger 2.0 has one schema a response, so the first is used");
    return [isRange ? `x-${answer.status}` : answer.status, answerJson(answer, where, writer)] as const;
  });
  const hasStatus = answers.some(([status]) => !status.startsWith("x-"));
  return {
    ...commonFields(route),
    consumes: filled(body.types),
    produces: filled([...new Set(responses.flatMap(({ content }) => [...content.keys()]))]),
    parameters: filled([
      ...parameters.map((each) => parameterJson(each, each.in, `${name}, ${each.in}`, writer)),
      ...body.parameters,
    ]),
    responses: { ...Object.fromEntries(answers), ...(!hasStatus && { default: { description: "Any response" } }) },
  };
}

/** Swagger has room for one example, and no name for it. */
function firstExample(examples: Examples, where: string, { warn }: Writer): unknown {
  const [first, other] = Object.values(examples);
  if (other) warn(where, "Swagger 2.0 has no named examples, so the first is used");
  return first?.value;
}

function parameterJson(parameter: Omit<Parameter, "in">, location: string, where: string, writer: Writer): Json {
  const { name, required, schema, examples } = parameter;
  const json = swaggerParameter(name, schema, where, writer.warn);
  json["x-example"] = firstExample(examples, where, writer) ?? json["x-example"];
  if (json.type === "array") json.collectionFormat = location === "query" || location === "formData" ? "multi" : "csv";
  const isFile = [json, json.items as Json | undefined].some((each) => each?.format === "binary");
  if (location !== "formData" || !isFile) return { name, in: location, required, ...json };
  if (json.type === "array" || json.maxLength)
    writer.warn(`${where} at ${name}`, "Swagger 2.0 has one file a field, with no limits");
  return { name, in: location, required, description: json.description, type: "file" };
}

function bodyJson({ route, name, body }: Operation, writer: Writer): { types: string[]; parameters: Json[] } {
  if (!body) return { types: [], parameters: [] };
  const where = `${name}, body`;
  const declared = bodyOf(route.request?.body ?? null).content;
  const [first, node] = [...body.content][0] as [string, Node];
  const types = [...declared.keys()].filter(
    (type) => declared.get(type) === declared.get(first) && isForm(type) === isForm(first),
  );
  const others = [...declared.keys()].filter((type) => !types.includes(type));
  if (others.length > 0) writer.warn(where, `Swagger 2.0 has one body a route, so ${others.join(" and ")} is left out`);
  const example = firstExample(body.examples, where, writer);
  if (isForm(first)) {
    const parameters = propertiesOf(node, (message) => writer.warn(where, message)).map((property) => {
      const examples = { first: { value: (example as Json | undefined)?.[property.name] } };
      return parameterJson({ ...property, examples }, "formData", where, writer);
    });
    return { types, parameters };
  }
  const schema = writer.components.write(example === undefined ? node : { ...node, example }, where);
  return {
    types,
    parameters: [{ name: "body", in: "body", description: body.description, required: body.required, schema }],
  };
}

function answerJson({ description, content, headers, examples }: Answer, where: string, writer: Writer): Json {
  const [[type, node] = []] = content;
  const example = firstExample(examples, where, writer);
  const named = headers.map(({ name, schema }) => [
    name,
    swaggerParameter(name, schema, `${where} headers`, writer.warn),
  ]);
  return {
    description,
    headers: filled(Object.fromEntries(named)),
    schema: node && (node.format === "binary" ? { type: "file" } : writer.components.write(node, where)),
    examples: type && example !== undefined ? { [type]: example } : undefined,
  };
}
