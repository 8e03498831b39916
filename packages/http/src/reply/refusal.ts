import { bothRedacts } from "@expounder/mask";
import { effectiveOptions } from "@expounder/runtime";
import type { WordingOptions } from "@expounder/wording";
import { messagesOf } from "../messages.js";
import { PROBLEM_JSON, prefersText } from "../request/media-type.js";
import { errorsOf, type RequestError } from "./errors.js";
import type { Finding } from "./finding.js";
import { forClient } from "./for-client.js";
import { reportOn } from "./report.js";
import { statusPhrase } from "./status-phrases.js";

export const MOST_ERRORS = 20;
const LONGEST_REPORT = 16_000;

/** The body of a refusal, after RFC 9457. */
export interface ProblemDetails {
  readonly type: "about:blank";
  readonly title: string;
  readonly status: number;
  /** How many errors there are, and how many of them are not listed. */
  readonly detail: string;
  readonly errors: readonly RequestError[];
}

/** How a refusal is worded. */
export interface ReplyOptions extends Pick<WordingOptions, "messages" | "redact"> {
  /** How many errors to list. `detail` counts all. Default: 20. */
  readonly maxProblems?: number;
}

/** A whole response, for a framework to send. */
export interface Reply<Body = string> {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Body;
}

/** The global printer lends its words and its extra secrets. What it is set to reveal is for the server's eyes. */
export function clientOptions({ messages, redact }: ReplyOptions): WordingOptions {
  const global = effectiveOptions({ messages });
  return { messages: global.messages, redact: bothRedacts(global.redact || undefined, redact) };
}

function reply(status: number, type: string, body: string): Reply {
  return { status, headers: { "content-type": `${type}; charset=utf-8`, "x-content-type-options": "nosniff" }, body };
}

/** The answer to a bad request. */
export function refusal(findings: readonly Finding[], accept: string | undefined, given: ReplyOptions): Reply {
  const status = Math.max(...findings.map((finding) => (finding.kind === "notice" ? finding.status : 400)));
  const options = clientOptions(given);
  const { maxProblems = MOST_ERRORS } = given;
  if (prefersText(accept)) {
    const layout = { ...options, maxProblems, width: 80, printSpecs: false };
    return reply(
      status,
      "text/plain",
      reportOn(findings, layout, (finding) => forClient(finding, options), LONGEST_REPORT),
    );
  }
  const { errors, count, rest } = errorsOf(findings, options, maxProblems);
  const problem: ProblemDetails = {
    type: "about:blank",
    title: statusPhrase(status),
    status,
    detail: [messagesOf(options).detected(count), ...rest].join("; "),
    errors,
  };
  return reply(status, PROBLEM_JSON, JSON.stringify(problem));
}

/** The answer when the fault is the server's. It says nothing about the cause. */
export function serverError(accept: string | undefined): Reply {
  const title = statusPhrase(500);
  if (prefersText(accept)) return reply(500, "text/plain", `${title}\n`);
  return reply(500, PROBLEM_JSON, JSON.stringify({ type: "about:blank", title, status: 500 }));
}
