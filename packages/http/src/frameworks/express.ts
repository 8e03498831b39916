import { isObject } from "@expounder/values";
import type { ErrorRequestHandler, Request, RequestHandler, Response } from "express";
import type { Route } from "../contract/route.js";
import type { RequestOf, ResponseOf } from "../contract/typed.js";
import { BODY_LIMIT, checkReplyOptions, type Guard, guardFor, type ValidateOptions } from "../guard.js";
import type { Notice } from "../reply/finding.js";
import { type Reply, type ReplyOptions, refusal } from "../reply/refusal.js";
import { type BodySource, bodyNotice, type HeaderFields, headerNotice, tooLarge } from "../request/body.js";
import { syntaxFault } from "../request/json.js";
import { docsSite, type SwaggerUiOptions } from "../ui/site.js";
import { textOf, unreadStream } from "./node-stream.js";

/** Other middleware is typed for a dictionary of strings, and could not stand beside ours without this. */
type Dictionary<T, Otherwise> = unknown extends T ? Otherwise : T & Record<string, never>;

/**
 * The type of a handler that follows `validate(route)`, for one that is written apart from it.
 *
 * @example
 * const getShop: Handler<typeof shopRoute> = (req, res) => res.json(shops.get(req.params.shop));
 */
export type Handler<R extends Route> = RequestHandler<
  Dictionary<RequestOf<R>["params"], never>,
  ResponseOf<R>,
  RequestOf<R>["body"],
  Dictionary<RequestOf<R>["query"], Request["query"]>,
  { valid: RequestOf<R> }
>;

function send(res: Response, { status, headers, body }: Reply<string | Uint8Array>): void {
  res.status(status).set(headers).send(Buffer.from(body));
}

/**
 * Middleware that refuses a bad request, and otherwise puts the decoded values in `req.params`, `req.query` and
 * `req.body`. `res.locals.valid` has those three and `headers`. It reads the body itself unless a parser has.
 *
 * @example
 * app.post(postOrder.path, validate(postOrder), (req, res) => res.status(201).json(save(req.body)));
 */
export function validate<R extends Route>(route: R, options: ValidateOptions = {}): Handler<R> {
  const guard = guardFor(route, options);
  const admit = async (req: Request, res: Response): Promise<boolean> => {
    const source = (): BodySource =>
      req.readableEnded ? { kind: "parsed", value: req.body } : unreadStream(req, options.bodyLimit ?? BODY_LIMIT);
    const { params, url, headers } = req;
    const outcome = await guard.admit({ params, url, headers, body: await guard.read(headers, source) });
    if ("reply" in outcome) {
      send(res, outcome.reply);
      return false;
    }
    const { decoded } = outcome;
    for (const part of ["params", "query", "body"] as const) {
      // In Express 5, `query` is a getter with no setter.
      const field = { value: decoded[part], writable: true, configurable: true, enumerable: true };
      if (part in decoded) Object.defineProperty(req, part, field);
    }
    res.locals.valid = { query: req.query, headers, body: req.body, ...decoded };
    if (options.checkResponses) holdResponse(guard, req, res);
    return true;
  };
  // Express 4 does not wait for promises.
  const handler: RequestHandler = (req, res, next) => void admit(req, res).then((isValid) => isValid && next(), next);
  return handler as unknown as Handler<R>;
}

/** Every way to answer ends in `end()`. A response that was streamed has left by then. */
function holdResponse(guard: Guard, req: Request, res: Response): void {
  const earlier = res.getHeaders();
  const { end } = res;
  res.end = ((...args: Parameters<typeof end>) => {
    res.end = end;
    if (res.headersSent) return end.apply(res, args);
    const text = async () => (req.method === "HEAD" ? undefined : textOf(args[0]));
    guard
      .review({ status: res.statusCode, headers: res.getHeaders() as HeaderFields, text }, req.headers)
      .then((reply) => {
        if (res.headersSent) return;
        if (!reply) return void end.apply(res, args);
        for (const name of res.getHeaderNames()) res.removeHeader(name);
        send(res.set(earlier), reply);
      })
      .catch((error) => res.destroy(error));
    return res;
  }) as typeof end;
}

/** The errors of body-parser, which is behind `express.json()`. */
function noticeFor(error: unknown): Notice | undefined {
  if (!isObject(error)) return undefined;
  if (error.type === "entity.too.large") return tooLarge(Number(error.limit));
  if (error.type === "charset.unsupported") return headerNotice("content-type", (messages) => messages.unknownCharset);
  if (error.type !== "entity.parse.failed" || !(error instanceof SyntaxError)) return undefined;
  return bodyNotice(400, syntaxFault(String(error.body)).say);
}

/**
 * For an application that has `express.json()`, which fails before any route runs. This answers its errors as
 * `validate` would, and passes on all others.
 *
 * @example
 * app.use(express.json(), explainBodyErrors());
 */
export function explainBodyErrors(options: ReplyOptions = {}): ErrorRequestHandler {
  checkReplyOptions("explainBodyErrors", options);
  return (error, req, res, next) => {
    const notice = res.headersSent ? undefined : noticeFor(error);
    if (notice) send(res, refusal([notice], req.headers.accept, options));
    else next(error);
  };
}

/**
 * Serves Swagger UI, and the document as `openapi.json`. A record of documents gives a menu of them.
 *
 * @example
 * app.use("/docs", swaggerUi(openApi(routes, info)));
 */
export function swaggerUi(documents: object, options?: SwaggerUiOptions): RequestHandler {
  const site = docsSite(documents, options);
  return (req, res, next) => {
    const reply = req.method === "GET" || req.method === "HEAD" ? site(req.path.slice(1), req.originalUrl) : undefined;
    if (reply) send(res, reply);
    else next();
  };
}
