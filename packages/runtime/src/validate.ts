import { isZod3 } from "@expounder/adapter-zod";
import type { Adapter, Explanation, Limits, Rejection, Shape, Verdict } from "@expounder/model";
import { isStackOverflow } from "@expounder/values";
import { explainRejection } from "./pipeline.js";

export function needsAsync(call: string): TypeError {
  return new TypeError(`This schema is asynchronous, so ${call}() cannot wait for it. Use ${call}Async() instead.`);
}

/** Anything that a validator throws passes through, except that a stack overflow gets a cause in words. */
export function clarified(error: unknown, { name }: Adapter): unknown {
  if (!isStackOverflow(error)) return error;
  const message = `The value is nested too deeply, is circular, or has too many mistakes: ${name} ran out of stack before it reached a verdict.`;
  return new RangeError(message, { cause: error });
}

/** The validator's verdict, for the synchronous call named `call`. */
export function verdictOf(adapter: Adapter, schema: unknown, value: unknown, call: string, preserve: boolean): Verdict {
  let verdict: ReturnType<Adapter["check"]>;
  try {
    verdict = adapter.check(schema, value, { async: false, preserve });
  } catch (error) {
    throw clarified(error, adapter);
  }
  if (verdict !== "needs-async" && !("then" in verdict)) return verdict;
  if (verdict !== "needs-async") verdict.catch(() => undefined);
  throw needsAsync(call);
}

export async function verdictOfAsync(
  adapter: Adapter,
  schema: unknown,
  value: unknown,
  preserve: boolean,
  wary?: boolean,
): Promise<Verdict> {
  try {
    const verdict = await adapter.check(schema, value, { async: true, preserve, wary });
    if (verdict !== "needs-async") return verdict;
  } catch (error) {
    throw clarified(error, adapter);
  }
  throw new TypeError(`The adapter ${adapter.name} answered "needs-async" in an asynchronous call.`);
}

export function shapeOf(adapter: Adapter, schema: unknown): Shape | undefined {
  return schema === undefined ? undefined : adapter.describe?.(schema);
}

export function explanationOf(
  adapter: Adapter,
  schema: unknown,
  value: unknown,
  rejection: Rejection,
  limits?: Limits,
): Explanation {
  const explanation = explainRejection(rejection, value, shapeOf(adapter, schema), limits);
  if (adapter.name === "zod" && !isZod3(schema)) fromZod4.set(explanation.problems, schema as object | undefined);
  return explanation;
}

/** The lists of problems, which an explanation's copies share, that zod 4's locale can word, with their schemas. */
export const fromZod4: WeakMap<Explanation["problems"], object | undefined> = new WeakMap();
