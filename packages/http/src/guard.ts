import { checkOptions } from "@expounder/printer";
import { effectiveOptions, write } from "@expounder/runtime";
import { checkFinishedRoute } from "./contract/check-route.js";
import { ANYTHING, type Check, checkFields, FLAG, FUNCTION } from "./contract/field-checks.js";
import { bodyOf, nameOf } from "./contract/parts.js";
import type { Route } from "./contract/route.js";
import { messagesOf } from "./messages.js";
import { withCredentials } from "./reply/for-client.js";
import { type Reply, type ReplyOptions, refusal, serverError } from "./reply/refusal.js";
import { reportOn } from "./reply/report.js";
import { type BodySource, type HeaderFields, headerOf, type Reading, readBody } from "./request/body.js";
import { checkRequest, type Decoded, type Incoming } from "./request/check-request.js";
import { checkResponse, type Outgoing } from "./response/check-response.js";

export const BODY_LIMIT = 1024 * 1024;

/** The options of `validate`, for every framework. */
export interface ValidateOptions extends ReplyOptions {
  /** The most bytes that a body may have. A longer one gets 413. Default: 1 MiB, or Fastify's own `bodyLimit`. */
  readonly bodyLimit?: number;
  /** Holds each response back until it is checked. A bad one becomes a 500. Default: `false`. */
  readonly checkResponses?: boolean;
  /** Gets the cause of each 500, and the error if one was thrown. Default: Fastify's logger if it is on, else the sink. */
  readonly log?: (report: string, error?: unknown) => void;
}

type Log = NonNullable<ValidateOptions["log"]>;

const REPLY_OPTIONS = { messages: ANYTHING, redact: ANYTHING, maxProblems: ANYTHING };
const OPTIONS: Readonly<Record<keyof ValidateOptions, Check>> = {
  ...REPLY_OPTIONS,
  bodyLimit: [(value) => typeof value === "number" && value > 0, "a number of bytes"],
  checkResponses: FLAG,
  log: FUNCTION,
};

export function checkReplyOptions(
  call: string,
  options: ReplyOptions,
  checks: Record<string, Check> = REPLY_OPTIONS,
): void {
  checkFields(`The options of ${call}()`, options, checks);
  checkOptions({ messages: options.messages, redact: options.redact, maxProblems: options.maxProblems });
}

/** One route's checks, apart from any framework. */
export interface Guard {
  /** Gives `undefined`, and reads nothing, where the route declares no body. */
  read(headers: HeaderFields, source: () => BodySource | Promise<BodySource>): Promise<Reading | undefined>;
  admit(request: Incoming, log?: Log): Promise<{ readonly decoded: Decoded } | { readonly reply: Reply }>;
  /** Gives what to send in place of a bad response. */
  review(response: Outgoing, requestHeaders: HeaderFields, log?: Log): Promise<Reply | undefined>;
}

export function guardFor(route: Route, options: ValidateOptions): Guard {
  checkFinishedRoute(route);
  checkReplyOptions("validate", options, OPTIONS);
  const body = route.request?.body && bodyOf(route.request.body);
  const printing = () => effectiveOptions({ messages: options.messages, redact: options.redact });

  const fail = (headers: HeaderFields, log: Log | undefined, report: string, error?: unknown): Reply => {
    try {
      (options.log ?? log ?? ((text) => write(text)))(report, error);
    } catch {
      // The client still needs its answer, and the report still needs a reader.
      console.error(report);
    }
    return serverError(headerOf(headers, "accept"));
  };
  // The frameworks' own error handlers would show the client this error's message, and Express its stack.
  const crash = (headers: HeaderFields, log: Log | undefined, error: unknown): Reply => {
    const cause = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return fail(headers, log, `${messagesOf(printing()).checkThrew(nameOf(route))}\n${cause}\n`, error);
  };

  return {
    read: async (headers, source) => body && readBody(body, headers, await source()),

    async admit(request, log) {
      try {
        const { decoded, findings } = await checkRequest(route, request, options.maxProblems);
        return findings.length > 0
          ? { reply: refusal(findings, headerOf(request.headers, "accept"), options) }
          : { decoded };
      } catch (error) {
        return { reply: crash(request.headers, log, error) };
      }
    },

    async review(response, requestHeaders, log) {
      try {
        const findings = await checkResponse(route, response);
        if (findings.length === 0) return undefined;
        const given = printing();
        const report = reportOn(findings, given, (each) => [
          each.explanation,
          { redact: withCredentials(each, given.redact) },
        ]);
        return fail(
          requestHeaders,
          log,
          `${messagesOf(given).badResponse(nameOf(route), response.status)}\n\n${report}`,
        );
      } catch (error) {
        return crash(requestHeaders, log, error);
      }
    },
  };
}
