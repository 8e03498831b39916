import type { Explanation } from "@expounder/model";
import type { PrinterOptions } from "@expounder/printer";
import { ExpoundError, framesOf, replaceMessage, type Schema, thrownBy, unlocked } from "@expounder/runtime";
import { isObject, sharedState } from "@expounder/values";
import { explainParse, recordParse } from "./parse-records.js";

type Result = { success: true; data: unknown } | { success: false; error: Error };
type Method = (value: unknown, params?: unknown) => unknown;

/** A schema of zod 3, zod 4 or zod/mini. */
export interface Parser {
  safeParse(value: unknown, params?: unknown): Result;
  safeParseAsync(value: unknown, params?: unknown): Promise<Result>;
}

/** Who wants zod watched. The last one with options decides the message of an error from `parse`. */
export const watchers = sharedState("zod-watchers", (): { readonly options?: PrinterOptions }[] => []);

function record(error: Error, schema: Parser, value: unknown): Error {
  try {
    if (watchers.length > 0) recordParse(error, schema as unknown as Schema, value);
  } catch {
    // The error is then explained without its value.
  }
  return error;
}

/** zod builds a result's error when it is first read, and callers that only ask for `success` rely on that. */
function recordWhenRead(result: Result, schema: Parser, value: unknown): Result {
  if (!isObject(result) || result.success !== false || watchers.length === 0) return result;
  const read = Object.getOwnPropertyDescriptor(result, "error")?.get;
  if (read) Reflect.defineProperty(result, "error", { get: () => record(read.call(result), schema, value) });
  else record(result.error, schema, value);
  return result;
}

function withReport(given: Error, schema: Parser, value: unknown): Error {
  const options = watchers.findLast((watcher) => watcher.options)?.options;
  const error = options ? unlocked(given) : given;
  record(error, schema, value);
  try {
    if (!options) return error;
    const report = new ExpoundError(explainParse(error) as Explanation, options).message;
    recordParse(error, schema as unknown as Schema, value).installed = { options, report };
    replaceMessage(error, report);
  } catch {
    // The caller is owed zod's error, with or without a report.
  }
  return error;
}

/**
 * Stand-ins for a schema's methods. `parse` is built on `safeParse`, as in zod 3, because a
 * `catch` could not tell this schema's error from one that a transform threw about another value.
 */
export const STAND_INS = {
  safeParse:
    (original: Method, schema: Parser): Method =>
    (value, params) =>
      recordWhenRead(original(value, params) as Result, schema, value),

  safeParseAsync:
    (original: Method, schema: Parser): Method =>
    async (value, params) =>
      recordWhenRead((await original(value, params)) as Result, schema, value),

  parse: (original: Method, schema: Parser): Method =>
    function parse(value, params) {
      if (watchers.length === 0) return original(value, params);
      const result = schema.safeParse(value, params);
      if (result.success) return result.data;
      throw withReport(thrownBy(parse, result.error), schema, value);
    },

  parseAsync: (original: Method, schema: Parser): Method =>
    async function parseAsync(value, params) {
      if (watchers.length === 0) return original(value, params);
      // After the wait, a caller that did not wait is no longer on the stack.
      const site: Partial<Error> = {};
      Error.captureStackTrace?.(site, parseAsync);
      const result = await schema.safeParseAsync(value, params);
      if (result.success) return result.data;
      const { error } = result;
      const frames = framesOf(site);
      if (frames) error.stack = `${error.name}: ${error.message}\n${frames}`;
      throw withReport(error, schema, value);
    },
};
