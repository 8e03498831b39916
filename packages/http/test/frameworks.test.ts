// What is particular to one framework: living beside its own parsers and hooks.
import { createGunzip, gzipSync } from "node:zlib";
import { setSink } from "expounder";
import { route } from "expounder/http";
import * as forExpress from "expounder/http/express";
import * as forFastify from "expounder/http/fastify";
import * as forHono from "expounder/http/hono";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { streamText } from "hono/streaming";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { listen } from "./fixtures/servers.js";

const Count = z.object({ n: z.int() });
const [JSON_TYPE, FORM] = ["application/json", "application/x-www-form-urlencoded"];
const count = route({
  method: "POST",
  path: "/",
  request: { body: { content: { [JSON_TYPE]: Count, [FORM]: Count } } },
  responses: { 200: Count },
});

async function post(address, type, body, headers = {}) {
  const response = await fetch(address, { method: "POST", body, headers: { "content-type": type, ...headers } });
  return { status: response.status, ...(await response.json()) };
}

describe("Express", () => {
  test("uses what its parsers have read, and explains their errors", async () => {
    const app = express().use(express.json({ limit: 50 }), express.urlencoded(), forExpress.explainBodyErrors());
    const address = await listen.express(app.post("/", forExpress.validate(count), (req, res) => res.json(req.body)));
    expect(await post(address, JSON_TYPE, '{"n":1}')).toEqual({ status: 200, n: 1 });
    expect(await post(address, FORM, "n=1")).toEqual({ status: 200, n: 1 });
    expect(await post(address, JSON_TYPE, '{"n":"1"}')).toMatchObject({
      errors: [{ detail: "should be an integer; did you mean 1, without the quotes?" }],
    });
    expect(await post(address, JSON_TYPE, '{"n" 1}')).toMatchObject({
      status: 400,
      errors: [{ in: "body", pointer: "#", detail: "is not valid JSON: a colon is missing at line 1, column 6" }],
    });
    expect((await post(address, JSON_TYPE, JSON.stringify({ n: "x".repeat(50) }))).status).toBe(413);
  });

  test("logs to the sink by default, and lets a stream through", async () => {
    const logged = [];
    setSink((text) => logged.push(text));
    onTestFinished(() => void setSink());
    const app = express().post("/", forExpress.validate(count, { checkResponses: true }), (req, res) => {
      if (req.body.n === 1) res.json({});
      else res.type("json").write('{"n"') && res.end(":2}");
    });
    const address = await listen.express(app);
    expect([(await post(address, FORM, "n=1")).status, await post(address, FORM, "n=2")]).toEqual([
      500,
      { status: 200, n: 2 },
    ]);
    expect(logged).toEqual([expect.stringContaining("should contain key: n")]);
  });
});

describe("Hono", () => {
  test("shares the body with middleware before and after it", async () => {
    const app = new Hono()
      .post("/text", (c, next) => c.req.text().then(next))
      .post("/form", (c, next) => c.req.formData().then(next))
      .post("/*", forHono.validate(count), async (c) =>
        c.json({ ...c.var.valid.body, raw: c.req.path === "/form" || (await c.req.text()) }),
      );
    const address = await listen.hono(app);
    expect(await post(`${address}/fresh`, JSON_TYPE, '{"n": 1}')).toEqual({ status: 200, n: 1, raw: '{"n": 1}' });
    expect(await post(`${address}/text`, JSON_TYPE, '{"n": 1}')).toMatchObject({ status: 200, n: 1 });
    expect(await post(`${address}/form`, FORM, "n=1")).toMatchObject({ status: 200, n: 1 });
  });

  test("the handler can read a valid body in any way", async () => {
    const readers = {
      json: (req) => req.json(),
      bytes: async (req) => JSON.parse(new TextDecoder().decode(await req.arrayBuffer())),
      raw: (req) => req.raw.json(),
      form: (req) => req.parseBody(),
    };
    const app = new Hono()
      .post("/early/*", (c, next) => c.req.json().then(next))
      .post("/*", forHono.validate(count), async (c) => c.json(await readers[c.req.path.split("/").at(-1)](c.req)));
    const address = await listen.hono(app);
    for (const path of ["json", "bytes", "raw", "early/json"])
      expect(await post(`${address}/${path}`, JSON_TYPE, '{"n":1}')).toEqual({ status: 200, n: 1 });
    expect(await post(`${address}/form`, FORM, "n=1")).toEqual({ status: 200, n: "1" });
  });

  test("does not wait for the end of a stream to check it", async () => {
    const ticks = route({ method: "GET", path: "/", responses: { 200: { content: { "text/plain": z.string() } } } });
    const app = new Hono().get("/", forHono.validate(ticks, { checkResponses: true }), (c) =>
      streamText(c, () => new Promise(() => {})),
    );
    expect((await app.request("/")).status).toBe(200);
  });
});

