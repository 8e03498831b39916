import { merge } from "../contract/merge.js";
import type { Routes } from "../contract/route.js";
import { isForm, MULTIPART } from "../request/media-type.js";
import { chooseRoutes } from "./choose-routes.js";
import { Components, type Json, type Warn } from "./components.js";
import { type ApiInfo, warnerFor } from "./info.js";
import { type Node, opened } from "./node.js";
import type { Content, Operation, Parameter } from "./operation.js";
import { operationOf } from "./operations.js";
import { type ApiDocument, commonFields, filled, pathsOf } from "./paths.js";
import { allowsType, branchesOf, propertiesOf } from "./properties.js";

/**
 * An OpenAPI 3.1 document, as plain JSON data.
 *
 * @example
 * writeFileSync("openapi.json", JSON.stringify(openApi(routes, { title: "Shop", version: "1.0" })));
 */
export function openApi(routes: Routes, info: ApiInfo): ApiDocument {
  const warn = warnerFor("openApi", info);
  const components = new Components("#/components/schemas/", (schema) => schema, warn);
  const operations = chooseRoutes(routes, info, warn).map((route) => operationOf(route, warn));
  const paths = pathsOf(operations, (operation) =>
    merge(operationJson(operation, components, warn), operation.route.openapi),
  );
  const {
    title,
    version,
    summary,
    description,
    termsOfService,
    contact,
    license,
    servers,
    tags,
    security,
    securitySchemes,
  } = info;
  return components.finish((schemas) => {
    const document = {
      openapi: "3.1.0",
      info: { title, version, summary, description, termsOfService, contact, license },
      servers,
      tags,
      security,
      paths,
      components: { schemas: filled(schemas), securitySchemes },
    };
    return merge(document, info.openapi) as ApiDocument;
  });
}

function operationJson(
  { route, name, parameters, body, responses }: Operation,
  components: Components,
  warn: Warn,
): Json {
  const contentJson = ({ content, examples }: Content, where: string): Json | undefined => {
    const entries = [...content].map(([type, schema]) => [
      type,
      {
        schema: components.write(schema, where),
        encoding: isForm(type) ? encodingOf(schema, type) : undefined,
        examples: filled(examples),
      },
    ]);
    return filled(Object.fromEntries(entries));
  };
  const answers = responses.map((answer) => {
    const where = `${name}, response ${answer.status}`;
    const headers = answer.headers.map(({ name: header, required, schema }) => [
      header,
      {
        description: opened(schema).description,
        required,
        schema: components.write(schema, `${where} headers`, [header]),
      },
    ]);
    return [
      answer.status,
      {
        description: answer.description,
        headers: filled(Object.fromEntries(headers)),
        content: contentJson(answer, where),
      },
    ];
  });
  return {
    ...commonFields(route),
    parameters: filled(
      parameters.map((parameter) => parameterJson(parameter, `${name}, ${parameter.in}`, components, warn)),
    ),
    requestBody: body && {
      description: body.description,
      required: body.required,
      content: contentJson(body, `${name}, body`),
    },
    responses: filled(Object.fromEntries(answers)),
  };
}

function parameterJson(parameter: Parameter, where: string, components: Components, warn: Warn): Json {
  const { name, required, schema, examples } = parameter;
  if (parameter.in === "header" && /^(accept|content-type|authorization)$/i.test(name)) {
    warn(
      where,
      `OpenAPI's tools ignore a parameter named ${name}: use ${/^au/i.test(name) ? "security" : "content"} to document it`,
    );
  }
  const { description, deprecated } = opened(schema);
  const isDeep = parameter.in === "query" && allowsType(schema, "object");
  return {
    name,
    in: parameter.in,
    description,
    required,
    deprecated,
    ...(isDeep && { style: "deepObject", explode: true }),
    schema: components.write(schema, where, [name]),
    examples: filled(examples),
  };
}

/** Lists are sent as repeated keys. Swagger UI would join them with commas in a multipart body, unless told. */
function encodingOf(form: Node, type: string): Json | undefined {
  const entries = propertiesOf(form, () => undefined).flatMap(({ name, schema }): [string, Json][] => {
    const items = branchesOf(schema).flatMap((branch) => (branch.items ? [opened(branch.items as Node)] : []));
    const contentType = (items[0] ?? opened(schema)).contentMediaType;
    if (type === MULTIPART && contentType) return [[name, { contentType }]];
    if (items.some((item) => item.format !== "binary")) return [[name, { style: "form", explode: true }]];
    return type !== MULTIPART && allowsType(schema, "object") ? [[name, { style: "deepObject", explode: true }]] : [];
  });
  return filled(Object.fromEntries(entries));
}
