import type { PrinterOptions, Span } from "@expounder/printer";
import { cssOf, type Look, lookOf } from "./css.js";
import { reportFor } from "./subject.js";

const PAGES = { figwheel: "background:#202124;color:#e8eaed", light: "background:#ffffff;color:#202124" };

/** Braces too, so that a template engine that reads the page later finds no `{{ }}` of a user's. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>"']|(?<=\{)\{/g, (character) => `&#${character.charCodeAt(0)};`);
}

function styleAttribute(css: string | undefined): string {
  return css ? ` style="${css}"` : "";
}

function spanHtml(span: Span, look: Look): string {
  const text = escapeHtml(span.text);
  return span.role ? `<span class="expounder-${span.role}"${styleAttribute(cssOf(span, look))}>${text}</span>` : text;
}

/**
 * The report on an explanation or a validation error as one `<pre class="expounder">`, with all
 * text escaped. Each role is a class, such as `expounder-caret`, and a theme adds inline styles.
 *
 * @example
 * panel.innerHTML = renderHtml(explainData(schema, value), { theme: "light" });
 */
export function renderHtml(subject: unknown, options?: PrinterOptions): string {
  const { lines, options: effective } = reportFor("renderHtml", subject, options);
  const { theme = "none" } = effective;
  const look = lookOf(theme);
  const page = theme === "figwheel" || theme === "light" ? PAGES[theme] : undefined;
  const rows = lines.map((spans) => spans.map((span) => spanHtml(span, look)).join(""));
  return `<pre class="expounder" dir="ltr"${styleAttribute(page)}>${rows.join("\n")}</pre>`;
}
