import { Readable } from "node:stream";
import type { FastifyPluginAsync, FastifyReply, FastifyRequest, FastifySchema, RouteShorthandOptions } from "fastify";
import type { Route } from "../contract/route.js";
import type { RequestOf, ResponseOf } from "../contract/typed.js";
import { guardFor, type ValidateOptions } from "../guard.js";
import type { Reply } from "../reply/refusal.js";
import type { HeaderFields, Reading } from "../request/body.js";
import { charsetOf, isForm, mediaTypeOf } from "../request/media-type.js";
import { docsSite, type SwaggerUiOptions } from "../ui/site.js";
import { textOf, unreadStream } from "./node-stream.js";

/**
 * A route's types in Fastify's terms, for a handler that is written apart from `validate(route)`.
 *
 * @example
 * async function getShop(request: FastifyRequest<RouteTypes<typeof shopRoute>>) {}
 */
export interface RouteTypes<R extends Route> {
  Params: RequestOf<R>["params"];
  Querystring: RequestOf<R>["query"];
  Headers: RequestOf<R>["headers"];
  Body: RequestOf<R>["body"];
  Reply: ResponseOf<R>;
}

// biome-ignore lint/suspicious/noExplicitAny: the hooks suit every server, logger and type provider
type Any = any;
type Hooks<R extends Route> = RouteShorthandOptions<Any, Any, Any, RouteTypes<R>, unknown, FastifySchema, Any, Any>;

/** What one hook leaves for the next, about a body that is kept from Fastify's parsers. */
interface Progress {
  readonly headers: FastifyRequest["headers"];
  readonly reading: Reading;
}

/** With these, Fastify takes a request to have no body, and does not refuse a content type that it has no parser for. */
const NO_BODY = { "content-type": undefined, "content-length": undefined, "transfer-encoding": undefined };

function present(headers: HeaderFields): HeaderFields {
  return Object.fromEntries(Object.entries(headers).filter(([, value]) => value !== undefined));
}

function send(reply: FastifyReply, { status, headers, body }: Reply<string | Uint8Array>): FastifyReply {
  return reply.code(status).headers(headers).send(Buffer.from(body));
}

/** A logger that is switched off has no level. */
function logOf({ log }: FastifyRequest): ValidateOptions["log"] {
  return log.level === undefined ? undefined : (report) => log.error(report);
}

/**
 * Route options whose hooks refuse a bad request, and otherwise put the decoded values in `request.params`,
 * `query`, `headers` and `body`. Forms and files need no plugin.
 *
 * @example
 * app.post(postOrder.path, validate(postOrder), async (request) => save(request.body));
 */
export function validate<R extends Route>(route: R, options: ValidateOptions = {}): Hooks<R> {
  const guard = guardFor(route, options);
  const progress = new WeakMap<FastifyRequest, Progress>();
  const admitted = new WeakMap<FastifyRequest, ReturnType<FastifyReply["getHeaders"]>>();

  const hooks: RouteShorthandOptions = {
    // Fastify's parsers say nothing of where JSON is broken, and their errors would hide the other parts' mistakes.
    async preParsing(request, _reply, payload) {
      const { headers } = request;
      const source = unreadStream(payload, request.routeOptions.bodyLimit);
      let bytes: Uint8Array | undefined;
      const read = async () => {
        const all = await source.read();
        bytes = all;
        return all;
      };
      // A stream other than the request has been through a hook, such as one that decompresses.
      const decoded = { ...headers, "content-encoding": undefined, "content-length": undefined };
      const reading = await guard.read(payload === request.raw ? headers : decoded, () => ({ ...source, read }));
      if (!reading) return payload;
      const type = mediaTypeOf(headers["content-type"]);
      // The parsers read UTF-8 only.
      const isUtf8 = /^utf-?8$/i.test(charsetOf(headers["content-type"]));
      const hasParser = isUtf8 && !isForm(type) && type !== "text/plain" && request.server.hasContentTypeParser(type);
      if (reading.kind === "read" && bytes?.length && hasParser) {
        // The application's own parser and hooks get their turn, as on any other route.
        // Early releases of Fastify 5 find it only by the type in lower case.
        request.raw.headers["content-type"] &&= request.raw.headers["content-type"].replace(/^[^;]+/, (name) =>
          name.toLowerCase(),
        );
        const { receivedEncodedLength } = payload;
        return Object.assign(Readable.from([Buffer.from(bytes)], { objectMode: false }), { receivedEncodedLength });
      }
      progress.set(request, { headers, reading });
      request.headers = { ...headers, ...NO_BODY };
      if (reading.kind === "read") request.body = reading.value;
      return payload;
    },

    // Without a call of `done`, a refused request cannot reach the handler, however long its reply takes.
    preValidation(request, reply, done) {
      admit(request, reply).then((isValid) => isValid && done(), done);
    },
  };

  const admit = async (request: FastifyRequest, reply: FastifyReply): Promise<boolean> => {
    const earlier = progress.get(request);
    if (earlier) request.headers = present({ ...earlier.headers, ...present(request.headers) });
    const { params, url, headers } = request;
    const body = earlier?.reading ?? (await guard.read(headers, () => ({ kind: "parsed", value: request.body })));
    const outcome = await guard.admit({ params: params as Record<string, string>, url, headers, body }, logOf(request));
    if ("reply" in outcome) {
      send(reply, outcome.reply);
      return false;
    }
    const { headers: own, ...parts } = outcome.decoded;
    Object.assign(request, parts);
    if (own) {
      const lowered = Object.entries(own).map(([name, value]) => [name.toLowerCase(), value]);
      request.headers = { ...headers, ...Object.fromEntries(lowered) };
    }
    if (options.checkResponses) admitted.set(request, reply.getHeaders());
    return true;
  };

  const onSend = async (request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<unknown> => {
    const earlier = admitted.get(request);
    if (!earlier || payload instanceof Response) return payload;
    const headers = reply.getHeaders() as HeaderFields;
    const outgoing = { status: reply.statusCode, headers, text: async () => textOf(payload) };
    const replacement = await guard.review(outgoing, request.headers, logOf(request));
    if (!replacement) return payload;
    if (payload instanceof Readable) payload.destroy();
    for (const name of Object.keys(headers)) reply.removeHeader(name);
    reply.code(replacement.status).headers({ ...earlier, ...replacement.headers });
    return replacement.body;
  };

  const { bodyLimit, checkResponses } = options;
  return { ...hooks, ...(bodyLimit && { bodyLimit }), ...(checkResponses && { onSend }) } as unknown as Hooks<R>;
}

/**
 * A plugin that serves Swagger UI, and the document as `openapi.json`. A record of documents gives a menu of them.
 *
 * @example
 * app.register(swaggerUi(openApi(routes, info)), { prefix: "/docs" });
 */
export function swaggerUi(documents: object, options?: SwaggerUiOptions): FastifyPluginAsync {
  const site = docsSite(documents, options);
  return async (app) => {
    for (const path of ["/", "/:file"]) {
      app.get<{ Params: { file?: string } }>(path, (request, reply) => {
        const found = site(request.params.file ?? "", request.url);
        if (found) send(reply, found);
        else reply.callNotFound();
      });
    }
  };
}
