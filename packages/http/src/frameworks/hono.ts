import type { Context, HonoRequest, MiddlewareHandler } from "hono";
import type { Route } from "../contract/route.js";
import type { BodyOf, Flat, PartOf, PathParams, RequestOf } from "../contract/typed.js";
import { BODY_LIMIT, guardFor, type ValidateOptions } from "../guard.js";
import type { Reply } from "../reply/refusal.js";
import type { BodySource } from "../request/body.js";
import { readBytes } from "../request/read-bytes.js";
import { docsSite, type SwaggerUiOptions } from "../ui/site.js";

type Empty = Record<never, never>;
type Declared<R, Part, Target> = PartOf<R, Part> extends undefined ? Empty : Target;
type Strings<T> = { [Key in keyof T]?: string | string[] };

/**
 * A route's types in Hono's terms: what its client has to send, and what `c.req.valid()` gives.
 *
 * @example
 * function getShop(c: Context<Env, string, RouteTypes<typeof shopRoute>>) {}
 */
export interface RouteTypes<R extends Route> {
  in: (keyof PathParams<R["path"]> extends never ? Empty : { param: Flat<PathParams<R["path"]>> }) &
    Declared<R, "query", { query?: Strings<RequestOf<R>["query"]> }> &
    Declared<R, "body", { json?: BodyOf<R, "input">; form?: BodyOf<R, "input"> }>;
  out: { param: RequestOf<R>["params"] } & Declared<R, "query", { query: RequestOf<R>["query"] }> &
    Declared<R, "headers", { header: RequestOf<R>["headers"] }> &
    Declared<R, "body", { json: RequestOf<R>["body"]; form: RequestOf<R>["body"] }>;
}

const TARGETS = [
  ["param", "params"],
  ["query", "query"],
  ["header", "headers"],
  ["json", "body"],
  ["form", "body"],
] as const;

/** Through the context, so that the headers of earlier middleware stay. */
function send(c: Context, { status, headers, body }: Reply<string | Uint8Array>): Response {
  return c.newResponse(body as string, status as 200, headers);
}

async function* chunksOf(stream: ReadableStream<Uint8Array> | null): AsyncGenerator<Uint8Array> {
  const reader = stream?.getReader();
  try {
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) yield next.value;
  } finally {
    reader?.releaseLock();
  }
}

const READERS = ["arrayBuffer", "blob", "formData", "json", "text"] as const;

/** Lets the handler read a body that we have taken from the stream. */
function giveBack(req: HonoRequest, bytes: Uint8Array): void {
  // Older releases, where this method is public, do not agree on what their cache holds. All of them ask the request.
  if (!("cachedBody" in req)) Object.assign(req.bodyCache, { arrayBuffer: Promise.resolve(bytes.buffer) });
  const response = (): Response => new Response(bytes as BodyInit, { headers: req.raw.headers });
  for (const name of READERS)
    Object.defineProperty(req.raw, name, { value: () => response()[name](), configurable: true });
}

async function sourceOf({ req }: Context, limit: number): Promise<BodySource> {
  // Hono's types describe the cache's values, but it holds promises of them.
  const cache = req.bodyCache as Record<string, Promise<unknown> | undefined>;
  if (cache.formData) return { kind: "parsed", value: await cache.formData };
  if (req.raw.bodyUsed) {
    // Before 4.2, Hono cannot turn a body that it has read as text or JSON into bytes.
    const text = !cache.arrayBuffer && (cache.text ? await cache.text : JSON.stringify(await cache.json));
    const bytes = typeof text === "string" ? new TextEncoder().encode(text) : new Uint8Array(await req.arrayBuffer());
    return { kind: "parsed", value: bytes };
  }
  const read = async () => {
    const bytes = await readBytes(chunksOf(req.raw.body), limit);
    if (bytes) giveBack(req, bytes);
    return bytes;
  };
  return { kind: "unread", limit, read };
}

/**
 * Middleware that refuses a bad request, and otherwise gives the decoded values as `c.var.valid`, and through
 * `c.req.valid("param" | "query" | "header" | "json" | "form")`.
 *
 * @example
 * app.post(postOrder.path, validate(postOrder), (c) => c.json(save(c.req.valid("json")), 201));
 */
export function validate<R extends Route>(
  route: R,
  options: ValidateOptions = {},
): MiddlewareHandler<{ Variables: { valid: RequestOf<R> } }, string, RouteTypes<R>> {
  const guard = guardFor(route, options);
  return async (c, next) => {
    const headers = c.req.header();
    const body = await guard.read(headers, () => sourceOf(c, options.bodyLimit ?? BODY_LIMIT));
    const outcome = await guard.admit({ params: c.req.param(), url: c.req.url, headers, body });
    if ("reply" in outcome) return send(c, outcome.reply);
    const { decoded } = outcome;
    for (const [target, part] of TARGETS) if (part in decoded) c.req.addValidatedData(target, decoded[part] as object);
    c.set("valid", { query: c.req.query(), headers, ...decoded } as RequestOf<R>);
    if (!options.checkResponses) return next();

    const earlier = new Headers(c.newResponse(null).headers);
    await next();
    const { res } = c;
    const text = async () => (res.headers.has("transfer-encoding") ? undefined : res.clone().text());
    const reply = await guard.review({ status: res.status, headers: Object.fromEntries(res.headers), text }, headers);
    if (!reply) return;
    for (const [name, value] of Object.entries(reply.headers)) earlier.set(name, value);
    // Assigning a response keeps the headers of the last one, unless that is cleared first.
    c.res = undefined;
    c.res = new Response(reply.body, { status: reply.status, headers: earlier });
  };
}

/**
 * Serves Swagger UI, and the document as `openapi.json`. A record of documents gives a menu of them.
 *
 * @example
 * app.get("/docs/*", swaggerUi(openApi(routes, info)));
 */
export function swaggerUi(documents: object, options?: SwaggerUiOptions): MiddlewareHandler {
  const site = docsSite(documents, options);
  return async (c, next) => {
    const depth = c.req.routePath.replace(/\/?\*$/, "").split("/").length;
    const reply = site(c.req.path.split("/").slice(depth).join("/"), c.req.path);
    return reply ? send(c, reply) : next();
  };
}
