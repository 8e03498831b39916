import { type Line, paint, type Theme } from "@expounder/printer";
import { asMessage, ISSUE_FIELDS, linkedErrors, readThrown, replaceMessage } from "@expounder/register";
import { LINES, printLines } from "@expounder/runtime";
import { isObject } from "@expounder/values";

/** An error as it arrives from a worker: plain data, with its getters read and its methods turned into labels. */
type Serialized = Record<string, unknown>;

/** The report in an error's message, and the words around it. */
interface Reported {
  readonly before: string;
  readonly lines: readonly Line[];
  readonly after: string;
}

const RESET = "\u001b[0m";
const VALIDATORS_FIELDS = [...ISSUE_FIELDS, LINES, "problems", "ajv", "_zod", "isEmpty", "formErrors"];
const VITESTS_FIELD = /^(name|message|stacks?|VITEST_\w+)$/;

const reported = new WeakMap<object, Reported>();

function linesFromWorker(error: Serialized): readonly Line[] | undefined {
  const context = error.__vitest_error_context__;
  const lines = error[LINES] ?? (isObject(context) && isObject(context.meta) ? context.meta[LINES] : undefined);
  return Array.isArray(lines) ? lines : undefined;
}

function reportIn(error: Serialized): Reported | undefined {
  const lines = linesFromWorker(error);
  const [message, plain] = [String(error.message), lines ? paint(lines, {}) : ""];
  const start = lines ? message.indexOf(plain) : -1;
  if (lines && start >= 0) {
    return { before: message.slice(0, start) || "\n", lines, after: message.slice(start + plain.length) };
  }
  // Vitest splits a thrown list of issues into as many errors.
  const thrown = readThrown(error) ?? ("name" in error ? undefined : readThrown([error]));
  return (
    thrown && { before: asMessage("", thrown.headline), lines: lines ?? printLines(thrown.explanation), after: "" }
  );
}

function rewrite(error: Serialized): void {
  const report = reported.has(error) ? undefined : reportIn(error);
  if (!report) return;
  reported.set(error, report);
  // A bare issue, or a list of them, is shown only once it looks like an error.
  const isBare = !("name" in error);
  error.name ??= "Error";
  if (Array.isArray(error)) error.length = 0;
  replaceMessage(error, report.before + paint(report.lines, {}) + report.after);
  // Vitest would print these as "Serialized Error", and they may hold the whole value.
  for (const [key, field] of Object.entries(error)) {
    const isMethod = typeof field === "string" && field.startsWith("Function<");
    if (isBare ? !VITESTS_FIELD.test(key) : isMethod || VALIDATORS_FIELDS.includes(key)) delete error[key];
  }
}

/**
 * Puts a plain report in place of the message of each validation error in or behind `error`, where
 * every reporter will find it. Says whether there was one.
 */
export function putReports(error: unknown): boolean {
  const linked = linkedErrors(error);
  for (const each of linked) rewrite(each);
  return linked.some((each) => reported.has(each));
}

/** Colours the reports in `errors` for as long as `show` runs, so that no file of results gets colour codes. */
export function inColour(errors: readonly unknown[], theme: Theme, show: () => void): void {
  const restore: (() => void)[] = [];
  for (const error of new Set(theme.roles ? errors.flatMap(linkedErrors) : [])) {
    const report = reported.get(error);
    if (!report) continue;
    const { message } = error;
    restore.push(() => Object.assign(error, { message }));
    // Vitest paints a message red, and starts red again wherever it finds the end of a colour.
    const text = paint(report.lines, theme).replaceAll("\u001b[39m", RESET);
    error.message = report.before + RESET + text + report.after;
  }
  try {
    show();
  } finally {
    for (const undo of restore) undo();
  }
}
