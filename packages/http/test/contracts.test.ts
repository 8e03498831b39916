import { group, route } from "expounder/http";
import { validate } from "expounder/http/hono";
import { expect, test } from "vitest";
import * as z from "zod";

const Id = z.object({ id: z.int() });

test("a route is its fields", () => {
  const fields = {
    method: "GET",
    path: "/shops/:id",
    request: { params: Id },
    responses: { 200: Id },
    tags: ["shops"],
  };
  expect(route(fields)).toEqual(fields);
});

test("groups nest, add up what adds up, and otherwise let the route win", () => {
  const own = route({
    method: "GET",
    path: "/",
    tags: ["b"],
    security: [],
    responses: { 200: Id },
    openapi: { "x-own": 1 },
  });
  const inner = group(
    { prefix: "/shops/", tags: ["a"], responses: { 200: null, 401: null }, openapi: { "x-shared": 1 } },
    { own },
  );
  const [{ own: joined }] = group({ prefix: "/v1", security: [{ key: [] }], apis: ["public"] }, [inner]);
  expect(joined).toEqual({
    method: "GET",
    path: "/v1/shops",
    tags: ["a", "b"],
    security: [],
    apis: ["public"],
    request: {},
    responses: { 200: Id, 401: null },
    openapi: { "x-shared": 1, "x-own": 1 },
  });
  expect(own.path).toBe("/");
});

test.each([
  [{ path: undefined }, "A route needs a method and a path"],
  [{ method: "FETCH" }, "method should be one of GET, HEAD, POST"],
  [{ path: "/shops/{shop}" }, 'path should be written like "/shops/:shop"'],
  [{ path: "shops" }, 'path should be written like "/shops/:shop"'],
  [{ reponses: {} }, 'POST /: There is no field "reponses". Did you mean responses?'],
  [{ request: { qeury: Id } }, 'POST /, request: There is no field "qeury". Did you mean query?'],
  [{ request: { query: { id: z.int() } } }, "This is a plain object of schemas: wrap it"],
  [{ request: { query: z.int() } }, "request.query should be an object schema"],
  [{ request: { body: { type: "object", description: "raw" } } }, 'pass jsonSchema(schema) from "expounder/ajv"'],
  [{ request: { body: { description: z.string(), price: z.int() } } }, "This is a plain object of schemas: wrap it"],
  [{ request: { body: { "text/csv": z.string() } } }, "content types go under content"],
  [{ request: { body: { content: { json: Id } } } }, '"json" should be a content type'],
  [{ request: { body: {} } }, "request.body needs a schema or content"],
  [{ method: "get", request: { body: Id } }, "GET /: this method takes no body"],
  [{ responses: { ok: Id } }, '"ok" is no status'],
  [{ responses: { 200: { shema: Id } } }, "Did you mean schema?"],
  [{ security: "bearer" }, "security should be an array such as [{ bearer: [] }]"],
])("names what is wrong with contract %#", (fields, message) => {
  expect(() => route({ method: "POST", path: "/", ...fields })).toThrow(message);
});

test("names a parameter that the path lacks, and a wrong option, before any request", () => {
  const stray = route({ method: "GET", path: "/:shopId", request: { params: z.object({ shop_id: z.int() }) } });
  expect(() => validate(stray)).toThrow(
    'request.params needs "shop_id", which is not in the path. Did you mean shopId?',
  );
  const plain = route({ method: "GET", path: "/" });
  expect(() => validate(plain, { checkResponse: true })).toThrow("Did you mean checkResponses?");
  expect(() => validate(plain, { bodyLimit: "1mb" })).toThrow("bodyLimit should be a number of bytes");
  expect(() => validate(Id)).toThrow("A route needs a method and a path");
});
