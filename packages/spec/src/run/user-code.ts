import type { Verdict } from "@expounder/model";
import { isObject, isRecord, isStackOverflow, literal } from "@expounder/values";
import { badSpec } from "../model/bad-spec.js";
import { CANNOT_CONVERT, type FormOf, INVALID, type UserCheck } from "../model/node.js";
import { fieldValue } from "./key-rules.js";
import { awaited, current, isUnsettled, unsettled } from "./waiting.js";

/** Anything passes through, except that a stack overflow gets a cause in words. */
export function clarified(error: unknown): unknown {
  if (!isStackOverflow(error)) return error;
  return new RangeError("The value is nested too deeply, or is circular: the spec ran out of stack.", { cause: error });
}

/** What a function of the user's threw. */
export class Thrown {
  readonly error: unknown;

  constructor(error: unknown) {
    // Running out of stack, or into a promise, says nothing about the value, so it must not become a verdict.
    if (isStackOverflow(error) || isUnsettled(error)) throw error;
    this.error = error;
  }
}

function call({ run }: UserCheck, value: unknown): unknown {
  try {
    const result = run(value);
    const isThenable = isObject(result) && typeof result.then === "function";
    return isThenable ? Promise.resolve(result).catch((error) => new Thrown(error)) : result;
  } catch (error) {
    return new Thrown(error);
  }
}

/** What a function of the user's gives, or a `Thrown`. */
export function answerOf(check: UserCheck, value: unknown): unknown {
  const result = current.log ? undefined : call(check, value);
  if (!current.log && !(result instanceof Promise)) return result;
  return awaited(check, value, literal(check.name), () => result ?? call(check, value));
}

/** What a function of the user's gives, or `INVALID`. */
export function attempt(check: UserCheck, value: unknown): unknown {
  const answer = answerOf(check, value);
  return answer instanceof Thrown || answer === CANNOT_CONVERT ? INVALID : answer;
}

export function satisfies(check: UserCheck, value: unknown): boolean {
  const result = attempt(check, value);
  if (result === true) return true;
  if (check.isBare && isObject(result) && result !== value && "~standard" in result) {
    throw badSpec(
      `The predicate ${literal(check.name)} gave a schema, so it would accept anything. Call it, as in z.string(), or wrap it in s.pred() if that is meant.`,
    );
  }
  return result !== INVALID && Boolean(result);
}

/** Schemas that have refused a synchronous call, and are not asked that way again. */
const asynchronous = new WeakSet<object>();

export function foreignVerdict(form: FormOf<"foreign">, value: unknown): Verdict {
  const { adapter, schema } = form;
  const what = `A ${adapter.name} schema in this spec`;
  return awaited<Verdict>(form, value, what, (canWait) => {
    const ask = (async: boolean): ReturnType<typeof adapter.check> =>
      adapter.check(schema, value, { async, preserve: true });
    let verdict = ask(canWait && asynchronous.has(form));
    if (verdict === "needs-async") {
      asynchronous.add(form);
      if (canWait) verdict = ask(true);
    }
    if (verdict === "needs-async") throw unsettled(what);
    return "then" in verdict ? Promise.resolve(verdict) : verdict;
  });
}

/** The tag that picks a `multi`'s branch, or `INVALID`. */
export function tagOf({ dispatch }: FormOf<"multi">, value: unknown): unknown {
  if (typeof dispatch !== "string") return attempt(dispatch, value);
  return isRecord(value) ? fieldValue(value, dispatch) : INVALID;
}
