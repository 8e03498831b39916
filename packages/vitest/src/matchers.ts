import type { Explanation } from "@expounder/model";
import { checkOptions, type PrinterOptions } from "@expounder/printer";
import {
  adapterFor,
  ExpoundError,
  effectiveOptions,
  explainDataAsync,
  explanationOf,
  printLines,
  type Schema,
  verdictOf,
  withLines,
} from "@expounder/runtime";
import { visible } from "@expounder/values";

/**
 * The matchers' types, for Jest.
 *
 * @example
 * declare module "expect" {
 *   interface Matchers<R> extends ConformMatchers<R> {}
 * }
 */
export interface ConformMatchers<Result = void> {
  /** Passes when the schema accepts the value. A failure shows the report. */
  toConform(schema: Schema, options?: PrinterOptions): Result;
  /** `toConform` for an asynchronous schema. Await it. */
  toConformAsync(schema: Schema, options?: PrinterOptions): Promise<void>;
}

interface MatcherResult {
  readonly pass: boolean;
  message(): string;
  readonly meta?: object;
}

/** It gives no `actual`, so that the test runner prints no more of the value than the report does. */
function resultOf(explanation: Explanation | undefined, options: PrinterOptions | undefined): MatcherResult {
  if (!explanation) {
    const label = visible(effectiveOptions(options).label ?? "the value");
    return { pass: true, message: () => `expected ${label} not to conform to the schema, but it does` };
  }
  return {
    pass: false,
    message: () => `expected the value to conform to the schema\n\n${new ExpoundError(explanation, options).message}`,
    meta: withLines({}, () => printLines(explanation, options)),
  };
}

/**
 * A matcher for `expect.extend` in Jest, or any runner like it. `expounder/vitest` adds it to Vitest.
 *
 * @example
 * expect.extend({ toConform, toConformAsync });
 * expect(response.body).toConform(User);
 */
export function toConform(
  this: { readonly promise?: string } | undefined,
  value: unknown,
  schema: Schema,
  options?: PrinterOptions,
): MatcherResult | Promise<MatcherResult> {
  // After `.resolves` the caller is already waiting. Anywhere else a promise would go unchecked.
  if (this?.promise) return toConformAsync(value, schema, options);
  checkOptions(options);
  const adapter = adapterFor(schema);
  const verdict = verdictOf(adapter, schema, value, "toConform", true);
  return resultOf(verdict.valid ? undefined : explanationOf(adapter, schema, value, verdict), options);
}

/**
 * {@link toConform} for an asynchronous schema. It has no asymmetric form.
 *
 * @example
 * await expect(signup).toConformAsync(Signup);
 */
export function toConformAsync(value: unknown, schema: Schema, options?: PrinterOptions): Promise<MatcherResult> {
  checkOptions(options);
  adapterFor(schema);
  const result = explainDataAsync(schema, value).then((explanation) => resultOf(explanation, options));
  // An asymmetric matcher reads `pass` without waiting, and under `not` would pass whatever the value.
  return Object.defineProperty(result, "pass", {
    get() {
      throw new TypeError("An asymmetric matcher cannot wait. Use await expect(value).toConformAsync(schema).");
    },
  });
}
