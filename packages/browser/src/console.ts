import { checkOptions, type PrinterOptions } from "@expounder/printer";
import { linkedErrors, readThrown } from "@expounder/register";
import type { LineSink, Sink } from "@expounder/runtime";
import { cssOf, lookOf } from "./css.js";
import { type Report, reportFor, reportOn } from "./subject.js";

/** Consoles look for directives even in what `%s` inserts, so text goes in the format with each `%` doubled. */
function log({ lines, options }: Report): void {
  const look = lookOf(options.theme);
  const styles: string[] = [];
  const rows = lines.map((spans) => {
    for (const span of spans) styles.push(cssOf(span, look));
    return spans.map(({ text }) => `%c${text.replaceAll("%", "%%")}`).join("");
  });
  console.log(rows.join("\n"), ...styles);
}

/**
 * Writes the report on an explanation or a validation error to the console, in colour.
 *
 * @example
 * logReport(explainData(Settings, stored), { label: "settings" });
 */
export function logReport(subject: unknown, options?: PrinterOptions): void {
  log(reportFor("logReport", subject, options));
}

/**
 * A sink that makes `expound` write in colour to a browser's console.
 *
 * @example
 * setSink(consoleSink());
 */
export function consoleSink(): Sink {
  const sink: LineSink = (text) => console.log(text.replace(/\n$/, ""));
  sink.lines = (lines, options) => log({ lines, options });
  return sink;
}

/**
 * Logs a report for each uncaught validation error or rejection, beside the browser's own entry.
 * Gives a function that stops it.
 *
 * @example
 * if (import.meta.env.DEV) logUncaught();
 */
export function logUncaught(options?: PrinterOptions): () => void {
  checkOptions(options);
  const listener = (event: Event): void => {
    const error = event.type === "error" ? (event as ErrorEvent).error : (event as PromiseRejectionEvent).reason;
    for (const thrown of linkedErrors(error).map(readThrown)) if (thrown) log(reportOn(thrown, options));
  };
  const types = ["error", "unhandledrejection"];
  // The same module often runs on a server first, where there are no such events.
  for (const type of types) globalThis.addEventListener?.(type, listener);
  return () => {
    for (const type of types) globalThis.removeEventListener?.(type, listener);
  };
}
