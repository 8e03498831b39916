import { pointerSteps } from "@expounder/json-schema";
import { WARY_LIMITS } from "@expounder/model";
import { explainErrorWithin } from "@expounder/runtime";
import { pathText } from "@expounder/values";
import type { Location } from "../contract/parts.js";
import { errorsOf, type RequestError } from "../reply/errors.js";
import type { Finding } from "../reply/finding.js";
import { clientOptions, MOST_ERRORS } from "../reply/refusal.js";

const LOCATIONS: Readonly<Record<string, Location>> = { params: "path", querystring: "query", headers: "header" };

function lineOf({ in: location, pointer, detail }: RequestError): string {
  const steps = pointerSteps(decodeURIComponent(pointer)).map((step) => (/^\d{1,9}$/.test(step) ? Number(step) : step));
  return `${pathText([location, ...steps])}: ${detail}`;
}

/**
 * Our messages for the JSON Schemas of an existing Fastify application. The error's message has a line for each
 * mistake, and its `errors` are those that `validate` would send.
 *
 * @example
 * const app = Fastify({ schemaErrorFormatter });
 */
export function schemaErrorFormatter(reported: readonly unknown[], part: string): Error & { errors: RequestError[] } {
  const location = LOCATIONS[part] ?? "body";
  const explanation = explainErrorWithin(WARY_LIMITS, reported);
  const finding: Finding = explanation
    ? { kind: "explained", in: location, explanation }
    : { kind: "notice", status: 400, in: location, path: [], say: (messages) => messages.invalid };
  const options = clientOptions({});
  const { errors, rest } = errorsOf([finding], options, MOST_ERRORS);
  return Object.assign(new Error([...errors.map(lineOf), ...rest].join("\n")), { errors });
}
