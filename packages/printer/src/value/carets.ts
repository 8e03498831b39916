import type { Line, Span } from "../text.js";
import { widthOf } from "../width.js";

/**
 * Adds a row of carets under the text whose role is "fault". A fault that takes several lines gets
 * one row, under its last line and as wide as its widest.
 */
export function withCarets(lines: readonly Line[], caret: string): Line[] {
  let start = Number.POSITIVE_INFINITY;
  let end = 0;
  let last = -1;
  lines.forEach((spans, index) => {
    let column = 0;
    for (const span of spans) {
      if (span.role === "fault") start = Math.min(start, column);
      column += span.width ?? widthOf(span.text);
      if (span.role !== "fault") continue;
      end = Math.max(end, column);
      last = index;
    }
  });
  if (last < 0) return [...lines];
  const row: Span[] = [{ text: " ".repeat(start) }, { text: caret.repeat(Math.max(1, end - start)), role: "caret" }];
  return lines.length === 1 ? [lines[0] as Line, row] : lines.toSpliced(last + 1, 0, row);
}

/** Adds carets under each text whose role is "fault", and none between them. */
export function withEachMarked(lines: readonly Line[], caret: string): Line[] {
  const under = ({ text, width = widthOf(text), role }: Span): Span =>
    role === "fault" ? { text: caret.repeat(width), role: "caret" } : { text: " ".repeat(width) };
  return lines.flatMap((spans) => {
    const end = spans.findLastIndex(({ role }) => role === "fault") + 1;
    return end > 0 ? [spans, spans.slice(0, end).map(under)] : [spans];
  });
}
