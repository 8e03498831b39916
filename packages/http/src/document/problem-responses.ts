import type { Route } from "../contract/route.js";
import { statusPhrase } from "../reply/status-phrases.js";
import { PROBLEM_JSON } from "../request/media-type.js";
import type { Definition } from "./node.js";
import type { Answer } from "./operation.js";

const TEXT = { type: "string" };

const PROBLEM_DETAILS: Definition = {
  name: "ProblemDetails",
  side: "output",
  schema: {
    type: "object",
    description: "Why a request was refused (RFC 9457).",
    required: ["type", "title", "status", "detail", "errors"],
    properties: {
      type: { ...TEXT, examples: ["about:blank"] },
      title: { ...TEXT, examples: ["Bad Request"] },
      status: { type: "integer", examples: [400] },
      detail: { ...TEXT, examples: ["Detected 1 error"] },
      errors: {
        type: "array",
        items: {
          type: "object",
          required: ["in", "pointer", "detail"],
          properties: {
            in: { ...TEXT, enum: ["body", "path", "query", "header"] },
            pointer: { ...TEXT, description: "A JSON Pointer into that part.", examples: ["#/items/0/qty"] },
            detail: { ...TEXT, examples: ["should be a number"] },
          },
        },
      },
    },
  },
};

/** The 400 that `validate` sends, for a route that checks anything and does not describe its own. */
export function problemResponses({ request = {}, responses = {} }: Route): Answer[] {
  if (responses[400] !== undefined || Object.values(request).every((part) => part === undefined)) return [];
  const content = new Map([[PROBLEM_JSON, { $ref: PROBLEM_DETAILS }]]);
  return [{ status: "400", description: statusPhrase(400), content, headers: [], examples: {} }];
}
