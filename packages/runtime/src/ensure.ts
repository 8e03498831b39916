import type { Adapter, Rejection } from "@expounder/model";
import { checkOptions, type PrinterOptions } from "@expounder/printer";
import { sharedState } from "@expounder/values";
import { adapterFor } from "./adapters.js";
import { ExpoundError, rememberCaller, thrownBy } from "./expound-error.js";
import { raise } from "./failure-handler.js";
import type { InputOf, OutputOf, Schema } from "./schema-types.js";
import { clarified, explanationOf, needsAsync, verdictOf, verdictOfAsync } from "./validate.js";

type Entry = (...args: never[]) => unknown;

function errorFor(
  adapter: Adapter,
  schema: Schema,
  value: unknown,
  rejection: Rejection,
  options?: PrinterOptions,
): ExpoundError {
  return new ExpoundError(explanationOf(adapter, schema, value, rejection), options);
}

function ensureFor(entry: Entry, call: string, schema: Schema, value: unknown, options?: PrinterOptions): unknown {
  const adapter = adapterFor(schema);
  const verdict = verdictOf(adapter, schema, value, call, false);
  if (verdict.valid) return verdict.output;
  raise(thrownBy(entry, errorFor(adapter, schema, value, verdict, options)));
  return value;
}

async function ensureForAsync(
  entry: Entry,
  schema: Schema,
  value: unknown,
  options?: PrinterOptions,
): Promise<unknown> {
  const fromCaller = rememberCaller(entry);
  checkOptions(options);
  const adapter = adapterFor(schema);
  const verdict = await verdictOfAsync(adapter, schema, value, false);
  if (verdict.valid) return verdict.output;
  raise(fromCaller(errorFor(adapter, schema, value, verdict, options)));
  return value;
}

/**
 * The validator's output for a valid value. Throws an {@link ExpoundError} for any other.
 *
 * @example
 * const config = ensure(Config, JSON.parse(text), { label: "config" });
 */
export function ensure<S extends Schema>(schema: S, value: unknown, options?: PrinterOptions): OutputOf<S> {
  checkOptions(options);
  return ensureFor(ensure, "ensure", schema, value, options) as OutputOf<S>;
}

/** {@link ensure} for an asynchronous schema. */
export function ensureAsync<S extends Schema>(
  schema: S,
  value: unknown,
  options?: PrinterOptions,
): Promise<OutputOf<S>> {
  return ensureForAsync(ensureAsync, schema, value, options) as Promise<OutputOf<S>>;
}

/**
 * {@link ensure} bound to a schema. A valid value costs no more than the validator's own call.
 *
 * @example
 * const parseOrder = wrap(Order);
 * const order = parseOrder(body);
 */
export function wrap<S extends Schema>(schema: S, options?: PrinterOptions): (value: unknown) => OutputOf<S> {
  checkOptions(options);
  const adapter = adapterFor(schema);
  const quick = adapter.bind?.(schema, (verdict, value) => {
    if (verdict === "needs-async") throw needsAsync("wrap");
    raise(thrownBy(wrapped, errorFor(adapter, schema, value, verdict, options)));
    return value;
  });
  const wrapped = (value: unknown): unknown => {
    if (!quick) return ensureFor(wrapped, "wrap", schema, value, options);
    try {
      return quick(value);
    } catch (error) {
      throw error instanceof ExpoundError ? error : clarified(error, adapter);
    }
  };
  return wrapped as (value: unknown) => OutputOf<S>;
}

/** {@link wrap} for an asynchronous schema. */
export function wrapAsync<S extends Schema>(
  schema: S,
  options?: PrinterOptions,
): (value: unknown) => Promise<OutputOf<S>> {
  checkOptions(options);
  adapterFor(schema);
  const wrapped = (value: unknown): Promise<unknown> => ensureForAsync(wrapped, schema, value, options);
  return wrapped as (value: unknown) => Promise<OutputOf<S>>;
}

const asserts = sharedState("asserts", () => ({ on: true }));

/**
 * Switches {@link assert} on or off, and gives the setting that now holds. It starts on.
 *
 * @example
 * checkAsserts(process.env.NODE_ENV !== "production");
 */
export function checkAsserts(on?: boolean): boolean {
  if (on !== undefined) asserts.on = Boolean(on);
  return asserts.on;
}

/**
 * Throws an {@link ExpoundError} unless the value is valid, and narrows its type. See {@link checkAsserts}.
 *
 * @example
 * assert(z.number().positive(), amount);
 */
export function assert<S extends Schema>(
  schema: S,
  value: unknown,
  options?: PrinterOptions,
): asserts value is InputOf<S> {
  if (!asserts.on) return;
  checkOptions(options);
  ensureFor(assert, "assert", schema, value, options);
}

/** {@link assert} for an asynchronous schema. TypeScript cannot narrow across a promise. */
export function assertAsync(schema: Schema, value: unknown, options?: PrinterOptions): Promise<void> {
  return asserts.on ? ensureForAsync(assertAsync, schema, value, options).then(() => undefined) : Promise.resolve();
}
