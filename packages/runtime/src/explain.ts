import { type Explanation, type Limits, replacedIn, type Verdict } from "@expounder/model";
import { checkOptions, type PrinterOptions } from "@expounder/printer";
import { isObject, UNKNOWN } from "@expounder/values";
import { adapterFor, allAdapters, readerOf } from "./adapters.js";
import { originOf } from "./expound-error.js";
import { render } from "./global-printer.js";
import type { Schema } from "./schema-types.js";
import { write, writeReport } from "./sink.js";
import { explanationOf, verdictOf, verdictOfAsync } from "./validate.js";

export function explainFor(call: string, schema: Schema, value: unknown): Explanation | undefined {
  const adapter = adapterFor(schema);
  const verdict: Verdict = verdictOf(adapter, schema, value, call, true);
  return verdict.valid ? undefined : explanationOf(adapter, schema, value, verdict);
}

/**
 * The problems of a value as data, or `undefined` when it is valid.
 *
 * @example
 * explainData(z.object({ port: z.number() }), { port: "80" })?.problems[0].path; // ["port"]
 */
export function explainData(schema: Schema, value: unknown): Explanation | undefined {
  return explainFor("explainData", schema, value);
}

/** {@link explainData} for an asynchronous schema. */
export async function explainDataAsync(schema: Schema, value: unknown): Promise<Explanation | undefined> {
  const adapter = adapterFor(schema);
  const verdict = await verdictOfAsync(adapter, schema, value, true);
  return verdict.valid ? undefined : explanationOf(adapter, schema, value, verdict);
}

/**
 * The report on a value, or `"Success!\n"`.
 *
 * @example
 * expoundStr(z.object({ port: z.number() }), { port: "80" }, { label: "config" });
 */
export function expoundStr(schema: Schema, value: unknown, options?: PrinterOptions): string {
  return render(explainFor("expoundStr", schema, value), options);
}

/** {@link expoundStr} for an asynchronous schema. */
export async function expoundStrAsync(schema: Schema, value: unknown, options?: PrinterOptions): Promise<string> {
  return render(await explainDataAsync(schema, value), options);
}

function send(explanation: Explanation | undefined, options: PrinterOptions | undefined): void {
  checkOptions(options);
  if (explanation) writeReport(explanation, options);
  else write(render(undefined, options));
}

/**
 * Writes the report on a value to the sink: by default the console, in colour on a terminal.
 *
 * @example
 * expound(z.object({ port: z.number() }), { port: "80" });
 */
export function expound(schema: Schema, value: unknown, options?: PrinterOptions): void {
  send(explainFor("expound", schema, value), options);
}

/** {@link expound} for an asynchronous schema. */
export async function expoundAsync(schema: Schema, value: unknown, options?: PrinterOptions): Promise<void> {
  send(await explainDataAsync(schema, value), options);
}

/** What an error does not hold itself. The more is given, the better the report. */
export interface ErrorContext {
  readonly value?: unknown;
  readonly schema?: Schema;
}

/**
 * Explains a caught `ZodError`, Ajv's errors, Standard Schema issues or an `ExpoundError`, also as
 * the `cause` of another error. Gives `undefined` for anything else.
 *
 * @example
 * const result = schema.safeParse(value);
 * if (!result.success) console.log(render(explainError(result.error, { value, schema })));
 */
export function explainError(error: unknown, context: ErrorContext = {}): Explanation | undefined {
  let link = error;
  for (let depth = 0; depth < MOST_CAUSES; depth++) {
    const explanation = explainErrorWithin(undefined, link, context);
    if (explanation || !isObject(link)) return explanation;
    link = link.cause;
  }
  return undefined;
}

/** Causes can form a circle. */
const MOST_CAUSES = 20;

/** Reads this very error, and not its cause. */
export function explainErrorWithin(
  limits: Limits | undefined,
  error: unknown,
  context: ErrorContext = {},
): Explanation | undefined {
  const origin = originOf(error);
  if (origin) return origin.explanation;
  const replaced = replacedIn(error);
  if (replaced && replaced.error === error) return replaced.explanation;
  const own = context.schema === undefined ? undefined : adapterFor(context.schema);
  const value = "value" in context ? context.value : UNKNOWN;
  for (const adapter of own ? [own, ...allAdapters()] : allAdapters()) {
    const schema = adapter === own ? context.schema : undefined;
    const rejection = readerOf(adapter)?.(error, schema);
    if (rejection) return explanationOf(adapter, schema, value, rejection, limits);
  }
  return undefined;
}
