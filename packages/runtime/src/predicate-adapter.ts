import { type Adapter, type Fault, inScope, type Shape, type Verdict } from "@expounder/model";
import { isObject, isStackOverflow, literal, type Place, weakMemo } from "@expounder/values";

type Test = (value: unknown) => unknown;

/** As predicates these would accept nearly anything, and no plain value is an instance of one. */
export function isConverter(fn: unknown): boolean {
  return ([String, Number, BigInt, Symbol] as unknown[]).includes(fn);
}

/** Written with `class`, or with methods on its prototype, as built-in and compiled ones are. `Boolean` is a predicate. */
export const isClass: (fn: Test) => boolean = weakMemo(
  (fn: Test) =>
    isObject(fn.prototype) &&
    fn !== Boolean &&
    (/^class\b/.test(Function.prototype.toString.call(fn)) || Object.getOwnPropertyNames(fn.prototype).length > 1),
);

/** An error as one line. */
export function errorText(error: unknown): string {
  try {
    const { name, message } = error as Error;
    return typeof message === "string" ? `${name}: ${message}` : literal(error);
  } catch {
    return literal(error);
  }
}

const describe = weakMemo((fn: Test): Shape => ({ identities: [fn] }));

function verdictOn(fn: Test, value: unknown, answer: unknown, threw?: string): Verdict {
  const name = fn.name || String(fn);
  // Both are truthy, so every value would pass.
  if (answer !== value && isObject(answer) && ("~standard" in answer || answer.success === false)) {
    throw new TypeError(`${literal(name)} is no predicate: it gave a schema, or a schema's result. Pass the schema.`);
  }
  if (answer) return { valid: true, output: value };
  const fault = (at: Place): Fault =>
    isClass(fn) ? { kind: "type", at, expected: [name] } : { kind: "predicate", at, name, ...(threw && { threw }) };
  return { valid: false, failures: (root) => inScope([fault(root)], root, describe(fn)) };
}

/** A plain function stands for the values that it gives something truthy for, and a class for its instances. */
export const predicateAdapter: Adapter<Test> = {
  name: "the predicate",
  // One with a schema was compiled by another version of Ajv.
  accepts: (fn) => typeof fn === "function" && !isConverter(fn) && !("schema" in fn),
  describe,
  check(fn, value) {
    const failed = (error: unknown): Verdict => {
      if (isStackOverflow(error)) throw error;
      return verdictOn(fn, value, false, errorText(error));
    };
    let answer: unknown;
    try {
      answer = isClass(fn) ? value instanceof fn : fn(value);
    } catch (error) {
      return failed(error);
    }
    return isObject(answer) && typeof answer.then === "function"
      ? Promise.resolve(answer).then((settled) => verdictOn(fn, value, settled), failed)
      : verdictOn(fn, value, answer);
  },
};
