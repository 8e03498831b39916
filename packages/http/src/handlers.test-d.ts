import { jsonSchema } from "expounder/ajv";
import { group, type RequestOf, type ResponseOf, route } from "expounder/http";
import * as forExpress from "expounder/http/express";
import * as forFastify from "expounder/http/fastify";
import * as forHono from "expounder/http/hono";
import * as s from "expounder/spec";
import express, { type RequestHandler } from "express";
import Fastify, { type FastifyRequest } from "fastify";
import { type Context, type Env, Hono } from "hono";
import { hc } from "hono/client";
import { pino } from "pino";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";

const postOrder = route({
  method: "POST",
  path: "/shops/:shop/orders/:note",
  request: {
    params: z.object({ shop: z.number() }),
    query: z.object({ dry: z.boolean().default(false) }),
    headers: v.object({ "x-retries": v.number() }),
    body: z.object({ qty: z.string().transform(Number) }),
  },
  responses: {
    201: z.object({ id: z.number() }),
    404: { description: "No shop", schema: z.object({ why: z.string() }) },
  },
});
const ping = route({ method: "GET", path: "/ping/:name" });

test("a contract gives the types of its request and responses", () => {
  expectTypeOf<RequestOf<typeof postOrder>["params"]>().toEqualTypeOf<{ shop: number; note: string }>();
  expectTypeOf<RequestOf<typeof ping>["body"]>().toBeUnknown();
  expectTypeOf<ResponseOf<typeof postOrder, 404>>().toEqualTypeOf<{ why: string }>();
  const content = { "application/json": jsonSchema<{ a: 1 }>({}), "text/csv": z.string() };
  const upload = route({ method: "PUT", path: "/", request: { body: { content } } });
  expectTypeOf<RequestOf<typeof upload>["body"]>().toEqualTypeOf<{ a: 1 } | string>();
  const specced = route({ method: "GET", path: "/", request: { query: s.keys({ req: { n: s.int } }) } });
  expectTypeOf<RequestOf<typeof specced>["query"]["n"]>().toEqualTypeOf<number>();
  // @ts-expect-error: not a schema
  route({ method: "GET", path: "/", request: { query: { n: z.number() } } });
});

test("groups add their prefix and schemas", () => {
  const inner = group({ prefix: "/v/:v/", request: { params: z.object({ v: z.number() }) } }, { postOrder, ping });
  const [api] = group({ prefix: "/api", responses: { 401: z.string() } }, [inner]);
  expectTypeOf(api.ping.path).toEqualTypeOf<"/api/v/:v/ping/:name">();
  expectTypeOf<RequestOf<typeof api.postOrder>["params"]>().toEqualTypeOf<{ v: number; shop: number; note: string }>();
  expectTypeOf<RequestOf<typeof api.postOrder>["body"]>().toEqualTypeOf<{ qty: number }>();
  expectTypeOf<ResponseOf<typeof api.ping>>().toEqualTypeOf<string>();
});

test("Express", () => {
  const signIn: RequestHandler = (_req, _res, next) => next();
  express().post(postOrder.path, signIn, forExpress.validate(postOrder), (req, res, next) => {
    expectTypeOf(req.params.shop).toEqualTypeOf<number>();
    expectTypeOf(req.params.note).toEqualTypeOf<string>();
    expectTypeOf(req.query.dry).toEqualTypeOf<boolean>();
    expectTypeOf(req.body).toEqualTypeOf<{ qty: number }>();
    expectTypeOf(res.locals.valid.headers).toEqualTypeOf<{ "x-retries": number }>();
    next();
  });
  express().post(postOrder.path, forExpress.validate(postOrder), (_req, res) => {
    res.status(201).json({ id: 1 });
    // @ts-expect-error: not a declared response
    res.json({ id: "1" });
  });
  const apart: forExpress.Handler<typeof ping> = (req, res) => res.send(req.params.name.toUpperCase());
  express().get(ping.path, forExpress.validate(ping), apart);
});

test("Hono", () => {
  const app = new Hono<{ Variables: { user: string } }>().post(postOrder.path, forHono.validate(postOrder), (c) => {
    expectTypeOf(c.req.valid("param")).toEqualTypeOf<{ shop: number; note: string }>();
    expectTypeOf(c.req.valid("query")).toEqualTypeOf<{ dry: boolean }>();
    expectTypeOf(c.req.valid("header")).toEqualTypeOf<{ "x-retries": number }>();
    expectTypeOf(c.req.valid("json")).toEqualTypeOf<{ qty: number }>();
    expectTypeOf(c.var.valid.body).toEqualTypeOf<{ qty: number }>();
    expectTypeOf(c.var.user).toEqualTypeOf<string>();
    return c.json({ id: 1 }, 201);
  });
  const apart = (c: Context<Env, string, forHono.RouteTypes<typeof ping>>) => c.text(c.req.valid("param").name);
  new Hono().get(ping.path, forHono.validate(ping), apart);
  const { $post } = hc<typeof app>("").shops[":shop"].orders[":note"];
  $post({ param: { shop: "1", note: "" }, json: { qty: "2" } });
  // @ts-expect-error: the client sends the input side
  $post({ param: { shop: "1", note: "" }, json: { qty: 2 } });
  // @ts-expect-error: this route declares no body
  new Hono().get(ping.path, forHono.validate(ping), (c) => c.json(c.req.valid("json")));
});

test("Fastify", () => {
  const app = Fastify({ schemaErrorFormatter: forFastify.schemaErrorFormatter });
  app.post(postOrder.path, forFastify.validate(postOrder), async (request, reply) => {
    expectTypeOf(request.params).toEqualTypeOf<{ shop: number; note: string }>();
    expectTypeOf(request.query).toEqualTypeOf<{ dry: boolean }>();
    expectTypeOf(request.headers["x-retries"]).toEqualTypeOf<number>();
    expectTypeOf(request.body).toEqualTypeOf<{ qty: number }>();
    // @ts-expect-error: not a declared response
    reply.send({ id: "1" });
    return reply.code(201).send({ id: 1 });
  });
  app.post(postOrder.path, { ...forFastify.validate(postOrder), onRequest: async () => {} }, async (request) => {
    expectTypeOf(request.body).toEqualTypeOf<{ qty: number }>();
    return { id: 1 };
  });
  Fastify({ http2: true, loggerInstance: pino() }).post(postOrder.path, forFastify.validate(postOrder), (request) => {
    expectTypeOf(request.body).toEqualTypeOf<{ qty: number }>();
  });
  const apart = async (request: FastifyRequest<forFastify.RouteTypes<typeof ping>>) => request.params.name;
  app.get(ping.path, forFastify.validate(ping), apart);
});