describe("Fastify", () => {
  test("gives the application's parsers and hooks their turn", async () => {
    const app = Fastify();
    app.addContentTypeParser("application/x-count", { parseAs: "string" }, async (_request, text) => ({
      n: text.length,
    }));
    app.addHook("preParsing", async ({ headers }, _reply, payload) =>
      headers["content-encoding"]
        ? Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength: Number(headers["content-length"]) })
        : payload,
    );
    const content = { ...count.request.body.content, "application/x-count": Count };
    app.post("/", forFastify.validate({ ...count, request: { body: { content } } }), async ({ body, headers }) => ({
      ...body,
      type: headers["content-type"],
    }));
    const address = await listen.fastify(app);
    expect(await post(address, "application/x-count", "abc")).toMatchObject({ status: 200, n: 3 });
    expect(await post(address, FORM, "n=1")).toEqual({ status: 200, n: 1, type: FORM });
    expect(await post(address, JSON_TYPE, gzipSync('{"n":4}'), { "content-encoding": "gzip" })).toMatchObject({
      status: 200,
      n: 4,
    });
  });

  test("never runs the handler of a refused request, even behind a slow onSend hook", async () => {
    let runs = 0;
    const app = Fastify().addHook("onSend", () => new Promise((resolve) => setTimeout(resolve, 5)));
    app.post("/", forFastify.validate(count), async () => ({ n: ++runs }));
    expect([(await post(await listen.fastify(app), FORM, "n=x")).status, runs]).toEqual([400, 0]);
  });

  test("logs a bad response through its logger", async () => {
    const lines = [];
    const app = Fastify({ logger: { level: "error", stream: { write: (text) => lines.push(JSON.parse(text)) } } });
    app.post("/", forFastify.validate(count, { checkResponses: true }), async () => ({ n: "1" }));
    expect((await post(await listen.fastify(app), FORM, "n=1")).status).toBe(500);
    expect(lines).toMatchObject([{ level: 50, msg: expect.stringContaining("should be an integer") }]);
  });

  test("the manual's options for Ajv keep a valid request valid, which allErrors does not", async () => {
    const closed = (key) => ({
      type: "object",
      properties: { [key]: {} },
      required: [key],
      additionalProperties: false,
    });
    const statusWith = async (customOptions) => {
      const app = Fastify({ schemaErrorFormatter: forFastify.schemaErrorFormatter, ajv: { customOptions } });
      app.post("/", { schema: { body: { anyOf: [closed("file"), closed("url")] } } }, async () => ({}));
      return (await app.inject({ method: "POST", url: "/", body: { url: "u" } })).statusCode;
    };
    expect([await statusWith({ verbose: true }), await statusWith({ allErrors: true })]).toEqual([200, 400]);
  });

  test("schemaErrorFormatter words the errors of its own JSON Schemas", async () => {
    const app = Fastify({
      schemaErrorFormatter: forFastify.schemaErrorFormatter,
      ajv: { customOptions: { allErrors: true } },
    });
    const item = {
      type: "object",
      required: ["sku"],
      properties: { qty: { anyOf: [{ type: "integer" }, { const: "all" }] } },
    };
    const schema = {
      querystring: { type: "object", properties: { sort: { enum: ["new", "old"] } } },
      headers: { type: "object", properties: { "x-api-key": { const: "open-sesame" } } },
      body: { type: "object", properties: { items: { type: "array", items: item } } },
    };
    const address = await listen.fastify(app.post("/", { schema }, async () => ({})));
    expect(await post(address, JSON_TYPE, '{"items":[{"qty":"few"}]}')).toMatchObject({
      status: 400,
      code: "FST_ERR_VALIDATION",
      message: 'body.items[0].sku: is required\nbody.items[0].qty: should be an integer or "all"',
    });
    expect((await post(`${address}?sort=x`, JSON_TYPE, "{}")).message).toBe(
      'query.sort: should be one of: "new", "old"',
    );
    expect((await post(address, JSON_TYPE, "{}", { "x-api-key": "x" })).message).toBe("header.x-api-key: is not valid");
  });
});
