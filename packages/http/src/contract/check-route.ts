import { certainParts } from "@expounder/model";
import { adapterFor, findAdapter } from "@expounder/runtime";
import { isObject, isRecord, literal, nearestSpelling } from "@expounder/values";
import { ANYTHING, type Check, checkFields, FLAG, RECORD, SECURITY, TEXT, TEXTS } from "./field-checks.js";
import { nameOf, paramNames, schemasOf, shapeFor } from "./parts.js";
import type { Route, RouteDefaults } from "./route.js";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE"];
const STATUS = /^([1-5](\d\d|XX)|default)$/;
const MEDIA_TYPE = /^[\w.+*-]+\/[\w.+*-]+$/;

export const DEFAULTS: Readonly<Record<keyof RouteDefaults, Check>> = {
  request: RECORD,
  responses: RECORD,
  tags: TEXTS,
  security: SECURITY,
  deprecated: FLAG,
  hidden: FLAG,
  apis: TEXTS,
  openapi: RECORD,
  swagger: RECORD,
};

const ROUTE: Readonly<Record<keyof Route, Check>> = {
  method: [(value) => METHODS.includes(String(value).toUpperCase()), `one of ${METHODS.join(", ")}`],
  path: [
    (value) => typeof value === "string" && /^\/(?!.*\/\{\w+\})(?!\{\w+\})\S*$/.test(value),
    'written like "/shops/:shop"',
  ],
  summary: TEXT,
  description: TEXT,
  operationId: TEXT,
  examples: RECORD,
  ...DEFAULTS,
};

const REQUEST = { params: ANYTHING, query: ANYTHING, headers: ANYTHING, body: ANYTHING };
const PAYLOAD = { description: TEXT, schema: ANYTHING, content: RECORD, examples: RECORD };
const ABOUT = { summary: TEXT, description: TEXT };
const ROUTE_EXAMPLE = { ...ABOUT, params: RECORD, query: RECORD, headers: RECORD, body: ANYTHING, responses: RECORD };

/** Throws a `TypeError` that names the route and the first thing wrong with it. */
export function checkRoute(route: Route): void {
  if (!isRecord(route) || route.method === undefined || route.path === undefined) {
    throw new TypeError('A route needs a method and a path, as in route({ method: "GET", path: "/shops/:shop" }).');
  }
  const name = nameOf(route);
  checkFields(name, route, ROUTE);
  checkSchemas(name, route);
  if (route.request?.body !== undefined && /^(GET|HEAD|TRACE) /.test(name)) {
    throw new TypeError(`${name}: this method takes no body. Use request.query, or another method.`);
  }
  for (const [key, example] of Object.entries(route.examples ?? {})) {
    checkFields(`${name}, examples.${key}`, example, ROUTE_EXAMPLE);
  }
}

/** A route may name the parameters of a prefix that it gets later, so this waits until it is used. */
export function checkFinishedRoute(route: Route): void {
  checkRoute(route);
  const names = paramNames(route.path);
  const parts = schemasOf(route.request?.params).flatMap((schema) => certainParts(shapeFor(schema)));
  const stray = parts.flatMap((part) => part.required ?? []).find((key) => !names.includes(String(key)));
  if (stray === undefined) return;
  const meant = nearestSpelling(stray, names)?.meant;
  const hint = meant ? ` Did you mean ${meant}?` : "";
  throw new TypeError(`${nameOf(route)}: request.params needs ${literal(stray)}, which is not in the path.${hint}`);
}

export function checkSchemas(name: string, { request = {}, responses = {} }: RouteDefaults): void {
  checkFields(`${name}, request`, request, REQUEST);
  for (const part of ["params", "query", "headers"] as const) {
    for (const schema of schemasOf(request[part])) checkFieldsSchema(`${name}, request.${part}`, schema);
  }
  if (request.body !== undefined) {
    const where = `${name}, request.body`;
    if (checkPayload(where, request.body, PAYLOAD) === 0) throw new TypeError(`${where} needs a schema or content.`);
  }
  for (const [status, response] of Object.entries(responses)) {
    if (!STATUS.test(status)) {
      throw new TypeError(`${name}: ${literal(status)} is no status. Write it as 200, "4XX" or "default".`);
    }
    if (response !== null) checkPayload(`${name}, responses.${status}`, response, { ...PAYLOAD, headers: ANYTHING });
  }
}

function checkSchema(where: string, schema: unknown): void {
  try {
    adapterFor(schema);
  } catch (error) {
    const message = (error as Error).message.replace(" The schema comes first, then the value.", "");
    throw new TypeError(`${where}: ${message}`);
  }
}

function checkFieldsSchema(where: string, schema: unknown): void {
  checkSchema(where, schema);
  if (certainParts(shapeFor(schema)).some(({ types }) => types && !types.includes("object"))) {
    throw new TypeError(`${where} should be an object schema, with a key for each name.`);
  }
}

/** Gives the number of content types. */
function checkPayload(where: string, payload: unknown, checks: Readonly<Record<string, Check>>): number {
  const keys = isObject(payload) && !findAdapter(payload) ? Object.keys(payload) : undefined;
  if (keys?.some((key) => MEDIA_TYPE.test(key))) {
    throw new TypeError(`${where}: content types go under content, as in { content: { "${keys[0]}": schema } }.`);
  }
  const isPayloadKey = (key: string): boolean => key in checks || !!nearestSpelling(key, Object.keys(checks));
  const isBare = (fields: Record<string, unknown>): boolean =>
    "type" in fields || [fields.description, fields.content].some((field) => findAdapter(field));
  if (!isRecord(payload) || !keys || isBare(payload) || (keys.length > 0 && !keys.some(isPayloadKey))) {
    checkSchema(where, payload);
    return 1;
  }
  checkFields(where, payload, checks);
  if (payload.schema !== undefined) checkSchema(`${where}.schema`, payload.schema);
  if (payload.headers !== undefined) checkFieldsSchema(`${where}.headers`, payload.headers);
  const content = Object.entries(payload.content ?? {});
  for (const [type, schema] of content) {
    if (!MEDIA_TYPE.test(type)) {
      throw new TypeError(`${where}: ${literal(type)} should be a content type with no parameters, like "text/csv".`);
    }
    checkSchema(`${where}, ${type}`, schema);
  }
  for (const [key, example] of Object.entries(payload.examples ?? {})) {
    checkFields(`${where}.examples.${key}`, example, { value: ANYTHING, ...ABOUT });
  }
  return content.length + (payload.schema === undefined ? 0 : 1);
}

/**
 * Checks a route's contract and gives back its fields, with their exact types.
 *
 * @example
 * const getShop = route({
 *   method: "GET",
 *   path: "/shops/:shop",
 *   request: { params: z.object({ shop: z.number() }) },
 *   responses: { 200: Shop },
 * });
 */
export function route<const R extends Route>(fields: R): R {
  checkRoute(fields);
  return { ...fields };
}
