import { checkOptions, type Line, line, type PrinterOptions } from "@expounder/printer";
import { framesOf, type Thrown } from "@expounder/register";
import { sharedState } from "@expounder/values";
import { cssOf, type Look, lookOf } from "./css.js";
import { readSubject, reportOn } from "./subject.js";

/** DevTools' notation for markup: `[tag, { style }, ...children]`. A string child is always text. */
type JsonMl = string | readonly (JsonMl | { readonly style: string })[];

interface Formatter {
  header(subject: unknown): JsonMl | null;
  hasBody(subject: unknown): boolean;
  body(subject: unknown): JsonMl | null;
}

const state = sharedState("devtools", (): { uninstall?: () => void } => ({}));

function spansOf(spans: Line, look: Look): JsonMl[] {
  return spans.map((span) => ["span", { style: cssOf(span, look) }, span.text]);
}

/** The report's first line, which is the same for most reports, and then its first problem in short. */
function header(thrown: Thrown, options: PrinterOptions | undefined): JsonMl {
  const { lines, options: effective } = reportOn(thrown, options);
  const [first = []] = lines;
  const [brief = []] = reportOn({ ...thrown, headline: undefined }, { ...options, layout: "compact" }).lines;
  const isSame = first.map(({ text }) => text).join("") === brief.map(({ text }) => text).join("");
  const spans = isSame ? first : [...first, ...line(" "), ...brief];
  return ["span", { style: "white-space:pre-wrap" }, ...spansOf(spans, lookOf(effective.theme))];
}

/** The formatter takes the place of an error's own view, so the stack goes under the report. */
function body(subject: unknown, thrown: Thrown, options: PrinterOptions | undefined): JsonMl {
  const { lines, options: effective } = reportOn(thrown, options);
  const look = lookOf(effective.theme);
  const frames = subject instanceof Error ? framesOf(subject).split("\n").filter(Boolean) : [];
  const rows = [...lines.slice(1), ...frames.map((frame) => line(frame, "context"))];
  const children = rows.map((spans): JsonMl => ["div", { style: "min-height:1.2em" }, ...spansOf(spans, look)]);
  return ["div", { style: "white-space:pre;font-family:monospace" }, ...children];
}

function formatterWith(options: PrinterOptions | undefined): Formatter {
  const ifOurs = (subject: unknown, draw: (thrown: Thrown) => JsonMl): JsonMl | null => {
    try {
      const thrown = readSubject(subject);
      return thrown ? draw(thrown) : null;
    } catch {
      // DevTools passes every logged object, revoked proxies and other origins' windows among them.
      return null;
    }
  };
  return {
    header: (subject) => ifOurs(subject, (thrown) => header(thrown, options)),
    hasBody: () => true,
    body: (subject) => ifOurs(subject, (thrown) => body(subject, thrown, options)),
  };
}

/**
 * Makes DevTools show a logged explanation or validation error as a report, folded under its first
 * line. "Custom formatters" must be on in its settings. A second call replaces the first. Gives a
 * function that removes it.
 *
 * @example
 * installFormatter();
 * console.log(explainData(Settings, stored));
 */
export function installFormatter(options?: PrinterOptions): () => void {
  checkOptions(options);
  state.uninstall?.();
  const holder = globalThis as { devtoolsFormatters?: Formatter[] };
  const formatter = formatterWith(options);
  holder.devtoolsFormatters ??= [];
  holder.devtoolsFormatters.push(formatter);
  state.uninstall = () => {
    const index = holder.devtoolsFormatters?.indexOf(formatter) ?? -1;
    if (index >= 0) holder.devtoolsFormatters?.splice(index, 1);
  };
  return state.uninstall;
}
