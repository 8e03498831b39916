import { isObject, literal, type Verdict } from "@expounder/core";
import { type FormOf, INVALID, type UserCheck } from "../model/node.js";
import { fieldValue, isRecord } from "./key-rules.js";

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

function refuseAsync(result: unknown, what: string): never {
  if (isObject(result)) Promise.resolve(result).catch(() => undefined);
  throw new TypeError(`Specs are synchronous, but ${what} gave a promise. Run that check after the spec.`);
}

/** What a user's function gives, or `INVALID` if it throws. */
export function attempt({ run, name }: UserCheck, value: unknown): unknown {
  let result: unknown;
  try {
    result = run(value);
  } catch (error) {
    // Running out of stack says nothing about the value, so it must not become a verdict.
    if (isStackOverflow(error)) throw error;
    return INVALID;
  }
  // A promise is truthy, so an asynchronous predicate would accept everything.
  return isObject(result) && typeof result.then === "function" ? refuseAsync(result, literal(name)) : result;
}

export function satisfies(check: UserCheck, value: unknown): boolean {
  const result = attempt(check, value);
  return result !== INVALID && Boolean(result);
}

export function foreignVerdict({ adapter, schema }: FormOf<"foreign">, value: unknown): Verdict {
  const verdict = adapter.check(schema, value, { async: false, preserve: true });
  return verdict === "needs-async" || "then" in verdict
    ? refuseAsync(verdict, `a ${adapter.name} schema inside one`)
    : verdict;
}

/** The tag that picks a `multi`'s branch, or `INVALID`. */
export function tagOf({ dispatch }: FormOf<"multi">, value: unknown): unknown {
  if (typeof dispatch !== "string") return attempt(dispatch, value);
  return isRecord(value) ? fieldValue(value, dispatch) : INVALID;
}
