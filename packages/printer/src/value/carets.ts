import { type Line, type Span, widthOf } from "../text.js";

/**
 * Adds a row of carets under the text whose role is "fault". A fault that takes several lines gets
 * one row, under its last line and as wide as its widest.
 */
export function withCarets(lines: readonly Line[], caret: string): Line[] {
  let [start, end, last] = [Number.POSITIVE_INFINITY, 0, -1];
  lines.forEach((spans, index) => {
    let column = 0;
    for (const { text, role } of spans) {
      const next = column + widthOf(text);
      if (role === "fault") [start, end, last] = [Math.min(start, column), Math.max(end, next), index];
      column = next;
    }
  });
  if (last < 0) return [...lines];
  const row: Span[] = [{ text: " ".repeat(start) }, { text: caret.repeat(Math.max(1, end - start)), role: "caret" }];
  return lines.toSpliced(last + 1, 0, row);
}
