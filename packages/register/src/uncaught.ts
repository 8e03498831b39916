import { detectTheme, detectWidth } from "@expounder/printer";
import { asMessage, originOf, print, replaceMessage } from "@expounder/runtime";
import { isObject, sharedState } from "@expounder/values";
import { linkedErrors, readThrown, type Thrown } from "./read-thrown.js";
import { ISSUE_FIELDS } from "./recognise.js";

const state = sharedState("uncaught", () => ({ isOn: false }));

function reportOn({ explanation, options }: Thrown): string {
  return print(explanation, options, { theme: detectTheme(process.stderr), width: detectWidth(process.stderr) });
}

/** Node prints an error's enumerable fields, where validators keep their issues and the value. */
function hideRawIssues(error: object): void {
  for (const field of [...ISSUE_FIELDS, "message", "name", "ajv", "addIssue", "addIssues"]) {
    if (Object.hasOwn(error, field)) Reflect.defineProperty(error, field, { enumerable: false });
  }
  // Node prints a list of `errors` even when it is not enumerable, and zod 3 inherits one.
  if ("errors" in error) Reflect.defineProperty(error, "errors", { value: undefined });
}

/** A bare list of issues has no message to put a report in, so an error takes its place as a cause. */
function standIn(report: string): Error {
  const error = new Error(asMessage(report));
  error.stack = `Error: ${error.message}`;
  return error;
}

/** An `ExpoundError` already holds its report, so it only gains colour, and keeps what was added to it. */
function recolour(error: Error, thrown: Thrown): void {
  const plain = print(thrown.explanation, { ...thrown.options, theme: "none" });
  if (error.message === plain) replaceMessage(error, asMessage(reportOn(thrown)));
}

function rewrite(error: Record<string, unknown>, isTop: boolean): void {
  const cause = error.cause instanceof Error ? undefined : readThrown(error.cause);
  if (cause) error.cause = standIn(reportOn(cause));
  const thrown = readThrown(error);
  if (!thrown) return;
  if (originOf(error)) recolour(error as unknown as Error, thrown);
  else if (error instanceof Error && Object.isExtensible(error)) {
    replaceMessage(error, asMessage(reportOn(thrown), thrown.headline));
    hideRawIssues(error);
  } else if (isTop || error instanceof Error) {
    process.stderr.write(reportOn(thrown));
    if (Array.isArray(error)) error.length = 0;
  }
}

/** A wrapper such as `new Error("Bad config: " + cause.message, { cause })` has copied the raw issues. */
function dropQuotedIssues(wrapper: Record<string, unknown>): void {
  for (const inner of linkedErrors(wrapper.cause)) {
    const { message } = inner;
    const isRaw = typeof message === "string" && message.startsWith("[") && readThrown(inner);
    if (isRaw && wrapper instanceof Error && wrapper.message.includes(message))
      replaceMessage(wrapper, wrapper.message.replace(message, "[cause]"));
  }
}

function rewriteAll(fatal: unknown): void {
  for (const error of linkedErrors(fatal)) {
    try {
      dropQuotedIssues(error);
      rewrite(error, error === fatal);
    } catch {
      // Node still prints the error as it was.
    }
  }
}

/** Bun tells no monitor of a rejection. To hear of one is to handle it, so it is then let go again. */
function hearRejections(): void {
  process.on("unhandledRejection", function hear(reason: unknown) {
    if (process.listenerCount("unhandledRejection") > 1) return;
    process.off("unhandledRejection", hear);
    rewriteAll(reason);
    void Promise.reject(reason);
  });
}

/**
 * Makes the runtime print a report for a validation error that ends the process. It does the printing
 * and the exiting as ever: we only edit the error, after the last of the application's code has seen it.
 */
export function reportUncaught(): void {
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  // A worker's error goes to its parent, whose handlers must get it unchanged.
  if (state.isOn || threads?.isMainThread === false) return;
  state.isOn = true;
  if (!threads) {
    // A page loads this to have zod watched, and has `logUncaught` for the rest.
    const isServer = globalThis.process?.versions?.node !== undefined || "Deno" in globalThis;
    if (isServer)
      console.warn(
        "expounder/register cannot see uncaught errors in this runtime. Use installZod or explained instead.",
      );
    return;
  }
  const { bun, deno } = process.versions;
  process.on("uncaughtExceptionMonitor", (error: unknown) => {
    const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.();
    if (!isObject(error) || isHandled) return;
    // These two print the error before any `exit` handler runs.
    if (bun || deno) rewriteAll(error);
    else process.once("exit", () => rewriteAll(error));
  });
  if (bun) hearRejections();
}
